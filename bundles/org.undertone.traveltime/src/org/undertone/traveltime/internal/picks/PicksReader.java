package org.undertone.traveltime.internal.picks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.core.table.TextTable;
import org.undertone.model.traveltime.Picks;

/** Reads picks from a table with a header and a row for each pick. */
public final class PicksReader implements SurveyReader {
  private static final Pattern QUALIFIED_TIME = Pattern.compile("(time_\\w+)_(s|ms|us|ns)");

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    if (source.table().header(Headings.PICKS, 4).isPresent()) {
      return 0.97;
    }
    return source.isWantedAs(Picks.class) ? 0.8 : 0;
  }

  @Override
  public List<Picks> read(Source source) {
    return List.of(read(source.table(), source.title(), source));
  }

  /** Reads a table that may have been made from the source, with a header put above its rows. */
  static Picks read(TextTable table, String name, Source source) {
    Columns columns =
        table
            .header(Headings.PICKS, 2)
            .orElseThrow(
                () ->
                    source.error(
                        "it has no header that names picks. Begin it with"
                            + " source_x_m,source_y_m,receiver_x_m,receiver_y_m,time_ms, or name its"
                            + " columns with 'undertone picks FILE --columns ...'."));
    Quantity time = Headings.TIME;
    Optional<Matcher> qualified =
        columns.unknown().stream()
            .map(QUALIFIED_TIME::matcher)
            .filter(Matcher::matches)
            .findFirst();
    if (!columns.has(time) && qualified.isPresent()) {
      source.warn("the times were taken from " + qualified.get().group() + ".");
      time = new Quantity(TimeScale.UNITS, qualified.get().group(1));
      List<Quantity> vocabulary = new ArrayList<>(Headings.PICKS);
      vocabulary.add(time);
      columns = table.header(vocabulary, 2).orElseThrow();
    }
    Optional<TimeScale> scale = TimeScale.stated(columns.unit(time));
    List<Row> rows = columns.rows();
    double zUp = zDirection(columns, rows, source);
    var picks = new RawPicks(source);
    Map<String, Integer> panels = new HashMap<>();
    for (Row row : rows) {
      picks.add(
          place(columns, row, Headings.SOURCE, zUp),
          place(columns, row, Headings.RECEIVER, zUp),
          Headings.time(columns, row, time),
          Headings.sigma(columns, row, time),
          panels.computeIfAbsent(columns.text(row, Headings.PANEL), text -> panels.size() + 1));
    }
    columns.warnOfUnknown();
    return picks.toPicks(name, scale.orElseGet(picks::guessedScale));
  }

  /** A bare z that starts near 0 and is never negative is a depth (-1); any other points up (1). */
  private static double zDirection(Columns columns, List<Row> rows, Source source) {
    Quantity z = Headings.RECEIVER.z();
    if (!columns.has(z)
        || Pattern.compile("(?i)elev|cota").matcher(columns.header().text()).find()) {
      return 1;
    }
    DoubleSummaryStatistics values =
        rows.stream().mapToDouble(row -> columns.number(row, z)).summaryStatistics();
    boolean depth = values.getMin() >= 0 && values.getMin() <= values.getMax() / 2;
    if (values.getMax() > 0) {
      source.warn(
          "z was taken to be "
              + (depth ? "depth" : "elevation")
              + ". To be sure, head such columns source_depth_m or source_elevation_m, and likewise"
              + " for receivers.");
    }
    return depth ? -1 : 1;
  }

  private static RawPicks.Place place(Columns columns, Row row, Headings.End end, double zUp) {
    double x = columns.number(row, end.x());
    if (!columns.has(end.z()) && !columns.has(end.depth())) {
      return RawPicks.Place.inPlane(x, columns.number(row, end.y()));
    }
    // Adding 0 turns a depth of -0 into 0, so that equal stations compare equal.
    double up =
        columns.has(end.z())
            ? zUp * columns.number(row, end.z())
            : -columns.number(row, end.depth());
    return new RawPicks.Place(x, columns.has(end.y()) ? columns.number(row, end.y()) : 0, up + 0.0);
  }
}
