package org.undertone.interferometry.internal.ftan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.undertone.numerics.Fourier;
import org.undertone.numerics.Windows;

/**
 * The wave between two stations, from their correlation. In diffuse noise the folded correlation's
 * spectrum is J0(kr), so the causal half of its Hilbert transform has -i (J0 - i Y0): the Green's
 * function, at any distance.
 */
public final class Arrival {
  /** The window of the phase spans these shares of the group time, and some periods more. */
  private static final double EARLIEST = 0.6;

  private static final double LATEST = 1.5;
  private static final double TAPER_PERIODS = 2.5;

  private final double rateHz;
  private final Fourier fourier;
  private final double[] causal;
  private final double[] spectrum;

  /** Takes a correlation with lag 0 in its middle. */
  public Arrival(double[] correlation, double rateHz) {
    this.rateHz = rateHz;
    double[] folded = fold(correlation);
    int count = folded.length;
    fourier = Fourier.atLeast(3 * count);
    double[] taper = Windows.tukey(correlation.length, 0.05);
    double[] values = new double[fourier.length()];
    for (int i = 0; i < count; i++) {
      values[i] = folded[i] * taper[count - 1 + i];
      values[(values.length - i) % values.length] = values[i];
    }
    fourier.forward(values);
    causal = Arrays.copyOf(quadrature(values), count);
    spectrum = Arrays.copyOf(causal, fourier.length());
    fourier.forward(spectrum);
  }

  /** The mean of the two directions of time, from lag 0 on. */
  public static double[] fold(double[] correlation) {
    int middle = correlation.length / 2;
    return IntStream.rangeClosed(0, middle)
        .mapToDouble(i -> (correlation[middle + i] + correlation[middle - i]) / 2)
        .toArray();
  }

  /** The Hilbert transform of the signal that has this spectrum. */
  private double[] quadrature(double[] packed) {
    double[] turned = new double[packed.length];
    for (int i = 2; i < packed.length; i += 2) {
      turned[i] = packed[i + 1];
      turned[i + 1] = -packed[i];
    }
    fourier.inverse(turned);
    return turned;
  }

  /** A filter at the terms of this arrival's spectrum, or that of any other as long. */
  public double[] gains(Filters filters, double centreHz) {
    return IntStream.range(0, fourier.length() / 2)
        .mapToDouble(k -> k == 0 ? 0 : filters.gain(centreHz, k * rateHz / fourier.length()))
        .toArray();
  }

  public Envelope envelope(double[] gains) {
    double[] filtered = new double[spectrum.length];
    Arrays.setAll(filtered, i -> spectrum[i] * gains[i / 2]);
    double[] turned = quadrature(filtered);
    fourier.inverse(filtered);
    double[] sizes = new double[causal.length];
    Arrays.setAll(sizes, i -> Math.sqrt(filtered[i] * filtered[i] + turned[i] * turned[i]));
    return new Envelope(sizes, rateHz);
  }

  /**
   * The {@link Hankel#phase}, but for whole cycles, of what arrives around a group time. It is
   * taken from the spectrum, since the phase at a filtered envelope's peak is biased by dispersion.
   */
  double phase(double frequencyHz, double groupTimeS) {
    double from = EARLIEST * groupTimeS * frequencyHz - 1;
    double to = LATEST * groupTimeS * frequencyHz + 1;
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < causal.length && i * frequencyHz / rateHz < to + TAPER_PERIODS; i++) {
      double periods = i * frequencyHz / rateHz;
      double outside =
          Math.min(1, Math.max(0, Math.max(from - periods, periods - to)) / TAPER_PERIODS);
      double value = causal[i] * (0.5 + 0.5 * Math.cos(Math.PI * outside));
      real += value * Math.cos(2 * Math.PI * periods);
      imaginary += value * Math.sin(2 * Math.PI * periods);
    }
    return Math.atan2(imaginary, real) - Math.PI / 2;
  }
}
