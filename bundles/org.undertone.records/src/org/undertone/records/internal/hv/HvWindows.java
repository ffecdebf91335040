package org.undertone.records.internal.hv;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.setting.Range;
import org.undertone.model.Doubles;
import org.undertone.model.survey.HvAnalysis;

/** The smoothed spectra of every window of one station, and their means over the accepted ones. */
public final class HvWindows {
  /** What is kept of a window at each frequency. Powers are densities, in units squared per Hz. */
  public enum Row {
    LOG_RATIO,
    NORTH,
    EAST,
    VERTICAL,
    CROSS
  }

  /** A mean curve, and the standard deviation of its logarithm over windows. */
  record Mean(double[] values, double[] logDeviations) {}

  private static final int ROWS = Row.values().length;

  private final double[] frequenciesHz;
  private final Horizontal horizontal;
  private final Range band;
  private final IntToDoubleFunction spectra;
  private final WindowState[] states;

  /** The spectra are window by window, row by row. The states are shared with the caller. */
  HvWindows(
      double[] frequenciesHz,
      Horizontal horizontal,
      Range band,
      IntToDoubleFunction spectra,
      WindowState[] states) {
    this.frequenciesHz = frequenciesHz;
    this.horizontal = horizontal;
    this.band = band;
    this.spectra = spectra;
    this.states = states;
  }

  /** A copy of an analysis's windows, if it has kept them. */
  public static Optional<HvWindows> of(HvAnalysis analysis) {
    return Optional.ofNullable(analysis.getWindowSpectra())
        .map(
            kept ->
                new HvWindows(
                    analysis.getFrequenciesHz().toArray(),
                    Horizontal.TYPE.parse(analysis.getHorizontal()),
                    searchBand(analysis),
                    kept::get,
                    states(analysis)));
  }

  public static WindowState[] states(HvAnalysis analysis) {
    return analysis.getWindowStates().stream()
        .mapToObj(code -> WindowState.values()[(int) code])
        .toArray(WindowState[]::new);
  }

  static Range searchBand(HvAnalysis analysis) {
    return new Range(analysis.getSearchMinHz(), analysis.getSearchMaxHz());
  }

  public double[] frequenciesHz() {
    return frequenciesHz.clone();
  }

  public int size() {
    return states.length;
  }

  public WindowState state(int window) {
    return states[window];
  }

  public void setState(int window, WindowState state) {
    states[window] = state;
  }

  public int[] accepted() {
    return IntStream.range(0, size())
        .filter(window -> states[window] == WindowState.ACCEPTED)
        .toArray();
  }

  public double value(int window, Row row, int frequency) {
    return spectra.applyAsDouble(
        (window * ROWS + row.ordinal()) * frequenciesHz.length + frequency);
  }

  public double ratio(int window, int frequency) {
    return Math.exp(value(window, Row.LOG_RATIO, frequency));
  }

  /** NaN if the window has no peak in the search band. */
  double peakHz(int window) {
    return Peak.ofWindow(frequenciesHz, i -> value(window, Row.LOG_RATIO, i), band)
        .map(Peak::frequencyHz)
        .orElse(Double.NaN);
  }

  double meanPeakHz() {
    double[] mean = mean().values;
    return Peak.ofMean(frequenciesHz, i -> mean[i], band).map(Peak::frequencyHz).orElse(Double.NaN);
  }

  Mean mean() {
    int[] accepted = accepted();
    int count = frequenciesHz.length;
    double[] means = new double[count];
    double[] squares = new double[count];
    for (int n = 0; n < accepted.length; n++) {
      for (int i = 0; i < count; i++) {
        double value = value(accepted[n], Row.LOG_RATIO, i);
        double step = value - means[i];
        means[i] += step / (n + 1);
        squares[i] += step * (value - means[i]);
      }
    }
    double[] values =
        horizontal.kind() == Horizontal.Kind.DIFFUSE
            ? diffuse(accepted)
            : Arrays.stream(means).map(Math::exp).toArray();
    return new Mean(
        values,
        Arrays.stream(squares).map(sum -> Math.sqrt(sum / (accepted.length - 1))).toArray());
  }

  /** Powers are averaged before their ratio is taken, each window's divided by its total energy. */
  private double[] diffuse(int[] accepted) {
    int last = frequenciesHz.length - 1;
    double[] horizontals = new double[last + 1];
    double[] verticals = new double[last + 1];
    for (int window : accepted) {
      IntToDoubleFunction across = i -> value(window, Row.NORTH, i) + value(window, Row.EAST, i);
      double energy = 0;
      for (int i = 0; i <= last; i++) {
        double width =
            last == 0
                ? 1
                : frequenciesHz[Math.min(last, i + 1)] - frequenciesHz[Math.max(0, i - 1)];
        energy += width * (across.applyAsDouble(i) + value(window, Row.VERTICAL, i));
      }
      for (int i = 0; i <= last; i++) {
        horizontals[i] += across.applyAsDouble(i) / energy;
        verticals[i] += value(window, Row.VERTICAL, i) / energy;
      }
    }
    return IntStream.rangeClosed(0, last)
        .mapToDouble(i -> Math.sqrt(horizontals[i] / verticals[i]))
        .toArray();
  }

  /**
   * Sets an analysis's states, and its curve from the accepted windows; one window has no errors.
   */
  public void writeTo(HvAnalysis analysis) {
    Mean mean = mean();
    double[] sigmas = new double[frequenciesHz.length];
    Arrays.setAll(sigmas, i -> mean.values[i] * mean.logDeviations[i]);
    analysis.setWindowStates(
        Doubles.of(Arrays.stream(states).mapToDouble(WindowState::ordinal).toArray()));
    analysis.setValues(Doubles.of(mean.values));
    analysis.setSigmas(accepted().length > 1 ? Doubles.of(sigmas) : null);
  }
}
