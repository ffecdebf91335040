package org.undertone.inversion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.MisfitHistory;

/** How the best misfit fell, against the level at which a model fits within the errors. */
public final class MisfitFigure implements FigureProvider {
  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<MisfitHistory> histories = Items.ofType(items, MisfitHistory.class);
    if (histories.isEmpty()) {
      return Optional.empty();
    }
    double most =
        histories.stream()
            .flatMapToDouble(history -> history.getEvaluations().stream())
            .max()
            .orElse(1);
    List<Series> series = new ArrayList<>();
    for (MisfitHistory history : histories) {
      String label =
          histories.size() > 1 && history.eContainer() instanceof Item run
              ? run.getName()
              : "Best so far";
      series.add(
          new Series(
              label,
              Style.LINE,
              series.size(),
              history.getEvaluations().toArray(),
              history.getChi2().toArray()));
    }
    series.add(
        new Series(
            "Fit within the errors",
            Style.DASHED,
            Series.NEUTRAL,
            new double[] {0, most},
            new double[] {1, 1}));
    return Optional.of(
        new Figure(
            "Misfit",
            Axis.linear("Models tried").between(0, Double.NaN),
            Axis.logarithmic("\u03C7\u00B2 per datum"),
            series));
  }
}
