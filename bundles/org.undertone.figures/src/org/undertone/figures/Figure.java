package org.undertone.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.undertone.figures.internal.Cells;
import org.undertone.figures.internal.Pages;
import org.undertone.figures.internal.PlottedNumbers;

/** A plot, described once and drawn the same on screen and in files, with no display. Immutable. */
public final class Figure {
  /** The kinds of file that a figure can be written as. */
  public enum Format {
    PNG,
    SVG,
    PDF,
    /** The numbers that are plotted. */
    CSV
  }

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Series> series;
  private final ColourScale colours;
  private final Grid grid;
  private final boolean map;

  /** Later series are drawn over earlier ones. */
  public Figure(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, null, null, false);
  }

  private Figure(
      String title,
      Axis x,
      Axis y,
      List<Series> series,
      ColourScale colours,
      Grid grid,
      boolean map) {
    this.map = map;
    this.colours = colours;
    this.grid = grid;
    this.title = title;
    this.x = x;
    this.y = y;
    this.series = List.copyOf(series);
  }

  /** With a colour bar, for series that are {@link Series#colouredBy} values. */
  public Figure withColours(ColourScale scale) {
    return new Figure(title, x, y, series, scale, grid, map);
  }

  /** With one scale on both axes, and room around the data for their names. */
  public Figure asMap() {
    return new Figure(title, x, y, series, colours, grid, true);
  }

  public boolean isMap() {
    return map;
  }

  /** With a grid beneath the series. */
  public Figure withGrid(Grid cells, ColourScale scale) {
    return new Figure(title, x, y, series, scale, cells, map);
  }

  /** The same data between other axes, as when zoomed. */
  public Figure withAxes(Axis across, Axis up) {
    return new Figure(title, across, up, series, colours, grid, map);
  }

  /** The value of the grid at a place; NaN if there is none. */
  public double valueAt(double atX, double atY) {
    return grid == null ? Double.NaN : Cells.of(grid, x, y).valueAt(atX, atY);
  }

  public Optional<ColourScale> colours() {
    return Optional.ofNullable(colours);
  }

  public Optional<Grid> grid() {
    return Optional.ofNullable(grid);
  }

  public String title() {
    return title;
  }

  public Axis x() {
    return x;
  }

  public Axis y() {
    return y;
  }

  public List<Series> series() {
    return series;
  }

  /** Draws the figure at a size in points, with {@code scale} pixels to the point. */
  public Picture draw(int width, int height, double scale) {
    return draw(width, height, scale, Color.WHITE);
  }

  /** The same on a background; a dark one gets light lines and letters. */
  public Picture draw(int width, int height, double scale, Color background) {
    return Pages.picture(this, width, height, scale, background);
  }

  /** Draws the figure into a document, with its top left corner at the origin. */
  public void paint(Graphics2D page, int width, int height) {
    Pages.paint(this, page, width, height);
  }

  /** An {@code svg} element for a web page. Its ids begin with the prefix. */
  public String toSvg(int width, int height, String idPrefix) {
    return Pages.svg(this, width, height, idPrefix);
  }

  /** A size in points that suits it: upright if its y axis points down, and a map to its shape. */
  public Dimension printSize() {
    return Pages.printSize(this);
  }

  /** Writes the figure at its {@link #printSize}, always on white. */
  public void write(Format format, OutputStream out) throws IOException {
    Dimension size = printSize();
    switch (format) {
      case PNG -> Pages.png(this, size.width, size.height, out);
      case SVG -> out.write((toSvg(size.width, size.height, "") + "\n").getBytes(UTF_8));
      case PDF -> {
        try (var document = new PdfDocument(title, "")) {
          document.addPage(size.width, size.height, page -> paint(page, size.width, size.height));
          document.save(out);
        }
      }
      case CSV -> PlottedNumbers.write(this, out);
    }
  }
}
