package org.undertone.core.table;

import java.util.List;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;

/** A line of a text table that is not blank. */
public final class Row {
  private final Source source;
  private final int line;
  private final String text;
  private final boolean comment;
  private final List<String> cells;

  Row(Source source, int line, String text, boolean comment, List<String> cells) {
    this.source = source;
    this.line = line;
    this.text = text;
    this.comment = comment;
    this.cells = cells;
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
    return cells.size();
  }

  /** Empty beyond the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /**
   * A cell's value.
   *
   * @throws InputException if it is not a finite number
   */
  public double number(int column) {
    String cell = cell(column);
    String found = cell.isEmpty() ? "is empty" : "holds '" + shortened(cell) + "'";
    return Numbers.parse(cell)
        .orElseThrow(
            () ->
                error(
                    "column "
                        + (column + 1)
                        + " "
                        + found
                        + ". Put a plain number there, or remove the line."));
  }

  /** An error that names the file and this line; the message should say how to mend it. */
  public InputException error(String message) {
    return source.error(line, message);
  }

  long numberCount() {
    return cells.stream().filter(cell -> Numbers.parse(cell).isPresent()).count();
  }

  static String shortened(String text) {
    return (text.length() > 60 ? text.substring(0, 57) + "..." : text)
        .replaceAll("\\p{Cntrl}", " ");
  }
}
