package org.undertone.records.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.Item;
import org.undertone.records.internal.hv.HvWindows;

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

  /** From 0 to what all but the highest half percent of the values lie below. */
  static ColourScale ratioColours(double[][] values) {
    double[] sorted =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return new ColourScale(
        "H/V", 0, sorted.length == 0 ? 1 : sorted[(int) (0.995 * sorted.length)], false);
  }
}
