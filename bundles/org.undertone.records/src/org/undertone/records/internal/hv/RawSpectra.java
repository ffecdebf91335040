package org.undertone.records.internal.hv;

import java.util.Arrays;
import org.undertone.numerics.Fourier;
import org.undertone.numerics.Windows;

/** The unsmoothed spectra of three-component windows of one length. Immutable. */
final class RawSpectra {
  // What each bin holds: two amplitudes, then power spectral densities.
  static final int HORIZONTAL_AMPLITUDE = 0;
  static final int VERTICAL_AMPLITUDE = 1;
  static final int NORTH = 2;
  static final int EAST = 3;
  static final int VERTICAL = 4;
  static final int CROSS = 5;
  static final int WIDTH = 6;

  /** Zeros are appended until the narrowest smoothing lobe spans this many bins. */
  private static final double LEAST_BINS_IN_LOBE = 4;

  private static final int MOST_PADDING = 64;

  final int length;
  final double spacingHz;
  final int bins;

  private final Horizontal horizontal;
  private final Fourier fourier;
  private final double[] taper;
  private final double toDensity;

  RawSpectra(int length, double rateHz, double lowestHz, double highestHz, HvMethod method) {
    this.length = length;
    horizontal = method.horizontal();
    double reach = KonnoOhmachi.reach(method.bandwidth());
    double needed = LEAST_BINS_IN_LOBE * rateHz / (lowestHz * (reach - 1 / reach));
    fourier =
        Fourier.atLeast((int) Math.max(length, Math.min(needed, (double) MOST_PADDING * length)));
    spacingHz = rateHz / fourier.length();
    bins = (int) Math.max(2, Math.min(fourier.length() / 2.0, highestHz * reach / spacingHz + 2));
    taper = Windows.tukey(length, method.taper());
    toDensity = 2 / (rateHz * Arrays.stream(taper).map(weight -> weight * weight).sum());
  }

  /**
   * Takes the vertical, north and east samples from an offset on, and interleaves their spectra.
   */
  double[] of(double[][] components, int offset) {
    double[] z = transform(components[0], offset);
    double[] n = transform(components[1], offset);
    double[] e = transform(components[2], offset);
    double cos = Math.cos(Math.toRadians(horizontal.azimuthDeg()));
    double sin = Math.sin(Math.toRadians(horizontal.azimuthDeg()));
    double[] spectra = new double[WIDTH * bins];
    for (int bin = 1; bin < bins; bin++) {
      double north = product(n, n, bin);
      double east = product(e, e, bin);
      double cross = product(n, e, bin);
      double vertical = product(z, z, bin);
      double combined =
          switch (horizontal.kind()) {
            case QUADRATIC -> (north + east) / 2;
            case GEOMETRIC -> Math.sqrt(north * east);
            case TOTAL, DIFFUSE -> north + east;
            case AZIMUTH -> Horizontal.powerAlong(cos, sin, north, east, cross);
          };
      int at = WIDTH * bin;
      spectra[at + HORIZONTAL_AMPLITUDE] = Math.sqrt(combined);
      spectra[at + VERTICAL_AMPLITUDE] = Math.sqrt(vertical);
      spectra[at + NORTH] = north;
      spectra[at + EAST] = east;
      spectra[at + VERTICAL] = vertical;
      spectra[at + CROSS] = cross;
    }
    return spectra;
  }

  private double product(double[] a, double[] b, int bin) {
    return toDensity * (a[2 * bin] * b[2 * bin] + a[2 * bin + 1] * b[2 * bin + 1]);
  }

  private double[] transform(double[] samples, int offset) {
    double[] buffer = new double[fourier.length()];
    System.arraycopy(samples, offset, buffer, 0, length);
    Windows.detrend(buffer, length);
    for (int i = 0; i < length; i++) {
      buffer[i] *= taper[i];
    }
    fourier.forward(buffer);
    return buffer;
  }
}
