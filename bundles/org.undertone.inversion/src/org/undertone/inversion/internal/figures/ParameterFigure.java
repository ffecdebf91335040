package org.undertone.inversion.internal.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.earth.Draws;
import org.undertone.core.operation.Caption;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Ensemble;

/** The misfit of an ensemble's models against one of their {@link EnsembleModels#quantities}. */
public final class ParameterFigure {
  private ParameterFigure() {}

  public static Figure of(Ensemble ensemble, String name, Draws draws) {
    double[] values = draws.values();
    int[] finite =
        IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
    Caption caption = Caption.of(name);
    return new Figure(
        "Misfit against " + caption.label(),
        Axis.linear(
            caption.label() + (caption.unit().isEmpty() ? "" : " (" + caption.unit() + ")")),
        Axis.linear(EnsembleFigure.CHI2),
        List.of(
            new Series(
                "",
                Style.POINTS,
                1,
                IntStream.of(finite).mapToDouble(i -> values[i]).toArray(),
                IntStream.of(finite).mapToDouble(ensemble.getChi2()::get).toArray())));
  }
}
