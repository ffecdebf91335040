package org.undertone.core.earth;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The values of one quantity in each model of an ensemble. Some may be infinite. Immutable. */
public final class Draws {
  private final double[] values;
  private final double[] sorted;
  private final double mean;
  private final double deviation;

  public Draws(double[] values) {
    this.values = values.clone();
    sorted = Arrays.stream(values).sorted().toArray();
    mean = Arrays.stream(values).average().orElse(Double.NaN);
    deviation = Math.sqrt(covariance(this));
  }

  /** In the order of the models. */
  public double[] values() {
    return values.clone();
  }

  /**
   * The least value that so many per cent of all do not exceed. It is one of them, so a profile's
   * steps stay sharp.
   */
  public double percentile(double percent) {
    return sorted[Math.max(0, (int) Math.ceil(percent * sorted.length / 100) - 1)];
  }

  public double mean() {
    return mean;
  }

  public double deviation() {
    return deviation;
  }

  public boolean varies() {
    return sorted[sorted.length - 1] > sorted[0] * (1 + 1e-9);
  }

  /** The covariance over the product of the deviations, from -1 to 1. */
  public double correlation(Draws other) {
    return covariance(other) / (deviation() * other.deviation());
  }

  private double covariance(Draws other) {

    return IntStream.range(0, values.length)
            .mapToDouble(i -> (values[i] - mean) * (other.values[i] - other.mean))
            .sum()
        / Math.max(1, values.length - 1);
  }
}
