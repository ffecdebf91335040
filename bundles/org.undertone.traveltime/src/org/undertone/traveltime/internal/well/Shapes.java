package org.undertone.traveltime.internal.well;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A slowness profile as a sum of shapes: those that a penalty of some order leaves free, and those
 * whose coefficients it measures. This turns any order into a problem of order 0.
 */
record Shapes(double[][] free, double[][] penalised) {
  /**
   * Order 0 measures the slowness, 1 its steps and 2 its bends. Each is weighted by the depth that
   * it stands for, so uneven layers change nothing.
   */
  static Shapes of(Well well, int order) {
    int count = well.layers();
    double usual = well.bottom(count - 1) / count;
    double[][] free =
        IntStream.range(0, Math.min(order, count))
            .mapToObj(
                power ->
                    profile(well, j -> Math.pow(well.middle(j) / (usual * count) - 0.5, power)))
            .toArray(double[][]::new);
    IntFunction<double[]> shape =
        k ->
            switch (order) {
              case 0 ->
                  profile(
                      well, j -> j == k ? Math.sqrt(usual / (well.bottom(k) - well.top(k))) : 0);
              case 1 ->
                  profile(
                      well,
                      j -> j >= k ? Math.sqrt((well.middle(k) - well.middle(k - 1)) / usual) : 0);
              default ->
                  profile(
                      well,
                      j ->
                          j >= k
                              ? (well.middle(j) - well.middle(k - 1))
                                  / usual
                                  * Math.sqrt((well.middle(k) - well.middle(k - 2)) / (2 * usual))
                              : 0);
            };
    return new Shapes(free, IntStream.range(order, count).mapToObj(shape).toArray(double[][]::new));
  }

  /** A level, and a step of 1 at the top of each layer but the first. */
  static Shapes steps(Well well) {
    return new Shapes(
        new double[][] {profile(well, j -> 1)},
        IntStream.range(1, well.layers())
            .mapToObj(k -> profile(well, j -> j >= k ? 1 : 0))
            .toArray(double[][]::new));
  }

  private static double[] profile(Well well, IntToDoubleFunction slowness) {
    return IntStream.range(0, well.layers()).mapToDouble(slowness).toArray();
  }

  /** The times that each of some shapes gives along some paths. */
  static double[][] times(double[][] shapes, double[][] paths) {
    return Arrays.stream(shapes)
        .map(shape -> Dense.products(paths, shape))
        .toArray(double[][]::new);
  }
}
