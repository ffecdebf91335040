package org.undertone.figures.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.undertone.figures.Axis;
import org.undertone.figures.Picture.Mapping;
import org.undertone.figures.Typeface;
import org.undertone.figures.internal.Ticks.Tick;

/** A linear or logarithmic axis along one edge of a frame, with its {@link Ticks} and label. */
final class RuledAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final double LABEL_SIZE = 12;
  private static final double LEAST_LABEL_SIZE = 9;
  private static final double TICK_LENGTH = 3.5;
  private static final double GAP = 6;

  private final RectangleEdge side;
  private final Theme theme;
  private Axis axis;
  private List<Tick> ticks = List.of();

  /** The description has fixed limits. */
  RuledAxis(Axis description, RectangleEdge side, Theme theme) {
    this.side = side;
    this.theme = theme;
    show(description);
  }

  void show(Axis description) {
    axis = description;
    setRange(axis.min(), axis.max());
    setInverted(axis.isDownwards());
  }

  /** From 0 at the lower limit to 1 at the upper. */
  static double fraction(Axis axis, double value) {
    return axis.isLogarithmic()
        ? Math.log(value / axis.min()) / Math.log(axis.max() / axis.min())
        : (value - axis.min()) / (axis.max() - axis.min());
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D frame, RectangleEdge edge) {
    double along = isInverted() ? 1 - fraction(axis, value) : fraction(axis, value);
    return isAcross()
        ? frame.getX() + along * frame.getWidth()
        : frame.getMaxY() - along * frame.getHeight();
  }

  @Override
  public double java2DToValue(double place, Rectangle2D frame, RectangleEdge edge) {
    double along =
        isAcross()
            ? (place - frame.getX()) / frame.getWidth()
            : (frame.getMaxY() - place) / frame.getHeight();
    return axis.part(isInverted() ? 1 - along : along, 1).min();
  }

  Mapping mapping(Rectangle2D frame) {
    return new Mapping(
        place -> java2DToValue(place, frame, side), value -> valueToJava2D(value, frame, side));
  }

  private boolean isAcross() {
    return side == RectangleEdge.BOTTOM;
  }

  /** Names are set upright under a frame, since they would not fit side by side. */
  private boolean hasNumbersInLine() {
    return isAcross() && axis.names().isEmpty();
  }

  /** Chooses the ticks for a length, and returns how far from the frame the axis then reaches. */
  double fit(double length) {
    ticks = new Ticks(axis, length, isAcross()).all();
    return numbersDepth() + (axis.label().isEmpty() ? 0 : LABEL_SIZE + GAP);
  }

  private double numbersDepth() {
    return GAP
        + (hasNumbersInLine()
            ? Ticks.FONT_SIZE
            : ticks.stream().mapToDouble(Tick::width).max().orElse(0));
  }

  /** How far its numbers stick out beyond the right end of a horizontal axis. */
  double overhang(double length) {
    return ticks.stream()
        .mapToDouble(tick -> tick.width() / 2 - length * (1 - fraction(axis, tick.value())))
        .max()
        .orElse(0);
  }

  @Override
  public AxisState draw(
      Graphics2D graphics,
      double cursor,
      Rectangle2D whole,
      Rectangle2D frame,
      RectangleEdge edge,
      PlotRenderingInfo info) {
    double outwards = side == RectangleEdge.LEFT ? -1 : 1;
    double base = RectangleEdge.coordinate(frame, side);
    graphics.setStroke(new BasicStroke(0.7f));
    graphics.setPaint(theme.ink());
    for (Tick tick : ticks) {
      double place = valueToJava2D(tick.value(), frame, side);
      double end = base + outwards * TICK_LENGTH * (tick.text().isEmpty() ? 0.55 : 1);
      graphics.draw(
          isAcross()
              ? new Line2D.Double(place, base, place, end)
              : new Line2D.Double(base, place, end, place));
      drawNumber(graphics, tick, place, base + outwards * GAP);
    }
    drawLabel(graphics, whole, frame, base + outwards * (numbersDepth() + GAP));
    var state = new AxisState(cursor);
    state.setTicks(
        ticks.stream()
            .filter(tick -> !tick.text().isEmpty())
            .map(tick -> new NumberTick(tick.value(), "", TextAnchor.CENTER, TextAnchor.CENTER, 0))
            .toList());
    return state;
  }

  private void drawNumber(Graphics2D graphics, Tick tick, double place, double near) {
    double size = Ticks.FONT_SIZE;
    if (isAcross() && !hasNumbersInLine()) {
      Lettering.upright(graphics, tick.text(), size, place + 0.35 * size, near + tick.width());
      return;
    }
    double left =
        isAcross()
            ? place - tick.width() / 2
            : side == RectangleEdge.LEFT ? near - tick.width() : near;
    double baseline = isAcross() ? near + 0.85 * size : place + 0.35 * size;
    Lettering.level(graphics, tick.text(), size, left, baseline);
    Lettering.level(
        graphics,
        tick.power(),
        Ticks.POWER_SIZE,
        left + Typeface.width(tick.text(), size),
        baseline - 0.38 * size);
  }

  /** Centred on the frame if it can be, and smaller if it is long. */
  private void drawLabel(Graphics2D graphics, Rectangle2D whole, Rectangle2D frame, double near) {
    double room = (isAcross() ? whole.getWidth() : whole.getHeight()) - 4;
    double natural = Typeface.width(Typeface.printable(axis.label()), LABEL_SIZE);
    double size = Math.max(LEAST_LABEL_SIZE, Math.min(1, 0.99 * room / natural) * LABEL_SIZE);
    String text = Typeface.fitted(axis.label(), size, room);
    double width = Typeface.width(text, size);
    if (isAcross()) {
      double left = Math.min(frame.getCenterX() - width / 2, whole.getMaxX() - 2 - width);
      Lettering.level(graphics, text, size, left, near + 0.75 * size);
    } else {
      double start = Math.max(frame.getCenterY() + width / 2, whole.getY() + width);
      double baseline = near + (side == RectangleEdge.LEFT ? -0.15 : 0.75) * size;
      Lettering.upright(graphics, text, size, baseline, start);
    }
  }
}
