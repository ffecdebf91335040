package org.undertone.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.undertone.core.io.ReadOption;

/** Finds the line or two lines that head a table, among its titles and comments. */
final class Headings {
  /** How far down a header is looked for. */
  static final int MOST_LINES = 200;

  private static final int MOST_CELLS = 25_000;
  private static final int LONGEST_RESPLIT = 1000;
  private static final int MOST_WORDS = 6;
  private static final Set<String> CONNECTIVES =
      Set.of("and", "vs", "vs.", "versus", "against", "of", "the", "y", "contra", "de", "del");

  private final TextTable table;
  private final List<Row> lines;
  private final List<Quantity> vocabulary;

  Headings(TextTable table, List<Quantity> vocabulary) {
    this.table = table;
    this.vocabulary = vocabulary;
    lines = table.lines();
  }

  Optional<Columns> find(int leastKnown) {
    List<String> named = table.source().options().list(ReadOption.COLUMNS);
    if (!named.isEmpty()) {
      return asNamed(named).filter(columns -> columns.knownCount() >= leastKnown);
    }
    Columns best = null;
    int bestScore = 0;
    int cells = 0;
    for (int i = 0; i < Math.min(lines.size(), MOST_LINES) && cells < MOST_CELLS; i++) {
      Row row = lines.get(i);
      cells += row.size();
      if (row.numberCount() > 0) {
        if (!row.isComment() && endsSearch(i, best != null)) {
          break;
        }
      } else if (best == null || row.line() > best.lastLine()) {
        int width = widthBelow(i);
        Columns columns = withNextLine(i, alone(row, width, i));
        int size = columns.header().size();
        boolean fits = table.separator() == Separator.SPACE ? size == width : size >= width;
        // A line as wide as the data beats a title, and one that is no comment beats a comment.
        int score =
            columns.knownCount() + (fits ? row.isComment() ? MOST_CELLS : 2 * MOST_CELLS : 0);
        if (columns.knownCount() >= leastKnown && score >= bestScore && !isProse(columns, width)) {
          best = columns;
          bestScore = score;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Whether a line with numbers is data, and not a count, a date or an address above the header.
   */
  private boolean endsSearch(int index, boolean found) {
    Row row = lines.get(index);
    if (found) {
      return row.isData() || row.size() > 2;
    }
    Row next = index + 1 < lines.size() ? lines.get(index + 1) : row;
    return row.isData()
        && row.numberCount() > 1
        && (row.numberCount() == row.filledCount() || next.size() == row.size() && next.isData());
  }

  private Optional<Columns> asNamed(List<String> names) {
    List<String> headings = names.stream().map(name -> name.equals("skip") ? "" : name).toList();
    return table
        .firstData()
        .filter(
            row ->
                lines.stream()
                    .limit(MOST_LINES)
                    .noneMatch(above -> above.line() < row.line() && isRowOf(above, row.size())))
        .or(() -> lines.stream().filter(row -> isRowOf(row, 1)).findFirst())
        .map(first -> new Columns(table, first.with(headings), first.line() - 1, vocabulary));
  }

  private static boolean isRowOf(Row row, int size) {
    return !row.isComment() && row.size() >= size && row.numberCount() > 1;
  }

  private List<Row> dataBelow(int index) {
    return lines.stream()
        .skip(index + 1L)
        .limit(MOST_LINES)
        .filter(row -> !row.isComment() && row.numberCount() > 0)
        .limit(8)
        .toList();
  }

  private int widthBelow(int index) {
    return dataBelow(index).stream().mapToInt(Row::size).max().orElse(0);
  }

  /** One line as headings. A comment need not have the separator of the data. */
  private Columns alone(Row row, int width, int index) {
    List<String> cells = row.cells();
    if (cells.size() > width && cells.get(0).endsWith(":")) {
      cells.remove(0);
    }
    if (table.separator() == Separator.SPACE
        && cells.size() > width
        && row.text().length() <= LONGEST_RESPLIT) {
      cells = joinWords(cells);
    }
    if (cells.size() == width - 1
        && table.separator() != Separator.COMMA
        && areNumbered(dataBelow(index))) {
      cells.add(0, "");
    }
    Columns best = columns(row, cells, row);
    boolean divided = !row.isComment() && table.separator() != Separator.SPACE && row.size() > 1;
    if (cells.size() == width || divided || row.text().length() > LONGEST_RESPLIT) {
      return best;
    }
    for (Separator other : Separator.values()) {
      List<String> otherwise = other.split(row.text());
      otherwise =
          other == Separator.SPACE && otherwise.size() > width ? joinWords(otherwise) : otherwise;
      if (otherwise.size() == width
          && columns(row, otherwise, row).knownCount() >= best.knownCount()) {
        best = columns(row, otherwise, row);
      }
    }
    return best;
  }

  /** Whether a first column only counts the rows, as under a heading of "#" or from R. */
  private static boolean areNumbered(List<Row> rows) {
    return rows.size() > 1
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)));
  }

  /** Puts headings such as "Phase velocity (m/s)" together again, where spaces separate cells. */
  private List<String> joinWords(List<String> words) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start < words.size(); ) {
      int end = Math.min(words.size(), start + MOST_WORDS);
      while (end > start + 1 && !isKnown(String.join(" ", words.subList(start, end)))) {
        end--;
      }
      cells.add(String.join(" ", words.subList(start, end)));
      start = end;
    }
    return cells;
  }

  private boolean isKnown(String heading) {
    List<String> words = Quantity.words(heading);
    return vocabulary.stream().anyMatch(quantity -> quantity.unitInFreeWording(words).isPresent());
  }

  /** Takes in a next line of units, or of "min" and "max" under headings that span them. */
  private Columns withNextLine(int index, Columns upper) {
    if (index + 1 >= lines.size() || lines.get(index + 1).numberCount() > 0) {
      return upper;
    }
    Row top = upper.header();
    Row next = lines.get(index + 1);
    boolean ofUnits = false;
    List<String> joined = new ArrayList<>();
    String spanning = "";
    for (int i = 0; i < Math.max(top.size(), next.size()); i++) {
      spanning = top.cell(i).isEmpty() && !next.cell(i).isEmpty() ? spanning : top.cell(i);
      List<String> words = Quantity.words(next.cell(i));
      Optional<Quantity> quantity = upper.quantityAt(i);
      Optional<String> unit = quantity.flatMap(own -> own.unit(words));
      ofUnits |= unit.isPresent();
      boolean addsNothing =
          quantity.isPresent()
              && (!quantity.get().hasUnits() && !isLimit(words)
                  || !upper.statedUnit(quantity.get()).isEmpty()
                      && unit.stream().allMatch(upper.statedUnit(quantity.get())::equals)
                      && !isLimit(words));
      joined.add(addsNothing ? spanning : (spanning + " " + next.cell(i)).strip());
    }
    boolean aligned = table.separator() != Separator.SPACE || next.size() == top.size();
    Columns both = columns(top, joined, next);
    boolean better =
        both.knownCount()
            > Math.max(upper.knownCount(), columns(next, next.cells(), next).knownCount());
    return aligned && (ofUnits || better) ? both : upper;
  }

  private static boolean isLimit(List<String> words) {
    return words.size() == 1 && Quantity.isLimit(words.get(0));
  }

  /** Whether a line such as "Frequency and velocity at the site" only speaks of the columns. */
  private boolean isProse(Columns columns, int width) {
    Row header = columns.header();
    if (table.separator() != Separator.SPACE && !header.isComment() || width == 0) {
      return false;
    }
    if (header.isComment() && columns.knownCount() == 1 && header.size() < width) {
      return true;
    }
    int lastKnown =
        IntStream.range(0, header.size())
            .filter(i -> columns.quantityAt(i).isPresent())
            .max()
            .orElse(0);
    return IntStream.range(0, lastKnown)
        .filter(i -> columns.quantityAt(i).isEmpty() && !header.cell(i).isEmpty())
        .anyMatch(
            i ->
                header.size() > width && table.separator() == Separator.SPACE
                    || CONNECTIVES.contains(header.cell(i)));
  }

  private Columns columns(Row first, List<String> cells, Row last) {
    return new Columns(table, first.with(cells), last.line(), vocabulary);
  }
}
