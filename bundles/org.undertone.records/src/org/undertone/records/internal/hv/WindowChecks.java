package org.undertone.records.internal.hv;

import java.util.Arrays;
import org.undertone.core.setting.Range;
import org.undertone.numerics.Windows;

/** What can be wrong with one channel in one window. */
final class WindowChecks {
  private static final int LEAST_CLIPPED_RUN = 3;
  private static final int LEAST_CLIPPED_SAMPLES = 5;

  private WindowChecks() {}

  /**
   * Dead: constant for half the window or more, or not a number. Clipped: held at its highest or
   * lowest value, having arrived there steeply; a smooth peak that rounding has flattened has not.
   */
  static WindowState fault(double[] samples) {
    double highest = samples[0];
    double lowest = samples[0];
    double finestStep = Double.POSITIVE_INFINITY;
    double sum = samples[0];
    int run = 1;
    int longestRun = 1;
    for (int i = 1; i < samples.length; i++) {
      double step = Math.abs(samples[i] - samples[i - 1]);
      highest = samples[i] > highest ? samples[i] : highest;
      lowest = samples[i] < lowest ? samples[i] : lowest;
      finestStep = step > 0 && step < finestStep ? step : finestStep;
      sum += step;
      run = step == 0 ? run + 1 : 1;
      longestRun = Math.max(longestRun, run);
    }
    if (2 * longestRun >= samples.length || !Double.isFinite(sum)) {
      return WindowState.DEAD;
    }
    boolean clipped =
        longestRun >= LEAST_CLIPPED_RUN
            && (isHeld(samples, highest, finestStep) || isHeld(samples, lowest, finestStep));
    return clipped ? WindowState.CLIPPED : WindowState.ACCEPTED;
  }

  private static boolean isHeld(double[] samples, double extreme, double finestStep) {
    int held = 0;
    int longestRun = 0;
    for (int i = 2; i < samples.length; i++) {
      if (Double.compare(samples[i], extreme) == 0) {
        boolean steep = Math.abs(samples[i - 2] - extreme) > 6 * finestStep;
        int first = i;
        while (i + 1 < samples.length && Double.compare(samples[i + 1], extreme) == 0) {
          i++;
        }
        held += steep ? i - first + 1 : 0;
        longestRun = Math.max(longestRun, steep ? i - first + 1 : 0);
      }
    }
    return held >= LEAST_CLIPPED_SAMPLES && longestRun >= LEAST_CLIPPED_RUN;
  }

  /** Whether the mean amplitude over any short stretch, over the window's, leaves the range. */
  static boolean hasTransient(double[] samples, int shortLength, Range allowed) {
    double[] sizes = samples.clone();
    Windows.detrend(sizes, sizes.length);
    Arrays.setAll(sizes, i -> Math.abs(sizes[i]));
    double longTerm = Arrays.stream(sizes).sum() / sizes.length;
    double sum = 0;
    for (int i = 0; i < sizes.length; i++) {
      sum += sizes[i] - (i >= shortLength ? sizes[i - shortLength] : 0);
      if (i >= shortLength - 1 && !allowed.contains(Math.max(0, sum) / shortLength / longTerm)) {
        return true;
      }
    }
    return false;
  }
}
