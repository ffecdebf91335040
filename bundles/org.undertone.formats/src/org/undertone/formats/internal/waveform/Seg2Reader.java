package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Point;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.signal.WaveformReader;

/** SEG-2, in either byte order. Only the sample interval must be stated. */
public final class Seg2Reader implements WaveformReader {
  private static final int FILE_MARK = 0x3A55;
  private static final int TRACE_MARK = 0x4422;
  private static final int FIXED_BYTES = 32;
  private static final List<Encoding> ENCODINGS =
      List.of(Encoding.INT16, Encoding.INT32, Encoding.FLOAT20, Encoding.FLOAT32, Encoding.FLOAT64);
  private static final Map<String, Double> METRES =
      Map.of("FEET", 0.3048, "INCHES", 0.0254, "CENTIMETERS", 0.01);

  @Override
  public double confidence(Source source) {
    ByteBuffer head = ByteBuffer.wrap(source.head());
    return head.limit() >= FIXED_BYTES
            && head.order(order(head)).getChar(0) == FILE_MARK
            && head.getChar(2) < 256
            && head.getChar(4) >= head.getChar(6)
        ? 1
        : 0;
  }

  private static ByteOrder order(ByteBuffer head) {
    return head.get(0) == FILE_MARK >> 8 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  @Override
  public List<Trace> traces(Source source) {
    try (var file = new FileWindow(source.path())) {
      ByteBuffer head = file.upTo(0, 1 << 17);
      ByteOrder order = order(head);
      int promised = head.order(order).getChar(6);
      long[] positions =
          IntStream.range(0, Math.min(promised, (head.limit() - FIXED_BYTES) / 4))
              .mapToLong(i -> Integer.toUnsignedLong(head.getInt(FIXED_BYTES + 4 * i)))
              .toArray();
      char terminator = (char) (head.get(9) & 0xFF);
      head.limit(
          (int)
              Math.min(
                  head.limit(), Arrays.stream(positions).filter(at -> at > 0).min().orElse(0)));
      Map<String, String> common =
          head.limit() < FIXED_BYTES
              ? new HashMap<>()
              : keywords(head, FIXED_BYTES + head.getChar(4), terminator);
      String date = common.getOrDefault("ACQUISITION_DATE", "");
      Instant start =
          Times.parse(
              date.isEmpty() ? "" : date + " " + common.getOrDefault("ACQUISITION_TIME", ""),
              source);
      var shot = new Shot(source, file.size());
      boolean whole = positions.length == promised;
      for (int i = 0; i < positions.length; i++) {
        ByteBuffer fixed = file.upTo(Math.min(positions[i], file.size()), FIXED_BYTES).order(order);
        if (fixed.limit() < FIXED_BYTES
            || fixed.getChar(0) != TRACE_MARK
            || fixed.get(12) < 1
            || fixed.get(12) > ENCODINGS.size()
            || fixed.getInt(8) <= 0) {
          whole = false;
          continue;
        }
        Encoding encoding = ENCODINGS.get(fixed.get(12) - 1);
        int headerBytes = fixed.getChar(2);
        long room = encoding.samples(Integer.toUnsignedLong(fixed.getInt(4)));
        long count = room > 0 ? Math.min(room, fixed.getInt(8)) : fixed.getInt(8);
        whole &= count == fixed.getInt(8);
        Map<String, String> own = new HashMap<>(common);
        own.putAll(
            keywords(file.upTo(positions[i], headerBytes).order(order), FIXED_BYTES, terminator));
        // Some recorders state the interval in the first trace only.
        common.putIfAbsent("SAMPLE_INTERVAL", own.get("SAMPLE_INTERVAL"));
        whole &=
            positions[i] + headerBytes < file.size()
                && shot.add(
                    header(source, own, i + 1, start, count),
                    encoding,
                    positions[i] + headerBytes,
                    order);
      }
      return shot.traces(whole);
    }
  }

  private static Map<String, String> keywords(ByteBuffer block, int from, char terminator) {
    Map<String, String> found = new HashMap<>();
    for (int at = from; at + 2 <= block.limit() && block.getChar(at) > 2; at += block.getChar(at)) {
      String text =
          Headers.text(block, at + 2, Math.min(block.getChar(at), block.limit() - at) - 2);
      String[] parts =
          (text.endsWith(String.valueOf(terminator)) ? text.substring(0, text.length() - 1) : text)
              .split("\\s+", 2);
      if (parts.length == 2) {
        found.put(parts[0].toUpperCase(Locale.ROOT), parts[1]);
      }
    }
    return found;
  }

  private static TraceHeader header(
      Source source, Map<String, String> keywords, int number, Instant start, long count) {
    double rateHz = Headers.rateOf(numbers(keywords, "SAMPLE_INTERVAL").findFirst().orElse(0));
    if (!Headers.isRate(rateHz)) {
      throw source.error(
          "trace "
              + number
              + " has no usable SAMPLE_INTERVAL, so its rate is unknown. Export it again with one.");
    }
    TraceHeader.Builder header = Shot.header(Headers.title(source), number, start, rateHz, count);
    numbers(keywords, "DELAY").findFirst().ifPresent(header::delayS);
    numbers(keywords, "DESCALING_FACTOR").findFirst().stream()
        .filter(factor -> factor != 0)
        .forEach(header::scale);
    place(keywords, "SOURCE_LOCATION").ifPresent(header::source);
    place(keywords, "RECEIVER_LOCATION").ifPresent(header::receiver);
    Stream.of("REGISTRATION_DIRECTION", "COMPONENT", "RECEIVER_COMPONENT", "RECEIVER")
        .flatMap(key -> Stream.ofNullable(keywords.get(key)))
        .filter(value -> Numbers.parse(value).isEmpty())
        .map(value -> Headers.component(value.split("[\\s_]", 2)[0]))
        .filter(component -> component != Component.UNKNOWN)
        .findFirst()
        .ifPresent(header::component);
    return header.build();
  }

  private static DoubleStream numbers(Map<String, String> keywords, String key) {
    return Stream.ofNullable(keywords.get(key))
        .flatMap(
            value -> Arrays.stream(value.split(value.contains(".") ? "[\\s,;]+" : ",?[\\s;]+")))
        .map(Numbers::parse)
        .takeWhile(OptionalDouble::isPresent)
        .mapToDouble(OptionalDouble::getAsDouble);
  }

  private static Optional<Point> place(Map<String, String> keywords, String key) {
    double metres =
        METRES.getOrDefault(keywords.getOrDefault("UNITS", "").toUpperCase(Locale.ROOT), 1.0);
    double[] stated = numbers(keywords, key).map(value -> value * metres).toArray();
    double[] all = Arrays.copyOf(stated, 3);
    return stated.length == 0 ? Optional.empty() : Optional.of(new Point(all[0], all[1], all[2]));
  }
}
