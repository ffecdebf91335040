package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.WaveformReader;

/** SEG-Y, in either byte order. */
public final class SegyReader implements WaveformReader {
  private static final int TEXT_BYTES = 3200;
  private static final int HEADER_BYTES = 3600;
  private static final int INTERVAL = 3216;
  private static final int COUNT = 3220;
  private static final int FORMAT = 3224;
  private static final Map<Integer, Encoding> ENCODINGS =
      Map.ofEntries(
          Map.entry(1, Encoding.IBM32),
          Map.entry(2, Encoding.INT32),
          Map.entry(3, Encoding.INT16),
          Map.entry(5, Encoding.FLOAT32),
          Map.entry(6, Encoding.FLOAT64),
          Map.entry(7, Encoding.INT24),
          Map.entry(8, Encoding.INT8),
          Map.entry(9, Encoding.INT64),
          Map.entry(10, Encoding.UINT32),
          Map.entry(11, Encoding.UINT16),
          Map.entry(16, Encoding.UINT8));

  /** The file's head in the byte order in which its format code is one. */
  private static Optional<ByteBuffer> head(Source source) {
    return Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
        .map(order -> ByteBuffer.wrap(source.head()).order(order))
        .filter(
            head ->
                head.limit() >= HEADER_BYTES
                    && head.getShort(FORMAT) >= 1
                    && head.getShort(FORMAT) <= 16)
        .findFirst();
  }

  @Override
  public double confidence(Source source) {
    ByteBuffer head = head(source).orElse(null);
    if (head == null || source.isText()) {
      return 0;
    }
    boolean agrees =
        head.limit() >= HEADER_BYTES + SegyTraces.HEADER_BYTES
            && head.getChar(COUNT) > 0
            && head.getChar(COUNT) == head.getChar(HEADER_BYTES + SegyTraces.COUNT);
    // The first 3200 bytes are text, in EBCDIC or ASCII, or are left empty.
    long controls =
        IntStream.range(0, TEXT_BYTES).filter(i -> head.get(i) > 0 && head.get(i) < 9).count();
    return agrees ? 0.96 : controls == 0 ? 0.6 : 0;
  }

  @Override
  public List<Trace> traces(Source source) {
    ByteBuffer head =
        head(source).orElseThrow(() -> source.error("its header is not whole. Copy it again."));
    Encoding encoding = ENCODINGS.get((int) head.getShort(FORMAT));
    if (encoding == null) {
      throw source.error(
          "its sample format, "
              + head.getShort(FORMAT)
              + ", cannot be read. Export it as IEEE floats.");
    }
    boolean revised = List.of(1, 2, 0x100, 0x200, 0x201, 0x102).contains((int) head.getShort(3500));
    long first =
        HEADER_BYTES + (revised ? (long) TEXT_BYTES * Math.max(0, head.getShort(3504)) : 0);
    int count = head.getChar(COUNT);
    boolean fits =
        (source.path().toFile().length() - first)
                % (SegyTraces.HEADER_BYTES + encoding.bytes(count))
            == 0;
    boolean fixed = count > 0 && (fits || revised && head.getShort(3502) == 1);
    double metres = head.getShort(3254) == 2 ? 0.3048 : 1;
    return new SegyTraces(
            first, head.order(), encoding, count, fixed, head.getChar(INTERVAL), metres)
        .read(source);
  }
}
