package org.undertone.inversion.internal.figures;

import java.util.Optional;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Ensemble;

/** How probable the data make each number of layers. */
public final class LayerCountFigure extends EnsembleFigure {
  @Override
  Optional<Figure> of(Ensemble ensemble, EnsembleModels models) {
    Doubles counts = ensemble.getTriedLayerCounts();
    if (counts.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        new Figure(
            "Number of layers",
            Axis.counting("Layers, with the half-space"),
            Axis.linear("Probability (%)").between(0, 105),
            Histograms.bars(
                counts.get(0) - 0.5,
                1,
                ensemble.getLayerCountProbabilities().stream()
                    .map(share -> 100 * share)
                    .toArray())));
  }
}
