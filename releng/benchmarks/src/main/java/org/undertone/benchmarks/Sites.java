package org.undertone.benchmarks;

import java.util.stream.IntStream;
import org.undertone.core.earth.LayerStack;

/** The ground that benchmarks work on. */
final class Sites {
  static final LayerStack SOIL5 =
      LayerStack.ofRows(
          new double[] {3, 320, 150, 1700},
          new double[] {7, 520, 230, 1800},
          new double[] {15, 1500, 340, 1900},
          new double[] {25, 1750, 520, 2000},
          new double[] {0, 2300, 1100, 2250});

  static final LayerStack LAKE_CLAY =
      LayerStack.ofRows(
          new double[] {12, 1450, 60, 1200},
          new double[] {23, 1450, 80, 1250},
          new double[] {15, 1550, 220, 1600},
          new double[] {60, 1750, 480, 1850},
          new double[] {0, 2300, 950, 2100});

  private Sites() {}

  /** 50 m of equal layers in which Vs rises from 150 m/s, on a half-space of 1100 m/s. */
  static LayerStack gradient(int layers) {
    return LayerStack.ofRows(
        IntStream.range(0, layers)
            .mapToObj(
                i -> {
                  double vs = 150 * Math.pow(1100.0 / 150, i / (layers - 1.0));
                  return new double[] {
                    i < layers - 1 ? 50.0 / (layers - 1) : 0, 2.2 * vs, vs, 1900
                  };
                })
            .toArray(double[][]::new));
  }
}
