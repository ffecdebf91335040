package org.undertone.numerics;

import java.util.Arrays;

/** What is done to a window of samples before its spectrum is taken. */
public final class Windows {
  private Windows() {}

  /** Tukey's window: {@code fraction} of it, half at each end, is a raised cosine. */
  public static double[] tukey(int length, double fraction) {
    double ramp = 0.5 * fraction * (length - 1);
    double[] weights = new double[length];
    Arrays.setAll(
        weights,
        i -> {
          int fromEnd = Math.min(i, length - 1 - i);
          return fromEnd >= ramp ? 1 : 0.5 * (1 - Math.cos(Math.PI * fromEnd / ramp));
        });
    return weights;
  }

  /** Removes the least-squares line from the first {@code count} samples. */
  public static void detrend(double[] samples, int count) {
    double middle = 0.5 * (count - 1);
    double sum = 0;
    double moment = 0;
    for (int i = 0; i < count; i++) {
      sum += samples[i];
      moment += (i - middle) * samples[i];
    }
    double mean = sum / count;
    double slope = count < 2 ? 0 : 12 * moment / (count * ((double) count * count - 1));
    for (int i = 0; i < count; i++) {
      samples[i] -= mean + slope * (i - middle);
    }
  }
}
