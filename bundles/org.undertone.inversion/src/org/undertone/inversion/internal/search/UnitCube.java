package org.undertone.inversion.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Ways of staying within the unit cube. */
final class UnitCube {
  private UnitCube() {}

  static double clamp(double coordinate) {
    return Math.max(0, Math.min(1, coordinate));
  }

  /** Mirrors a coordinate in the faces until it is inside. */
  static double reflect(double coordinate) {
    return Math.abs(coordinate - 2 * Math.rint(coordinate / 2));
  }

  static double[] anywhere(int dimension, SplittableRandom random) {
    return random.doubles(dimension).toArray();
  }

  /** A point with a normal step of the given size added to each coordinate. */
  static double[] near(double[] point, double step, SplittableRandom random) {
    double[] moved = new double[point.length];
    for (int i = 0; i < moved.length; i++) {
      moved[i] = reflect(point[i] + step * random.nextGaussian());
    }
    return moved;
  }

  /** A point a little nearer the centre, and so off every face. */
  static double[] inside(double[] point) {
    return Arrays.stream(point).map(x -> 0.5 + 0.998 * (x - 0.5)).toArray();
  }
}
