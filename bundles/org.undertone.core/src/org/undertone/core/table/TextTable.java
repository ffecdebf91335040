package org.undertone.core.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;

/**
 * A text file as rows of cells, whatever separates them (semicolons, tabs, spaces or commas) and
 * whichever decimal mark it uses. Lines that start with #, %, ! or // are comments.
 */
public final class TextTable {
  /** Matches a # that begins a comment, and not a spreadsheet's error such as #N/A or #DIV/0!. */
  public static final String HASH = "#(?!N/[AD]\\b|[\\p{Lu}/0\\u00A1\\u00BF]{3,9}[!?])";

  private static final Pattern COMMENT = Pattern.compile("\"?+(" + HASH + "#*+|%++|!++|//)");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s" + HASH + "[^\"]*+$");

  /** Spaces separate cells, but not a heading from its unit in brackets. */
  private static final Pattern SPACES = Pattern.compile("\\s++(?![(\\[])");

  private static final int SAMPLED_LINES = 200;

  private final Source source;
  private final List<Row> lines = new ArrayList<>();

  /** Reads a source's text; {@link Source#table} does it once for all readers. */
  public TextTable(Source source, String text) {
    this.source = source;
    List<String> raw = text.replace('\u00A0', ' ').lines().toList();
    char separator = separator(raw);
    for (int i = 0; i < raw.size(); i++) {
      String line = raw.get(i);
      Matcher mark = COMMENT.matcher(line.strip());
      boolean comment = mark.lookingAt();
      String content =
          comment
              ? line.strip().substring(mark.end()).strip()
              : TRAILING_COMMENT.matcher(line).replaceFirst("");
      List<String> cells = split(content, separator);
      if (cells.size() == 1 && separator == '\t') {
        cells = split(content, ' ');
      }
      if (!cells.isEmpty() && !content.startsWith("sep=")) {
        lines.add(new Row(source, i + 1, content.strip(), comment, cells));
      }
    }
  }

  /** The one that yields the most numbers; the earlier of equals, since a comma may be decimal. */
  private static char separator(List<String> raw) {
    List<String> sample =
        raw.stream()
            .filter(line -> !line.isBlank() && !COMMENT.matcher(line.strip()).lookingAt())
            .limit(SAMPLED_LINES)
            .toList();
    char best = sample.stream().anyMatch(line -> line.contains(",")) ? ',' : ' ';
    long most = 0;
    for (char candidate : new char[] {';', '\t', ' ', '|', ','}) {
      long numbers =
          sample.stream()
              .flatMap(line -> split(line, candidate).stream())
              .filter(cell -> Numbers.parse(cell).isPresent())
              .count();
      if (numbers > most) {
        most = numbers;
        best = candidate;
      }
    }
    return best;
  }

  private static List<String> split(String line, char separator) {
    String[] cells;
    if (line.indexOf('"') >= 0) {
      cells = splitQuoted(line, separator);
    } else {
      cells =
          separator == ' '
              ? SPACES.split(line.strip())
              : line.split(separator == '|' ? "\\|" : String.valueOf(separator));
    }
    int count = cells.length;
    while (count > 0 && cells[count - 1].isBlank()) {
      count--;
    }
    return Arrays.stream(cells, 0, count).map(String::strip).toList();
  }

  private static String[] splitQuoted(String line, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.iterator().next().values();
    } catch (IOException | UncheckedIOException e) {
      // Quotes that do not pair up: the line is one piece of text.
      return new String[] {line};
    }
  }

  /** Every line that is not blank, comments too. */
  public List<Row> lines() {
    return List.copyOf(lines);
  }

  /**
   * The line before the data, comment or not, that names the most of the vocabulary, if it names at
   * least {@code leastKnown} of it.
   */
  public Optional<Columns> header(List<Quantity> vocabulary, int leastKnown) {
    Columns best = null;
    for (Row row : lines.subList(0, Math.min(lines.size(), SAMPLED_LINES))) {
      var columns = new Columns(this, row, vocabulary);
      if (row.numberCount() == 0
          && columns.knownCount() >= (best == null ? leastKnown : best.knownCount())) {
        best = columns;
      } else if (isData(row)) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The first line that looks like data. */
  public Optional<Row> firstData() {
    return lines.stream().filter(TextTable::isData).findFirst();
  }

  /**
   * The rows of a table with no header: from the first that looks like data, without comments.
   *
   * @throws InputException if there are none, or if headings stand above them, since to take the
   *     columns by position might then misread them
   */
  public List<Row> numericRows() {
    List<Row> rows = lines.stream().filter(row -> !row.isComment()).toList();
    Row first =
        firstData()
            .orElseThrow(
                () -> source.error("it has no rows of numbers. Check that it is the right file."));
    int start = rows.indexOf(first);
    if (start > 0 && first.size() > 1 && rows.get(start - 1).size() == first.size()) {
      Row headings = rows.get(start - 1);
      throw headings.error(
          "the column names '"
              + Row.shortened(headings.text())
              + "' are not known. Use names with units, such as frequency_hz or vs_m_s, or start the line with #.");
    }
    return withOneDecimalMark(rows.subList(start, rows.size()));
  }

  private static boolean isData(Row row) {
    return !row.isComment()
        && row.numberCount() > 0
        && (Numbers.parse(row.cell(0)).isPresent() || 2 * row.numberCount() > row.size());
  }

  /** Where numbers have both marks, one of them groups thousands, and nothing says which. */
  List<Row> withOneDecimalMark(List<Row> rows) {
    boolean points = false;
    boolean commas = false;
    for (Row row : rows) {
      for (int i = 0; i < row.size(); i++) {
        String cell = row.cell(i);
        boolean news = !points && cell.contains(".") || !commas && cell.contains(",");
        if (news && Numbers.parse(cell).isPresent()) {
          points |= cell.contains(".");
          commas |= cell.contains(",");
          if (points && commas) {
            throw row.error(
                "'"
                    + cell
                    + "' has another decimal mark than earlier numbers. Use one mark, and no thousands separator.");
          }
        }
      }
    }
    return rows;
  }
}
