package org.undertone.interferometry.internal.ftan;

import org.apache.commons.math3.stat.StatUtils;
import org.undertone.numerics.Sampled;

/** The amplitude of a filtered arrival against time. */
public final class Envelope {
  private final double[] sizes;
  private final double rateHz;

  Envelope(double[] sizes, double rateHz) {
    this.sizes = sizes;
    this.rateHz = rateHz;
  }

  /** Zero after its end. */
  public double at(double timeS) {
    return timeS * rateHz >= sizes.length - 1 ? 0 : Sampled.at(sizes, timeS * rateHz);
  }

  double highest() {
    return StatUtils.max(sizes);
  }

  /** The root mean square of its last third. */
  double noise() {
    int tail = sizes.length / 3;
    return Math.sqrt(StatUtils.sumSq(sizes, sizes.length - tail, tail) / tail);
  }

  /** The time of the highest peak within a factor of a time; NaN if there is none. */
  public double peakNear(double timeS, double factor) {
    int best = 0;
    int last = (int) Math.min(sizes.length - 2, Math.ceil(timeS * factor * rateHz));
    for (int i = (int) Math.max(1, timeS / factor * rateHz); i <= last; i++) {
      if (Sampled.isPeak(sizes, i) && (best == 0 || sizes[i] > sizes[best])) {
        best = i;
      }
    }
    return best == 0 ? Double.NaN : Sampled.peakPlace(sizes, best) / rateHz;
  }
}
