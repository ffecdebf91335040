package org.undertone.records.internal.hv;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.undertone.core.setting.Range;

/** The highest local maximum of a curve within a band; the curve's ends are none. */
public record Peak(int index, double frequencyHz) {
  /** Between samples, the frequency is that of a parabola's top in log frequency. */
  public static Optional<Peak> find(double[] frequenciesHz, IntToDoubleFunction curve, Range band) {
    int best = -1;
    for (int i = 1; i < frequenciesHz.length - 1; i++) {
      double value = curve.applyAsDouble(i);
      if (band.contains(frequenciesHz[i])
          && value > curve.applyAsDouble(i - 1)
          && value >= curve.applyAsDouble(i + 1)
          && (best < 0 || value > curve.applyAsDouble(best))) {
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
