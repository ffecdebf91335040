package org.undertone.tomography.internal.forward;

import java.util.Arrays;
import java.util.List;
import org.undertone.core.rays.Place;

/**
 * First-arrival times from one source, by fast marching on the factored eikonal equation. With r
 * the distance from the source, t = r q, and only the mean slowness q is differenced. It is smooth
 * at the source, where t is not, so the solution is exact in a uniform medium.
 */
final class TimeField {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Nodes nodes;
  private final Place source;
  private final int width;
  private final double perX;
  private final double perY;

  /** Final times; infinite until a node is accepted. */
  private final double[] times;

  /** q, which is only a trial value until then, and 0 before that. */
  private final double[] means;

  /** Accepted nodes, the starting ones and the rim. */
  private final boolean[] closed;

  private final NodeQueue queue;

  /** Marches until every receiver is well behind the front. */
  TimeField(Nodes nodes, Place source, List<Place> receivers) {
    this.nodes = nodes;
    this.source = source;
    width = nodes.width;
    perX = 1 / nodes.hx;
    perY = 1 / nodes.hy;
    int count = nodes.slowness.length;
    times = new double[count];
    Arrays.fill(times, NEVER);
    means = new double[count];
    closed = new boolean[count];
    Arrays.fill(closed, 0, width, true);
    Arrays.fill(closed, count - width, count, true);
    for (int first = width; first < count; first += width) {
      closed[first - 1] = true;
      closed[first] = true;
    }
    queue = new NodeQueue(count);
    int[] start = nodes.around(source);
    double atSource = Arrays.stream(start).mapToDouble(node -> nodes.slowness[node]).sum() / 4;
    for (int node : start) {
      means[node] = (atSource + nodes.slowness[node]) / 2;
      closed[node] = true;
      queue.offer(node, means[node] * distance(nodes.x(node % width), nodes.y(node / width)));
    }
    march(receivers.stream().flatMapToInt(place -> Arrays.stream(nodes.around(place))).toArray());
  }

  private void march(int[] wanted) {
    // In this time the front crosses any cell of nodes.
    double margin = (nodes.hx + nodes.hy) * nodes.greatestSlowness;
    double end = NEVER;
    int reached = 0;
    while (!queue.isEmpty()) {
      int node = queue.poll();
      int row = node / width;
      double x = nodes.x(node - row * width) - source.x();
      double y = nodes.y(row) - source.y();
      times[node] = means[node] * Math.sqrt(x * x + y * y);
      closed[node] = true;
      if (times[node] > end) {
        return;
      }
      while (reached < wanted.length && times[wanted[reached]] < NEVER) {
        end = ++reached == wanted.length ? times[node] + 3 * margin : NEVER;
      }
      update(node - 1, x - nodes.hx, y);
      update(node + 1, x + nodes.hx, y);
      update(node - width, x, y - nodes.hy);
      update(node + width, x, y + nodes.hy);
    }
  }

  /** Upwind, r times each derivative of t is a q - b; their squares add up to (r s)². */
  private void update(int node, double x, double y) {
    if (closed[node]) {
      return;
    }
    int beside = times[node - 1] < times[node + 1] ? node - 1 : node + 1;
    int above = times[node - width] < times[node + width] ? node - width : node + width;
    double squared = x * x + y * y;
    double r = Math.sqrt(squared);
    double rs = r * nodes.slowness[node];
    double ax = squared * perX + (beside < node ? x : -x);
    double bx = squared * perX * means[beside];
    double ay = squared * perY + (above < node ? y : -y);
    double by = squared * perY * means[above];
    boolean hasX = times[beside] < NEVER && ax > 0;
    boolean hasY = times[above] < NEVER && ay > 0;
    double mean = NEVER;
    if (hasX && hasY) {
      double norm = ax * ax + ay * ay;
      double skew = ax * by - ay * bx;
      double both = (ax * bx + ay * by + Math.sqrt(norm * rs * rs - skew * skew)) / norm;
      // A negative radicand gives NaN, which fails this test too.
      mean = ax * both >= bx && ay * both >= by ? both : NEVER;
    }
    if (Double.isInfinite(mean)) {
      mean = Math.min(hasX ? (bx + rs) / ax : NEVER, hasY ? (by + rs) / ay : NEVER);
    }
    if (mean < (means[node] > 0 ? means[node] : NEVER)) {
      means[node] = mean;
      queue.offer(node, mean * r);
    }
  }

  private double distance(double x, double y) {
    return Math.sqrt((x - source.x()) * (x - source.x()) + (y - source.y()) * (y - source.y()));
  }

  Place source() {
    return source;
  }

  /** The time at a place; leaves its gradient, times some positive number, in {@code slope}. */
  double read(double x, double y, double[] slope) {
    int column = nodes.column(x);
    int row = nodes.row(y);
    int node = row * width + column;
    double fx = (x - nodes.x(column)) * perX;
    double fy = (y - nodes.y(row)) * perY;
    double lowerRise = means[node + 1] - means[node];
    double upperRise = means[node + width + 1] - means[node + width];
    double lower = means[node] + fx * lowerRise;
    double rise = means[node + width] + fx * upperRise - lower;
    double mean = lower + fy * rise;
    double dx = x - source.x();
    double dy = y - source.y();
    double squared = dx * dx + dy * dy;
    slope[0] = mean * dx + squared * (lowerRise + fy * (upperRise - lowerRise)) * perX;
    slope[1] = mean * dy + squared * rise * perY;
    return mean * Math.sqrt(squared);
  }
}
