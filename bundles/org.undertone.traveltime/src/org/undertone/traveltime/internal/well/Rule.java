package org.undertone.traveltime.internal.well;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** How the strength of a regularisation is chosen among trials, which run from strong to weak. */
public enum Rule {
  /** Generalised cross-validation. */
  GCV,
  L_CURVE,
  DISCREPANCY;

  /** Where nearly every time has its own parameter, cross-validation divides zero by zero. */
  private static final double MOST_FREEDOM = 0.9;

  /** The corner's curvature is measured over this length of the curve, in natural logarithms. */
  private static final double ARM = 0.25;

  /**
   * The index of a trial; empty if the L-curve has no corner.
   *
   * @param noise the standard error of a weighted time
   */
  public OptionalInt choose(List<Trial> trials, int times, double noise) {
    IntStream all = IntStream.range(0, trials.size());
    return switch (this) {
      case GCV ->
          OptionalInt.of(
              all.filter(i -> trials.get(i).freedom() <= MOST_FREEDOM * times)
                  .boxed()
                  .min(
                      Comparator.comparingDouble(
                          i -> trials.get(i).residualNorm() / (times - trials.get(i).freedom())))
                  .orElse(0));
      case DISCREPANCY ->
          OptionalInt.of(
              all.filter(i -> trials.get(i).residualNorm() <= noise * Math.sqrt(times))
                  .findFirst()
                  .orElse(trials.size() - 1));
      case L_CURVE -> corner(trials);
    };
  }

  private static OptionalInt corner(List<Trial> trials) {
    double[] x = trials.stream().mapToDouble(trial -> Math.log(trial.residualNorm())).toArray();
    double[] y = trials.stream().mapToDouble(trial -> Math.log(trial.modelNorm())).toArray();
    OptionalInt corner = OptionalInt.empty();
    double sharpest = 0;
    for (int i = 1; i < x.length - 1; i++) {
      int a = i;
      int b = i;
      while (a > 0 && Math.hypot(x[a] - x[i], y[a] - y[i]) < ARM) {
        a--;
      }
      while (b < x.length - 1 && Math.hypot(x[b] - x[i], y[b] - y[i]) < ARM) {
        b++;
      }
      // The curve runs left and then up, so its corner is a turn to the right.
      double turn = Math.atan2(y[b] - y[i], x[i] - x[b]) - Math.atan2(y[i] - y[a], x[a] - x[i]);
      if (Double.isFinite(x[a] + y[a] + x[b] + y[b]) && turn > sharpest) {
        sharpest = turn;
        corner = OptionalInt.of(i);
      }
    }
    return corner;
  }
}
