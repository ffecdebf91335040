package org.undertone.tomography.internal.inverse;

import java.util.List;
import java.util.stream.IntStream;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Vectors;
import org.undertone.tomography.internal.forward.Pair;

/**
 * A velocity that grows linearly with depth until it levels off: the start for rays that dive.
 *
 * @param top the velocity at the surface, in m/s
 * @param growth its rise per metre, as a fraction of that
 * @param reach the offset of the ray that turns where it levels off, in metres
 */
public record Gradient(double top, double growth, double reach) {
  /**
   * Below that depth it still grows by this fraction per longest offset, so that rays go deeper.
   */
  private static final double DEEP_GROWTH = 0.5;

  /** The one that fits some times best, with the weight that each has. */
  public static Gradient fit(Layout layout, double[] times, double[] trust) {
    List<Pair> pairs = layout.pairs();
    // Short offsets say most about the surface, and must not be drowned by the long ones.
    double[] weights = Vectors.of(times.length, i -> trust[i] / Math.sqrt(times[i]));
    double[] observed = Vectors.product(times, weights);
    double[] sourceDepths = Vectors.of(times.length, i -> layout.depthOf(pairs.get(i).source()));
    double[] receiverDepths =
        Vectors.of(times.length, i -> layout.depthOf(pairs.get(i).receiver()));
    double longest = layout.longestOffset();
    Gradient best = null;
    double least = Double.POSITIVE_INFINITY;
    for (double growth : Spacing.logarithmic(0.5 / longest, 200 / longest, 25)) {
      for (double reach : Spacing.logarithmic(0.1 * longest, longest, 8)) {
        var unit = new Gradient(1, growth, reach);
        double[] shape =
            Vectors.of(
                times.length,
                i ->
                    weights[i]
                        * unit.time(pairs.get(i).distance(), sourceDepths[i], receiverDepths[i]));
        double slowness = Vectors.dot(shape, observed) / Vectors.dot(shape, shape);
        double misfit =
            IntStream.range(0, times.length)
                .mapToDouble(i -> Math.abs(observed[i] - slowness * shape[i]))
                .sum();
        if (misfit < least) {
          least = misfit;
          best = new Gradient(1 / slowness, growth, reach);
        }
      }
    }
    return best;
  }

  /** Exact for stations at the surface, and wherever the ray is no longer than the reach. */
  private double time(double distance, double oneDepth, double otherDepth) {
    double dived = Math.min(distance, reach);
    double ends = (1 + growth * Math.max(0, oneDepth)) * (1 + growth * Math.max(0, otherDepth));
    double sinh = growth * dived / (2 * Math.sqrt(ends));
    return (2 * Math.log(sinh + Math.sqrt(1 + sinh * sinh)) / growth
            + (distance - dived) / levelRatio())
        / top;
  }

  private double levelRatio() {
    return Math.sqrt(1 + growth * reach * growth * reach / 4);
  }

  /** In m/s, for a survey with this longest offset. */
  public double velocityAt(double depth, double longestOffset) {
    double level = (levelRatio() - 1) / growth;
    return depth < level
        ? top * (1 + growth * Math.max(0, depth))
        : top * levelRatio() * (1 + DEEP_GROWTH * (depth - level) / longestOffset);
  }
}
