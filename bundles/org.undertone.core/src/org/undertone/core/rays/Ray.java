package org.undertone.core.rays;

import java.util.Arrays;

/** A path of straight segments between two stations, in either direction. Immutable. */
public final class Ray {
  private final double[] x;
  private final double[] y;

  /** Takes the first {@code size} corners of the arrays, in metres; at least two. */
  public Ray(double[] x, double[] y, int size) {
    this.x = Arrays.copyOf(x, size);
    this.y = Arrays.copyOf(y, size);
  }

  public static Ray straight(Place from, Place to) {
    return new Ray(new double[] {from.x(), to.x()}, new double[] {from.y(), to.y()}, 2);
  }

  /** The number of corners, with both ends. */
  public int size() {
    return x.length;
  }

  public double x(int corner) {
    return x[corner];
  }

  public double y(int corner) {
    return y[corner];
  }
}
