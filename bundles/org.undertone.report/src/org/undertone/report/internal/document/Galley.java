package org.undertone.report.internal.document;

import static org.undertone.report.internal.document.TextStyle.BODY;
import static org.undertone.report.internal.document.TextStyle.CAPTION;
import static org.undertone.report.internal.document.TextStyle.CELL;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.undertone.figures.Figure;
import org.undertone.report.internal.document.Block.Fact;
import org.undertone.report.internal.document.Block.Facts;
import org.undertone.report.internal.document.Block.Heading;
import org.undertone.report.internal.document.Block.Notice;
import org.undertone.report.internal.document.Block.Paragraph;
import org.undertone.report.internal.document.Block.Plates;
import org.undertone.report.internal.document.Block.Table;

/** Sets blocks in one long column of strips, which is then cut into pages. */
final class Galley {
  private static final TextStyle SECTION = new TextStyle(15, TextStyle.ACCENT, true);
  private static final TextStyle LEADING = new TextStyle(11.5, TextStyle.INK, false);
  private static final Color NOTICE_FILL = new Color(0xFFF4E0);
  private static final Color NOTICE_EDGE = new Color(0xC46A00);
  private static final double GUTTER = 20;

  /** A longer notice may run on to the next page. */
  private static final int LEAST_NOTICE_LINES = 8;

  private final List<Strip> strips = new ArrayList<>();
  private final double width;
  private int figures;
  private int tables;

  Galley(double width) {
    this.width = width;
  }

  List<Strip> strips() {
    return strips;
  }

  void add(Strip strip) {
    strips.add(strip);
  }

  void space(double height) {
    add(new Strip(height));
  }

  void text(TextStyle style, String text) {
    strips.addAll(style.strips(text, 0, width));
  }

  /** Text that stays with what follows it. Returns its first strip. */
  private Strip title(TextStyle style, String text, double above, double below) {
    add(new Strip(above).keptWithNext(true));
    List<Strip> lines = style.strips(text, 0, width);
    lines.forEach(line -> add(line.keptWithNext(true)));
    add(new Strip(below).keptWithNext(true));
    return lines.get(0);
  }

  /** Returns the strip with which the section begins. An introduction stays with what follows. */
  Strip section(String title, List<Block> blocks) {
    Strip opening = title(SECTION, title, 14, 6);
    for (int i = 0; i < blocks.size(); i++) {
      int start = strips.size();
      add(blocks.get(i));
      if (i == 0 && blocks.size() > 1 && blocks.get(0) instanceof Paragraph) {
        strips.subList(start, strips.size()).forEach(strip -> strip.keptWithNext(true));
      }
    }
    return opening;
  }

  void add(Block block) {
    if (block instanceof Heading heading) {
      title(BODY.inBold(), heading.text(), 6, 3);
    } else if (block instanceof Paragraph paragraph) {
      text(paragraph.leading() ? LEADING : BODY, paragraph.text());
      space(6);
    } else if (block instanceof Notice notice) {
      notice(notice);
    } else if (block instanceof Facts facts) {
      facts(facts.facts());
    } else if (block instanceof Table table) {
      title(CAPTION, "Table " + ++tables + ". " + table.caption(), 4, 3);
      strips.addAll(new PrintedTable(table, width).strips());
    } else if (block instanceof Plates row) {
      plates(row);
    }
  }

  private void notice(Notice notice) {
    var style = new TextStyle(9.5, TextStyle.INK, false);
    List<Strip> lines = new ArrayList<>(List.of(new Strip(4)));
    lines.addAll(style.inBold().strips(notice.title(), 10, width - 16));
    for (String text : notice.texts()) {
      lines.addAll(style.strips(text, 10, width - 16));
      lines.add(new Strip(4));
    }
    for (int i = 0; i < lines.size(); i++) {
      Strip line = lines.get(i);
      // Each reaches up into the last, so that no seam shows.
      add(
          new Strip(line.height())
              .filled(NOTICE_FILL, 0, -0.4, width, line.height() + 0.4)
              .filled(NOTICE_EDGE, 0, -0.4, 3, line.height() + 0.4)
              .with(line::paint)
              .keptWithNext(
                  i < lines.size() - 1 && (i < LEAST_NOTICE_LINES || i == lines.size() - 2)));
    }
    space(7);
  }

  /** In two columns, read downwards. */
  private void facts(List<Fact> facts) {
    double column = (width - GUTTER) / 2;
    int rows = (facts.size() + 1) / 2;
    for (int row = 0; row < rows; row++) {
      List<List<String>> texts = new ArrayList<>();
      for (int i = row; i < facts.size(); i += rows) {
        Fact fact = facts.get(i);
        double forName =
            Math.min(
                CAPTION.width(fact.name()) + 1,
                Math.max(0.5 * column, column - 9 - CELL.width(fact.value())));
        texts.add(CAPTION.wrapCell(fact.name(), forName));
        texts.add(CELL.wrapCell(fact.value(), column - 8 - forName));
      }
      int lines = texts.stream().mapToInt(List::size).max().orElseThrow();
      var strip = new Strip(lines * CELL.lineHeight() + 2);
      for (int side = 0; 2 * side < texts.size(); side++) {
        double left = side * (column + GUTTER);
        strip
            .with(CAPTION.lines(texts.get(2 * side), left, 1, false))
            .with(CELL.lines(texts.get(2 * side + 1), left + column, 1, true))
            .ruled(TextStyle.RULE, left, column);
      }
      add(strip.keptWithNext(row < rows - 1));
    }
    space(10);
  }

  private void plates(Plates row) {
    double scale = width / Plates.WIDTH;
    Dimension size = row.size();
    double each = size.width * scale;
    int count = row.plates().size();
    List<List<String>> captions = new ArrayList<>();
    for (Block.Plate plate : row.plates()) {
      captions.add(CAPTION.wrapCell("Figure " + ++figures + ". " + plate.caption(), each - 6));
    }
    int lines = captions.stream().mapToInt(List::size).max().orElseThrow();
    var strip = new Strip(size.height * scale + 2 + lines * CAPTION.lineHeight());
    for (int i = 0; i < count; i++) {
      Figure figure = row.plates().get(i).figure();
      double left = count == 1 ? (width - each) / 2 : i * (width - each);
      strip
          .with(
              page -> {
                var reduced = (Graphics2D) page.create();
                reduced.translate(left, 0);
                reduced.scale(scale, scale);
                figure.paint(reduced, size.width, size.height);
                reduced.dispose();
              })
          .with(CAPTION.lines(captions.get(i), left + 3, size.height * scale + 2, false));
    }
    add(strip);
    space(10);
  }
}
