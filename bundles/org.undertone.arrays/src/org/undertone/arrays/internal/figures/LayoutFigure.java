package org.undertone.arrays.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.undertone.arrays.internal.PickEdits;
import org.undertone.core.FigureProvider;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/** An array's stations, joined by their pairs. */
public final class LayoutFigure implements FigureProvider {
  /** With more stations, their pairs and names would cover the map. */
  private static final int MOST_IN_DETAIL = 20;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return PickEdits.partIn(items, StationTable.class).map(table -> of(table.getStations()));
  }

  private static Figure of(List<Station> stations) {
    List<Station> detailed = stations.size() <= MOST_IN_DETAIL ? stations : List.of();
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int a = 0; a < detailed.size(); a++) {
      for (Station other : detailed.subList(0, a)) {
        x.add(detailed.get(a).getXM()).add(other.getXM()).add(other.getXM());
        y.add(detailed.get(a).getYM()).add(other.getYM()).add(Double.NaN);
      }
    }
    return new Figure(
            stations.size()
                + " stations, "
                + stations.size() * (stations.size() - 1) / 2
                + " pairs",
            Axis.linear("East (m)"),
            Axis.linear("North (m)"),
            List.of(
                new Series("", Style.THIN, 5, x.build().toArray(), y.build().toArray()),
                new Series(
                        "",
                        Style.MARKERS,
                        1,
                        stations.stream().mapToDouble(Station::getXM).toArray(),
                        stations.stream().mapToDouble(Station::getYM).toArray())
                    .named(detailed.stream().map(Station::getName).toList())))
        .asMap();
  }
}
