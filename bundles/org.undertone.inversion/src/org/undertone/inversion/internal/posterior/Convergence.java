package org.undertone.inversion.internal.posterior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * How well some chains agree about one quantity. It is judged on normal scores of the ranks, with
 * each chain cut in two so that a drift counts as disagreement (Vehtari et al. 2021).
 *
 * @param rHat the spread of all draws over that within a half chain: 1 once they have mixed
 * @param effectiveDraws how many independent draws would make the chains' means agree as well as
 *     they do
 */
public record Convergence(double rHat, double effectiveDraws) {

  /** Takes chains of one even length, one after another. */
  public static Convergence of(double[] draws, int chains) {
    double[] scores =
        Arrays.stream(new NaturalRanking().rank(draws))
            .map(rank -> Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (draws.length + 0.25) - 1))
            .toArray();
    double total = StatUtils.variance(scores);
    if (total == 0) {
      return new Convergence(1, draws.length);
    }
    int half = draws.length / (2 * chains);
    double within =
        IntStream.range(0, 2 * chains)
            .mapToDouble(part -> StatUtils.variance(scores, part * half, half))
            .average()
            .orElseThrow();
    double pooled = within * (half - 1) / half + varianceOfMeans(scores, 2 * chains);
    return new Convergence(
        Math.sqrt(pooled / within),
        Math.min(draws.length, chains * total / varianceOfMeans(scores, chains)));
  }

  private static double varianceOfMeans(double[] values, int parts) {
    int length = values.length / parts;
    return StatUtils.variance(
        IntStream.range(0, parts)
            .mapToDouble(part -> StatUtils.mean(values, part * length, length))
            .toArray());
  }
}
