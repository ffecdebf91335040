package org.undertone.figures.internal;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.undertone.figures.Axis;
import org.undertone.figures.Grid;

/** Draws a grid as one image, which is fast and leaves no seams between cells in a PDF. */
@SuppressWarnings("serial") // Charts are drawn and dropped, never serialised.
final class GridImage extends AbstractXYAnnotation {
  private static final double PIXELS_PER_POINT = 2;

  private final Grid grid;
  private final Viridis colours;
  final double[] xEdges;
  final double[] yEdges;

  GridImage(Grid grid, Axis x, Axis y, Viridis colours) {
    this.grid = grid;
    this.colours = colours;
    xEdges = edges(grid.x(), x.isLogarithmic());
    yEdges = edges(grid.y(), y.isLogarithmic());
  }

  /** Half way between the centres, as the axis measures it. */
  private static double[] edges(double[] centres, boolean logarithmic) {
    double[] places =
        Arrays.stream(centres).map(value -> logarithmic ? Math.log(value) : value).toArray();
    int last = places.length - 1;
    double[] edges = new double[last + 2];
    for (int i = 1; i <= last; i++) {
      edges[i] = (places[i - 1] + places[i]) / 2;
    }
    edges[0] = last == 0 ? places[0] - 0.5 : 2 * places[0] - edges[1];
    edges[last + 1] = 2 * places[last] - edges[last];
    return Arrays.stream(edges).map(value -> logarithmic ? Math.exp(value) : value).toArray();
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int index,
      PlotRenderingInfo info) {
    int[] columns = new int[(int) Math.max(1, area.getWidth() * PIXELS_PER_POINT)];
    int[] rows = new int[(int) Math.max(1, area.getHeight() * PIXELS_PER_POINT)];
    double width = area.getWidth() / columns.length;
    double height = area.getHeight() / rows.length;
    Arrays.setAll(
        columns,
        i ->
            cell(
                xEdges,
                x.java2DToValue(area.getX() + (i + 0.5) * width, area, RectangleEdge.BOTTOM)));
    Arrays.setAll(
        rows,
        j ->
            cell(
                yEdges,
                y.java2DToValue(area.getY() + (j + 0.5) * height, area, RectangleEdge.LEFT)));
    int[] pixels = new int[columns.length * rows.length];
    for (int j = 0; j < rows.length; j++) {
      for (int i = 0; i < columns.length; i++) {
        double value = columns[i] < 0 || rows[j] < 0 ? Double.NaN : grid.value(columns[i], rows[j]);
        pixels[j * columns.length + i] = Double.isNaN(value) ? 0xFFFFFF : colours.rgb(value);
      }
    }
    var image = new BufferedImage(columns.length, rows.length, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, columns.length, rows.length, pixels, 0, columns.length);
    graphics.drawImage(
        image, new AffineTransform(width, 0, 0, height, area.getX(), area.getY()), null);
  }

  /** -1 outside the grid. */
  private static int cell(double[] edges, double value) {
    int found = Arrays.binarySearch(edges, value);
    int index = found < 0 ? -found - 2 : found;
    return index < edges.length - 1 ? index : -1;
  }
}
