package org.undertone.traveltime.internal.well;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.undertone.numerics.Vectors;

/** Singular spectrum analysis: keeps the strongest patterns of a series' trajectory matrix. */
public final class Ssa {
  /** Gavish and Donoho's (2014) threshold, over the median singular value. */
  private static final double THRESHOLD = 2.858;

  private Ssa() {}

  /** With no rank, keeps what stands above the noise, and at least the two that a line needs. */
  public static double[] filter(double[] series, int window, OptionalInt rank) {
    int shifts = series.length - window + 1;
    Dense.Svd svd =
        Dense.Svd.of(
            IntStream.range(0, window)
                .mapToObj(i -> Arrays.copyOfRange(series, i, i + shifts))
                .toArray(double[][]::new));
    double[] values = svd.values();
    double limit =
        values.length < Math.min(window, shifts) ? 0 : THRESHOLD * Vectors.median(values);
    int kept =
        Math.min(
            values.length,
            rank.orElse((int) Math.max(2, Arrays.stream(values).filter(v -> v > limit).count())));
    double[] filtered = new double[series.length];
    for (int k = 0; k < kept; k++) {
      for (int i = 0; i < window; i++) {
        for (int j = 0; j < shifts; j++) {
          int diagonal =
              Math.min(Math.min(window, shifts), Math.min(i + j + 1, series.length - i - j));
          filtered[i + j] += values[k] * svd.right()[k][i] * svd.left()[k][j] / diagonal;
        }
      }
    }
    return filtered;
  }
}
