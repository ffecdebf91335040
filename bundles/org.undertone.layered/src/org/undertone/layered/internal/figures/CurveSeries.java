package org.undertone.layered.internal.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.undertone.figures.Axis;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvCurve;

/**
 * Draws curves: measured ones as points with error bars, computed ones as lines, fits over data.
 */
final class CurveSeries {
  static final Axis FREQUENCY = Axis.logarithmic("Frequency (Hz)");

  /** A legend with more entries would crowd out the plot. */
  private static final int MOST_LABELS = 12;

  /** The errors of more H/V curves, which lie on each other, would hide them all. */
  private static final int MOST_WITH_ERRORS = 4;

  private CurveSeries() {}

  /** How one computed curve is told from the others. */
  record Look(String label, Style style, int colour) {}

  static <C extends Curve> List<Series> of(List<C> curves, Function<C, Look> looks) {
    List<Series> data = new ArrayList<>();
    List<Series> lines = new ArrayList<>();
    List<Curve> drawn = new ArrayList<>(curves);
    for (int i = 0; i < curves.size(); i++) {
      C curve = curves.get(i);
      Look look = looks.apply(curve);
      String label = i < MOST_LABELS ? look.label : "";
      Curve observed = curve.getObserved();
      if (observed != null && !drawn.contains(observed)) {
        data.add(
            series(
                observed,
                drawn.size() == curves.size() ? "Observed" : "",
                Style.POINTS,
                Series.NEUTRAL));
        drawn.add(observed);
      }
      if (curve.getSigmas() != null || curve.getSource() != null) {
        boolean fitted = curves.stream().anyMatch(other -> other.getObserved() == curve);
        Series points =
            series(
                curve,
                label,
                Style.POINTS,
                fitted || curves.size() == 1 ? Series.NEUTRAL : look.colour);
        boolean crowded = curves.size() > MOST_WITH_ERRORS && curve instanceof HvCurve;
        data.add(crowded ? points.withErrors(new double[points.size()]) : points);
      } else {
        lines.add(series(curve, label, look.style, look.colour));
      }
    }
    data.addAll(lines);
    return data;
  }

  private static Series series(Curve curve, String label, Style style, int colour) {
    Doubles frequencies = curve.getFrequenciesHz();
    List<Integer> order =
        IntStream.range(0, frequencies.size())
            .boxed()
            .sorted(Comparator.comparingDouble(frequencies::get))
            .toList();
    Function<Doubles, double[]> sorted =
        values -> order.stream().mapToDouble(values::get).toArray();
    var series =
        new Series(
            label, style, colour, sorted.apply(frequencies), sorted.apply(curve.getValues()));
    return curve.getSigmas() == null ? series : series.withErrors(sorted.apply(curve.getSigmas()));
  }
}
