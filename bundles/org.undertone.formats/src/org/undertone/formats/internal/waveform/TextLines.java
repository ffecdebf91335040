package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.undertone.core.InputException;
import org.undertone.core.io.Source;

/** The lines of a text file of any size, in UTF-8, UTF-16 or Windows-1252. For one thread. */
final class TextLines implements AutoCloseable {
  private static final int LONGEST_LINE_BYTES = 1 << 14;
  private static final int LONGEST_HEADER_LINE = 256;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** Fortran's fixed widths leave no space before a minus sign. */
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("\\s+|(?<=\\d)(?=-)");

  private final FileWindow file;
  private final Charset charset;
  private final int unitBytes;
  private long position;
  private int number;
  private boolean ended;

  TextLines(Path path) {
    file = new FileWindow(path);
    int pair = file.size() < 2 ? 0x2020 : file.at(0, 2).getChar();
    boolean big = pair == 0xFEFF || pair >> 8 == 0;
    boolean little = pair == 0xFFFE || (pair & 0xFF) == 0;
    charset =
        big
            ? StandardCharsets.UTF_16BE
            : little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    unitBytes = big || little ? 2 : 1;
  }

  /** Where the next line begins, in bytes. */
  long position() {
    return position;
  }

  /** Goes to a line's position, after so many lines. */
  void seek(long linePosition, int linesBefore) {
    position = linePosition;
    number = linesBefore;
  }

  /** The number of the line last read, from 1. */
  int number() {
    return number;
  }

  /** Whether the file stops within the line last read, which may then have been cut. */
  boolean isCut() {
    return !ended && position >= file.size();
  }

  InputException changed() {
    return file.changed();
  }

  /** The next line; null after the last. */
  String next() {
    if (position >= file.size()) {
      return null;
    }
    ByteBuffer bytes = file.upTo(position, LONGEST_LINE_BYTES);
    int end = 0;
    int all = 0;
    int unit = unit(bytes, 0);
    while (unit >= 0 && unit != '\n' && unit != '\r') {
      all |= unit < ' ' && unit != '\t' ? 0x80 : unit;
      end += unitBytes;
      unit = unit(bytes, end);
    }
    ended = unit >= 0;
    int endings = unit == '\r' && unit(bytes, end + unitBytes) == '\n' ? 2 : 1;
    position += ended ? end + endings * unitBytes : bytes.limit();
    number++;
    if (all < 0x80) {
      return new String(bytes.array(), bytes.arrayOffset(), end, charset);
    }
    return decode(bytes.limit(end)).replaceAll("[\\uFEFF\\x1A\\x00]", "").replace('\u00A0', ' ');
  }

  private int unit(ByteBuffer bytes, int at) {
    if (at + unitBytes > bytes.limit()) {
      return -1;
    }
    if (unitBytes == 1) {
      return bytes.get(at) & 0xFF;
    }
    return StandardCharsets.UTF_16BE.equals(charset)
        ? bytes.getChar(at)
        : Character.reverseBytes(bytes.getChar(at));
  }

  private String decode(ByteBuffer line) {
    try {
      return charset.newDecoder().decode(line).toString();
    } catch (CharacterCodingException e) {
      return WINDOWS.decode(line.rewind()).toString();
    }
  }

  /** As much of a line as a header needs. Searching it takes the square of its length, or more. */
  static String asHeader(String line) {
    return line.substring(0, Math.min(line.length(), LONGEST_HEADER_LINE)).strip();
  }

  /** The numbers on a line; empty if anything else is there. */
  static Optional<double[]> numbers(String line) {
    double[] values =
        BETWEEN_NUMBERS
            .splitAsStream(line.strip())
            .filter(cell -> !cell.isEmpty())
            .mapToDouble(Cells::number)
            .toArray();
    return Arrays.stream(values).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(values);
  }

  /** Reads the samples of one channel that run on from line to line, up to a promised count. */
  double[] flowing(Source source, long promised) {
    DoubleStream.Builder samples = DoubleStream.builder();
    long count = 0;
    for (String line = next(); line != null && count < promised; line = next()) {
      Optional<double[]> values = numbers(line);
      if (isCut() && values.filter(found -> found.length > 0).isEmpty()) {
        break;
      }
      double[] found =
          values.orElseThrow(
              () ->
                  source.error(
                      number, "this is not a line of numbers. Mend it, or copy the file again."));
      int kept = isCut() && count + found.length < promised ? found.length - 1 : found.length;
      Arrays.stream(found, 0, kept).forEach(samples);
      count += kept;
    }
    return samples.build().limit(Headers.whole(source, promised, count)).toArray();
  }

  @Override
  public void close() {
    file.close();
  }
}
