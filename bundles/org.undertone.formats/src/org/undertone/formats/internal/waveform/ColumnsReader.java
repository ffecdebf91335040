package org.undertone.formats.internal.waveform;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.signal.WaveformReader;
import org.undertone.model.survey.Recording;

/** Plain columns: one or three components, after a column of times or under a stated rate. */
public final class ColumnsReader implements WaveformReader {
  private static final int LEAST_UNNAMED_ROWS = 20;

  @Override
  public double confidence(Source source) {
    if (!source.isText()) {
      return 0;
    }
    SampleRows rows = SampleRows.open(source, 1);
    if (rows.columns() == 0) {
      return 0;
    }
    var layout = new ColumnLayout(source, rows);
    // Curves and models are positive, and waveforms seldom are.
    boolean swings =
        rows.sample().size() >= LEAST_UNNAMED_ROWS
            && rows.columns() <= 4
            && rows.sample().stream().anyMatch(row -> Cells.number(row.get(row.size() - 1)) < 0);
    boolean directed = Headers.areThreeDirections(layout.components(3));
    boolean stated = layout.rateHz().isPresent();
    if (directed && (layout.namesTime() || stated)) {
      return 0.94;
    }
    if (source.isWantedAs(Recording.class)) {
      return 0.72;
    }
    boolean timed = layout.namesTime() || stated || Cells.isStamp(rows.sample().get(0).get(0));
    return source.isWantedAsAnything() && (swings || timed && rows.columns() <= 2) ? 0.5 : 0;
  }

  @Override
  public List<Trace> traces(Source source) {
    SampleRows rows = SampleRows.open(source, 1);
    var layout = new ColumnLayout(source, rows);
    int line = rows.header().size() + 1;
    int firstValue = 1 - rows.columns() % 2;
    if (rows.columns() == 0 || rows.columns() > 4 || layout.namesTime() && firstValue == 0) {
      throw source.error(
          line,
          "there are "
              + rows.columns()
              + " columns. Give a time and one or three components, headed as in time_s,z,n,e.");
    }
    Optional<Double> statedHz = layout.rateHz();
    if (firstValue == 0 && statedHz.isEmpty()) {
      throw source.error(
          "it has no times and states no rate. Begin it with a line such as '# rate: 100 Hz'.");
    }
    Packet.Name name = Headers.ofTitle(source);
    List<Component> components = layout.components(rows.columns() - firstValue);
    if (rows.columns() > 2 && components.isEmpty()) {
      throw source.error(
          line,
          "nothing says which column is the vertical. Put a line such as '"
              + (firstValue == 0 ? "" : "time_s ")
              + "z n e' above this one, in the columns' order, with any times first.");
    }
    if (components.isEmpty() || components.get(0) == Component.UNKNOWN) {
      components = List.of(Headers.component(name.channel()));
    }
    String station = components.size() == 1 ? name.station() : Headers.title(source);
    Instant zero = Times.parse(layout.start(), source);
    List<TimeColumn.Stretch> stretches = List.of(new TimeColumn.Stretch(0, zero));
    long count;
    double rateHz;
    if (firstValue == 0) {
      count = rows.scan(0, (row, number) -> {});
      rateHz = statedHz.orElseThrow();
    } else {
      var times = new TimeColumn(source, rows.sample(), layout.timeUnitS(), zero);
      count = rows.scan(0, times::add);
      rateHz = statedHz.orElseGet(times::rateHz);
      if (Math.abs(rateHz / times.rateHz() - 1) > 0.01) {
        throw source.error(
            "it states "
                + Numbers.rounded(rateHz, 6)
                + " Hz, but its times give "
                + Numbers.rounded(times.rateHz(), 6)
                + " Hz. Correct one, or head the times with their unit, as in time_ms.");
      }
      stretches = times.stretches();
    }
    List<Trace> traces = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      String channel = (station + " " + Headers.letter(components.get(i))).strip();
      for (int k = 0; k < stretches.size(); k++) {
        long first = stretches.get(k).firstRow();
        long end = k + 1 < stretches.size() ? stretches.get(k + 1).firstRow() : count;
        TraceHeader header =
            TraceHeader.of(station, channel, stretches.get(k).start(), rateHz, end - first)
                .component(components.get(i))
                .build();
        traces.add(rows.trace(header, firstValue + i, first));
      }
    }
    return traces;
  }
}
