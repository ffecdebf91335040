package org.undertone.inversion.internal.layers;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.undertone.core.setting.Range;

/**
 * Draws models evenly in the logarithms of their values: Vs from all that its bounds and order
 * allow, then Vp from all that its own and Poisson's ratio leave, then the rest.
 */
final class RandomModels {
  private final ModelSpace space;
  private final OrderedSampler vs;

  RandomModels(ModelSpace space) {
    this.space = space;
    vs = sampler(1, new double[1]);
  }

  /** A point of the space's cube. */
  double[] draw(SplittableRandom random) {
    int layers = space.layers;
    double[] logs = new double[space.variables.size()];
    System.arraycopy(vs.draw(random), 0, logs, 1, layers);
    System.arraycopy(sampler(1 + layers, logs).draw(random), 0, logs, 1 + layers, layers);
    for (int v = 1 + 2 * layers; v < logs.length; v++) {
      logs[v] = random.nextDouble() * (space.most[0][v] + space.most[v][0]) - space.most[v][0];
    }
    return space.locate(logs);
  }

  /**
   * For one velocity of every layer, starting at a variable, given the logarithms of those before
   * it.
   */
  private OrderedSampler sampler(int first, double[] logs) {
    double[][] most = space.most;
    Range[] ranges = new Range[space.layers];
    int[] ceilings = new int[space.layers];
    for (int i = 0; i < space.layers; i++) {
      int v = first + i;
      double low =
          IntStream.range(0, first).mapToDouble(a -> logs[a] - most[v][a]).max().orElseThrow();
      double high =
          IntStream.range(0, first).mapToDouble(a -> logs[a] + most[a][v]).min().orElseThrow();
      ranges[i] = new Range(low, Math.max(low, high));
      ceilings[i] =
          IntStream.range(i + 1, space.layers)
              .filter(deeper -> Math.abs(most[first + deeper][v]) < ModelSpace.ROUNDING)
              .findFirst()
              .orElse(OrderedSampler.NONE);
    }
    return new OrderedSampler(ranges, ceilings);
  }
}
