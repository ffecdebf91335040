package org.undertone.core.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamReader;
import org.undertone.core.Numbers;

/**
 * An xlsx workbook (ECMA-376), whose sheets it gives as lines of cells between tabs. A formula
 * gives its saved value. Dates and percentages are given as they are shown, so that the number
 * behind them is not mistaken for what was typed.
 */
public final class Workbook {
  private static final String BOOK = "xl/workbook.xml";
  private static final int MOST_SHEETS = 256;
  private static final int LONGEST_NAME = 100;
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;
  private static final int MOST_ENTRIES = 1 << 20;
  private static final int MOST_CHARACTERS = 32 << 20;
  private static final Pattern THREE_DECIMALS = Pattern.compile("^-?[1-9]\\d{0,2}\\.\\d{3}$");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  private enum Shown {
    PLAIN,
    PERCENT,
    DATE
  }

  private final Path file;
  private final Map<String, String> partOfSheet = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final List<Shown> styles = new ArrayList<>();

  private Workbook(Path file) {
    this.file = file;
  }

  /** Whether a file is a whole zip with a workbook in it. */
  public static boolean isOne(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      return zip.getEntry(BOOK) != null;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  /** Reads what the sheets share. */
  public static Workbook open(Path file) throws IOException {
    var book = new Workbook(file);
    try (var zip = new ZipFile(file.toFile())) {
      var parts = new WorkbookParts(zip);
      book.readSheetNames(parts);
      if (parts.has("xl/sharedStrings.xml")) {
        book.readStrings(parts);
      }
      if (parts.has("xl/styles.xml")) {
        book.readStyles(parts);
      }
    }
    return book;
  }

  /** The names of the worksheets that are not hidden. */
  public List<String> sheets() {
    return List.copyOf(partOfSheet.keySet());
  }

  /** A line for each row, empty ones too, so that line numbers are the sheet's row numbers. */
  public String text(String sheet) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      var lines = new SheetLines();
      new WorkbookParts(zip).walk(partOfSheet.get(sheet), lines::visit);
      return TextDecoder.composed(lines.text.toString());
    }
  }

  private void readSheetNames(WorkbookParts parts) throws IOException {
    Map<String, String> targets = new HashMap<>();
    parts.walk(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          if (starts(xml, "Relationship") && attribute(xml, "Type").endsWith("/worksheet")) {
            String target = attribute(xml, "Target");
            targets.put(
                attribute(xml, "Id"),
                target.startsWith("/") ? target.substring(1) : "xl/" + target);
            bound(targets.size(), MOST_SHEETS, "sheets");
          }
        });
    parts.walk(
        BOOK,
        xml -> {
          if (starts(xml, "sheet")
              && !attribute(xml, "state").endsWith("idden")
              && targets.containsKey(attribute(xml, "id"))) {
            partOfSheet.put(usable(attribute(xml, "name")), targets.remove(attribute(xml, "id")));
          }
        });
    if (partOfSheet.isEmpty()) {
      throw new IOException("it shows no worksheet");
    }
  }

  /** Excel allows 31 letters. A far longer name is cut, and told from others by its number. */
  private String usable(String name) {
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, LONGEST_NAME / 2) + "... " + (partOfSheet.size() + 1);
  }

  private void readStrings(WorkbookParts parts) throws IOException {
    var content = new Content();
    parts.walk(
        "xl/sharedStrings.xml",
        xml -> {
          content.visit(xml);
          if (ends(xml, "si")) {
            strings.add(content.take());
            bound(strings.size(), MOST_ENTRIES, "texts");
          }
        });
  }

  private void readStyles(WorkbookParts parts) throws IOException {
    Map<String, Shown> formats = new HashMap<>(Map.of("9", Shown.PERCENT, "10", Shown.PERCENT));
    for (int id : new int[] {14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47}) {
      formats.put(Integer.toString(id), Shown.DATE);
    }
    boolean[] ofCells = {false};
    parts.walk(
        "xl/styles.xml",
        xml -> {
          ofCells[0] = starts(xml, "cellXfs") || ofCells[0] && !ends(xml, "cellXfs");
          if (starts(xml, "numFmt")) {
            formats.put(attribute(xml, "numFmtId"), shownBy(attribute(xml, "formatCode")));
          } else if (ofCells[0] && starts(xml, "xf")) {
            styles.add(formats.getOrDefault(attribute(xml, "numFmtId"), Shown.PLAIN));
          }
          bound(formats.size() + styles.size(), MOST_ENTRIES, "styles");
        });
  }

  private static Shown shownBy(String formatCode) {
    String code =
        formatCode
            .substring(0, Math.min(formatCode.length(), 255))
            .replaceAll("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+\\]|(?i:general)", "");
    return code.contains("%")
        ? Shown.PERCENT
        : code.matches("(?is).*[dmyhs].*") ? Shown.DATE : Shown.PLAIN;
  }

  private static boolean starts(XMLStreamReader xml, String element) {
    return xml.isStartElement() && xml.getLocalName().equals(element);
  }

  private static boolean ends(XMLStreamReader xml, String element) {
    return xml.isEndElement() && xml.getLocalName().equals(element);
  }

  private static String attribute(XMLStreamReader xml, String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  private static void bound(int count, int most, String things) throws IOException {
    if (count > most) {
      throw new IOException("it has more than " + most + " " + things);
    }
  }

  private static int index(String text, int limit) throws IOException {
    int index = text.matches("\\d{1,9}") ? Integer.parseInt(text) : limit;
    if (index >= limit) {
      throw new IOException("it is damaged");
    }
    return index;
  }

  /** Gathers the text of values and strings, without their phonetic guides. */
  private static final class Content {
    private final StringBuilder text = new StringBuilder();
    private boolean wanted;
    private boolean phonetic;
    private int total;

    void visit(XMLStreamReader xml) throws IOException {
      if (xml.hasName()) {
        phonetic = starts(xml, "rPh") || phonetic && !ends(xml, "rPh");
        wanted = !phonetic && (starts(xml, "t") || starts(xml, "v"));
      } else if (wanted && xml.isCharacters()) {
        total += xml.getTextLength();
        bound(total, MOST_CHARACTERS, "characters");
        text.append(xml.getText());
      }
    }

    String take() {
      String taken = text.toString().replace("_x000D_", "").replaceAll("\\p{Cntrl}", " ").strip();
      text.setLength(0);
      return taken;
    }
  }

  private final class SheetLines {
    private final StringBuilder text = new StringBuilder();
    private final Content content = new Content();
    private int row;
    private int column;
    private int tabs;
    private String type = "";
    private Shown shown = Shown.PLAIN;
    private boolean formula;

    void visit(XMLStreamReader xml) throws IOException {
      content.visit(xml);
      if (starts(xml, "row")) {
        String stated = attribute(xml, "r");
        int next = stated.isEmpty() ? row + 1 : index(stated, MOST_ROWS + 1);
        if (next <= row) {
          throw new IOException("its rows are out of order");
        }
        bound(next, MOST_ROWS, "rows");
        text.append("\n".repeat(next - Math.max(row, 1)));
        row = next;
        column = -1;
        tabs = 0;
      } else if (starts(xml, "c")) {
        startCell(xml);
      } else if (starts(xml, "f")) {
        formula = true;
      } else if (ends(xml, "c")) {
        append(value(content.take()));
      }
    }

    private void startCell(XMLStreamReader xml) throws IOException {
      int stated = 0;
      for (char letter : attribute(xml, "r").toCharArray()) {
        if (letter >= 'A' && letter <= 'Z' && stated <= MOST_COLUMNS) {
          stated = 26 * stated + letter - 'A' + 1;
        }
      }
      if (stated > 0 && stated - 1 <= column) {
        throw new IOException("its cells are out of order");
      }
      column = stated > 0 ? stated - 1 : column + 1;
      bound(column + 1, MOST_COLUMNS, "columns");
      type = attribute(xml, "t");
      String style = attribute(xml, "s");
      shown =
          style.isEmpty() || styles.isEmpty()
              ? Shown.PLAIN
              : styles.get(index(style, styles.size()));
      formula = false;
    }

    private String value(String stored) throws IOException {
      if (stored.isEmpty()) {
        return formula && !type.equals("str") ? "=formula with no saved value" : "";
      }
      return switch (type) {
        case "s" -> strings.get(index(stored, strings.size()));
        case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
        case "", "n" -> number(stored);
        default -> stored;
      };
    }

    private String number(String stored) {
      OptionalDouble parsed = Numbers.parse(stored);
      if (parsed.isEmpty()) {
        return stored;
      }
      double value = parsed.getAsDouble();
      return switch (shown) {
        case PERCENT -> BigDecimal.valueOf(value).movePointRight(2).toPlainString() + "%";
        case DATE ->
            DAY_ZERO.atStartOfDay().plusSeconds(Math.round(value % 3e6 * 86_400)).toString();
        // A fourth decimal shows that the point does not group thousands, as one in a text may.
        case PLAIN -> THREE_DECIMALS.matcher(Numbers.exact(value)).replaceFirst("$0\\0");
      };
    }

    private void append(String cell) throws IOException {
      if (!cell.isEmpty() && column >= tabs) {
        text.append("\t".repeat(column - tabs));
        tabs = column;
        text.append(
            cell.startsWith("\"") && column > 0 ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
        bound(text.length(), MOST_CHARACTERS, "characters");
      }
    }
  }
}
