package org.undertone.records.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.Resonance;
import org.undertone.records.internal.hv.WindowState;

/** The windows' curves, their mean and deviation, and the peak with its spread. */
public final class WindowsFigure extends StationFigure {
  /** More lines would only darken the plot. */
  private static final int MOST_DRAWN = 120;

  private static final int MOST_POINTS = 400;
  private static final int MEAN_COLOUR = 1;

  /** The windows that are drawn: all, or of many an even sample. */
  public static int[] drawn(HvWindows windows) {
    int step = (windows.size() + MOST_DRAWN - 1) / MOST_DRAWN;
    return IntStream.range(0, windows.size())
        .filter(window -> window % step == 0 && windows.state(window) != WindowState.DEAD)
        .toArray();
  }

  @Override
  Figure of(HvAnalysis analysis, HvWindows windows) {
    double[] frequencies = windows.frequenciesHz();
    double[] mean = analysis.getValues().toArray();
    var peak = new Resonance(analysis);
    double highest = 1.8 * highestAboutPeak(analysis);
    List<Series> series = new ArrayList<>();
    if (peak.f0LogDeviation() >= 0) {
      double low = Math.max(frequencies[0], peak.windowF0Hz() * Math.exp(-peak.f0LogDeviation()));
      double high =
          Math.min(
              frequencies[frequencies.length - 1],
              peak.windowF0Hz() * Math.exp(peak.f0LogDeviation()));
      series.add(
          new Series(
              "Spread of the windows' peaks",
              Style.AREA,
              2,
              new double[] {low, high, high, low},
              new double[] {0, 0, highest, highest}));
    }
    int accepted = peak.acceptedWindows();
    series.add(lines(accepted + " accepted", Series.NEUTRAL, windows, true));
    if (accepted < windows.size()) {
      series.add(lines(windows.size() - accepted + " rejected", 0, windows, false));
    }
    for (int side : analysis.getSigmas() == null ? new int[0] : new int[] {-1, 1}) {
      double[] limit =
          IntStream.range(0, mean.length)
              .mapToDouble(i -> mean[i] * Math.exp(side * analysis.getSigmas().get(i) / mean[i]))
              .toArray();
      series.add(new Series("", Style.DASHED, MEAN_COLOUR, frequencies, limit));
    }
    series.add(new Series("Mean and deviation", Style.LINE, MEAN_COLOUR, frequencies, mean));
    if (!Double.isNaN(peak.f0Hz())) {
      series.add(
          new Series(
              "Peak", Style.MARKERS, 4, new double[] {peak.f0Hz()}, new double[] {peak.a0()}));
    }
    String top =
        Double.isNaN(peak.f0Hz())
            ? ", no peak"
            : ", f0 "
                + Numbers.rounded(peak.f0Hz(), 3)
                + " Hz, A0 "
                + Numbers.rounded(peak.a0(), 3);
    return new Figure(analysis.getName() + top, FREQUENCY, ratioAxis(analysis, highest), series);
  }

  private static Series lines(String label, int colour, HvWindows windows, boolean accepted) {
    double[] frequencies = windows.frequenciesHz();
    int step = 1 + frequencies.length / MOST_POINTS;
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int window : drawn(windows)) {
      if (accepted == (windows.state(window) == WindowState.ACCEPTED)) {
        for (int i = 0; i < frequencies.length; i += step) {
          x.add(frequencies[i]);
          y.add(windows.ratio(window, i));
        }
        x.add(frequencies[0]);
        y.add(Double.NaN);
      }
    }
    return new Series(label, Style.THIN, colour, x.build().toArray(), y.build().toArray());
  }
}
