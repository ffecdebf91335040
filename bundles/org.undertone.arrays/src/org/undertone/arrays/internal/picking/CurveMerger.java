package org.undertone.arrays.internal.picking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Merges curves of one mode. Their errors are mostly systematic and may be shared, so agreement
 * does not shrink them: the merged variance is the curves' typical variance plus their scatter.
 */
public final class CurveMerger {
  /** A curve is not interpolated across a wider ratio of frequencies. */
  private static final double WIDEST_GAP = 1.5;

  private CurveMerger() {}

  /** At those of the frequencies that any curve covers. Each curve's frequencies must rise. */
  public static List<Pick> merge(List<List<Pick>> curves, double[] frequencies) {
    List<Pick> merged = new ArrayList<>();
    for (double frequency : frequencies) {
      List<Pick> here = curves.stream().flatMap(curve -> at(curve, frequency).stream()).toList();
      double weights = here.stream().mapToDouble(CurveMerger::weight).sum();
      if (weights > 0) {
        double mean =
            here.stream().mapToDouble(pick -> weight(pick) * Math.log(pick.velocity())).sum()
                / weights;
        double scatter =
            here.stream()
                    .mapToDouble(
                        pick -> weight(pick) * Math.pow(Math.log(pick.velocity()) - mean, 2))
                    .sum()
                / weights;
        merged.add(
            new Pick(
                frequency,
                Math.exp(mean),
                Math.exp(mean) * Math.sqrt(here.size() / weights + scatter)));
      }
    }
    return merged;
  }

  private static double weight(Pick pick) {
    return Math.pow(pick.velocity() / pick.sigma(), 2);
  }

  /** Interpolated between logarithms. */
  public static Optional<Pick> at(List<Pick> curve, double frequency) {
    for (int i = 0; i < curve.size(); i++) {
      Pick next = curve.get(i);
      if (Math.abs(next.frequency() / frequency - 1) < 1e-9) {
        return Optional.of(next);
      }
      if (next.frequency() > frequency) {
        return i == 0 || next.frequency() > WIDEST_GAP * curve.get(i - 1).frequency()
            ? Optional.empty()
            : Optional.of(between(curve.get(i - 1), next, frequency));
      }
    }
    return Optional.empty();
  }

  private static Pick between(Pick low, Pick high, double frequency) {
    double share =
        Math.log(frequency / low.frequency()) / Math.log(high.frequency() / low.frequency());
    return new Pick(
        frequency,
        low.velocity() * Math.pow(high.velocity() / low.velocity(), share),
        low.sigma() * Math.pow(high.sigma() / low.sigma(), share));
  }
}
