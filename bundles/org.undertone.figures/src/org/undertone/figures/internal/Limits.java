package org.undertone.figures.internal;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;

/**
 * A figure's axes with fixed limits: those that it gives, else its grid's, else around its data.
 */
record Limits(Axis x, Axis y) {
  static Limits of(Figure figure) {
    var across = new DoubleSummaryStatistics();
    var up = new DoubleSummaryStatistics();
    for (Series series : figure.series()) {
      double[][] points = points(figure, series);
      for (int i = 0; i < series.size(); i++) {
        if (!Double.isNaN(points[1][i])) {
          across.accept(points[0][i]);
          up.accept(points[2][i]);
          up.accept(points[3][i]);
        }
      }
    }
    Optional<Cells> cells = figure.grid().map(grid -> Cells.of(grid, figure.x(), figure.y()));
    return new Limits(
        fixed(cells.map(grid -> filled(figure.x(), grid.xEdges())).orElse(figure.x()), across),
        fixed(cells.map(grid -> filled(figure.y(), grid.yEdges())).orElse(figure.y()), up));
  }

  static Axis of(ColourScale scale) {
    Axis axis = scale.logarithmic() ? Axis.logarithmic(scale.label()) : Axis.linear(scale.label());
    return fixed(
        axis.between(scale.min(), scale.max()),
        DoubleStream.of(scale.min(), scale.max()).filter(axis::canShow).summaryStatistics());
  }

  /**
   * Rows of x, y, and y's lower and upper limit. The last three are NaN where there is no point.
   */
  static double[][] points(Figure figure, Series series) {
    double[][] points = new double[4][series.size()];
    for (int i = 0; i < series.size(); i++) {
      boolean shown = figure.x().canShow(series.x(i)) && figure.y().canShow(series.y(i));
      double y = shown ? series.y(i) : Double.NaN;
      double error = Double.isFinite(series.error(i)) ? series.error(i) : 0;
      points[0][i] = series.x(i);
      points[1][i] = y;
      points[2][i] = figure.y().isLogarithmic() ? Math.max(y - error, y / 4) : y - error;
      points[3][i] = y + error;
    }
    return points;
  }

  private static Axis filled(Axis axis, double[] edges) {
    return withDefaults(axis, edges[0], edges[edges.length - 1]);
  }

  private static Axis withDefaults(Axis axis, double min, double max) {
    return axis.between(
        axis.canShow(axis.min()) ? axis.min() : min, axis.canShow(axis.max()) ? axis.max() : max);
  }

  private static Axis fixed(Axis axis, DoubleSummaryStatistics data) {
    Axis roomy =
        data.getCount() == 0 ? around(axis, 1, 1) : around(axis, data.getMin(), data.getMax());
    Axis fixed = withDefaults(axis, roomy.min(), roomy.max());
    double low = Math.min(fixed.min(), fixed.max());
    return isSpread(fixed.min(), fixed.max())
        ? fixed
        : around(axis, low, Math.max(fixed.min(), fixed.max()));
  }

  private static boolean isSpread(double min, double max) {
    return max - min > 1e-11 * Math.abs(max);
  }

  private static Axis around(Axis axis, double min, double max) {
    if (axis.isLogarithmic()) {
      double margin = isSpread(min, max) ? Math.pow(max / min, 0.03) : 1.2;
      return axis.between(min / margin, max * margin);
    }
    double margin =
        isSpread(min, max)
            ? 0.05 * (max - min)
            : max == 0 ? 1 : Math.min(0.05 * Math.abs(max), 1e3);
    return axis.between(
        min - Math.max(margin, 1e-9 * Math.abs(min)), max + Math.max(margin, 1e-9 * Math.abs(max)));
  }

  /** The height of the data over their width. */
  double shape() {
    return (y.max() - y.min()) / (x.max() - x.min());
  }
}
