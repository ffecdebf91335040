package org.undertone.report.internal.document;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import org.undertone.figures.Figure;

/** A part of a document, with no word of how it looks. All its text is plain. */
public sealed interface Block {
  /** Within a section. */
  record Heading(String text) implements Block {}

  /** Running text; a leading one is set larger. */
  record Paragraph(String text, boolean leading) implements Block {
    public Paragraph(String text) {
      this(text, false);
    }
  }

  /** Something that the reader must not miss. */
  record Notice(String title, List<String> texts) implements Block {
    public Notice(String title, String text) {
      this(title, List.of(text));
    }
  }

  /** Rows as long as the headings. */
  record Table(String caption, List<String> headings, List<List<String>> rows) implements Block {
    /** Whether a column is one of numbers, which line up on the right. */
    boolean isNumeric(int column) {
      return rows.stream().allMatch(row -> row.get(column).matches("[-\u2212\u2013+.\\dE]*+"));
    }
  }

  /** A name and its value. */
  record Fact(String name, String value) {}

  /** Names and values, in as many columns as fit. */
  record Facts(List<Fact> facts) implements Block {}

  /** A figure and what it shows. */
  record Plate(Figure figure, String caption) {
    /** Its height over its width. */
    private double shape() {
      Dimension size = figure.printSize();
      return size.getHeight() / size.getWidth();
    }

    private boolean isLong() {
      return shape() < 0.6;
    }
  }

  /** One figure, or two side by side. */
  record Plates(List<Plate> plates) implements Block {
    /** The width of a page's text, in the points of its figures, which are printed reduced. */
    static final int WIDTH = 690;

    /** In rows of two, but for long maps, which need the whole width. */
    public static List<Block> inRows(List<Plate> plates) {
      List<Block> rows = new ArrayList<>();
      int next = 0;
      while (next < plates.size()) {
        boolean pair =
            next + 1 < plates.size()
                && !plates.get(next).isLong()
                && !plates.get(next + 1).isLong();
        rows.add(new Plates(List.copyOf(plates.subList(next, next + (pair ? 2 : 1)))));
        next += pair ? 2 : 1;
      }
      return rows;
    }

    /** Of each figure, in its own points. */
    Dimension size() {
      double shape = plates.stream().mapToDouble(Plate::shape).max().orElseThrow();
      if (plates.size() > 1) {
        return new Dimension(WIDTH / 2 - 6, shape > 1.1 ? 390 : shape > 0.8 ? 330 : 280);
      }
      int width = plates.get(0).isLong() ? WIDTH : shape > 1.1 ? 400 : 560;
      return new Dimension(width, (int) Math.min(shape > 1.1 ? 440 : 370, width * shape));
    }
  }
}
