package org.undertone.ui.internal.views;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.undertone.core.Numbers;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Picture;
import org.undertone.figures.Picture.Mapping;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;

/** Which part of each figure on a canvas is shown, and what lies under the mouse. */
final class FigureNavigator {
  /** Zoom stays within this factor of the whole, in and out. */
  private static final double GREATEST_ZOOM = 1000;

  private static final double LEAST_ZOOM = 0.25;

  /** Both axes have fixed limits. */
  private record Window(Axis x, Axis y, double zoomX, double zoomY) {}

  /** By a figure's place in the list and its axes' labels, so that it outlasts a change of data. */
  private final Map<List<Object>, Window> windows = new HashMap<>();

  private static List<Object> key(int index, Figure figure) {
    return List.of(index, figure.x().label(), figure.y().label());
  }

  boolean isZoomed(int index, Figure figure) {
    return windows.containsKey(key(index, figure));
  }

  /** Returns whether anything was zoomed. */
  boolean reset() {
    boolean zoomed = !windows.isEmpty();
    windows.clear();
    return zoomed;
  }

  Figure framed(int index, Figure figure) {
    Window window = windows.get(key(index, figure));
    return window == null
        ? figure
        : figure.withAxes(
            figure.x().between(window.x.min(), window.x.max()),
            figure.y().between(window.y.min(), window.y.max()));
  }

  /** Magnifies about the mouse. Turns of the wheel add up, even if the drawing lags behind. */
  void zoom(int index, Gesture at, double factorX, double factorY) {
    Window now = current(index, at);
    double byX = limited(now.zoomX * factorX) / now.zoomX;
    double byY = limited(now.zoomY * factorY) / now.zoomY;
    double x = across(at);
    double y = up(at);
    windows.put(
        key(index, at.figure()),
        new Window(
            now.x.part(x - x / byX, x + (1 - x) / byX),
            now.y.part(y - y / byY, y + (1 - y) / byY),
            now.zoomX * byX,
            now.zoomY * byY));
  }

  private static double limited(double zoom) {
    return Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, zoom));
  }

  /** Moves the data with the mouse. */
  void pan(int index, Gesture from, Gesture to) {
    Window now = current(index, from);
    double x = across(from) - across(to);
    double y = up(from) - up(to);
    windows.put(
        key(index, from.figure()),
        new Window(now.x.part(x, 1 + x), now.y.part(y, 1 + y), now.zoomX, now.zoomY));
  }

  private Window current(int index, Gesture at) {
    Picture picture = at.picture();
    Rectangle2D frame = picture.plotArea();
    return windows.getOrDefault(
        key(index, at.figure()),
        new Window(
            shown(at.figure().x(), picture.x(), frame.getMinX(), frame.getMaxX()),
            shown(at.figure().y(), picture.y(), frame.getMinY(), frame.getMaxY()),
            1,
            1));
  }

  private static Axis shown(Axis axis, Mapping mapping, double start, double end) {
    double first = mapping.toData().applyAsDouble(start);
    double last = mapping.toData().applyAsDouble(end);
    return axis.between(Math.min(first, last), Math.max(first, last));
  }

  /** How far along the x axis the mouse is, from its lower limit to its upper. */
  private static double across(Gesture at) {
    Rectangle2D frame = at.picture().plotArea();
    double fraction = (at.across() - frame.getX()) / frame.getWidth();
    return at.figure().x().isDownwards() ? 1 - fraction : fraction;
  }

  private static double up(Gesture at) {
    Rectangle2D frame = at.picture().plotArea();
    double fraction = (at.down() - frame.getY()) / frame.getHeight();
    return at.figure().y().isDownwards() ? fraction : 1 - fraction;
  }

  /** The mouse's place in the data, and the value of any grid there: a line for each. */
  static String reading(Gesture at) {
    Figure figure = at.figure();
    double value = figure.valueAt(at.x(), at.y());
    return line(figure.x(), at.picture().x().toData(), at.across())
        + "\n"
        + line(figure.y(), at.picture().y().toData(), at.down())
        + figure
            .colours()
            .filter(scale -> Double.isFinite(value))
            .map(scale -> "\n" + scale.label() + ": " + Numbers.rounded(value, 3))
            .orElse("");
  }

  /** With as many decimals as a pixel is worth. */
  private static String line(Axis axis, DoubleUnaryOperator toData, double place) {
    double value = toData.applyAsDouble(place);
    long whole = Math.round(value);
    if (whole >= 1 && whole <= axis.names().size()) {
      return axis.label() + ": " + axis.names().get((int) whole - 1);
    }
    double pixel = Math.abs(toData.applyAsDouble(place + 1) - value);
    int decimals =
        axis.isCounting() ? 0 : (int) Math.max(0, Math.min(300, Math.ceil(-Math.log10(pixel))));
    return axis.label()
        + ": "
        + (Double.isFinite(value)
            ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)
            : "");
  }
}
