package org.undertone.layered.internal.wave;

import java.util.Arrays;

/** Where a segment is sampled, on [0, 1], and the weights that integrate those samples. */
final class Rule {
  /** Gauss-Kronrod with 15 nodes; the embedded 7-node Gauss rule estimates its error. */
  static final Rule KRONROD =
      new Rule(
          new double[] {
            0.991455371120812639,
            0.949107912342758525,
            0.864864423359769073,
            0.741531185599394440,
            0.586087235467691130,
            0.405845151377397167,
            0.207784955007898468,
            0
          },
          new double[] {
            0.022935322010529225, 0.063092092629978553, 0.104790010322250184, 0.140653259715525919,
            0.169004726639267903, 0.190350578064785410, 0.204432940075298892, 0.209482141084727828
          },
          new double[] {
            0, 0.129484966168869693, 0, 0.279705391489276668,
            0, 0.381830050505118945, 0, 0.417959183673469388
          });

  /** Enough nodes to follow a phase; it integrates nothing. */
  static final Rule SPARSE = new Rule(new double[] {2.0 / 3, 0}, new double[2], new double[2]);

  final double[] nodes;
  final double[] weights;
  final double[] errorWeights;

  /** From one half of a symmetric rule on [-1, 1], outermost node first. */
  private Rule(double[] halfNodes, double[] fine, double[] coarse) {
    int count = 2 * halfNodes.length - 1;
    nodes = new double[count];
    weights = new double[count];
    errorWeights = new double[count];
    Arrays.setAll(
        nodes, i -> 0.5 + 0.5 * (2 * i < count ? -halfNodes[i] : halfNodes[count - 1 - i]));
    Arrays.setAll(weights, i -> 0.5 * fine[Math.min(i, count - 1 - i)]);
    Arrays.setAll(errorWeights, i -> weights[i] - 0.5 * coarse[Math.min(i, count - 1 - i)]);
  }
}
