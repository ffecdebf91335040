package org.undertone.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;

/** A line of a text table that is not blank. */
public final class Row {
  /** Nothing measured is larger in SI units, and sums and squares of such values are finite. */
  private static final double GREATEST = 1e100;

  private static final Set<String> NO_VALUE =
      Set.of("nan", "na", "n/a", "n/d", "nd", "s/d", "null", "none", "#n/a", "#n/d");

  /** Searching for a long cell in a long line can take the square of their length. */
  private static final int LONGEST_SOUGHT = 40;

  private final TextTable table;
  private final int line;
  private final String text;
  private final boolean comment;

  /** Cells are stretches of this, mostly the line itself, so that a long table stays small. */
  private final String letters;

  private final int[] stretches;
  private int numberCount = -1;

  Row(TextTable table, int line, String text, boolean comment, List<String> cells) {
    this.table = table;
    this.line = line;
    this.text = text;
    this.comment = comment;
    stretches = new int[2 * cells.size()];
    StringBuilder others = null;
    int from = 0;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      int start = others == null && cell.length() <= LONGEST_SOUGHT ? text.indexOf(cell, from) : -1;
      if (start < 0) {
        others = others == null ? new StringBuilder(text) : others;
        start = others.length();
        others.append(cell);
      }
      from = start + cell.length();
      stretches[2 * i] = start;
      stretches[2 * i + 1] = from;
    }
    letters = others == null ? text : others.toString();
  }

  /** The same line with other cells. */
  Row with(List<String> cells) {
    return new Row(table, line, text, comment, cells);
  }

  /** Counted from 1. */
  public int line() {
    return line;
  }

  /** The whole line, less a comment's mark. */
  public String text() {
    return text;
  }

  public boolean isComment() {
    return comment;
  }

  /** The number of cells, less empty ones at the end. */
  public int size() {
    return stretches.length / 2;
  }

  /** Empty beyond the end of the row. A number has lost any thousands separators. */
  public String cell(int column) {
    return column < size()
        ? letters.substring(stretches[2 * column], stretches[2 * column + 1])
        : "";
  }

  List<String> cells() {
    List<String> cells = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      cells.add(cell(i));
    }
    return cells;
  }

  /**
   * A cell's value. Use this and not {@link Numbers#parse} for data, since it knows the rest of the
   * table.
   *
   * @throws InputException if it is not a finite number, or could mean something else
   */
  public double number(int column) {
    return number(column, 1);
  }

  /** As {@link #number(int)}, times the factor that makes it SI. */
  public double number(int column, double factor) {
    return number(column, cell(column), factor);
  }

  /**
   * Whether a cell is empty, or has what people and programs write for no value, such as a dash,
   * NaN or -999. It is for columns in which gaps are ordinary and -999 could mean nothing else.
   */
  public boolean isMissing(int column) {
    String cell = cell(column);
    return cell.chars().allMatch(letter -> "-?\u2013\u2014".indexOf(letter) >= 0)
        || NO_VALUE.contains(cell.toLowerCase(Locale.ROOT))
        || cell.startsWith("-999")
            && TextTable.PLACEHOLDERS.contains(Numbers.parse(cell).orElse(0));
  }

  /** The value of a cell's digits, which may have a unit beside them. */
  double number(int column, String digits, double factor) {
    OptionalDouble value = Numbers.parse(digits);
    if (Math.abs(value.orElse(0) * factor) > GREATEST) {
      throw error("'" + shortened(digits) + "' is too large. Correct it.");
    }
    if (value.isEmpty()) {
      String cell = cell(column);
      String found = cell.isEmpty() ? "is empty" : "holds '" + shortened(cell) + "'";
      String fault =
          "column "
              + (column + 1)
              + " "
              + found
              + ". Put a plain number there, or remove the line.";
      throw NO_VALUE.contains(cell.toLowerCase(Locale.ROOT))
          ? table
              .source()
              .ambiguity(line, fault + " It may stand for no value.", ReadOption.MISSING, cell)
          : error(fault);
    }
    table.check(this, column, digits, value.getAsDouble());
    return value.getAsDouble() * factor;
  }

  /** An error that names the file and this line; the message should say how to mend it. */
  public InputException error(String message) {
    return table.source().error(line, message);
  }

  int numberCount() {
    if (numberCount < 0) {
      numberCount = (int) cells().stream().filter(Numerals::isNumber).count();
    }
    return numberCount;
  }

  int filledCount() {
    int count = 0;
    for (int i = 0; i < stretches.length; i += 2) {
      count += stretches[i + 1] > stretches[i] ? 1 : 0;
    }
    return count;
  }

  /** Whether it is not a comment, and begins with a number or is mostly numbers. */
  boolean isData() {
    return !comment && (Numerals.isNumber(cell(0)) || 2 * numberCount() > filledCount());
  }

  static String shortened(String text) {
    return (text.length() > 60 ? text.substring(0, 57) + "..." : text)
        .replaceAll("\\p{Cntrl}", " ");
  }
}
