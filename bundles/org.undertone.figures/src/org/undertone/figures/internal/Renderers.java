package org.undertone.figures.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;

/** How each style of series is drawn. */
final class Renderers {
  private static final int MOST_ERROR_BARS = 150;
  private static final int MOST_LARGE_MARKERS = 100;

  private Renderers() {}

  /** The scale is null in a figure that has none. The points are x and y, with NaN in a gap. */
  static XYLineAndShapeRenderer of(
      Series series, ColourScale scale, Theme theme, double[][] points) {
    Color colour = theme.colour(series.colour());
    if (scale != null
        && series.hasValues()
        && series.size() > 0
        && series.style() != Style.MARKERS) {
      colour = new Color(scale.rgb(series.value(0)));
    }
    Style style =
        series.size() == 1 && series.style() == Style.LINE ? Style.POINTS : series.style();
    XYLineAndShapeRenderer renderer =
        switch (style) {
          case POINTS -> points(series, colour);
          case MARKERS -> markers(series, scale, theme);
          case AREA -> area(points[0], points[1], colour);
          case LINE, DASHED, THIN -> new XYLineAndShapeRenderer(true, false);
        };
    renderer.setDrawSeriesLineAsPath(!(renderer instanceof DeviationRenderer));
    float width = style == Style.LINE ? 1.9f : style == Style.THIN ? 0.7f : 1.2f;
    renderer.setSeriesStroke(
        0,
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            style == Style.DASHED ? new float[] {5, 3} : null,
            0));
    renderer.setSeriesPaint(
        0,
        style == Style.THIN
            ? faded(colour, 130)
            : style == Style.AREA ? faded(colour, 60) : colour);
    double radius = radius(series);
    renderer.setSeriesShape(
        0,
        style == Style.AREA
            ? new Rectangle2D.Double(-6, -4, 12, 8)
            : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
    renderer.setSeriesVisibleInLegend(0, !series.label().isEmpty());
    return renderer;
  }

  /** Of a series' points; markers are smaller where they are many. */
  static double radius(Series series) {
    return series.style() != Style.MARKERS ? 2 : series.size() > MOST_LARGE_MARKERS ? 3.5 : 5;
  }

  private static Color faded(Color colour, int opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
  }

  private static XYLineAndShapeRenderer points(Series series, Color colour) {
    boolean errors = IntStream.range(0, series.size()).anyMatch(i -> series.error(i) > 0);
    if (series.size() <= MOST_ERROR_BARS || !errors && !series.isOrdered()) {
      var bars = new XYErrorRenderer();
      bars.setDrawXError(false);
      bars.setDrawYError(errors);
      bars.setCapLength(3);
      bars.setErrorStroke(new BasicStroke(0.7f));
      return bars;
    }
    var band = new DeviationRenderer(true, false);
    band.setSeriesFillPaint(0, colour);
    band.setAlpha(0.2f);
    return band;
  }

  private static XYLineAndShapeRenderer markers(Series series, ColourScale scale, Theme theme) {
    var renderer = new Markers(series, scale, theme.paper());
    renderer.setUseOutlinePaint(true);
    renderer.setSeriesOutlinePaint(0, theme.colour(Series.NEUTRAL));
    return renderer;
  }

  /** The polygon is an annotation; the renderer draws only its entry in the legend. */
  private static XYLineAndShapeRenderer area(double[] x, double[] y, Color colour) {
    var renderer = new LegendOnly();
    double[] corners =
        IntStream.range(0, 2 * y.length)
            .filter(i -> !Double.isNaN(y[i / 2]))
            .mapToDouble(i -> i % 2 == 0 ? x[i / 2] : y[i / 2])
            .toArray();
    renderer.addAnnotation(
        new XYPolygonAnnotation(corners, null, null, faded(colour, 60)), Layer.BACKGROUND);
    return renderer;
  }

  /** Large points, each in the colour of its value. */
  private static final class Markers extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1L;
    private final Color[] colours;

    Markers(Series series, ColourScale scale, Color blank) {
      super(false, true);
      colours =
          IntStream.range(0, scale != null && series.hasValues() ? series.size() : 0)
              .mapToObj(
                  i ->
                      Double.isNaN(series.value(i)) ? blank : new Color(scale.rgb(series.value(i))))
              .toArray(Color[]::new);
    }

    @Override
    public Paint getItemPaint(int row, int item) {
      return item < colours.length ? colours[item] : super.getItemPaint(row, item);
    }
  }

  /** Has a shape in the legend, and none in the plot. */
  private static final class LegendOnly extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1L;

    LegendOnly() {
      super(false, true);
      setDrawOutlines(false);
    }

    @Override
    public int getPassCount() {
      return 0;
    }
  }
}
