package org.undertone.inversion.internal.figures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Ensemble;

/**
 * The size of the normalised covariance of each pair of layer parameters, which are named along the
 * diagonal.
 */
public final class CovarianceFigure extends EnsembleFigure {
  @Override
  Optional<Figure> of(Ensemble ensemble, EnsembleModels models) {
    Map<String, Draws> unknowns = models.unknowns();
    List<Draws> draws = List.copyOf(unknowns.values());
    int count = draws.size();
    if (count < 2) {
      return Optional.empty();
    }
    double[] places = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    double[][] sizes = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        sizes[i][j] = j > i ? Double.NaN : Math.abs(draws.get(i).correlation(draws.get(j)));
      }
    }
    List<String> names =
        unknowns.keySet().stream()
            .map(
                name ->
                    name.replace("thickness", "h")
                        .replace("density", "\u03C1")
                        .replaceFirst("_.*_|_", ""))
            .toList();
    Series labels =
        new Series("", Style.MARKERS, Series.NEUTRAL, places, places)
            .named(names)
            .colouredBy(DoubleStream.generate(() -> 1).limit(count).toArray());
    return Optional.of(
        new Figure(
                "Normalised covariance",
                Axis.linear("Parameter").between(0, count + 1),
                Axis.linear("Parameter").between(0.5, count + 2.5),
                List.of(labels))
            .withGrid(
                new Grid(places, places, sizes),
                new ColourScale("|Cij| / \u221A(Cii Cjj)", 0, 1, false)));
  }
}
