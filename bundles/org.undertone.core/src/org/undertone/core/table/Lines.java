package org.undertone.core.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;

/** Cuts text into rows of cells. */
final class Lines {
  private static final int MOST_ROWS = 1_000_000;
  private static final int MOST_CELLS = 16_000_000;
  private static final int LONGEST_LINE = 1 << 20;
  private static final int SAMPLED_LINES = 200;
  private static final int SAMPLED_LETTERS = 2000;
  private static final int MOST_LINES_IN_CELL = 8;

  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?+(" + TextTable.HASH + "#*+|%++|!++|//)");

  /** Rules under headings, code fences, and the line that tells Excel the separator. */
  private static final Pattern DECORATION =
      Pattern.compile("(?=.*[-=_*]{3})[-=_*+|:;,\\s]++|```\\w*+|\"?sep=.{0,2}");

  private final Source source;
  private final String text;
  private final Separator separator;

  Lines(Source source, String text) {
    this.source = source;
    this.text = text;
    separator =
        source
            .options()
            .get(ReadOption.SEPARATOR)
            .map(name -> Separator.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElseGet(this::detect);
  }

  /**
   * A sheet with one column may hold whole lines of text, as when Excel has not split a CSV file.
   */
  private Separator detect() {
    if (source.isWorkbook() && text.indexOf('\t') >= 0) {
      return Separator.TAB;
    }
    return Separator.of(
        text.lines()
            .filter(line -> !line.isBlank() && !COMMENT.matcher(line).lookingAt())
            .limit(SAMPLED_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), SAMPLED_LETTERS)))
            .toList());
  }

  Separator separator() {
    return separator;
  }

  List<Row> rows(TextTable table) {
    List<Row> rows = new ArrayList<>();
    Iterator<String> rest = text.lines().iterator();
    Deque<String> ahead = new ArrayDeque<>();
    long cellCount = 0;
    for (int number = 1; rest.hasNext() || !ahead.isEmpty(); number++) {
      while (ahead.size() <= MOST_LINES_IN_CELL && rest.hasNext()) {
        ahead.add(rest.next());
      }
      int first = number;
      var line = new StringBuilder(ahead.remove());
      for (int more = continuation(line.toString(), ahead); more > 0; more--, number++) {
        line.append(' ').append(ahead.remove());
      }
      if (line.length() > LONGEST_LINE) {
        throw source.error(first, "a line may take up to 1 MB. Check that it is the right file.");
      }
      Row row = line.isEmpty() ? null : row(table, first, line.toString());
      if (row != null) {
        rows.add(row);
        cellCount += row.size();
        if (rows.size() > MOST_ROWS
            || row.size() > Separator.MOST_CELLS
            || cellCount > MOST_CELLS) {
          throw row.error(
              "a table may have up to "
                  + MOST_ROWS
                  + " rows, "
                  + Separator.MOST_CELLS
                  + " columns and "
                  + MOST_CELLS
                  + " cells. Check that it is the right file, or thin it.");
        }
      }
    }
    return rows;
  }

  /** How many more lines a cell in quotes takes, as a heading wrapped in a spreadsheet does. */
  private int continuation(String line, Deque<String> ahead) {
    if (line.indexOf('"') < 0
        || separator == Separator.SPACE
        || !hasOddQuotes(line)
        || source.isWorkbook()
        || COMMENT.matcher(line).lookingAt()) {
      return 0;
    }
    List<String> cells = separator.split(line);
    if (cells.stream().noneMatch(cell -> cell.startsWith("\""))) {
      return 0;
    }
    int count = 0;
    for (String next : ahead) {
      count++;
      if (hasOddQuotes(next)) {
        return count;
      } else if (separator.split(next).stream().filter(Numerals::isNumber).count() > 1) {
        // Rows of data are not swallowed by a stray quote.
        return 0;
      }
    }
    return 0;
  }

  private static boolean hasOddQuotes(String line) {
    return line.chars().filter(letter -> letter == '"').count() % 2 == 1;
  }

  /** Null for a line that holds nothing. */
  private Row row(TextTable table, int number, String line) {
    Matcher mark = COMMENT.matcher(line);
    boolean comment = mark.lookingAt();
    String content = comment ? line.substring(mark.end()).strip() : separator.withoutRemark(line);
    String stripped = Numerals.plainSpaces(content).strip();
    if (stripped.isEmpty()
        || !Character.isDigit(stripped.charAt(0)) && DECORATION.matcher(stripped).matches()) {
      return null;
    }
    List<String> cells = separator.split(content);
    if (cells.size() == 1 && separator == Separator.TAB && (comment || !source.isWorkbook())) {
      cells = Separator.SPACE.split(content);
    }
    return cells.isEmpty() ? null : new Row(table, number, stripped, comment, cells);
  }
}
