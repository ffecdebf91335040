package org.undertone.traveltime.internal.vsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.undertone.core.operation.RunContext;
import org.undertone.traveltime.internal.well.LayersAndTrend;
import org.undertone.traveltime.internal.well.Regulariser;
import org.undertone.traveltime.internal.well.Rule;
import org.undertone.traveltime.internal.well.Trial;
import org.undertone.traveltime.internal.well.Well;

/** The inversion that the user chose, set up for one set of paths and errors. */
final class WellInversion {
  /**
   * A profile.
   *
   * @param noise what the errors given at the start must be multiplied by to fit the times
   * @param trials those from which it was chosen, or Tikhonov's for comparison
   * @param lacksCorner whether GCV stood in for an L-curve with no corner
   */
  record Solution(
      double[] slowness,
      double noise,
      List<Integer> strays,
      double score,
      List<Trial> trials,
      int chosen,
      boolean lacksCorner) {}

  private final RunContext context;
  private final VspSettings.Method method;
  private final double[] errors;
  private final boolean stated;
  private final double[][] weighted;
  private final LayersAndTrend automatic;
  private final Regulariser regulariser;

  /**
   * Decomposes the problem once, for any number of sets of times.
   *
   * @param errors of the times, in ms if they are {@code stated}, and otherwise only in proportion
   */
  WellInversion(Well well, double[][] paths, double[] errors, boolean stated, RunContext context) {
    this.context = context;
    this.errors = errors;
    this.stated = stated;
    method = context.get(VspSettings.METHOD);
    weighted =
        IntStream.range(0, paths.length)
            .mapToObj(i -> Arrays.stream(paths[i]).map(length -> length / errors[i]).toArray())
            .toArray(double[][]::new);
    boolean estimatesNoise = !stated && context.get(VspSettings.RULE) == Rule.DISCREPANCY;
    automatic =
        method == VspSettings.Method.AUTO || estimatesNoise
            ? new LayersAndTrend(well, weighted)
            : null;
    regulariser =
        method == VspSettings.Method.TV
            ? Regulariser.ofSteps(well, weighted)
            : Regulariser.ofOrder(well, weighted, context.get(VspSettings.ORDER));
  }

  double[] errors() {
    return errors.clone();
  }

  double[] singularValues() {
    return regulariser.singularValues();
  }

  Solution solve(double[] timesMs) {
    Runnable check = context.workers()::checkCancelled;
    int count = timesMs.length;
    double[] times = IntStream.range(0, count).mapToDouble(i -> timesMs[i] / errors[i]).toArray();
    List<Trial> trials =
        new ArrayList<>(
            switch (method) {
              case AUTO, TIKHONOV -> regulariser.tikhonov(times);
              case TSVD -> regulariser.truncated(times);
              case TV -> regulariser.totalVariation(times, check);
            });
    if (method == VspSettings.Method.AUTO) {
      LayersAndTrend.Estimate estimate = automatic.solve(times, check);
      double score = estimate.score() + 2 * Arrays.stream(errors).map(Math::log).sum();
      return new Solution(
          estimate.slowness(), estimate.noise(), estimate.strays(), score, trials, -1, false);
    }
    Optional<Double> strength = context.get(VspSettings.STRENGTH);
    OptionalInt chosen;
    if (strength.isPresent()) {
      if (method == VspSettings.Method.TIKHONOV) {
        trials.add(regulariser.tikhonov(times, strength.get()));
        trials.sort(Comparator.comparingDouble(trial -> -trial.strength()));
      }
      chosen =
          OptionalInt.of(
              trials.indexOf(
                  Collections.min(
                      trials,
                      Comparator.comparingDouble(
                          trial -> Math.abs(trial.strength() - strength.get())))));
    } else {
      double noise = stated || automatic == null ? 1 : automatic.solve(times, check).noise();
      Rule rule = context.get(VspSettings.RULE);
      // The knots of total variation are too uneven for GCV once half the times have their own
      // step.
      long usable =
          method == VspSettings.Method.TV && rule == Rule.GCV
              ? trials.stream().takeWhile(trial -> trial.freedom() <= (count + 2) / 2.0).count()
              : trials.size();
      chosen = rule.choose(trials.subList(0, (int) usable), count, noise);
    }
    int index = chosen.orElseGet(() -> Rule.GCV.choose(trials, count, 1).orElseThrow());
    Trial trial = trials.get(index);
    double noise = trial.residualNorm() / Math.sqrt(Math.max(1, count - trial.freedom()));
    return new Solution(trial.slowness(), noise, List.of(), 0, trials, index, chosen.isEmpty());
  }
}
