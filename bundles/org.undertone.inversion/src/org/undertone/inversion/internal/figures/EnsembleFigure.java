package org.undertone.inversion.internal.figures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Ensemble;
import org.undertone.model.survey.Item;

/** A figure of the first ensemble among the items. */
abstract class EnsembleFigure implements FigureProvider {
  static final String CHI2 = "\u03C7\u00B2 per datum";

  abstract Optional<Figure> of(Ensemble ensemble, EnsembleModels models);

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return Items.ofType(items, Ensemble.class).stream()
        .findFirst()
        .flatMap(ensemble -> of(ensemble, new EnsembleModels(ensemble)));
  }

  /** From the least misfit to one that few exceed. */
  static ColourScale misfitScale(Ensemble ensemble) {
    var chi2 = new Draws(ensemble.getChi2().toArray());
    return new ColourScale(
        CHI2, chi2.percentile(0), Math.max(chi2.percentile(98), chi2.percentile(0) + 1e-6), false);
  }

  /**
   * Indices of so many evenly spaced misfits, the worst first so that the best are drawn on top.
   */
  static List<Integer> worstFirst(Doubles chi2, int most) {
    int count = Math.min(most, chi2.size());
    return IntStream.range(0, count)
        .mapToObj(i -> i * chi2.size() / count)
        .sorted(Comparator.comparingDouble(i -> -chi2.get(i)))
        .toList();
  }
}
