package org.undertone.interferometry.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.interferometry.internal.Picks;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.VelocityKind;

/** The median of all pairs' picks, within a band that holds 80 % of them. */
public final class SpreadFigure implements FigureProvider {
  @Override
  public Optional<Figure> figure(List<Item> items) {
    return Items.ofType(items, PairPicks.class).stream().findFirst().map(SpreadFigure::of);
  }

  private static Figure of(PairPicks item) {
    var picks = new Picks(item);
    List<Series> series = new ArrayList<>();
    for (VelocityKind kind : VelocityKind.VALUES) {
      double[] low = picks.percentiles(kind, 10);
      double[] high = picks.percentiles(kind, 90);
      int[] picked = IntStream.range(0, low.length).filter(f -> low[f] > 0).toArray();
      int count = picked.length;
      int[] around =
          IntStream.range(0, 2 * count).map(i -> picked[Math.min(i, 2 * count - 1 - i)]).toArray();
      double[] frequencies = Arrays.stream(around).mapToDouble(picks::frequency).toArray();
      if (count > 0) {
        series.add(
            new Series(
                "",
                Style.AREA,
                kind.getValue(),
                frequencies,
                IntStream.range(0, around.length)
                    .mapToDouble(i -> (i < count ? low : high)[around[i]])
                    .toArray()));
        series.add(
            new Series(
                kind == VelocityKind.PHASE ? "Phase" : "Group",
                Style.LINE,
                kind.getValue(),
                item.getFrequenciesHz().toArray(),
                picks.percentiles(kind, 50)));
      }
    }
    return new Figure(
        "Median and 80 % of the pairs",
        Axis.logarithmic("Frequency (Hz)"), Axis.linear("Velocity (m/s)"), series);
  }
}
