package org.undertone.records.internal.hv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.earth.Curves;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.HvConvention;

/**
 * A station's H/V peak, its spread over windows, and the SESAME (2004) criteria. NaN means unknown.
 */
public final class Resonance {
  /** One criterion: a value that must lie above or below a limit. */
  public record Criterion(
      String group, int number, String description, double value, boolean above, double limit) {
    public boolean passes() {
      return above ? value > limit : value < limit;
    }
  }

  public static final String RELIABILITY = "reliability";
  public static final String CLARITY = "clarity";

  // SESAME's thresholds for f0 below each of these frequencies, and for higher ones.
  private static final double[] BANDS_HZ = {0.2, 0.5, 1, 2};
  private static final double[] FREQUENCY_SPREADS = {0.25, 0.2, 0.15, 0.1, 0.05};
  private static final double[] AMPLITUDE_FACTORS = {3, 2.5, 2, 1.78, 1.58};

  private final HvAnalysis analysis;
  private final double[] frequencies;
  private final Optional<Peak> peak;
  private final double[] windowPeaks;
  private final int accepted;

  public Resonance(HvAnalysis analysis) {
    this.analysis = analysis;
    frequencies = analysis.getFrequenciesHz().toArray();
    peak = Peak.ofMean(frequencies, analysis.getValues()::get, HvWindows.searchBand(analysis));
    WindowState[] states = HvWindows.states(analysis);
    int[] counted =
        IntStream.range(0, states.length)
            .filter(window -> states[window] == WindowState.ACCEPTED)
            .toArray();
    accepted = counted.length;
    windowPeaks =
        IntStream.of(counted)
            .mapToDouble(analysis.getWindowPeaksHz()::get)
            .filter(Double::isFinite)
            .toArray();
  }

  /** The frequency of the mean curve's peak. */
  public double f0Hz() {
    return peak.map(Peak::frequencyHz).orElse(Double.NaN);
  }

  public double a0() {
    return peak.map(top -> analysis.getValues().get(top.index())).orElse(Double.NaN);
  }

  /** The standard deviation of ln H/V at the peak. */
  public double a0LogDeviation() {
    return peak.map(top -> logDeviation(top.index())).orElse(Double.NaN);
  }

  /** The log-normal median of the accepted windows' own peaks. */
  public double windowF0Hz() {
    return StatUtils.geometricMean(windowPeaks);
  }

  public double f0DeviationHz() {
    return deviation(windowPeaks);
  }

  public double f0LogDeviation() {
    return deviation(Arrays.stream(windowPeaks).map(Math::log).toArray());
  }

  public int acceptedWindows() {
    return accepted;
  }

  private static double deviation(double[] values) {
    return values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
  }

  private double logDeviation(int index) {
    return analysis.getSigmas() == null
        ? Double.NaN
        : analysis.getSigmas().get(index) / analysis.getValues().get(index);
  }

  /** Three on whether the curve is reliable, then six on whether its peak is clear. */
  public List<Criterion> criteria() {
    double f0 = f0Hz();
    double length = analysis.getWindowLengthS();
    int band = (int) Arrays.stream(BANDS_HZ).filter(edge -> f0 >= edge).count();
    double scatter =
        Math.exp(
            within(f -> f > f0 / 2 && f < 2 * f0)
                .mapToDouble(this::logDeviation)
                .max()
                .orElse(Double.NaN));
    // SESAME's amplitude of 2 is for the mean of the horizontals, not for their total.
    double leastAmplitude =
        2
            * Curves.shareOfTotal(analysis.getConvention())
            / Curves.shareOfTotal(HvConvention.QUADRATIC);
    double shift =
        DoubleStream.of(-1, 1)
            .map(side -> 100 * Math.abs(shiftedPeakHz(side) / f0 - 1))
            .max()
            .orElseThrow();
    return List.of(
        new Criterion(RELIABILITY, 1, "Cycles of f0 in a window", f0 * length, true, 10),
        new Criterion(
            RELIABILITY, 2, "Cycles of f0 in all windows", f0 * length * accepted, true, 200),
        new Criterion(
            RELIABILITY, 3, "Scatter factor from f0/2 to 2 f0", scatter, false, f0 > 0.5 ? 2 : 3),
        new Criterion(
            CLARITY,
            1,
            "Lowest H/V from f0/4 to f0",
            lowest(f -> f >= f0 / 4 && f <= f0),
            false,
            a0() / 2),
        new Criterion(
            CLARITY,
            2,
            "Lowest H/V from f0 to 4 f0",
            lowest(f -> f >= f0 && f <= 4 * f0),
            false,
            a0() / 2),
        new Criterion(CLARITY, 3, "Amplitude of the peak", a0(), true, leastAmplitude),
        new Criterion(CLARITY, 4, "Shift of the peak at one deviation (%)", shift, false, 5),
        new Criterion(
            CLARITY,
            5,
            "Deviation of f0 over windows (Hz)",
            f0DeviationHz(),
            false,
            FREQUENCY_SPREADS[band] * f0),
        new Criterion(
            CLARITY,
            6,
            "Scatter factor at f0",
            Math.exp(a0LogDeviation()),
            false,
            AMPLITUDE_FACTORS[band]));
  }

  public long passed(String group) {
    return criteria().stream()
        .filter(criterion -> criterion.group.equals(group) && criterion.passes())
        .count();
  }

  public boolean isReliable() {
    return passed(RELIABILITY) == 3;
  }

  public boolean isClear() {
    return passed(CLARITY) >= 5;
  }

  private IntStream within(DoublePredicate band) {
    return IntStream.range(0, frequencies.length).filter(i -> band.test(frequencies[i]));
  }

  private double lowest(DoublePredicate band) {
    return within(band).mapToDouble(analysis.getValues()::get).min().orElse(Double.NaN);
  }

  /** The peak of the curve that lies a deviation above (1) or below (-1) the mean. */
  private double shiftedPeakHz(double side) {
    return Peak.ofMean(
            frequencies,
            i -> analysis.getValues().get(i) * Math.exp(side * logDeviation(i)),
            HvWindows.searchBand(analysis))
        .map(Peak::frequencyHz)
        .orElse(Double.NaN);
  }
}
