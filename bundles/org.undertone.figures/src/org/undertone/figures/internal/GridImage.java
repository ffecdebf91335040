package org.undertone.figures.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Picture.Mapping;

/**
 * Draws colours as one image, which is fast and leaves no seams between cells in a PDF.
 *
 * @param scale pixels to the point
 */
record GridImage(ColourScale colours, Color blank, double scale) {
  void draw(Graphics2D graphics, Rectangle2D frame, Cells cells, Mapping x, Mapping y) {
    int[] columns = indices(cells.xEdges(), x, frame.getX(), frame.getWidth());
    int[] rows = indices(cells.yEdges(), y, frame.getY(), frame.getHeight());
    var image = new BufferedImage(columns.length, rows.length, BufferedImage.TYPE_INT_RGB);
    int[] line = new int[columns.length];
    for (int j = 0; j < rows.length; j++) {
      if (j == 0 || rows[j] != rows[j - 1]) {
        for (int i = 0; i < line.length; i++) {
          line[i] =
              i > 0 && columns[i] == columns[i - 1]
                  ? line[i - 1]
                  : rgb(cells.value(columns[i], rows[j]));
        }
      }
      image.getRaster().setDataElements(0, j, line.length, 1, line);
    }
    stretch(graphics, image, frame);
  }

  private int rgb(double value) {
    return Double.isNaN(value) ? blank.getRGB() : colours.rgb(value);
  }

  /** The cell under each pixel along one side. */
  private int[] indices(double[] edges, Mapping axis, double start, double length) {
    int[] cells = new int[(int) Math.max(1, Math.round(length * scale))];
    Arrays.setAll(
        cells,
        i ->
            Cells.index(
                edges, axis.toData().applyAsDouble(start + (i + 0.5) * length / cells.length)));
    return cells;
  }

  /** The whole scale, rising. It is even along the bar, whether or not the values are. */
  static void drawBar(Graphics2D graphics, Rectangle2D bar) {
    var image = new BufferedImage(1, 256, BufferedImage.TYPE_INT_RGB);
    for (int j = 0; j < image.getHeight(); j++) {
      image.setRGB(0, j, Viridis.along(1 - (j + 0.5) / image.getHeight()));
    }
    stretch(graphics, image, bar);
  }

  private static void stretch(Graphics2D graphics, BufferedImage image, Rectangle2D over) {
    double width = over.getWidth() / image.getWidth();
    double height = over.getHeight() / image.getHeight();
    graphics.drawImage(
        image, new AffineTransform(width, 0, 0, height, over.getX(), over.getY()), null);
  }
}
