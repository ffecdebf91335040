package org.undertone.report.internal.document;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A band across a page that is never split, such as a line of text or a table's row. In points. */
final class Strip {
  private final double height;
  private final List<Consumer<Graphics2D>> marks = new ArrayList<>();
  private boolean keptWithNext;
  private Strip heading;

  Strip(double height) {
    this.height = height;
  }

  /** Adds a drawing whose origin is the strip's top left corner. */
  Strip with(Consumer<Graphics2D> mark) {
    marks.add(mark);
    return this;
  }

  Strip filled(Color colour, double left, double top, double width, double depth) {
    return with(
        page -> {
          page.setPaint(colour);
          page.fill(new Rectangle2D.Double(left, top, width, depth));
        });
  }

  /** With a hairline along its bottom. */
  Strip ruled(Color colour, double left, double width) {
    return filled(colour, left, height - 0.5, width, 0.5);
  }

  Strip keptWithNext(boolean kept) {
    keptWithNext = kept;
    return this;
  }

  /** With a strip that is repeated above it if it begins a page. */
  Strip under(Strip repeated) {
    heading = repeated;
    return this;
  }

  double height() {
    return height;
  }

  void paint(Graphics2D page) {
    marks.forEach(mark -> mark.accept(page));
  }

  /** Fills pages of a height in turn. No page begins with empty space. */
  static List<List<Strip>> paginate(List<Strip> strips, double pageHeight) {
    List<List<Strip>> pages = new ArrayList<>();
    double room = 0;
    for (int i = 0; i < strips.size(); i++) {
      Strip strip = strips.get(i);
      double needed = strip.height;
      for (int j = i; j + 1 < strips.size() && strips.get(j).keptWithNext; j++) {
        needed += strips.get(j + 1).height;
      }
      if ((needed > pageHeight ? strip.height : needed) > room) {
        if (strip.marks.isEmpty()) {
          room = 0;
          continue;
        }
        pages.add(new ArrayList<>(strip.heading == null ? List.of() : List.of(strip.heading)));
        room = pageHeight - (strip.heading == null ? 0 : strip.heading.height);
      }
      pages.get(pages.size() - 1).add(strip);
      room -= strip.height;
    }
    return pages;
  }
}
