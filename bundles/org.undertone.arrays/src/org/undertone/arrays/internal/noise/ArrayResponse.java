package org.undertone.arrays.internal.noise;

import java.util.Arrays;

/**
 * The beam that an array forms of a wave from straight below, and the limits that follow from it.
 */
public final class ArrayResponse {
  private static final int DIRECTIONS = 90;

  private final double[] x;
  private final double[] y;
  private double resolution;
  private double aliasing;

  /** Takes the stations' places in m. */
  public ArrayResponse(double[] east, double[] north) {
    x = Arrays.stream(east).map(value -> value - east[0]).toArray();
    y = Arrays.stream(north).map(value -> value - north[0]).toArray();
    double aperture = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int a = 0; a < x.length; a++) {
      for (int b = 0; b < a; b++) {
        aperture = Math.max(aperture, Math.hypot(x[a] - x[b], y[a] - y[b]));
        nearest = Math.min(nearest, Math.hypot(x[a] - x[b], y[a] - y[b]));
      }
    }
    double last = 4 * Math.PI / Math.max(nearest, aperture / 200);
    aliasing = last;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      scan(Math.PI * direction / DIRECTIONS, 0.02 / aperture, last);
    }
  }

  private void scan(double angle, double step, double last) {
    int steps = 0;
    while (steps * step < last
        && power(steps * step * Math.sin(angle), steps * step * Math.cos(angle)) > 0.5) {
      steps++;
    }
    resolution = Math.max(resolution, 2 * steps * step);
    do {
      steps += 5;
    } while (steps * step < aliasing
        && power(steps * step * Math.sin(angle), steps * step * Math.cos(angle)) <= 0.5);
    aliasing = Math.min(aliasing, steps * step);
  }

  /** From 0 to 1, at a wavenumber east and north in rad/m. */
  public double power(double east, double north) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < x.length; i++) {
      real += Math.cos(east * x[i] + north * y[i]);
      imaginary += Math.sin(east * x[i] + north * y[i]);
    }
    return (real * real + imaginary * imaginary) / (x.length * x.length);
  }

  /** The main lobe's greatest width at half power, in rad/m (Wathelet et al. 2008). */
  public double resolution() {
    return resolution;
  }

  /** The least wavenumber at which a side lobe reaches half power, in rad/m. */
  public double aliasing() {
    return aliasing;
  }
}
