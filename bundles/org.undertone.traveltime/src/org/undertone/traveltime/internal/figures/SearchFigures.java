package org.undertone.traveltime.internal.figures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.traveltime.EllipseSearch;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.traveltime.internal.picks.TimeScale;

/** What a swarm found among the ellipses. */
final class SearchFigures {
  private SearchFigures() {}

  static Figure histogram(MeanCurves item, CurveItems.Parameter parameter) {
    CurveItems.Histogram histogram = parameter.histogram(item.getSearch());
    TimeScale scale = TimeScale.of(item.getPicks());
    int bins = histogram.counts().length;
    boolean velocity = parameter == CurveItems.Parameter.VELOCITY;
    double[] x =
        IntStream.range(0, 2 * bins + 2)
            .mapToDouble(i -> histogram.edge(i / 2))
            .map(edge -> velocity ? Labels.inVelocityUnit(edge, scale) : edge)
            .toArray();
    double[] y =
        IntStream.range(0, x.length)
            .mapToDouble(i -> i == 0 || i == x.length - 1 ? 0 : histogram.counts()[(i - 1) / 2])
            .toArray();
    String label =
        switch (parameter) {
          case VELOCITY -> "Greatest velocity (" + Labels.velocityUnit(scale) + ")";
          case RATIO -> "Ratio";
          case DIRECTION -> "Direction (degrees)";
        };
    return new Figure(
        "Error below " + Numbers.rounded(100 * item.getSearch().getTolerance(), 2) + " %",
        Axis.linear(label),
        Axis.linear("Media visited").between(0, Double.NaN),
        List.of(new Series("", Style.AREA, 1, x, y), new Series("", Style.LINE, 1, x, y)));
  }

  static Figure errorMap(EllipseSearch search) {
    int ratios = search.getMapRatios().size();
    double[][] percent =
        IntStream.range(0, search.getMapDirectionsDeg().size())
            .mapToObj(
                i ->
                    IntStream.range(0, ratios)
                        .mapToDouble(
                            j -> Math.max(1e-4, 100 * search.getMapErrors().get(i * ratios + j)))
                        .toArray())
            .toArray(double[][]::new);
    DoubleSummaryStatistics range =
        Arrays.stream(percent).flatMapToDouble(Arrays::stream).summaryStatistics();
    return new Figure(
            "Error at the best velocity",
            Axis.linear("Direction (degrees)"),
            Axis.linear("Ratio"),
            List.of())
        .withGrid(
            new Grid(
                search.getMapDirectionsDeg().toArray(), search.getMapRatios().toArray(), percent),
            new ColourScale("%", range.getMin(), range.getMax(), true));
  }

  static Figure progress(EllipseSearch search) {
    return counted(
        "Progress of the swarm",
        "Step",
        "Least error (%)",
        search.getProgress().stream().map(error -> 100 * error).toArray());
  }

  /** Values on a logarithmic axis, against their number. */
  static Figure counted(String title, String counter, String label, double[] values) {
    return new Figure(
        title,
        Axis.linear(counter),
        Axis.logarithmic(label),
        List.of(
            new Series(
                "",
                Style.LINE,
                1,
                IntStream.rangeClosed(1, values.length).asDoubleStream().toArray(),
                values)));
  }
}
