package org.undertone.traveltime.internal.picks;

import java.util.Arrays;
import org.undertone.numerics.Vectors;

/** Statistics of plain samples. */
public final class Samples {

  private Samples() {}

  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** Sorted value i, from 1, lies at p = (i - 0.5) / n; linear between, and level beyond. */
  public static double percentile(double[] sorted, double p) {
    double place = Math.max(0, Math.min(sorted.length - 1, p * sorted.length - 0.5));
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }

  /** The direction in which points spread most, in radians from -pi/2 to pi/2. */
  public static double principalAngle(double[] x, double[] y) {
    double[] u = centred(x);
    double[] v = centred(y);
    return Math.atan2(2 * Vectors.dot(u, v), Vectors.dot(u, u) - Vectors.dot(v, v)) / 2;
  }

  public static double[] centred(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }
}
