package org.undertone.figures.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.figures.Figure;
import org.undertone.figures.Picture.Mapping;
import org.undertone.figures.Series;
import org.undertone.figures.Typeface;

/**
 * Sets each marker's name beside it, where it covers no marker and no other name. A name with no
 * such place is left out, and appears when the figure is larger or zoomed.
 */
final class PointNames {
  private static final double SIZE = 10;
  private static final double WIDEST = 120;

  /** Across and down, in order of preference. */
  private static final int[][] SIDES = {
    {0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private record Marker(String name, Rectangle2D box) {}

  private PointNames() {}

  static void draw(
      Graphics2D graphics, Figure figure, Rectangle2D frame, Mapping x, Mapping y, Theme theme) {
    List<Marker> markers = markers(figure, frame, x, y);
    List<Rectangle2D> taken = new ArrayList<>(markers.stream().map(Marker::box).toList());
    for (Marker marker : markers.stream().filter(each -> !each.name.isEmpty()).toList()) {
      String name = Typeface.fitted(marker.name, SIZE, WIDEST);
      double width = Typeface.width(name, SIZE) + 3;
      Optional<Rectangle2D> free =
          Stream.of(SIDES)
              .map(side -> beside(marker.box, side, width))
              .filter(box -> frame.contains(box) && taken.stream().noneMatch(box::intersects))
              .findFirst();
      for (Rectangle2D box : free.stream().toList()) {
        taken.add(box);
        if (figure.grid().isPresent()) {
          graphics.setPaint(new Color(theme.paper().getRGB() & 0xC8FFFFFF, true));
          graphics.fill(box);
        }
        graphics.setPaint(theme.ink());
        Lettering.level(graphics, name, SIZE, box.getX() + 1.5, box.getY() + 0.9 * SIZE);
      }
    }
  }

  private static List<Marker> markers(Figure figure, Rectangle2D frame, Mapping x, Mapping y) {
    List<Marker> markers = new ArrayList<>();
    for (Series series : figure.series()) {
      double radius = Renderers.radius(series);
      for (int i = 0; series.style() == Series.Style.MARKERS && i < series.size(); i++) {
        double across = x.toPoints().applyAsDouble(series.x(i));
        double down = y.toPoints().applyAsDouble(series.y(i));
        if (frame.contains(across, down)) {
          markers.add(
              new Marker(
                  series.name(i),
                  new Rectangle2D.Double(across - radius, down - radius, 2 * radius, 2 * radius)));
        }
      }
    }
    return markers;
  }

  private static Rectangle2D beside(Rectangle2D marker, int[] side, double width) {
    double height = SIZE + 1;
    return new Rectangle2D.Double(
        marker.getCenterX() + side[0] * (marker.getWidth() + width + 2) / 2 - width / 2,
        marker.getCenterY() + side[1] * (marker.getHeight() + height + 2) / 2 - height / 2,
        width,
        height);
  }
}
