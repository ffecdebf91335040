package org.undertone.records.internal.hv;

/**
 * Konno and Ohmachi's (1998) smoothing: weights (sin x / x)^4, with x = b log10(f / centre), over
 * the main lobe. Immutable.
 */
final class KonnoOhmachi {
  private final int[] firstBins;
  private final double[][] weights;

  /** For spectra of {@code bins} values that are {@code spacingHz} apart from 0 Hz. */
  KonnoOhmachi(double[] centresHz, double bandwidth, double spacingHz, int bins) {
    firstBins = new int[centresHz.length];
    weights = new double[centresHz.length][];
    double reach = reach(bandwidth);
    // The sine of a difference from those of its terms, so that each bin needs only one logarithm.
    double[] place = new double[bins];
    double[] sines = new double[bins];
    double[] cosines = new double[bins];
    for (int bin = 1; bin < bins; bin++) {
      place[bin] = bandwidth * Math.log10(bin);
      sines[bin] = Math.sin(place[bin]);
      cosines[bin] = Math.cos(place[bin]);
    }
    for (int c = 0; c < centresHz.length; c++) {
      double centre = centresHz[c] / spacingHz;
      double centrePlace = bandwidth * Math.log10(centre);
      double sin = Math.sin(centrePlace);
      double cos = Math.cos(centrePlace);
      int first = (int) Math.min(bins - 1, Math.max(1, Math.ceil(centre / reach)));
      double[] row =
          new double[(int) Math.max(1, Math.min(bins - 1, Math.floor(centre * reach)) - first + 1)];
      double sum = 0;
      for (int i = 0; i < row.length; i++) {
        int bin = first + i;
        double x = place[bin] - centrePlace;
        double sinc = Math.abs(x) < 1e-6 ? 1 : (sines[bin] * cos - cosines[bin] * sin) / x;
        row[i] = sinc * sinc * sinc * sinc;
        sum += row[i];
      }
      for (int i = 0; i < row.length; i++) {
        row[i] /= sum;
      }
      firstBins[c] = first;
      weights[c] = row;
    }
  }

  /** The ratio of the lobe's upper edge to its centre. */
  static double reach(double bandwidth) {
    return Math.pow(10, Math.PI / bandwidth);
  }

  /**
   * Smooths {@link RawSpectra#WIDTH} spectra at one centre. They are interleaved, so that one pass
   * over the weights serves all, and their sums do not wait for each other.
   */
  void smooth(double[] spectra, int centre, double[] into) {
    double[] row = weights[centre];
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    double e = 0;
    double f = 0;
    for (int i = 0, at = RawSpectra.WIDTH * firstBins[centre];
        i < row.length;
        i++, at += RawSpectra.WIDTH) {
      double weight = row[i];
      a += weight * spectra[at];
      b += weight * spectra[at + 1];
      c += weight * spectra[at + 2];
      d += weight * spectra[at + 3];
      e += weight * spectra[at + 4];
      f += weight * spectra[at + 5];
    }
    into[0] = a;
    into[1] = b;
    into[2] = c;
    into[3] = d;
    into[4] = e;
    into[5] = f;
  }
}
