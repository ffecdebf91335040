package org.undertone.arrays.internal.noise;

import java.util.Arrays;

/**
 * Sums of cross-spectra between all sensors, for each frequency. Each window counts the same at
 * each sensor and frequency, so that neither a loud minute nor a sensor's gain matters.
 */
public final class CrossSpectra {
  private final int sensors;

  /** By frequency, then by {@link #pair}. */
  private final double[][] real;

  private final double[][] imaginary;

  /** For each pair, in how many windows both its sensors were good. */
  private final int[] counts;

  /** For each frequency, how many bins have been summed in all the windows. */
  private final int[] bins;

  CrossSpectra(int frequencies, int sensors) {
    this.sensors = sensors;
    bins = new int[frequencies];
    counts = new int[sensors * (sensors - 1) / 2];
    real = new double[frequencies][counts.length];
    imaginary = new double[frequencies][counts.length];
  }

  /**
   * Numbers the pairs of different sensors, in either order: (0, 1), (0, 2) and so on, then (1, 2).
   */
  int pair(int a, int b) {
    int low = Math.min(a, b);
    return low * (2 * sensors - low - 1) / 2 + Math.abs(b - a) - 1;
  }

  /**
   * Adds a window's packed spectra, null for a sensor left out, over each frequency's range of
   * bins.
   */
  void add(double[][] spectra, int[] firstBins, int[] endBins) {
    double[] sizes = new double[sensors];
    for (int f = 0; f < real.length; f++) {
      int from = 2 * firstBins[f];
      int to = 2 * endBins[f];
      bins[f] += endBins[f] - firstBins[f];
      for (int a = 0; a < sensors; a++) {
        double power = Double.MIN_NORMAL;
        for (int i = from; spectra[a] != null && i < to; i++) {
          power += spectra[a][i] * spectra[a][i];
        }
        sizes[a] = Math.sqrt(power);
      }
      for (int a = 0; a < sensors; a++) {
        for (int b = a + 1; spectra[a] != null && b < sensors; b++) {
          if (spectra[b] != null) {
            addPair(f, pair(a, b), spectra[a], spectra[b], from, to, 1 / (sizes[a] * sizes[b]));
          }
        }
      }
    }
  }

  private void addPair(
      int frequency, int pair, double[] first, double[] second, int from, int to, double scale) {
    double re = 0;
    double im = 0;
    for (int i = from; i < to; i += 2) {
      re += first[i] * second[i] + first[i + 1] * second[i + 1];
      im += first[i + 1] * second[i] - first[i] * second[i + 1];
    }
    real[frequency][pair] += scale * re;
    imaginary[frequency][pair] += scale * im;
    counts[pair] += frequency == 0 ? 1 : 0;
  }

  void add(CrossSpectra other) {
    Arrays.setAll(bins, f -> bins[f] + other.bins[f]);
    for (int pair = 0; pair < counts.length; pair++) {
      counts[pair] += other.counts[pair];
      for (int f = 0; f < real.length; f++) {
        real[f][pair] += other.real[f][pair];
        imaginary[f][pair] += other.imaginary[f][pair];
      }
    }
  }

  /** In how many windows two different sensors were both good. */
  public int count(int a, int b) {
    return counts[pair(a, b)];
  }

  /** The scatter of a pair's coherency where the sensors share nothing. */
  double scatterByChance(int frequency) {
    return 1 / Math.sqrt(2.0 * bins[frequency]);
  }

  /** The mean coherency's real part. */
  public double real(int frequency, int a, int b) {
    return a == b ? 1 : real[frequency][pair(a, b)] / count(a, b);
  }

  /** Positive where a wave reaches a before b. */
  public double imaginary(int frequency, int a, int b) {
    return a == b ? 0 : Integer.signum(b - a) * imaginary[frequency][pair(a, b)] / count(a, b);
  }
}
