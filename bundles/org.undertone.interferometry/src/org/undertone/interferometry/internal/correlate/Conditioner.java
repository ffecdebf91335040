package org.undertone.interferometry.internal.correlate;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.setting.Range;
import org.undertone.numerics.Fourier;
import org.undertone.numerics.Windows;

/** Makes a window of noise into the spectrum that is correlated (Bensen et al. 2007). */
public final class Conditioner {
  /** What evens out the amplitude in time. */
  public enum Normalisation {
    NONE,
    ONE_BIT,
    RUNNING_MEAN,
    CLIP
  }

  /** What evens it out in frequency: each term's own amplitude, or the mean of its neighbours'. */
  public enum Whitening {
    NONE,
    FLAT,
    SMOOTH
  }

  /** The band's edges fall to nothing over this factor in frequency. */
  private static final double LOW_EDGE = 2;

  private static final double HIGH_EDGE = 1.2;
  private static final double CLIP_AT_RMS = 2;
  private static final int SMOOTHED_TERMS_EACH_SIDE = 5;

  private final Normalisation normalisation;
  private final Whitening whitening;
  private final Fourier fourier;
  private final double[] taper;
  private final double[] gains;
  private final int meanSamplesEachSide;

  /** Windows are padded, so that lags up to {@code lags} samples do not wrap round. */
  public Conditioner(
      Normalisation normalisation,
      Whitening whitening,
      Range bandHz,
      double rateHz,
      int samples,
      int lags) {
    this.normalisation = normalisation;
    this.whitening = whitening;
    fourier = Fourier.atLeast(samples + lags);
    taper = Windows.tukey(samples, 0.1);
    double stepHz = rateHz / fourier.length();
    double topHz = Math.min(rateHz / 2, HIGH_EDGE * bandHz.max());
    gains = new double[(int) Math.min(fourier.length() / 2.0, Math.ceil(topHz / stepHz))];
    Arrays.setAll(
        gains,
        k ->
            ramp(k * stepHz, bandHz.min() / LOW_EDGE, bandHz.min())
                * ramp(k * stepHz, topHz, bandHz.max()));
    // The mean runs over half of the longest period.
    meanSamplesEachSide = (int) Math.ceil(rateHz / bandHz.min() / 4);
  }

  private static double ramp(double value, double zeroAt, double oneAt) {
    return 0.5
        - 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(1, (value - zeroAt) / (oneAt - zeroAt))));
  }

  int samples() {
    return taper.length;
  }

  /** Of the transform, and so of the array that {@link #filter} takes. */
  int length() {
    return fourier.length();
  }

  /** How many terms of a spectrum are kept. */
  public int terms() {
    return gains.length;
  }

  /** Changes padded samples into their spectrum within the band, and returns its level. */
  double filter(double[] values) {
    Windows.detrend(values, taper.length);
    transform(values);
    applyGains(values);
    return Math.sqrt(StatUtils.sumSq(values));
  }

  /**
   * Normalises and whitens what {@link #filter} made.
   *
   * @param lateSamples how much later than the window's time its first sample was taken
   * @return the real and imaginary part of each term in turn
   */
  double[] finish(double[] values, double lateSamples) {
    if (normalisation != Normalisation.NONE) {
      fourier.inverse(values);
      normalise(values);
      transform(values);
    }
    if (whitening != Whitening.NONE) {
      double[] sizes = new double[gains.length];
      Arrays.setAll(
          sizes,
          k -> Math.sqrt(values[2 * k] * values[2 * k] + values[2 * k + 1] * values[2 * k + 1]));
      double[] levels =
          whitening == Whitening.FLAT ? sizes : runningMean(sizes, SMOOTHED_TERMS_EACH_SIDE);
      for (int i = 0; i < 2 * levels.length; i++) {
        values[i] = levels[i / 2] > 0 ? values[i] / levels[i / 2] : 0;
      }
    }
    if (normalisation != Normalisation.NONE || whitening != Whitening.NONE) {
      applyGains(values);
    }
    Fourier.delay(values, lateSamples);
    return Arrays.copyOf(values, 2 * gains.length);
  }

  private void transform(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= i < taper.length ? taper[i] : 0;
    }
    fourier.forward(values);
  }

  private void applyGains(double[] spectrum) {
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] *= i < 2 * gains.length ? gains[i / 2] : 0;
    }
  }

  private void normalise(double[] values) {
    int count = taper.length;
    if (normalisation == Normalisation.ONE_BIT) {
      Arrays.setAll(values, i -> Math.signum(values[i]));
    } else if (normalisation == Normalisation.CLIP) {
      double limit = CLIP_AT_RMS * Math.sqrt(StatUtils.sumSq(values, 0, count) / count);
      Arrays.setAll(values, i -> Math.max(-1, Math.min(1, values[i] / limit)));
    } else {
      double[] sizes = new double[count];
      Arrays.setAll(sizes, i -> Math.abs(values[i]));
      double[] levels = runningMean(sizes, meanSamplesEachSide);
      Arrays.setAll(values, i -> i < count && levels[i] > 0 ? values[i] / levels[i] : 0);
    }
  }

  private static double[] runningMean(double[] values, int eachSide) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    double[] means = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int from = Math.max(0, i - eachSide);
      int to = Math.min(values.length, i + eachSide + 1);
      means[i] = (sums[to] - sums[from]) / (to - from);
    }
    return means;
  }
}
