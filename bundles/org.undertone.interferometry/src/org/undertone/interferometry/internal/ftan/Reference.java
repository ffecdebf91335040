package org.undertone.interferometry.internal.ftan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.setting.Range;
import org.undertone.interferometry.internal.waves.Hankel;
import org.undertone.numerics.Workers;

/**
 * The phase velocity that suits all pairs at once, followed through frequency. Pairs of different
 * lengths agree on one cycle only, so it settles the cycle of each.
 */
final class Reference {
  /** The mean cosine of the pairs' phase errors, below which there is no common wave. */
  private static final double LEAST_AGREEMENT = 0.45;

  /** No pair counts for more than one of this quality. */
  private static final double AMPLE_QUALITY = 8;

  /** The limits of d ln c / d ln f: group velocities from 0.3 to 2 times the phase velocity. */
  private static final Range SLOPES = new Range(-2.3, 0.5);

  /** The agreement that a step of 1 in ln c costs, and that it costs again beyond those limits. */
  private static final double STEP_COST = 0.5;

  private static final double JUMP_COST = 10;

  /** A peak this nearly as high as the chosen one is a rival cycle. */
  private static final double RIVAL = 0.95;

  private final double[] chosen;
  private int rivalled;

  /** Takes trial velocities in equal ratios, and for each frequency the range that is allowed. */
  Reference(
      List<Measurements> all,
      double[] distances,
      double[] velocities,
      List<Range> allowed,
      Workers workers) {
    List<double[]> scores =
        workers.map(
            all.size(), f -> agreement(all.get(f), distances, velocities, allowed.get(f), workers));
    int[] path = bestPath(all, scores, Math.log(velocities[1] / velocities[0]), workers);
    chosen = new double[all.size()];
    for (int f = 0; f < chosen.length; f++) {
      double[] score = scores.get(f);
      int at = path[f];
      while (at > 0 && at < score.length - 1 && !isPeak(score, at) && score[at] > LEAST_AGREEMENT) {
        at += score[at + 1] > score[at] ? 1 : -1;
      }
      int peak = at;
      boolean found = isPeak(score, peak) && score[peak] > LEAST_AGREEMENT;
      chosen[f] = found ? velocities[peak] : Double.NaN;
      if (found
          && IntStream.range(0, score.length)
              .anyMatch(v -> v != peak && isPeak(score, v) && score[v] > RIVAL * score[peak])) {
        rivalled++;
      }
    }
  }

  private static boolean isPeak(double[] score, int v) {
    return v > 0 && v < score.length - 1 && score[v] >= score[v - 1] && score[v] >= score[v + 1];
  }

  static int highest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** Short pairs count more, since uneven ground puts long ones out of step. */
  private static double[] agreement(
      Measurements found, double[] distances, double[] velocities, Range allowed, Workers workers) {
    double[] weights = new double[distances.length];
    Arrays.setAll(
        weights,
        pair -> Math.min(AMPLE_QUALITY, found.qualities()[pair]) / Math.sqrt(distances[pair]));
    double total = StatUtils.sum(weights);
    double[] scores = new double[velocities.length];
    for (int v = 0; v < scores.length; v++) {
      workers.checkCancelled();
      double wavenumber = 2 * Math.PI * found.frequencyHz() / velocities[v];
      for (int pair = 0;
          total > 0 && allowed.contains(velocities[v]) && pair < weights.length;
          pair++) {
        scores[v] +=
            weights[pair]
                / total
                * Math.cos(found.phasesRad()[pair] - Hankel.phase(wavenumber * distances[pair]));
      }
    }
    return scores;
  }

  /** Viterbi's search for the velocities with the most agreement less the cost of their steps. */
  private static int[] bestPath(
      List<Measurements> all, List<double[]> scores, double step, Workers workers) {
    double[] totals = scores.get(0);
    int[][] before = new int[scores.size()][totals.length];
    double[] arriving = new double[totals.length];
    for (int f = 1; f < before.length; f++) {
      workers.checkCancelled();
      double rise = Math.log(all.get(f).frequencyHz() / all.get(f - 1).frequencyHz());
      var usual = new Range(SLOPES.min() * rise - step, SLOPES.max() * rise + step);
      double[] next = new double[totals.length];
      for (int v = 0; v < next.length; v++) {
        for (int from = 0; from < next.length; from++) {
          double change = (v - from) * step;
          arriving[from] =
              totals[from]
                  - STEP_COST * Math.abs(change)
                  - JUMP_COST * Math.abs(change - usual.clamp(change));
        }
        before[f][v] = highest(arriving);
        next[v] = arriving[before[f][v]] + scores.get(f)[v];
      }
      totals = next;
    }
    int[] path = new int[before.length];
    path[path.length - 1] = highest(totals);
    for (int f = path.length - 1; f > 0; f--) {
      path[f - 1] = before[f][path[f]];
    }
    return path;
  }

  /** NaN where the pairs do not agree on one. */
  double velocity(int frequency) {
    return chosen[frequency];
  }

  /** Whether another cycle fits as well at most frequencies, as when all pairs have one length. */
  boolean isAmbiguous() {
    return 2L * rivalled > Arrays.stream(chosen).filter(Double::isFinite).count();
  }
}
