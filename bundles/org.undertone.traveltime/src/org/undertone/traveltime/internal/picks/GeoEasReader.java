package org.undertone.traveltime.internal.picks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.setting.Range;
import org.undertone.core.table.Row;
import org.undertone.core.table.TextTable;
import org.undertone.model.traveltime.Picks;

/** Reads picks from Geo-EAS text: a title, the column count, a name on each line, then the rows. */
public final class GeoEasReader implements SurveyReader {
  /** Radar velocities lie between those in water and in air, in m/ns. */
  private static final Range RADAR = new Range(0.03, 0.3);

  /** SIPPI's files carry these names, over other columns. */
  private static final String SIPPI = "sx,sy,sz,rx,ry,rz";

  @Override
  public double confidence(Source source) {
    return source.isTable() && names(source).isPresent() ? 0.96 : 0;
  }

  /** The lines with the column names, if the file has the layout and they are those of picks. */
  private static Optional<List<Row>> names(Source source) {
    List<Row> lines = source.table().lines();
    for (int at = 0; at < Math.min(2, lines.size()); at++) {
      int count = lines.get(at).text().matches("\\d{1,2}") ? (int) lines.get(at).number(0) : 0;
      if (count >= 5
          && lines.size() > at + count + 1
          && lines.get(at + count + 1).size() == count) {
        List<Row> names = lines.subList(at + 1, at + count + 1);
        String header = joined(names) + "\n" + "0,".repeat(count);
        return new TextTable(source, header).header(Headings.PICKS, 4).map(columns -> names);
      }
    }
    return Optional.empty();
  }

  private static String joined(List<Row> names) {
    return names.stream().map(Row::text).collect(Collectors.joining(","));
  }

  @Override
  public List<Picks> read(Source source) {
    List<Row> names = names(source).orElseThrow();
    int last = names.get(names.size() - 1).line();
    List<Row> rows =
        source.table().lines().stream().filter(r -> r.line() > last && !r.isComment()).toList();
    if (!joined(names).equalsIgnoreCase(SIPPI)) {
      // Blank lines keep each row at its line number, for the messages.
      var text = new StringBuilder("\n".repeat(last - 1)).append(joined(names).replace(',', ';'));
      int line = last;
      for (Row row : rows) {
        text.append("\n".repeat(row.line() - line))
            .append(
                IntStream.range(0, row.size())
                    .mapToObj(row::cell)
                    .collect(Collectors.joining(";")));
        line = row.line();
      }
      return List.of(
          PicksReader.read(new TextTable(source, text.toString()), source.title(), source));
    }
    var picks = new RawPicks(source);
    for (Row row : rows) {
      picks.add(
          RawPicks.Place.inPlane(row.number(0), 0 - row.number(1)),
          RawPicks.Place.inPlane(row.number(2), 0 - row.number(3)),
          row.number(4),
          row.number(5),
          1);
    }
    double speed = picks.typicalSpeed();
    TimeScale scale = RADAR.contains(speed) ? TimeScale.NS : TimeScale.seismic(speed);
    source.warn(
        "no column is named as a time, so the columns were taken as in SIPPI: source x and depth,"
            + " receiver x and depth, time and its error in "
            + scale.symbol()
            + ". If they are not, correct their names, as in source_depth_m or time_ms.");
    return List.of(picks.toPicks(source.title(), scale));
  }
}
