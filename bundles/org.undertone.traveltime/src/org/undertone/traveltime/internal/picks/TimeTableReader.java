package org.undertone.traveltime.internal.picks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Row;
import org.undertone.model.traveltime.Picks;

/**
 * Reads a spreadsheet of times: two rows with the sources' coordinates, then a row for each
 * receiver with its coordinates and a time under each source.
 */
public final class TimeTableReader implements SurveyReader {
  private static final Pattern X = Pattern.compile("(?i)source[_ ]x(_m| \\(m\\))?");
  private static final Pattern Y = Pattern.compile("(?i)source[_ ](y|depth)(_m| \\(m\\))?");
  private static final Pattern UNIT = Pattern.compile("(?i)\\btime[_ (]+(s|ms|us|ns)\\b");

  @Override
  public double confidence(Source source) {
    return source.isTable() && row(source, X).isPresent() && row(source, Y).isPresent() ? 0.98 : 0;
  }

  private static Optional<Row> row(Source source, Pattern name) {
    return source.table().lines().stream()
        .limit(20)
        .filter(
            row -> name.matcher(row.cell(0)).matches() && Numbers.parse(row.cell(2)).isPresent())
        .findFirst();
  }

  @Override
  public List<Picks> read(Source source) {
    Row x = row(source, X).orElseThrow();
    Row y = row(source, Y).orElseThrow();
    double up = y.cell(0).toLowerCase(Locale.ROOT).contains("depth") ? -1 : 1;
    var picks = new RawPicks(source);
    Optional<TimeScale> scale = Optional.empty();
    for (Row row : source.table().lines()) {
      Matcher unit = UNIT.matcher(row.text());
      if (unit.find()) {
        scale = TimeScale.stated(unit.group(1).toLowerCase(Locale.ROOT));
      } else if (row.line() > Math.max(x.line(), y.line())
          && !row.isComment()
          && !row.cell(0).matches("(?i)receiver.*")) {
        if (row.size() > x.size()) {
          throw row.error(
              "there are more times than sources. Give each column its source's coordinates.");
        }
        for (int i = 2; i < x.size(); i++) {
          picks.add(
              RawPicks.Place.inPlane(x.number(i), up * y.number(i) + 0.0),
              RawPicks.Place.inPlane(row.number(0), up * row.number(1) + 0.0),
              Headings.time(row, i),
              Double.NaN,
              1);
        }
      }
    }
    return List.of(picks.toPicks(source.title(), scale.orElseGet(picks::guessedScale)));
  }
}
