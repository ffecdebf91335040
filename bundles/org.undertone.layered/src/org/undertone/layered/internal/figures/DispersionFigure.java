package org.undertone.layered.internal.figures;

import java.util.List;
import java.util.Optional;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series.Style;
import org.undertone.layered.internal.figures.CurveSeries.Look;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.VelocityKind;

/** Velocity against frequency. A mode's group velocity is dashed, in the colour of its phase. */
public final class DispersionFigure implements FigureProvider {
  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<DispersionCurve> curves = Items.ofType(items, DispersionCurve.class);
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    List<VelocityKind> kinds =
        curves.stream().map(DispersionCurve::getVelocity).distinct().toList();
    String label =
        kinds.size() > 1
            ? "Velocity"
            : kinds.get(0) == VelocityKind.PHASE ? "Phase velocity" : "Group velocity";
    return Optional.of(
        new Figure(
            "Dispersion",
            CurveSeries.FREQUENCY,
            Axis.linear(label + " (m/s)"),
            CurveSeries.of(curves, curve -> look(curve, curves))));
  }

  private static Look look(DispersionCurve curve, List<DispersionCurve> all) {
    List<DispersionCurve> peers =
        all.stream()
            .filter(
                other ->
                    other.getVelocity() == curve.getVelocity()
                        && (other.getObserved() == null) == (curve.getObserved() == null))
            .toList();
    return new Look(
        curve.getName(),
        curve.getVelocity() == VelocityKind.PHASE ? Style.LINE : Style.DASHED,
        peers.indexOf(curve));
  }
}
