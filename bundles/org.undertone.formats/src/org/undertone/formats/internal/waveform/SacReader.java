package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.signal.WaveformReader;

/** SAC time series: binary in either byte order, or alphanumeric. */
public final class SacReader implements WaveformReader {
  private static final int HEADER_BYTES = 632;
  private static final int FOOTER_BYTES = 176;
  private static final int NUMBER_LINES = 22;
  private static final int UNSET = -12345;

  // Places among the header's 110 words, of which the first 70 are floats.
  private static final int DELTA = 0;
  private static final int BEGIN = 5;
  private static final int AZIMUTH = 57;
  private static final int INCLINATION = 58;
  private static final int YEAR = 70;
  private static final int VERSION = 76;
  private static final int COUNT = 79;
  private static final int FILE_TYPE = 85;
  private static final int EVEN = 105;
  private static final int WORDS = 110;

  @Override
  public double confidence(Source source) {
    if (order(source).isPresent()) {
      return 0.99;
    }
    List<String> lines = source.headText().lines().limit(NUMBER_LINES).toList();
    double[] words = lines.size() == NUMBER_LINES ? words(lines) : new double[0];
    return words.length == WORDS
            && isVersion((int) words[VERSION])
            && Arrays.stream(words).anyMatch(word -> (int) word == UNSET)
        ? 1
        : 0;
  }

  private static boolean isVersion(int version) {
    return version == 6 || version == 7;
  }

  private static Optional<ByteOrder> order(Source source) {
    ByteBuffer head = ByteBuffer.wrap(source.head());
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .filter(
            order -> head.limit() >= 4 * WORDS && isVersion(head.order(order).getInt(4 * VERSION)))
        .filter(
            order ->
                head.getFloat(4 * DELTA) > 0
                    && IntStream.range(YEAR, WORDS)
                        .anyMatch(word -> head.getInt(4 * word) == UNSET))
        .findFirst();
  }

  private static double[] words(List<String> lines) {
    return lines.stream()
        .flatMapToDouble(line -> TextLines.numbers(line).stream().flatMapToDouble(Arrays::stream))
        .toArray();
  }

  @Override
  public List<Trace> traces(Source source) {
    return List.of(order(source).map(order -> binary(source, order)).orElseGet(() -> text(source)));
  }

  private static Trace binary(Source source, ByteOrder order) {
    ByteBuffer head = ByteBuffer.wrap(source.head()).order(order);
    double[] words = new double[WORDS];
    // A float such as 0.01 stands for its shortest decimal.
    Arrays.setAll(
        words,
        i ->
            i < YEAR
                ? Double.parseDouble(Float.toString(head.getFloat(4 * i)))
                : head.getInt(4 * i));
    try (var file = new FileWindow(source.path())) {
      long count = Headers.whole(source, (long) words[COUNT], (file.size() - HEADER_BYTES) / 4);
      long end = HEADER_BYTES + 4 * count;
      if ((int) words[VERSION] == 7 && file.size() >= end + FOOTER_BYTES) {
        ByteBuffer footer = file.at(end, FOOTER_BYTES).order(order);
        words[DELTA] = footer.getDouble(0);
        words[BEGIN] = footer.getDouble(8);
      }
      TraceHeader header =
          header(source, words, field -> Headers.text(head, 4 * WORDS + 8 * field, 8), count);
      return Encoding.FLOAT32.trace(header, source.path(), HEADER_BYTES, order);
    }
  }

  private static Trace text(Source source) {
    try (var lines = new TextLines(source.path())) {
      List<String> head =
          Stream.generate(lines::next)
              .limit(NUMBER_LINES + 8)
              .takeWhile(line -> line != null)
              .toList();
      double[] words = words(head.subList(0, Math.min(head.size(), NUMBER_LINES)));
      if (head.size() < NUMBER_LINES + 8 || words.length != WORDS) {
        throw source.error("its header is not whole. Copy it again.");
      }
      double[] samples = lines.flowing(source, (long) words[COUNT]);
      Arrays.setAll(samples, i -> (float) samples[i]);
      IntFunction<String> texts =
          field ->
              (head.get(NUMBER_LINES + field / 3) + " ".repeat(24))
                  .substring(field % 3 * 8, field % 3 * 8 + 8)
                  .strip();
      return Trace.of(header(source, words, texts, samples.length), samples);
    }
  }

  /** Takes the header's texts by their place, in fields of eight characters. */
  private static TraceHeader header(
      Source source, double[] words, IntFunction<String> texts, long count) {
    if (words[EVEN] == 0 || List.of(2, 3, 51).contains((int) words[FILE_TYPE])) {
      throw source.error("it is not an evenly sampled time series. Give the record itself.");
    }
    double rateHz = Headers.rateOf(words[DELTA]);
    double beginS = (int) words[BEGIN] == UNSET ? 0 : words[BEGIN];
    if (!Headers.isRate(rateHz) || !(Math.abs(beginS) < 4e9)) {
      throw source.error("its DELTA or B is not a usable time. Correct the header.");
    }
    int[] time =
        IntStream.range(YEAR, VERSION)
            .map(word -> word > YEAR && words[word] < 0 ? 0 : (int) words[word])
            .toArray();
    Instant start =
        Times.ofDay(time[0], time[1], time[2], time[3], time[4])
            .plusMillis(time[5])
            .plusNanos(Math.round(beginS * 1e9));
    IntFunction<String> stated = field -> texts.apply(field).replaceFirst("^-12345.*", "");
    Packet.Name titled = Headers.ofTitle(source);
    String code = stated.apply(20).isEmpty() ? titled.channel() : stated.apply(20);
    boolean pointed = Math.abs(words[AZIMUTH]) <= 360;
    Component component =
        Headers.component(code) == Component.UNKNOWN
            ? Component.ofCode(code)
            : Headers.component(code);
    if (component == Component.UNKNOWN && words[INCLINATION] % 180 == 0) {
      component = Component.VERTICAL;
    } else if (component == Component.UNKNOWN && pointed && Math.abs(words[INCLINATION] - 90) < 1) {
      component = Headers.horizontal(words[AZIMUTH]);
    }
    Packet.Name name =
        Headers.name(
            stated.apply(21),
            stated.apply(0).isEmpty() ? titled.station() : stated.apply(0),
            stated.apply(3).replace("--", ""),
            code.isEmpty() ? Headers.letter(component) : code);
    TraceHeader.Builder header =
        TraceHeader.of(name.station(), name.channel(), start, rateHz, count).component(component);
    if (pointed && component != Component.VERTICAL) {
      header.azimuthDeg(words[AZIMUTH]);
    }
    return header.build();
  }
}
