package org.undertone.traveltime.internal.picks;

import java.util.List;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Row;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.DataTable;

/** Reads any table of numbers as it stands, for {@code picks} to say what its columns are. */
public final class NumbersReader implements SurveyReader {
  /** Narrower tables with no header are more likely curves or models. */
  private static final int LEAST_UNKNOWN_COLUMNS = 5;

  private static final long MOST_CELLS = 20_000_000;

  @Override
  public double confidence(Source source) {
    if (!source.isWantedAs(DataTable.class) && !source.isWantedAsAnything() || !source.isTable()) {
      return 0;
    }
    if (!source.isWantedAsAnything()) {
      return 1;
    }
    if (MtclabReader.endsIn(source.path(), ".cor") || MtclabReader.endsIn(source.path(), ".tim")) {
      return 0.85;
    }
    return source.table().firstData().filter(row -> row.size() >= LEAST_UNKNOWN_COLUMNS).isPresent()
        ? 0.05
        : 0;
  }

  @Override
  public List<DataTable> read(Source source) {
    return List.of(table(source));
  }

  /** From the first row of numbers on; missing values become NaN. */
  static DataTable table(Source source) {
    Row first =
        source
            .table()
            .firstData()
            .orElseThrow(
                () -> source.error("it has no rows of numbers. Check that it is the right file."));
    List<Row> rows =
        source.table().lines().stream()
            .filter(row -> row.line() >= first.line() && !row.isComment())
            .toList();
    int width = rows.stream().mapToInt(Row::size).max().orElseThrow();
    if ((long) width * rows.size() > MOST_CELLS) {
      throw source.error("it has too many rows and columns. Check that it is the right file.");
    }
    var table = new TableBuilder(source.title(), rows.size());
    for (int i = 0; i < width; i++) {
      int column = i;
      table.numbers("column_" + (i + 1), row -> Headings.cell(rows.get(row), column));
    }
    DataTable built = table.build();
    built.setSource(String.valueOf(source.path().getFileName()));
    return built;
  }
}
