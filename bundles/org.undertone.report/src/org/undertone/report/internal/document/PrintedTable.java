package org.undertone.report.internal.document;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.report.internal.document.Block.Table;

/** A table as strips. One too wide for the page is printed in parts, each with its first column. */
final class PrintedTable {
  private static final double PADDING = 4;

  /** A column is widened by no more, so that a row can be followed. */
  private static final double MOST_SPARE = 40;

  /** Wider text is wrapped. */
  private static final double WIDEST_UNBROKEN = 130;

  /** A table with no more rows is kept on one page. */
  private static final int MOST_UNSPLIT = 10;

  private static final Color HEADING_FILL = new Color(0xEEF3F7);

  private final Table table;
  private final double width;
  private final boolean[] numeric;
  private final double[] least;
  private final double[] wanted;

  PrintedTable(Table table, double width) {
    this.table = table;
    this.width = width;
    int count = table.headings().size();
    numeric = new boolean[count];
    least = new double[count];
    wanted = new double[count];
    for (int i = 0; i < count; i++) {
      int column = i;
      String heading = table.headings().get(i);
      double cells = widest(table.rows().stream().map(row -> row.get(column)));
      double word = widest(Stream.of(heading.split(" ")));
      numeric[i] = table.isNumeric(i);
      least[i] = indent(i) + PADDING + 1 + Math.min(WIDEST_UNBROKEN, Math.max(cells, word));
      wanted[i] =
          indent(i) + PADDING + 1 + Math.min(width, Math.max(cells, widest(Stream.of(heading))));
    }
  }

  /** Text is set off from numbers on its left. */
  private double indent(int column) {
    return column > 0 && numeric[column - 1] && !numeric[column] ? 4 * PADDING : PADDING;
  }

  private static double widest(Stream<String> texts) {
    return texts.mapToDouble(TextStyle.CELL::width).max().orElse(0);
  }

  List<Strip> strips() {
    List<Strip> strips = new ArrayList<>();
    int next = 1;
    do {
      List<Integer> columns = new ArrayList<>(List.of(0));
      double used = least[0];
      while (next < least.length && used + least[next] <= width) {
        used += least[next];
        columns.add(next++);
      }
      addPart(columns, widths(columns, width - used), strips);
    } while (next < least.length);
    return strips;
  }

  /** Spare room goes to the columns that would wrap, and what is then left to all. */
  private double[] widths(List<Integer> columns, double spare) {
    double lack = columns.stream().mapToDouble(i -> wanted[i] - least[i]).sum();
    double met = lack > spare ? spare / lack : 1;
    double each = Math.min(MOST_SPARE, (spare - met * lack) / columns.size());
    return columns.stream()
        .mapToDouble(i -> least[i] + met * (wanted[i] - least[i]) + each)
        .toArray();
  }

  private void addPart(List<Integer> columns, double[] widths, List<Strip> strips) {
    Strip heading = row(table.headings(), columns, widths, true).keptWithNext(true);
    strips.add(heading);
    int rows = table.rows().size();
    for (int i = 0; i < rows; i++) {
      strips.add(
          row(table.rows().get(i), columns, widths, false)
              .under(heading)
              .keptWithNext(i < rows - 1 && (rows <= MOST_UNSPLIT || i < 2 || i == rows - 2)));
    }
    strips.add(new Strip(10));
  }

  private Strip row(List<String> cells, List<Integer> columns, double[] widths, boolean isHeading) {
    TextStyle style = isHeading ? TextStyle.CELL.inBold() : TextStyle.CELL;
    List<List<String>> texts =
        IntStream.range(0, widths.length)
            .mapToObj(
                i ->
                    style.wrapCell(
                        cells.get(columns.get(i)), widths[i] - PADDING - indent(columns.get(i))))
            .toList();
    int lines = texts.stream().mapToInt(List::size).max().orElseThrow();
    var strip = new Strip(lines * style.lineHeight() + 3);
    double whole = Arrays.stream(widths).sum();
    if (isHeading) {
      strip.filled(HEADING_FILL, 0, 0, whole, strip.height());
    }
    for (int i = 0; i < widths.length; i++) {
      boolean right = numeric[columns.get(i)];
      double left = Arrays.stream(widths, 0, i).sum();
      strip.with(
          style.lines(
              texts.get(i),
              left + (right ? widths[i] - PADDING : indent(columns.get(i))),
              1.5,
              right));
    }
    return strip.ruled(TextStyle.RULE, 0, whole);
  }
}
