package org.undertone.figures;

import java.util.Arrays;

/** Values in rectangular cells, which a figure draws in its colour scale. Immutable. */
public final class Grid {
  private final double[] x;
  private final double[] y;
  private final double[][] values;

  /**
   * Takes the centres of the cells, in rising order, and {@code values[i][j]} at {@code x[i]} and
   * {@code y[j]}. NaN is left blank.
   */
  public Grid(double[] x, double[] y, double[][] values) {
    this.x = x.clone();
    this.y = y.clone();
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }

  public double[] x() {
    return x.clone();
  }

  public double[] y() {
    return y.clone();
  }

  public double value(int i, int j) {
    return values[i][j];
  }
}
