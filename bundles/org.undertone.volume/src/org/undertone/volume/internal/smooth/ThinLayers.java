package org.undertone.volume.internal.smooth;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Layers that thicken with depth as the resolution of some curves fades. Depths are in m. */
final class ThinLayers {
  /** A fundamental mode senses about this share of its wavelength (Xia et al. 1999). */
  static final double SENSED_WAVELENGTHS = 0.5;

  /** The top layer, over the least sensing depth. The data cannot tell thinner ones apart. */
  private static final double FIRST_INTERFACE = 0.15;

  /** The top of the half-space, over the greatest sensing depth. */
  private static final double LAST_INTERFACE = 4;

  private static final double WIDEST_RANGE = 1e4;

  final double[] tops;

  /** For the half-space, of one more layer like the last. */
  final double[] middles;

  final double leastSensed;
  final double greatestSensed;

  ThinLayers(List<Branch> branches, int perWavelength) {
    var sensed = new DoubleSummaryStatistics();
    for (Branch branch : branches) {
      Arrays.stream(sensingDepths(branch, DixKernel.POWER_LAW_GROUP)).forEach(sensed);
    }
    leastSensed = sensed.getMin();
    greatestSensed = sensed.getMax();
    if (greatestSensed > WIDEST_RANGE * leastSensed) {
      throw new ArithmeticException("its wavelengths differ more than 10,000-fold");
    }
    double growth = Math.exp(1 / (SENSED_WAVELENGTHS * perWavelength));
    double first = FIRST_INTERFACE * leastSensed;
    double[] edges = new double[1];
    while (edges[edges.length - 1] < LAST_INTERFACE * greatestSensed) {
      double top = edges[edges.length - 1];
      edges = Arrays.copyOf(edges, edges.length + 1);
      edges[edges.length - 1] = Math.max(top + first, top * growth);
    }
    tops = edges;
    middles = new double[tops.length];
    Arrays.setAll(
        middles, i -> (tops[i] + (i + 1 < tops.length ? tops[i + 1] : tops[i] * growth)) / 2);
  }

  /** The depth that each point senses most. Each higher mode reaches as much deeper again. */
  static double[] sensingDepths(Branch branch, double groupOverPhase) {
    double[] phases = branch.phases(groupOverPhase);
    double[] depths = new double[phases.length];
    Arrays.setAll(
        depths,
        i -> SENSED_WAVELENGTHS * (1 + branch.mode()) * phases[i] / branch.frequencies()[i]);
    return depths;
  }

  int size() {
    return tops.length;
  }

  /** 0 for the half-space. */
  double[] thicknesses() {
    double[] thicknesses = new double[size()];
    Arrays.setAll(thicknesses, i -> i + 1 < size() ? tops[i + 1] - tops[i] : 0);
    return thicknesses;
  }
}
