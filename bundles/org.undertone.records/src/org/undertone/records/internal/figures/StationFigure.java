package org.undertone.records.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.Item;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.Resonance;

/** A figure of one station's windows, which there is only when one station is selected. */
abstract class StationFigure implements FigureProvider {
  static final Axis FREQUENCY = Axis.logarithmic("Frequency (Hz)");

  abstract Figure of(HvAnalysis analysis, HvWindows windows);

  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<HvAnalysis> analyses = Items.ofType(items, HvAnalysis.class);
    return analyses.size() == 1
        ? HvWindows.of(analyses.get(0)).map(windows -> of(analyses.get(0), windows))
        : Optional.empty();
  }

  static Axis ratioAxis(HvAnalysis analysis, double highest) {
    return Axis.linear("H/V (" + analysis.getConvention() + ")").between(0, highest);
  }

  /**
   * The greatest value of a curve from half its peak's frequency up. Below that, tilt may raise it
   * so far that the peak could not be seen on the same axis.
   */
  static double highestAboutPeak(HvAnalysis analysis) {
    double f0 = new Resonance(analysis).f0Hz();
    return IntStream.range(0, analysis.getValues().size())
        .filter(i -> Double.isNaN(f0) || analysis.getFrequenciesHz().get(i) >= f0 / 2)
        .mapToDouble(analysis.getValues()::get)
        .max()
        .orElseThrow();
  }

  /** From 0 to what all but the highest half percent of the values lie below, or twice the peak. */
  static ColourScale ratioColours(HvAnalysis analysis, double[][] values) {
    double[] sorted =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double most = sorted.length == 0 ? 1 : sorted[(int) (0.995 * sorted.length)];
    return new ColourScale("H/V", 0, Math.min(most, 2 * highestAboutPeak(analysis)), false);
  }
}
