package org.undertone.numerics;

/** Evenly spaced samples of an axis. */
public final class Spacing {
  private Spacing() {}

  /** {@code count} values in equal ratios, ending exactly on the positive limits. */
  public static double[] logarithmic(double first, double last, int count) {
    double[] values = new double[count];
    for (int i = 1; i < count; i++) {
      values[i] = i == count - 1 ? last : first * Math.pow(last / first, i / (count - 1.0));
    }
    values[0] = first;
    return values;
  }
}
