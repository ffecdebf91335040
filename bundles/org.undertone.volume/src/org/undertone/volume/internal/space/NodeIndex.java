package org.undertone.volume.internal.space;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Finds the places near a point, by a k-d tree. Distances are in m. Immutable. */
public final class NodeIndex {
  private final double[][] coordinates;

  /** Each range has its median in its middle: by x, then by y, in turn. */
  private final Integer[] tree;

  public NodeIndex(double[] x, double[] y) {
    coordinates = new double[][] {x.clone(), y.clone()};
    tree = IntStream.range(0, x.length).boxed().toArray(Integer[]::new);
    split(0, tree.length, 0);
  }

  private void split(int from, int to, int axis) {
    if (to - from > 1) {
      Arrays.sort(tree, from, to, Comparator.comparingDouble(i -> coordinates[axis][i]));
      int middle = (from + to) >>> 1;
      split(from, middle, 1 - axis);
      split(middle + 1, to, 1 - axis);
    }
  }

  public double distance(int place, double x, double y) {
    double east = coordinates[0][place] - x;
    double north = coordinates[1][place] - y;
    return Math.sqrt(east * east + north * north);
  }

  /** The numbers of the places within a radius, in rising order. */
  public int[] within(double x, double y, double radius) {
    IntStream.Builder found = IntStream.builder();
    search(0, tree.length, 0, new double[] {x, y}, radius, found);
    return found.build().sorted().toArray();
  }

  private void search(
      int from, int to, int axis, double[] point, double radius, IntConsumer found) {
    if (from < to) {
      int middle = (from + to) >>> 1;
      int place = tree[middle];
      if (distance(place, point[0], point[1]) <= radius) {
        found.accept(place);
      }
      double beyond = point[axis] - coordinates[axis][place];
      if (beyond <= radius) {
        search(from, middle, 1 - axis, point, radius, found);
      }
      if (beyond >= -radius) {
        search(middle + 1, to, 1 - axis, point, radius, found);
      }
    }
  }

  /**
   * The median distance from a place to its nearest other place for rank 1, its second nearest for
   * rank 2, and so on; 1 if all are at one point.
   */
  public double spacing(int rank) {
    double span = Math.max(span(coordinates[0]), span(coordinates[1]));
    if (span == 0) {
      return 1;
    }
    double[] distances = new double[tree.length];
    Arrays.setAll(distances, place -> neighbourDistance(place, rank, span));
    Arrays.sort(distances);
    return distances[(distances.length - 1) / 2];
  }

  private double neighbourDistance(int place, int rank, double span) {
    double x = coordinates[0][place];
    double y = coordinates[1][place];
    double[] others = {};
    // It starts small, since one stray place can make the span far greater than the spacing.
    for (double radius = 1e-7 * span; others.length < rank && radius < 6 * span; radius *= 4) {
      others =
          Arrays.stream(within(x, y, radius))
              .mapToDouble(k -> distance(k, x, y))
              .filter(away -> away > 0)
              .sorted()
              .toArray();
    }
    return others[Math.min(rank, others.length) - 1];
  }

  private static double span(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return values.length == 0 ? 0 : range.getMax() - range.getMin();
  }
}
