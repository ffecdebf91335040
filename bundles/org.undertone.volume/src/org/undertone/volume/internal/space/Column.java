package org.undertone.volume.internal.space;

import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.SiteFigures;
import org.undertone.model.Doubles;
import org.undertone.model.volume.NodeProfile;

/**
 * The ground under one point.
 *
 * @param slownesses the mean of 1 / Vs in each level, in s/m, which keeps travel times
 * @param resolvedDepth in m
 */
record Column(double[] slownesses, double resolvedDepth) {
  /** The share of the shallow model's depth over which it fades into the deep one. */
  private static final double FADE = 0.3;

  /**
   * A node's profile in levels. A smooth one loses its steps, and keeps its travel times to 30 m,
   * to the depth of the average and to the bottom.
   *
   * @param edges the top of each level and the bottom of the last
   */
  static Column of(NodeProfile node, double[] edges, double averageDepth) {
    LayerStack stack = NodeProfiles.stack(node);
    double[] slownesses = new double[edges.length - 1];
    int first = 0;
    double time = 0;
    for (int level = 0; level < slownesses.length; level++) {
      double bottom = edges[level + 1];
      slownesses[level] = slownessBetweenMiddles(node, (edges[level] + bottom) / 2);
      time += slownesses[level] * (bottom - edges[level]);
      boolean anchored =
          DoubleStream.of(SiteFigures.VS30_DEPTH_M, averageDepth, edges[slownesses.length])
              .anyMatch(between(edges[level], bottom));
      if (anchored || !node.isSmooth()) {
        double factor = (travelTime(stack, bottom) - travelTime(stack, edges[first])) / time;
        for (int i = first; i <= level; i++) {
          slownesses[i] *= factor;
        }
        first = level + 1;
        time = 0;
      }
    }
    return new Column(slownesses, node.getResolvedDepthM());
  }

  private static DoublePredicate between(double top, double bottom) {
    return depth -> depth > top && depth <= bottom;
  }

  private static double travelTime(LayerStack stack, double depth) {
    return depth == 0 ? 0 : depth / stack.averageVs(depth);
  }

  private static double slownessBetweenMiddles(NodeProfile node, double depth) {
    Doubles tops = node.getTopsM();
    Doubles vs = node.getVsMS();
    double above = 0;
    for (int layer = 0; layer + 1 < tops.size(); layer++) {
      double middle = (tops.get(layer) + tops.get(layer + 1)) / 2;
      if (depth <= middle) {
        double share = (depth - above) / (middle - above);
        return share / vs.get(layer) + (1 - share) / vs.get(Math.max(0, layer - 1));
      }
      above = middle;
    }
    return 1 / vs.get(vs.size() - 1);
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
