package org.undertone.records.internal.hv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.undertone.records.internal.hv.HvWindows.Row;

/** Turns one window of three components into its smoothed rows. Immutable. */
final class WindowCurves {
  /** Frequencies that are measured on parts of one length: the whole window, unless by cycles. */
  private record Band(int firstFrequency, int count, RawSpectra spectra, KonnoOhmachi smoothing) {}

  private final HvMethod method;
  private final int length;
  private final int frequencyCount;
  private final List<Band> bands = new ArrayList<>();

  /** The frequencies must rise. */
  WindowCurves(HvMethod method, double[] frequenciesHz, int length, double rateHz) {
    this.method = method;
    this.length = length;
    frequencyCount = frequenciesHz.length;
    for (int first = 0, last = 0; first < frequencyCount; first = last) {
      int partLength = partLength(frequenciesHz[first], rateHz);
      while (last < frequencyCount && partLength(frequenciesHz[last], rateHz) == partLength) {
        last++;
      }
      var spectra =
          new RawSpectra(partLength, rateHz, frequenciesHz[first], frequenciesHz[last - 1], method);
      double[] centres = Arrays.copyOfRange(frequenciesHz, first, last);
      bands.add(
          new Band(
              first,
              last - first,
              spectra,
              new KonnoOhmachi(centres, method.bandwidth(), spectra.spacingHz, spectra.bins)));
    }
  }

  /**
   * Lengths come in steps of a third of an octave, which is within 12 % of the cycles asked for.
   */
  private int partLength(double frequency, double rateHz) {
    double wanted =
        method.cycles().map(cycles -> cycles * rateHz / frequency).orElse((double) length);
    double thirds = Math.max(0, Math.rint(3 * Math.log(length / wanted) / Math.log(2)));
    return (int) Math.round(length / Math.pow(2, thirds / 3));
  }

  /**
   * The rows of {@link HvWindows}, one after another, from the vertical, north and east samples.
   */
  double[] of(double[][] components) {
    double[] rows = new double[Row.values().length * frequencyCount];
    double[] smoothed = new double[RawSpectra.WIDTH];
    for (Band band : bands) {
      int spare = length - band.spectra.length;
      int parts = 1 + (int) Math.round(spare / (band.spectra.length * (1 - method.overlap())));
      for (int part = 0; part < parts; part++) {
        double[] spectra =
            band.spectra.of(components, part == 0 ? 0 : (int) ((long) spare * part / (parts - 1)));
        for (int i = 0; i < band.count; i++) {
          band.smoothing.smooth(spectra, i, smoothed);
          add(rows, band.firstFrequency + i, smoothed, 1.0 / parts);
        }
      }
    }
    return rows;
  }

  private void add(double[] rows, int frequency, double[] smoothed, double share) {
    double ratio =
        method.horizontal().kind() == Horizontal.Kind.DIFFUSE
            ? Math.sqrt(
                (smoothed[RawSpectra.NORTH] + smoothed[RawSpectra.EAST])
                    / smoothed[RawSpectra.VERTICAL])
            : smoothed[RawSpectra.HORIZONTAL_AMPLITUDE] / smoothed[RawSpectra.VERTICAL_AMPLITUDE];
    rows[Row.LOG_RATIO.ordinal() * frequencyCount + frequency] += share * Math.log(ratio);
    rows[Row.NORTH.ordinal() * frequencyCount + frequency] += share * smoothed[RawSpectra.NORTH];
    rows[Row.EAST.ordinal() * frequencyCount + frequency] += share * smoothed[RawSpectra.EAST];
    rows[Row.VERTICAL.ordinal() * frequencyCount + frequency] +=
        share * smoothed[RawSpectra.VERTICAL];
    rows[Row.CROSS.ordinal() * frequencyCount + frequency] += share * smoothed[RawSpectra.CROSS];
  }
}
