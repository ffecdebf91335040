package org.undertone.inversion.internal.layers;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.undertone.core.setting.Range;

/**
 * Draws values evenly from their ranges, given that some may not exceed a later one, directly and
 * with no rejection (Garcia-Jerez et al. 2016, appendix A).
 *
 * <p>The volume that is open to a value and all those beneath it is a piecewise polynomial of that
 * value. These are integrated from the first value to the last, and the values are then drawn from
 * the last to the first by inverting them. Each piece is kept in its own variable from 0 to 1,
 * where no coefficient is negative and so nothing cancels.
 */
final class OrderedSampler {
  /** As a ceiling: there is none. */
  static final int NONE = -1;

  private static final int BISECTIONS = 40;

  private final Range[] ranges;
  private final int[] ceilings;
  private final double[] knots;

  /**
   * By value, then by piece: the coefficients of its cumulative distribution, or null if it is
   * fixed.
   */
  private final double[][][] cumulative;

  /**
   * Takes ranges that the order cannot narrow further.
   *
   * @param ceilings for each value, the index of a later one that it may not exceed
   */
  OrderedSampler(Range[] ranges, int[] ceilings) {
    this.ranges = ranges;
    this.ceilings = ceilings;
    knots =
        Arrays.stream(ranges)
            .flatMapToDouble(range -> DoubleStream.of(range.min(), range.max()))
            .sorted()
            .distinct()
            .toArray();
    cumulative = new double[ranges.length][][];
    for (int i = 0; i < ranges.length; i++) {
      if (ranges[i].max() - ranges[i].min() > ModelSpace.ROUNDING) {
        cumulative[i] = integrate(i);
      }
    }
  }

  private double[][] integrate(int value) {
    double[][] pieces = new double[knots.length - 1][];
    double total = 0;
    for (int k = 0; k < pieces.length; k++) {
      boolean within = knots[k] >= ranges[value].min() && knots[k + 1] <= ranges[value].max();
      double[] density = within ? new double[] {knots[k + 1] - knots[k]} : new double[0];
      for (int i = 0; within && i < value; i++) {
        if (ceilings[i] == value && cumulative[i] != null) {
          density = product(density, cumulative[i][k]);
        }
      }
      pieces[k] = new double[density.length + 1];
      pieces[k][0] = total;
      for (int power = 1; power <= density.length; power++) {
        pieces[k][power] = density[power - 1] / power;
        total += pieces[k][power];
      }
    }
    for (double[] piece : pieces) {
      for (int power = 0; power < piece.length; power++) {
        piece[power] /= total;
      }
    }
    return pieces;
  }

  private static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] += a[i] * b[j];
      }
    }
    return product;
  }

  double[] draw(SplittableRandom random) {
    double[] values = new double[ranges.length];
    for (int i = values.length - 1; i >= 0; i--) {
      double low = ranges[i].min();
      double high = ceilings[i] == NONE ? ranges[i].max() : ranges[i].clamp(values[ceilings[i]]);
      if (cumulative[i] != null) {
        double wanted = random.nextDouble() * probabilityBelow(i, high);
        for (int step = 0; step < BISECTIONS; step++) {
          double middle = (low + high) / 2;
          if (probabilityBelow(i, middle) < wanted) {
            low = middle;
          } else {
            high = middle;
          }
        }
      }
      values[i] = low;
    }
    return values;
  }

  private double probabilityBelow(int value, double x) {
    int found = Arrays.binarySearch(knots, x);
    int k = Math.min(knots.length - 2, found < 0 ? -found - 2 : found);
    double t = (x - knots[k]) / (knots[k + 1] - knots[k]);
    double[] piece = cumulative[value][k];
    double sum = 0;
    for (int power = piece.length - 1; power >= 0; power--) {
      sum = sum * t + piece[power];
    }
    return sum;
  }
}
