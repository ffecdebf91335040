package org.undertone.figures.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Picture.Mapping;
import org.undertone.figures.Series;

/** A figure's data in their frame, with the axes and the colour bar laid out around it. */
final class FramedPlot extends XYPlot {
  private static final long serialVersionUID = 1L;
  private static final double MARGIN = 8;
  private static final double BAR_GAP = 10;
  private static final double BAR_WIDTH = 10;

  /** Room around the points of a map for their names. */
  private static final double MAP_MARGIN = 36;

  /** A map's frame is no thinner than this, however long the data are. */
  private static final double THINNEST = 70;

  private final Figure figure;
  private final Theme theme;
  private final Limits limits;
  private final ColourScale colours;
  private final double scale;
  private final RuledAxis x;
  private final RuledAxis y;
  private final RuledAxis bar;
  private boolean measuring;
  private double spareHeight;
  private Rectangle2D frame = new Rectangle2D.Double(0, 0, 1, 1);

  /** A grid gets {@code scale} pixels to the point. */
  FramedPlot(Figure figure, Theme theme, double scale) {
    this.figure = figure;
    this.theme = theme;
    this.scale = scale;
    limits = Limits.of(figure);
    colours = figure.colours().orElse(null);
    x = new RuledAxis(limits.x(), RectangleEdge.BOTTOM, theme);
    y = new RuledAxis(limits.y(), RectangleEdge.LEFT, theme);
    bar = colours == null ? null : new RuledAxis(Limits.of(colours), RectangleEdge.RIGHT, theme);
    for (int i = 0; i < figure.series().size(); i++) {
      Series series = figure.series().get(i);
      double[][] rows = Limits.points(figure, series);
      var dataset = new DefaultIntervalXYDataset();
      dataset.addSeries(
          series.label(), new double[][] {rows[0], rows[0], rows[0], rows[1], rows[2], rows[3]});
      setDataset(i, dataset);
      setRenderer(i, Renderers.of(series, colours, theme, rows));
    }
    setDomainAxis(x);
    setRangeAxis(y);
    setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    setInsets(RectangleInsets.ZERO_INSETS);
    setAxisOffset(RectangleInsets.ZERO_INSETS);
    setOutlinePaint(theme.ink());
    setOutlineStroke(new BasicStroke(0.7f));
    setDomainGridlinesVisible(figure.grid().isEmpty());
    setRangeGridlinesVisible(figure.grid().isEmpty());
    setDomainGridlinePaint(theme.gridLines());
    setRangeGridlinePaint(theme.gridLines());
    setDomainGridlineStroke(new BasicStroke(0.7f));
    setRangeGridlineStroke(new BasicStroke(0.7f));
  }

  /** The height that the frame leaves unused in a trial, during which no data are drawn. */
  double spareHeightIn(Runnable trial) {
    measuring = true;
    trial.run();
    measuring = false;
    return spareHeight;
  }

  /** Where the data were drawn. */
  Rectangle2D frame() {
    return frame;
  }

  Mapping across() {
    return x.mapping(frame);
  }

  Mapping down() {
    return y.mapping(frame);
  }

  @Override
  public void draw(
      Graphics2D graphics,
      Rectangle2D area,
      Point2D anchor,
      PlotState parent,
      PlotRenderingInfo info) {
    // The frame decides the ticks, and their numbers the room that is left for the frame.
    frame = area;
    for (int pass = 0; pass < 3; pass++) {
      frame = frameWithin(area);
    }
    if (measuring) {
      return;
    }
    x.fit(frame.getWidth());
    y.fit(frame.getHeight());
    super.draw(graphics, area, anchor, parent, info);
    PointNames.draw(graphics, figure, frame, across(), down(), theme);
    if (bar != null) {
      var strip =
          new Rectangle2D.Double(
              frame.getMaxX() + BAR_GAP, frame.getY(), BAR_WIDTH, frame.getHeight());
      GridImage.drawBar(graphics, strip);
      bar.fit(strip.getHeight());
      bar.draw(graphics, 0, area, strip, RectangleEdge.RIGHT, null);
      graphics.draw(strip);
    }
  }

  private Rectangle2D frameWithin(Rectangle2D area) {
    double left = MARGIN + y.fit(frame.getHeight());
    double bottom = MARGIN / 2 + x.fit(frame.getWidth());
    double right =
        bar == null
            ? Math.max(1.5 * MARGIN, 3 + x.overhang(frame.getWidth()))
            : MARGIN + BAR_GAP + BAR_WIDTH + bar.fit(frame.getHeight());
    double roomAcross = Math.max(1, area.getWidth() - left - right);
    double roomDown = Math.max(1, area.getHeight() - MARGIN - bottom);
    Point2D size =
        figure.isMap() ? fitMap(roomAcross, roomDown) : new Point2D.Double(roomAcross, roomDown);
    spareHeight = roomDown - size.getY();
    return new Rectangle2D.Double(
        Math.round(area.getX() + left + (roomAcross - size.getX()) / 2),
        Math.round(area.getY() + MARGIN + (roomDown - size.getY()) / 2),
        Math.ceil(size.getX()),
        Math.ceil(size.getY()));
  }

  /**
   * Gives both axes one scale, and returns the frame's size. It hugs a grid or fixed limits; around
   * loose points it fills the room.
   */
  private Point2D fitMap(double roomAcross, double roomDown) {
    boolean hugs = figure.grid().isPresent() || isFixed(figure.x()) && isFixed(figure.y());
    double margin = hugs ? 0 : Math.min(MAP_MARGIN, Math.min(roomAcross, roomDown) / 4);
    double wide = limits.x().max() - limits.x().min();
    double high = limits.y().max() - limits.y().min();
    double perPoint = Math.max(wide / (roomAcross - margin), high / (roomDown - margin));
    double width = side(hugs ? wide / perPoint : roomAcross, roomAcross);
    double height = side(hugs ? high / perPoint : roomDown, roomDown);
    x.show(widened(limits.x(), perPoint * width / wide));
    y.show(widened(limits.y(), perPoint * height / high));
    return new Point2D.Double(width, height);
  }

  private static double side(double wanted, double room) {
    return Math.max(1, Math.round(Math.min(room, Math.max(THINNEST, wanted))));
  }

  private static boolean isFixed(Axis axis) {
    return !Double.isNaN(axis.min() + axis.max());
  }

  private static Axis widened(Axis axis, double factor) {
    return axis.part(0.5 - factor / 2, 0.5 + factor / 2);
  }

  @Override
  protected AxisSpace calculateAxisSpace(Graphics2D graphics, Rectangle2D area) {
    return new AxisSpace() {
      private static final long serialVersionUID = 1L;

      @Override
      public Rectangle2D shrink(Rectangle2D whole, Rectangle2D result) {
        return frame.getBounds2D();
      }
    };
  }

  @Override
  public void drawBackground(Graphics2D graphics, Rectangle2D area) {
    figure
        .grid()
        .map(grid -> Cells.of(grid, figure.x(), figure.y()))
        .ifPresent(
            cells ->
                new GridImage(colours, theme.paper(), scale)
                    .draw(graphics, frame, cells, across(), down()));
  }
}
