package org.undertone.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.undertone.figures.internal.Pages;

/** A plot, described once and drawn the same on screen and in files, with no display. Immutable. */
public final class Figure {
  /** The kinds of file that a figure can be written as. */
  public enum Format {
    PNG,
    SVG,
    PDF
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
    return Pages.picture(this, width, height, scale);
  }

  /** Writes the figure at a size for print, upright if its y axis points down. */
  public void write(Format format, OutputStream out) throws IOException {
    int width = y.isDownwards() ? 420 : 600;
    int height = y.isDownwards() ? 560 : 420;
    switch (format) {
      case PNG -> Pages.png(this, width, height, out);
      case SVG -> Pages.svg(this, width, height, out);
      case PDF -> Pages.pdf(this, width, height, out);
    }
  }
}
