package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.WaveformReader;

/** Seismic Unix. It has no mark, so it is known by trace lengths that fit the file. */
public final class SuReader implements WaveformReader {
  @Override
  public double confidence(Source source) {
    return source.isText()
        ? 0
        : Math.max(fit(source, ByteOrder.LITTLE_ENDIAN), fit(source, ByteOrder.BIG_ENDIAN));
  }

  private static double fit(Source source, ByteOrder order) {
    ByteBuffer head = ByteBuffer.wrap(source.head()).order(order);
    if (head.limit() <= SegyTraces.HEADER_BYTES
        || head.getChar(SegyTraces.COUNT) == 0
        || head.getChar(SegyTraces.INTERVAL) == 0) {
      return 0;
    }
    long traceBytes = SegyTraces.HEADER_BYTES + 4L * head.getChar(SegyTraces.COUNT);
    try (var file = new FileWindow(source.path())) {
      boolean repeats =
          file.size() >= traceBytes + SegyTraces.HEADER_BYTES
              && file.at(traceBytes + SegyTraces.COUNT, 4).order(order).getInt()
                  == head.getInt(SegyTraces.COUNT);
      if (file.size() != traceBytes && !repeats
          || !Times.isClock(head.getShort(160), head.getShort(162), head.getShort(164))) {
        return 0;
      }
    }
    // A count such as 1028 reads the same both ways; floats in the wrong order are wild.
    double tame =
        IntStream.range(SegyTraces.HEADER_BYTES / 4, (int) Math.min(head.limit(), traceBytes) / 4)
            .mapToDouble(word -> Math.abs(head.getFloat(4 * word)))
            .map(size -> size == 0 || size > 1e-20 && size < 1e12 ? 1 : 0)
            .average()
            .orElse(0);
    return 0.7 + 0.1 * tame;
  }

  @Override
  public List<Trace> traces(Source source) {
    ByteOrder order =
        fit(source, ByteOrder.BIG_ENDIAN) > fit(source, ByteOrder.LITTLE_ENDIAN)
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN;
    return new SegyTraces(0, order, Encoding.FLOAT32, 0, false, 0, 1).read(source);
  }
}
