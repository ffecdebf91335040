package org.undertone.report.internal.document;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.figures.Typeface;

/** How a kind of text is set in print. Lengths are in points. */
record TextStyle(double size, Color colour, boolean bold) {
  static final Color INK = new Color(0x222222);
  static final Color QUIET = new Color(0x555555);
  static final Color ACCENT = new Color(0x00578A);
  static final Color RULE = new Color(0xD4D4D4);

  /** Spaces, but for one between a number and its unit. */
  private static final Pattern BREAK = Pattern.compile(" ++(?!(?<=\\d )(?:m|ms|Hz|%)(?!\\p{L}))");

  private static final int MOST_CELL_LINES = 20;

  static final TextStyle BODY = new TextStyle(10, INK, false);
  static final TextStyle CELL = new TextStyle(8.5, INK, false);
  static final TextStyle CAPTION = new TextStyle(8.5, QUIET, false);

  TextStyle inBold() {
    return new TextStyle(size, colour, true);
  }

  double lineHeight() {
    return 1.38 * size;
  }

  double width(String text) {
    return Typeface.width(Typeface.printable(text), size);
  }

  /** Broken at spaces, and within a word only if it is wider than a line. */
  List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : BREAK.split(Typeface.printable(text).strip(), -1)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (width(longer) <= room) {
        line = longer;
        continue;
      }
      if (!line.isEmpty()) {
        lines.add(line);
      }
      line = "";
      for (String letter : word.codePoints().mapToObj(Character::toString).toList()) {
        if (!line.isEmpty() && width(line + letter) > room) {
          lines.add(line);
          line = "";
        }
        line = line.concat(letter);
      }
    }
    lines.add(line);
    return lines;
  }

  /** As {@link #wrap}, but cut short so that any row or caption fits on a page. */
  List<String> wrapCell(String text, double room) {
    List<String> lines = wrap(text, room);
    return lines.size() <= MOST_CELL_LINES
        ? lines
        : Stream.concat(lines.stream().limit(MOST_CELL_LINES - 1), Stream.of("\u2026")).toList();
  }

  /** Lines from a top corner: their left one, or else their right. */
  Consumer<Graphics2D> lines(List<String> lines, double x, double top, boolean toRight) {
    return page -> {
      page.setPaint(colour);
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        if (!line.isEmpty()) {
          page.setFont(
              Typeface.of(line, size).deriveFont(bold ? Font.BOLD : Font.PLAIN, (float) size));
          page.drawString(
              line,
              (float) (toRight ? x - width(line) : x),
              (float) (top + size + i * lineHeight()));
        }
      }
    };
  }

  /** A strip for each line. The first two stay on one page, and so do the last two. */
  List<Strip> strips(String text, double left, double room) {
    List<String> lines = wrap(text, room);
    List<Strip> strips = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      strips.add(
          new Strip(lineHeight())
              .with(lines(List.of(lines.get(i)), left, 0, false))
              .keptWithNext(lines.size() > 1 && (i == 0 || i == lines.size() - 2)));
    }
    return strips;
  }
}
