package org.undertone.tomography.internal.forward;

import java.util.Arrays;
import org.undertone.core.rays.Place;
import org.undertone.core.rays.Ray;

/** The corners of a ray, as it is being traced. */
final class Corners {
  private double[] x = new double[64];
  private double[] y = new double[64];
  private int size;

  Corners(Place first) {
    add(first.x(), first.y());
  }

  void add(double nextX, double nextY) {
    if (size == x.length) {
      x = Arrays.copyOf(x, 2 * size);
      y = Arrays.copyOf(y, 2 * size);
    }
    x[size] = nextX;
    y[size++] = nextY;
  }

  int size() {
    return size;
  }

  Ray toRay() {
    return new Ray(x, y, size);
  }
}
