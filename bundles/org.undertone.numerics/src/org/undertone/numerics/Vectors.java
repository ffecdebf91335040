package org.undertone.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Arithmetic on arrays. */
public final class Vectors {
  /** The standard deviation of a normal distribution over its median size. */
  private static final double NORMAL_SPREAD = 1.4826;

  private Vectors() {}

  public static double[] of(int size, IntToDoubleFunction element) {
    double[] vector = new double[size];
    Arrays.setAll(vector, element);
    return vector;
  }

  /** Over the length of {@code a}; {@code b} may be longer. */
  public static double dot(double[] a, double[] b) {
    // Four terms at a time, so that each addition need not wait for the last.
    double sum = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      sum += (a[i] * b[i] + a[i + 1] * b[i + 1]) + (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]);
    }
    for (; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** Adds a multiple of {@code term} to {@code sum}. */
  public static void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** a + factor b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static double[] map(double[] values, DoubleUnaryOperator function) {
    double[] mapped = new double[values.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = function.applyAsDouble(values[i]);
    }
    return mapped;
  }

  public static double[] scaled(double[] vector, double factor) {
    return of(vector.length, i -> factor * vector[i]);
  }

  /** Element by element. */
  public static double[] product(double[] a, double[] b) {
    return of(a.length, i -> a[i] * b[i]);
  }

  /** The root mean square. */
  public static double rms(double[] values) {
    return Math.sqrt(dot(values, values) / values.length);
  }

  /**
   * The value below which this fraction lies, between the nearest two. It passes over NaN, and is
   * NaN if nothing else is there.
   */
  public static double quantile(DoubleStream values, double fraction) {
    double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double place = fraction * (sorted.length - 1);
    int below = (int) place;
    return place > below && Double.isFinite(sorted[below])
        ? Sampled.at(sorted, place)
        : sorted[below];
  }

  /** As {@link #quantile} gives it. */
  public static double median(DoubleStream values) {
    return quantile(values, 0.5);
  }

  public static double median(double[] values) {
    return median(Arrays.stream(values));
  }

  /** The standard deviation about zero, from the median size, so that outliers do not count. */
  public static double robustRms(double[] values) {
    return NORMAL_SPREAD * median(map(values, Math::abs));
  }
}
