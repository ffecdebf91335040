package org.undertone.records.internal.hv;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.undertone.core.setting.Range;

/** The highest local maximum of a curve within a band; the curve's ends are none. */
public record Peak(int index, double frequencyHz) {
  /** A mean curve's peak stands this factor above the valleys on both its sides, if any does. */
  private static final double PROMINENCE = 1.25;

  /** Of a mean curve, where a wiggle on a slope must not outrank a real peak that is lower. */
  public static Optional<Peak> ofMean(
      double[] frequenciesHz, IntToDoubleFunction curve, Range band) {
    int count = frequenciesHz.length;
    return highest(
            frequenciesHz,
            curve,
            band,
            top -> falls(curve, top, -1, count) && falls(curve, top, 1, count))
        .or(() -> ofWindow(frequenciesHz, curve, band));
  }

  static Optional<Peak> ofWindow(double[] frequenciesHz, IntToDoubleFunction curve, Range band) {
    return highest(frequenciesHz, curve, band, top -> true);
  }

  private static boolean falls(IntToDoubleFunction curve, int top, int step, int count) {
    for (int i = top + step;
        i >= 0 && i < count && curve.applyAsDouble(i) <= curve.applyAsDouble(top);
        i += step) {
      if (PROMINENCE * curve.applyAsDouble(i) < curve.applyAsDouble(top)) {
        return true;
      }
    }
    return false;
  }

  /** Between samples, the frequency is that of a parabola's top in log frequency. */
  private static Optional<Peak> highest(
      double[] frequenciesHz, IntToDoubleFunction curve, Range band, IntPredicate counts) {
    int best = -1;
    for (int i = 1; i < frequenciesHz.length - 1; i++) {
      double value = curve.applyAsDouble(i);
      if (band.contains(frequenciesHz[i])
          && value > curve.applyAsDouble(i - 1)
          && value >= curve.applyAsDouble(i + 1)
          && (best < 0 || value > curve.applyAsDouble(best))
          && counts.test(i)) {
        best = i;
      }
    }
    if (best < 0) {
      return Optional.empty();
    }
    double before = Math.log(frequenciesHz[best] / frequenciesHz[best - 1]);
    double after = Math.log(frequenciesHz[best + 1] / frequenciesHz[best]);
    double rise = (curve.applyAsDouble(best) - curve.applyAsDouble(best - 1)) / before;
    double fall = (curve.applyAsDouble(best) - curve.applyAsDouble(best + 1)) / after;
    double shift = (rise * after - fall * before) / (2 * (rise + fall));
    return Optional.of(new Peak(best, band.clamp(frequenciesHz[best] * Math.exp(shift))));
  }
}
