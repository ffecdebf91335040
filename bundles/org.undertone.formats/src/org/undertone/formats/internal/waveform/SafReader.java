package org.undertone.formats.internal.waveform;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.signal.WaveformReader;

/** SESAME ASCII: keywords, then three columns. Only SAMP_FREQ must be stated. */
public final class SafReader implements WaveformReader {
  private static final Pattern MARK = Pattern.compile("(?i)\\W*SESAME ASCII data format");
  private static final Pattern RATE = Pattern.compile("(?im)^\\s*SAMP_FREQ\\s*=");

  @Override
  public double confidence(Source source) {
    return MARK.matcher(source.headText()).lookingAt()
        ? 1
        : RATE.matcher(source.headText()).find() ? 0.97 : 0;
  }

  @Override
  public List<Trace> traces(Source source) {
    SampleRows rows = SampleRows.open(source, 2);
    Map<String, String> keywords = rows.keywords('=');
    keywords.replaceAll((key, value) -> value.replaceFirst("(^|\\s)#.*", "").strip());
    keywords.values().removeIf(String::isEmpty);
    double rateHz = Headers.leadingNumber(keywords.get("SAMP_FREQ")).orElse(0);
    if (!Headers.isRate(rateHz)) {
      throw source.error("it states no usable rate. Add a line such as SAMP_FREQ = 100.");
    }
    long count =
        rows.scan((long) Headers.leadingNumber(keywords.get("NDAT")).orElse(0), (row, line) -> {});
    if (rows.columns() != 3) {
      throw source.error(
          rows.header().size() + 1,
          "there are " + rows.columns() + " columns. Give three, separated by spaces.");
    }
    Instant start = Times.parse(keywords.getOrDefault("START_TIME", ""), source);
    String station = keywords.getOrDefault("STA_CODE", Headers.title(source));
    OptionalDouble rotationDeg = Headers.leadingNumber(keywords.get("NORTH_ROT"));
    if (keywords.containsKey("NORTH_ROT") && rotationDeg.isEmpty()) {
      throw source.error("NORTH_ROT is not a number. Give it in degrees clockwise from north.");
    }
    List<String> ids =
        IntStream.range(0, 3)
            .mapToObj(i -> keywords.getOrDefault("CH" + i + "_ID", "VNE".substring(i, i + 1)))
            .toList();
    List<Component> components = components(source, ids);
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      String id =
          ids.stream().distinct().count() == 3 ? ids.get(i) : Headers.letter(components.get(i));
      TraceHeader.Builder header =
          TraceHeader.of(station, station + " " + id, start, rateHz, count)
              .component(components.get(i));
      if (rotationDeg.isPresent() && components.get(i) != Component.VERTICAL) {
        boolean first =
            components.get(i) == Component.NORTH || components.get(i) == Component.FIRST;
        header.azimuthDeg(rotationDeg.getAsDouble() + (first ? 0 : 90));
      }
      traces.add(rows.trace(header.build(), i, 0));
    }
    return traces;
  }

  private static List<Component> components(Source source, List<String> ids) {
    List<Component> named =
        ids.stream().map(id -> Headers.component(id.replaceFirst(".*[\\s_.](?=\\w)", ""))).toList();
    if (Headers.areThreeDirections(named)) {
      return named;
    }
    for (int i = 0; i < 3; i++) {
      if (named.get(i) == Component.VERTICAL && i > 0) {
        throw source.error(
            "its channels "
                + ids
                + " are not three directions. Set CH0_ID, CH1_ID and CH2_ID to V, N and E in the columns' order.");
      }
    }
    source.warn(
        "its channels " + ids + " are taken as vertical, north and east, the format's own order.");
    return Headers.USUAL_ORDER;
  }
}
