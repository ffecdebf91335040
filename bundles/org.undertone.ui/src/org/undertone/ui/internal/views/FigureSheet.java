package org.undertone.ui.internal.views;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.undertone.figures.Figure;
import org.undertone.figures.Picture;

/** Figures drawn in a row or a column. Any thread may draw one. */
record FigureSheet(List<Part> parts, ImageData pixels) {
  /** A figure as drawn, with its place in the list and its top left corner. */
  record Part(int index, Figure figure, Picture picture, int left, int top) {}

  /** The size is in points, and the scale in pixels to the point. */
  static FigureSheet draw(List<Figure> figures, Point size, double scale, RGB background) {
    int width = (int) Math.round(size.x * scale);
    int height = (int) Math.round(size.y * scale);
    var paper = new Color(background.red, background.green, background.blue);
    var whole = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = whole.createGraphics();
    graphics.setBackground(paper);
    graphics.clearRect(0, 0, width, height);
    boolean inRow = size.x > 1.4 * size.y;
    int partWidth = Math.max(1, inRow ? size.x / figures.size() : size.x);
    int partHeight = Math.max(1, inRow ? size.y : size.y / figures.size());
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i);
      var part =
          new Part(
              i,
              figure,
              figure.draw(partWidth, partHeight, scale, paper),
              inRow ? i * partWidth : 0,
              inRow ? 0 : i * partHeight);
      graphics.drawImage(
          part.picture.image(), (int) (part.left * scale), (int) (part.top * scale), null);
      parts.add(part);
    }
    graphics.dispose();
    var pixels = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    int[] packed = (int[]) whole.getRaster().getDataElements(0, 0, width, height, null);
    pixels.setPixels(0, 0, width * height, packed, 0);
    return new FigureSheet(parts, pixels);
  }
}
