package org.undertone.inversion.internal.figures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.model.survey.Ensemble;

/** The size of the normalised covariance of each pair of layer parameters. */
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
        sizes[i][j] = Math.abs(draws.get(i).correlation(draws.get(j)));
      }
    }
    List<String> names =
        unknowns.keySet().stream()
            .map(
                name ->
                    name.replace("thickness", "h")
                        .replace("vs_", "Vs_")
                        .replace("vp_", "Vp_")
                        .replace("q", "Q")
                        .replace("density", "\u03C1")
                        .replaceFirst("_.*_|_", ""))
            .toList();
    Axis parameters = Axis.named("Parameter and layer", names);
    return Optional.of(
        new Figure("Normalised covariance", parameters, parameters, List.of())
            .withGrid(
                new Grid(places, places, sizes),
                new ColourScale("Size of the correlation", 0, 1, false))
            .asMap());
  }
}
