package org.undertone.traveltime.internal.picks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.core.table.TableBuilder;
import org.undertone.core.table.TextTable;
import org.undertone.model.survey.DataTable;

/**
 * A file of numbers, with its columns in their order. One whose heading is known takes the usual
 * name: a length is put in metres, and a time keeps the unit that its name ends in.
 */
final class NumberTable {
  private static final long MOST_CELLS = 20_000_000;

  private final Source source;
  private final TextTable text;
  private final Optional<Columns> header;
  private final List<Row> rows;
  private final int width;

  NumberTable(Source source) {
    this.source = source;
    text = source.table();
    List<Row> numeric = numericRows();
    int widest = numeric.stream().mapToInt(Row::size).max().orElseThrow();
    header = text.header(Headings.NUMBERS, 1).filter(columns -> heads(columns, widest));
    rows = header.filter(NumberTable::hasNoRepeats).map(Columns::uncheckedRows).orElse(numeric);
    width = Math.max(widest, header.map(columns -> columns.header().size()).orElse(0));
    if ((long) width * rows.size() > MOST_CELLS) {
      throw source.error("it has too many rows and columns. Check that it is the right file.");
    }
  }

  private List<Row> numericRows() {
    Row first =
        text.firstData()
            .or(
                () ->
                    text.lines().stream()
                        .filter(row -> !row.isComment() && numbers(row) > 1)
                        .findFirst())
            .orElseThrow(
                () -> source.error("it has no rows of numbers. Check that it is the right file."));
    return text.lines().stream()
        .filter(row -> !row.isComment())
        .dropWhile(row -> row.line() < first.line() && !hasOnlyValuesAndGaps(row))
        .toList();
  }

  /** A title or a comment may speak of x or of time and not head the columns. */
  private boolean heads(Columns columns, int widest) {
    Row line = columns.header();
    return line.size() == widest
        || source.options().get(ReadOption.COLUMNS).isPresent()
        || line.size() > widest && !line.isComment() && columns.unknown().size() < line.size() - 1;
  }

  private static boolean hasNoRepeats(Columns columns) {
    List<Quantity> known =
        IntStream.range(0, columns.header().size())
            .boxed()
            .flatMap(i -> columns.quantityAt(i).stream())
            .toList();
    return known.stream().distinct().count() == known.size();
  }

  /** The line that was left out just above the rows, and that may be a damaged first row. */
  private Optional<Row> lineLeftOut() {
    return header.isPresent()
        ? Optional.empty()
        : text.preamble().stream()
            .filter(row -> !row.isComment() && row.line() < rows.get(0).line())
            .reduce((earlier, later) -> later);
  }

  /** Missing values, and columns of names or remarks, become NaN. */
  DataTable read() {
    var table = new TableBuilder(source.title(), rows.size());
    for (int i = 0; i < width; i++) {
      int column = i;
      boolean words = rows.stream().allMatch(row -> row.cell(column).matches("(?s)|\\p{L}.*"));
      Meaning meaning = meaning(column);
      table.numbers(
          meaning.name, row -> words ? Double.NaN : cell(rows.get(row), column, meaning.factor));
    }
    DataTable built = table.build();
    built.setSource(String.valueOf(source.path().getFileName()));
    if (isStations()) {
      checkCoordinates();
    }
    warnOfUnusedHeadings();
    return built;
  }

  private record Meaning(String name, double factor) {}

  private Meaning meaning(int column) {
    String below =
        lineLeftOut()
            .filter(row -> column == 0)
            .map(row -> NamedColumns.BELOW_LINE + row.line())
            .orElse("");
    var unnamed = new Meaning("column_" + (column + 1) + below, 1);
    if (header.isEmpty()) {
      // A comment or the user may still give the unit of all that such a file holds.
      if (isStations()) {
        boolean counts = column == 0 && width > 2 && rows.get(0).cell(0).equals("1");
        return counts ? unnamed : new Meaning(unnamed.name, text.assumedFactor(Headings.X));
      }
      String unit =
          MtclabReader.endsIn(source.path(), ".tim") ? text.assumedUnit(Headings.TIME) : "";
      return unit.isEmpty() ? unnamed : timed(Headings.TIME, unit);
    }
    Columns columns = header.get();
    return quantity(columns, column)
        .map(
            quantity -> {
              if (quantity == Headings.TIME || quantity == Headings.SIGMA) {
                return timed(quantity, columns.unit(quantity));
              }
              return quantity == Headings.PANEL || quantity == Headings.NUMBER
                  ? new Meaning(quantity.name(), 1)
                  : new Meaning(quantity.name() + "_m", columns.factor(quantity));
            })
        .orElse(unnamed);
  }

  private static Meaning timed(Quantity quantity, String unit) {
    return new Meaning(
        quantity.name() + TimeScale.stated(unit).map(scale -> "_" + scale.symbol()).orElse(""), 1);
  }

  /** Columns may share a quantity, as a time table's do, if they are headed alike. */
  private Optional<Quantity> quantity(Columns columns, int column) {
    Optional<Quantity> quantity = columns.quantityAt(column);
    Row line = columns.header();
    return quantity.filter(
        own ->
            own == Headings.NUMBER
                || IntStream.range(0, line.size())
                    .filter(i -> columns.quantityAt(i).equals(quantity))
                    .allMatch(i -> line.cell(i).equals(line.cell(column))));
  }

  private boolean isStations() {
    return MtclabReader.endsIn(source.path(), ".cor");
  }

  /** A row that has lost a cell would have the others taken for the wrong coordinates. */
  private void checkCoordinates() {
    int needed = Math.min(width, 3);
    for (Row row : rows) {
      if (row.size() < needed && numbers(rows.get(0)) > 0) {
        boolean remarksOnly =
            rows.stream().allMatch(other -> Numbers.parse(other.cell(row.size())).isEmpty());
        if (remarksOnly && header.flatMap(c -> c.quantityAt(row.size())).isEmpty()) {
          return;
        }
        throw row.error("column " + (row.size() + 1) + " is empty. Fill in the coordinate.");
      }
    }
  }

  private void warnOfUnusedHeadings() {
    Optional<Row> unused =
        header
            .filter(
                columns ->
                    IntStream.range(0, columns.header().size())
                        .anyMatch(
                            i ->
                                !columns.header().cell(i).isEmpty()
                                    && quantity(columns, i).isEmpty()))
            .map(Columns::header);
    unused.ifPresent(
        row ->
            source.warn(
                "some headings of line "
                    + row.line()
                    + " are not known, so any units in them were not used."));
    lineLeftOut()
        .ifPresent(
            row ->
                source.warn(
                    "line "
                        + row.line()
                        + " has no known headings and is no row of numbers, so it was left out."
                        + " The columns go by their order."));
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
  private static double cell(Row row, int column, double factor) {
    return row.isMissing(column) && Numbers.parse(row.cell(column)).isEmpty()
        ? Double.NaN
        : row.number(column, factor);
  }
}
