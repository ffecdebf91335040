package org.undertone.interferometry.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.swt.widgets.Composite;
import org.undertone.core.setting.Range;
import org.undertone.figures.Figure;
import org.undertone.interferometry.internal.Pairs;
import org.undertone.interferometry.internal.Picks;
import org.undertone.interferometry.internal.figures.GatherFigure;
import org.undertone.model.interferometry.Correlations;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.views.FigureView;

/** The correlations against distance, in the band of any picks. A click chooses a pair to pick. */
public final class GatherView extends FigureView {
  private Optional<Correlations> shown = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ChosenPair.get().listen(parent, this::refresh);
    canvas().onPress(press -> shown.ifPresent(item -> choose(new Pairs(item), press.y())));
  }

  private static void choose(Pairs pairs, double distance) {
    GatherFigure.drawn(pairs).stream()
        .min(Comparator.comparingDouble(pair -> Math.abs(pairs.distance(pair) - distance)))
        .ifPresent(pair -> ChosenPair.get().set(pairs, pair));
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    Optional<PairPicks> picks = Lineage.nearest(items, PairPicks.class);
    Optional<Range> band = picks.map(Picks::new).flatMap(Picks::band);
    shown =
        picks.map(PairPicks::getCorrelations).or(() -> Lineage.nearest(items, Correlations.class));
    return shown
        .map(
            item ->
                GatherFigure.of(item, band, OptionalInt.of(ChosenPair.get().in(new Pairs(item)))))
        .stream()
        .toList();
  }
}
