package org.undertone.inversion.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.inversion.internal.posterior.Convergence;
import org.undertone.model.survey.Ensemble;

/** Vs30 along each chain. Chains that have converged cannot be told apart. */
public final class ConvergenceFigure extends EnsembleFigure {
  @Override
  Optional<Figure> of(Ensemble ensemble, EnsembleModels models) {
    double[] vs30 = models.vs30().values();
    int chains = ensemble.getChainCount();
    int length = vs30.length / chains;
    double[] draws = IntStream.rangeClosed(1, length).asDoubleStream().toArray();
    List<Series> series =
        IntStream.range(0, chains)
            .mapToObj(
                chain ->
                    new Series(
                        "",
                        Style.THIN,
                        chain,
                        draws,
                        Arrays.copyOfRange(vs30, chain * length, (chain + 1) * length)))
            .toList();
    return Optional.of(
        new Figure(
            chains + " chains, R-hat " + Numbers.rounded(Convergence.of(vs30, chains).rHat(), 3),
            Axis.counting("Draw"),
            Axis.linear("Vs30 (m/s)"),
            series));
  }
}
