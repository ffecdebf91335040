package org.undertone.formats.internal.waveform;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.signal.WaveformReader;

/** The text of CityShark and MiniShark recorders: vertical, north and east for each sensor. */
public final class SharkReader implements WaveformReader {
  private static final Pattern COUNT = Pattern.compile("(?im)^#?\\s*Sample number\\s*:");
  private static final Pattern RATE = Pattern.compile("(?im)^#?\\s*Sample rate[^:\\n]*:");
  private static final Pattern MAKER =
      Pattern.compile("(?i)Conversion factor|ReadCity|shark|Original file name");

  @Override
  public double confidence(Source source) {
    return Stream.of(COUNT, RATE, MAKER).allMatch(mark -> mark.matcher(source.headText()).find())
        ? 1
        : 0;
  }

  @Override
  public List<Trace> traces(Source source) {
    SampleRows rows = SampleRows.open(source, 2);
    Map<String, String> keywords = new HashMap<>();
    rows.keywords(':')
        .forEach((key, value) -> keywords.put(key.replaceAll("^[#_]+|_*\\(.*", ""), value));
    double rateHz = Headers.leadingNumber(keywords.get("SAMPLE_RATE")).orElse(0);
    if (!Headers.isRate(rateHz)) {
      throw source.error("it states no usable rate. Correct the line 'Sample rate'.");
    }
    long count =
        rows.scan(
            (long) Headers.leadingNumber(keywords.get("SAMPLE_NUMBER")).orElse(0),
            (row, line) -> {
              if (row.stream().anyMatch(cell -> cell.contains(".") || cell.contains(","))) {
                throw source.error(
                    line, "counts are whole numbers. Remove any thousands separators.");
              }
            });
    if (rows.columns() % 3 != 0) {
      throw source.error(
          rows.header().size() + 1,
          "there are " + rows.columns() + " columns. Give three for each sensor.");
    }
    String time =
        Stream.of("STARTING_DATE", "START_DATE", "STARTING_TIME", "START_TIME")
            .flatMap(key -> Stream.ofNullable(keywords.get(key)))
            .collect(Collectors.joining(" "));
    Instant start = Times.parse(time, source);
    double divisor =
        Headers.leadingNumber(keywords.get("GAIN")).orElse(1)
            * Headers.leadingNumber(keywords.get("CONVERSION_FACTOR")).orElse(1);
    if (divisor > 0 && !Double.isFinite(divisor + 1 / divisor)) {
      throw source.error("its gain and conversion factor are out of range. Correct them.");
    }
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < rows.columns(); i++) {
      String station = Headers.title(source) + (rows.columns() > 3 ? " sensor " + (i / 3 + 1) : "");
      String channel = station + " " + Headers.letter(Headers.USUAL_ORDER.get(i % 3));
      traces.add(
          rows.trace(
              TraceHeader.of(station, channel, start, rateHz, count)
                  .scale(divisor > 0 ? 1 / divisor : 1)
                  .build(),
              i,
              0));
    }
    return traces;
  }
}
