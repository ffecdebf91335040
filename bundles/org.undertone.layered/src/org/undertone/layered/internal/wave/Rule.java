package org.undertone.layered.internal.wave;

/** Where a segment is sampled, on [0, 1], and the weights that integrate those samples. */
final class Rule {
  /** Gauss-Kronrod with 15 nodes; the embedded 7-node Gauss rule estimates its error. */
  static final Rule KRONROD =
      symmetric(
          1.6,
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
  static final Rule SPARSE = new Rule(1.05, new double[] {0.25, 0.75});

  /** The longest level segment of an {@link Arc} for which the rule usually suffices. */
  final double reach;

  final double[] nodes;
  final double[] weights;
  final double[] errorWeights;

  private Rule(double reach, double[] nodes) {
    this.reach = reach;
    this.nodes = nodes;
    weights = new double[nodes.length];
    errorWeights = new double[nodes.length];
  }

  /** From one half of a symmetric rule on [-1, 1], outermost node first. */
  private static Rule symmetric(double reach, double[] halfNodes, double[] fine, double[] coarse) {
    int count = 2 * halfNodes.length - 1;
    var rule = new Rule(reach, new double[count]);
    for (int i = 0; i < count; i++) {
      int half = Math.min(i, count - 1 - i);
      rule.nodes[i] = 0.5 + 0.5 * (2 * i < count ? -halfNodes[half] : halfNodes[half]);
      rule.weights[i] = 0.5 * fine[half];
      rule.errorWeights[i] = 0.5 * (fine[half] - coarse[half]);
    }
    return rule;
  }
}
