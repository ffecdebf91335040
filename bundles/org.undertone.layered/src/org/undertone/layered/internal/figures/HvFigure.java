package org.undertone.layered.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series.Style;
import org.undertone.layered.internal.figures.CurveSeries.Look;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;

/** H/V against frequency. The axis names the convention, since they differ by a factor of 1.4. */
public final class HvFigure implements FigureProvider {
  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<HvCurve> curves = Items.ofType(items, HvCurve.class);
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    String conventions =
        curves.stream()
            .map(curve -> curve.getConvention().getLiteral())
            .distinct()
            .collect(Collectors.joining(", "));
    List<HvCurve> fitsFirst =
        curves.stream()
            .sorted((a, b) -> Boolean.compare(a.getObserved() == null, b.getObserved() == null))
            .toList();
    return Optional.of(
        new Figure(
            "H/V",
            CurveSeries.FREQUENCY,
            Axis.linear("H/V (" + conventions + ")").between(0, Double.NaN),
            CurveSeries.of(
                curves, curve -> new Look(curve.getName(), Style.LINE, fitsFirst.indexOf(curve)))));
  }
}
