package org.undertone.traveltime.internal.picks;

import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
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

  /**
   * From the first row of numbers on; missing values, and columns of names or remarks, become NaN.
   */
  static DataTable table(Source source) {
    Row first =
        source
            .table()
            .firstData()
            .or(
                () ->
                    source.table().lines().stream()
                        .filter(row -> !row.isComment() && numbers(row) > 1)
                        .findFirst())
            .orElseThrow(
                () -> source.error("it has no rows of numbers. Check that it is the right file."));
    List<Row> rows =
        source.table().lines().stream()
            .filter(row -> !row.isComment())
            .dropWhile(row -> row.line() < first.line() && !hasOnlyValuesAndGaps(row))
            .toList();
    source.table().preamble().stream()
        .filter(
            row ->
                !row.isComment() && row.size() == first.size() && row.line() < rows.get(0).line())
        .findFirst()
        .ifPresent(
            row ->
                source.warn(
                    "the headings and any units of line "
                        + row.line()
                        + " were not used: these columns go by their order."));
    int width = rows.stream().mapToInt(Row::size).max().orElseThrow();
    if ((long) width * rows.size() > MOST_CELLS) {
      throw source.error("it has too many rows and columns. Check that it is the right file.");
    }
    var table = new TableBuilder(source.title(), rows.size());
    for (int i = 0; i < width; i++) {
      int column = i;
      boolean words = rows.stream().allMatch(row -> row.cell(column).matches("(?s)|\\p{L}.*"));
      table.numbers("column_" + (i + 1), row -> words ? Double.NaN : cell(rows.get(row), column));
    }
    DataTable built = table.build();
    built.setSource(String.valueOf(source.path().getFileName()));
    return built;
  }

  private static long numbers(Row row) {
    return IntStream.range(0, row.size())
        .filter(i -> Numbers.parse(row.cell(i)).isPresent())
        .count();
  }

  /** The first picks may be missing, as any others may. A rule under the headings is no row. */
  private static boolean hasOnlyValuesAndGaps(Row row) {
    return !row.text().contains("--")
        && IntStream.range(0, row.size())
            .allMatch(i -> row.isMissing(i) || Numbers.parse(row.cell(i)).isPresent());
  }

  /** A column may hold coordinates, so a number such as -999 is not simply taken for a gap. */
  private static double cell(Row row, int column) {
    return row.isMissing(column) && Numbers.parse(row.cell(column)).isEmpty()
        ? Double.NaN
        : row.number(column);
  }
}
