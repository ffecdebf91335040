package org.undertone.traveltime.internal.picks;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Row;
import org.undertone.model.traveltime.Picks;

/**
 * Reads pyGIMLi's unified format: a count and the sensors, then a count and the picks, whose
 * columns a comment names. Sensors count from 1 and times are in seconds.
 */
public final class SgtReader implements SurveyReader {
  private static final Pattern COUNT = Pattern.compile("(\\d{1,8})\\s*(#.*)?");

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    List<Row> rows = data(source);
    if (rows.isEmpty() || count(rows.get(0)) < 2) {
      return 0;
    }
    boolean named =
        source.table().lines().stream()
            .anyMatch(row -> row.isComment() && words(row).containsAll(List.of("s", "g", "t")));
    return named || source.path().toString().endsWith(".sgt") ? 0.98 : 0;
  }

  private static List<Row> data(Source source) {
    return source.table().lines().stream().filter(row -> !row.isComment()).toList();
  }

  /** -1 if the row is not a count. */
  private static int count(Row row) {
    Matcher count = COUNT.matcher(row.text());
    return count.matches() ? Integer.parseInt(count.group(1)) : -1;
  }

  private static List<String> words(Row row) {
    return List.of(row.text().toLowerCase(Locale.ROOT).split("[\\s,;]+"));
  }

  /** The rows that a count announces. */
  private static List<Row> block(Source source, List<Row> rows, int at, String what) {
    if (at >= rows.size()) {
      throw source.error("it ends before its " + what + ". Check that it was copied whole.");
    }
    int count = count(rows.get(at));
    if (count < 1 || at + count >= rows.size()) {
      throw rows.get(at)
          .error(
              "this should be the number of "
                  + what
                  + " that follow. Correct it, or the count before it.");
    }
    return rows.subList(at + 1, at + count + 1);
  }

  @Override
  public List<Picks> read(Source source) {
    List<Row> rows = data(source);
    List<Row> sensors = block(source, rows, 0, "sensors");
    List<Row> times = block(source, rows, sensors.size() + 1, "picks");
    int end = sensors.size() + times.size() + 2;
    if (end < rows.size() && count(rows.get(end)) < 0) {
      throw rows.get(end).error("there are more picks than their count says. Correct the count.");
    }
    // A 2-D line may be written as x y, as x y 0 or as x 0 z.
    boolean hasZ = sensors.stream().anyMatch(row -> row.size() > 2 && row.number(2) != 0);
    List<RawPicks.Place> places =
        sensors.stream()
            .map(
                row ->
                    hasZ
                        ? new RawPicks.Place(row.number(0), row.number(1), row.number(2))
                        : RawPicks.Place.inPlane(row.number(0), row.size() > 1 ? row.number(1) : 0))
            .toList();
    List<String> names =
        source.table().lines().stream()
            .filter(Row::isComment)
            .map(SgtReader::words)
            .filter(words -> words.containsAll(List.of("s", "g", "t")))
            .findFirst()
            .orElse(List.of("s", "g", "t"));
    var picks = new RawPicks(source);
    for (Row row : times) {
      boolean valid = !names.contains("valid") || row.number(names.indexOf("valid")) != 0;

      picks.add(
          sensor(places, row, names.indexOf("s")),
          sensor(places, row, names.indexOf("g")),
          valid ? Headings.time(row, names.indexOf("t")) : Double.NaN,
          names.contains("err") ? row.number(names.indexOf("err")) : Double.NaN,
          1);
    }
    Picks read = picks.toPicks(source.title(), TimeScale.S);
    read.setTimeUnit(TimeScale.suiting(Arrivals.of(read)).symbol());
    return List.of(read);
  }

  private static RawPicks.Place sensor(List<RawPicks.Place> places, Row row, int column) {
    double number = row.number(column);
    if (number % 1 != 0 || number < 1 || number > places.size()) {
      throw row.error(
          "there is no sensor "
              + row.cell(column)
              + ". Give a number from 1 to "
              + places.size()
              + ".");
    }
    return places.get((int) number - 1);
  }
}
