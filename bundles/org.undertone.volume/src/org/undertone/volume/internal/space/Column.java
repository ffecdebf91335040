package org.undertone.volume.internal.space;

import org.undertone.core.earth.LayerStack;

/**
 * The ground under one point.
 *
 * @param slownesses the mean of 1 / Vs in each level, in s/m, which keeps travel times
 * @param resolvedDepth in m
 */
record Column(double[] slownesses, double resolvedDepth) {
  /** The share of the shallow model's depth over which it fades into the deep one. */
  private static final double FADE = 0.3;

  /** Takes the top of each level and the bottom of the last. */
  static Column of(LayerStack stack, double resolvedDepth, double[] edges) {
    double[] slownesses = new double[edges.length - 1];
    double above = 0;
    for (int level = 0; level < slownesses.length; level++) {
      double time = edges[level + 1] / stack.averageVs(edges[level + 1]);
      slownesses[level] = (time - above) / (edges[level + 1] - edges[level]);
      above = time;
    }
    return new Column(slownesses, resolvedDepth);
  }

  /** This column down to a depth, and a deeper one from there. */
  Column splicedOnto(Column deep, double depth, double[] edges) {
    if (deep.resolvedDepth <= depth) {
      return this;
    }
    double[] spliced = new double[slownesses.length];
    for (int level = 0; level < spliced.length; level++) {
      double middle = (edges[level] + edges[level + 1]) / 2;
      double own = Math.max(0, Math.min(1, (depth - middle) / (FADE * depth)));
      spliced[level] = own * slownesses[level] + (1 - own) * deep.slownesses[level];
    }
    return new Column(spliced, deep.resolvedDepth);
  }
}
