package org.undertone.numerics;

/** Reads a curve between its evenly spaced samples. A place is an index, with a fraction. */
public final class Sampled {
  private Sampled() {}

  /** On the line through the nearest two samples, which goes on beyond the ends. */
  public static double at(double[] samples, double place) {
    int below = Math.max(0, Math.min(samples.length - 2, (int) place));
    return samples[below] + (place - below) * (samples[below + 1] - samples[below]);
  }

  /** Whether a sample is a local maximum. A level top counts at its start, and the ends never. */
  public static boolean isPeak(double[] samples, int index) {
    return index > 0
        && index < samples.length - 1
        && samples[index] > samples[index - 1]
        && samples[index] >= samples[index + 1];
  }

  /** The place of the top of the parabola through a peak and its two neighbours. */
  public static double peakPlace(double[] samples, int peak) {
    double rise = samples[peak] - samples[peak - 1];
    double fall = samples[peak] - samples[peak + 1];
    return peak + 0.5 * (rise - fall) / (rise + fall);
  }
}
