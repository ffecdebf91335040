package org.undertone.core.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;

/**
 * A text file or a workbook's sheet as rows of cells, whatever separates them (semicolons, tabs,
 * spaces or commas) and whichever decimal mark it uses. Lines that start with #, %, ! or // are
 * comments. It follows the source's {@link ReadOption}s, so a reader gets them all for nothing.
 */
public final class TextTable {
  /** Matches a # that begins a comment, and not a spreadsheet's error such as #N/A or #DIV/0!. */
  public static final String HASH = "#(?!N/[AD]\\b|[\\p{Lu}/0\\u00A1\\u00BF]{3,9}[!?])";

  static final Set<Double> PLACEHOLDERS = Set.of(-999.0, -999.25, -9999.0, -99_999.0, -999_999.0);
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?:totals?|totales|sum|suma|average|mean|promedio):?");
  private static final Pattern ESCAPED_FORMULA = Pattern.compile("'\\s*+[=+\\-@]");

  private record Request(List<Quantity> vocabulary, int leastKnown) {}

  private final Map<Request, Optional<Columns>> headers = new HashMap<>();
  private final Source source;
  private final Separator separator;
  private final List<Row> lines;
  private final int firstData;
  private final DecimalMarks marks;
  private final AssumedUnits units;
  private final Set<Integer> columnsWithoutPlaceholders = new HashSet<>();

  /** Reads a source's text; {@link Source#table} does it once for all readers. */
  public TextTable(Source source, String text) {
    this.source = source;
    var cutter = new Lines(source, text);
    separator = cutter.separator();
    lines = cutter.rows(this);
    align();
    firstData =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).isData() && !isTitle(i))
            .findFirst()
            .orElse(lines.size());
    marks = new DecimalMarks(source, separator, body());
    List<String> missing = source.options().list(ReadOption.MISSING);
    lines.replaceAll(row -> row.isComment() ? row : tidied(row, missing));
    units = new AssumedUnits(this);
  }

  /** The rows from the first that looks like data, without comments; all if none does. */
  private List<Row> body() {
    int first = firstData().map(Row::line).orElse(0);
    return lines.stream().filter(row -> !row.isComment() && row.line() >= first).toList();
  }

  /** Takes away a margin of empty columns, and tabs that only line the columns up. */
  private void align() {
    List<Row> wide =
        lines.stream().filter(row -> !row.isComment() && row.filledCount() > 1).toList();
    if (separator == Separator.TAB
        && !source.isWorkbook()
        && wide.stream().allMatch(row -> row.filledCount() == wide.get(0).filledCount())
        && wide.stream().anyMatch(row -> row.size() > row.filledCount())
        && lines.stream()
            .noneMatch(
                row ->
                    row.isComment()
                        && row.size() > wide.get(0).filledCount()
                        && row.text().contains("\t"))) {
      lines.replaceAll(
          row -> row.with(row.cells().stream().filter(cell -> !cell.isEmpty()).toList()));
      return;
    }
    boolean commentMayHead =
        lines.stream()
            .anyMatch(row -> row.isComment() && row.size() > 1 && separator != Separator.TAB);
    int margin = commentMayHead ? 0 : wide.stream().mapToInt(TextTable::margin).min().orElse(0);
    if (margin > 0) {
      lines.replaceAll(
          row -> row.with(row.cells().subList(Math.min(margin, margin(row)), row.size())));
    }
  }

  private static int margin(Row row) {
    return IntStream.range(0, row.size()).filter(i -> !row.cell(i).isEmpty()).findFirst().orElse(0);
  }

  private Row tidied(Row row, List<String> missing) {
    List<String> cells = row.cells();
    boolean changed = false;
    for (int i = 0; i < cells.size(); i++) {
      String cell = marks.plain(cells.get(i), i);
      if (cell.startsWith("'") && ESCAPED_FORMULA.matcher(cell).lookingAt()) {
        cell = cell.substring(1);
      }
      for (String none : missing) {
        boolean same =
            Numbers.parse(none).isPresent() && Numbers.parse(none).equals(Numbers.parse(cell));
        cell = same || none.equalsIgnoreCase(cell) ? "" : cell;
      }
      changed |= !cell.equals(cells.set(i, cell));
    }
    return changed ? row.with(cells) : row;
  }

  Source source() {
    return source;
  }

  Separator separator() {
    return separator;
  }

  AssumedUnits units() {
    return units;
  }

  /** Every line that is not blank, comments too. */
  public List<Row> lines() {
    return Collections.unmodifiableList(lines);
  }

  /**
   * The line before the data, comment or not, that names the most of the vocabulary, if it names at
   * least {@code leastKnown} of it; or the columns as the user has named them.
   */
  public Optional<Columns> header(List<Quantity> vocabulary, int leastKnown) {
    // Readers ask once to judge a file and again to read it.
    return headers.computeIfAbsent(
        new Request(List.copyOf(vocabulary), leastKnown),
        key -> new Headings(this, vocabulary).find(leastKnown));
  }

  /** The first line that looks like data. */
  public Optional<Row> firstData() {
    return firstData < lines.size() ? Optional.of(lines.get(firstData)) : Optional.empty();
  }

  /** Whether a line with numbers, such as "12 Main Street", is unlike the rows that follow it. */
  private boolean isTitle(int index) {
    Row row = lines.get(index);
    int words = row.filledCount() - row.numberCount();
    if (words == 0 || index >= Headings.MOST_LINES) {
      return false;
    }
    Optional<Row> next =
        lines.stream().skip(index + 1L).limit(Headings.MOST_LINES).filter(Row::isData).findFirst();
    return next.isPresent()
        && next.get().size() != row.size()
        && next.get().numberCount() == next.get().filledCount()
        && (row.numberCount() < next.get().size() - 1 || words >= row.numberCount() && words > 1);
  }

  /** The titles, headings and comments above the data. */
  public List<Row> preamble() {
    int first = firstData().map(Row::line).orElse(Integer.MAX_VALUE);
    return lines.stream().limit(Headings.MOST_LINES).filter(row -> row.line() < first).toList();
  }

  /**
   * The rows of a table with no header: from the first that looks like data, without comments.
   *
   * @throws InputException if there are none, or if headings stand above them, since to take the
   *     columns by position might then misread them
   */
  public List<Row> numericRows() {
    Row first =
        firstData()
            .orElseThrow(
                () -> source.error("it has no rows of numbers. Check that it is the right file."));
    Optional<String> named = source.options().get(ReadOption.COLUMNS);
    if (named.isPresent()) {
      throw source.ambiguity(
          0,
          "columns="
              + Row.shortened(named.get())
              + " does not name the columns that such a table needs. Use names with units, as in a header.",
          ReadOption.COLUMNS,
          "NAME" + ":NAME".repeat(Math.min(first.size(), 12) - 1));
    }
    for (Row above : preamble()) {
      boolean adjoins = above.line() == first.line() - 1;
      if (above.isComment() || first.size() == 1 && above.numberCount() == 0) {
        continue;
      }
      if (above.size() == first.size()
          && (adjoins || separator != Separator.SPACE)
          && !isLabel(above)) {
        throw source.ambiguity(
            above.line(),
            "the column names '"
                + Row.shortened(above.text())
                + "' are not known. Use names with units, such as frequency_hz or vs_m_s, or start the line with #.",
            ReadOption.COLUMNS,
            "NAME" + ":NAME".repeat(Math.min(first.size(), 12) - 1));
      }
      if (adjoins && above.size() > 1) {
        source.warnOnce(
            "line " + above.line() + " was taken for a title, and the columns by their order.");
      }
    }
    return withoutFooter(body());
  }

  /** Whether a line above the data names a quantity. */
  private boolean speaksOf(Quantity quantity) {
    return preamble().stream().anyMatch(row -> quantity.isNamedIn(row.text()));
  }

  /**
   * Guards the reading of columns by position.
   *
   * @param columns values of the setting that would name them
   * @throws InputException if the lines above the data name another quantity, and not the usual one
   */
  public void requireNoWordOf(Quantity other, Quantity usual, String... columns) {
    for (Row row : speaksOf(usual) ? List.<Row>of() : preamble()) {
      if (other.isNamedIn(row.text())) {
        throw source.ambiguity(
            row.line(),
            "this line speaks of "
                + other.name()
                + ", but columns with no known headings are taken to hold "
                + usual.name()
                + ".",
            ReadOption.COLUMNS,
            columns);
      }
    }
  }

  /** Such as "Site 12" or "Client: Acme". */
  private boolean isLabel(Row row) {
    return row.cell(0).endsWith(":")
        || separator == Separator.SPACE
            && row.numberCount() > 0
            && row.cell(0).matches("(?i)(?!nan|inf|null|none)\\p{L}{3,}+");
  }

  /** Rows less the totals and notes under them, which are warned of. */
  List<Row> withoutFooter(List<Row> rows) {
    int end = rows.size();
    while (end > 1 && isFooter(rows.get(end - 1), rows.get(0))) {
      end--;
      source.warnOnce(
          "line "
              + rows.get(end).line()
              + " ('"
              + Row.shortened(rows.get(end).text())
              + "') was taken for a note under the table, and left out.");
      if (rows.size() - end >= Headings.MOST_LINES) {
        break;
      }
    }
    return rows.subList(0, end);
  }

  private boolean isFooter(Row row, Row first) {
    boolean prose =
        first.numberCount() > 1
            && row.numberCount() == 0
            && (row.cells().stream()
                    .anyMatch(cell -> cell.split(" ").length > (row.filledCount() == 1 ? 1 : 2))
                || separator == Separator.SPACE && row.size() != first.size() && row.size() > 1);
    return prose || TOTAL.matcher(row.cell(margin(row))).matches();
  }

  /**
   * What the numbers of a column that states no unit are multiplied by to make them SI: 1, unless
   * the user or a line above the data gives a unit of this quantity.
   *
   * @throws InputException if such a line leaves the unit in doubt
   */
  public double assumedFactor(Quantity quantity) {
    return quantity.factor(assumedUnit(quantity));
  }

  /** The unit behind {@link #assumedFactor}; "" if nothing gives one. */
  public String assumedUnit(Quantity quantity) {
    return units.of(quantity, 0, 0);
  }

  /** The units that the user set and that no column has taken. */
  public List<String> unusedUnits() {
    return units.unused();
  }

  /** Objects to a number that is about to be used, if it could mean something else. */
  void check(Row row, int column, String digits, double value) {
    marks.check(row, column, digits);
    if (value <= -999
        && PLACEHOLDERS.contains(value)
        && source.options().get(ReadOption.MISSING).isEmpty()
        && !columnsWithoutPlaceholders.contains(column)) {
      boolean hasNeighbours =
          lines.stream()
              .flatMapToDouble(other -> Numbers.parse(other.cell(column)).stream())
              .anyMatch(other -> other < value / 2 && !PLACEHOLDERS.contains(other));
      if (!hasNeighbours) {
        throw source.ambiguity(
            row.line(),
            "'"
                + digits
                + "' in column "
                + (column + 1)
                + " is far from the other values, and may stand for no value.",
            ReadOption.MISSING,
            Numbers.exact(value),
            "none");
      }
      columnsWithoutPlaceholders.add(column);
    }
  }
}
