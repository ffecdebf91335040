package org.undertone.records.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.records.internal.hv.Resonance;

/** The stations of the selected curves' runs, coloured by f0; or those of a station table. */
public final class MapFigure implements FigureProvider {
  /** The colours span at least this ratio, so that scatter does not look like structure. */
  private static final double LEAST_RATIO = 1.5;

  /** The stations that have a place on the map of some items. */
  public static List<HvAnalysis> mapped(List<Item> items) {
    return Items.ofType(items, HvAnalysis.class).stream()
        .flatMap(
            station ->
                station.eContainer() instanceof Run run
                    ? Items.ofType(run.getResults(), HvAnalysis.class).stream()
                    : Stream.of(station))
        .distinct()
        .filter(station -> station.getXM() != null)
        .toList();
  }

  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<HvAnalysis> stations = mapped(items);
    if (stations.isEmpty()) {
      return Items.ofType(items, StationTable.class).stream()
          .filter(table -> !(table.eContainer() instanceof Run))
          .findFirst()
          .map(MapFigure::ofTable);
    }
    double[] peaks =
        stations.stream().mapToDouble(station -> new Resonance(station).f0Hz()).toArray();
    double lowest = Arrays.stream(peaks).filter(Double::isFinite).min().orElse(1);
    double highest = Arrays.stream(peaks).filter(Double::isFinite).max().orElse(1);
    double widening = Math.sqrt(Math.max(1, LEAST_RATIO * lowest / highest));
    Series markers =
        new Series(
                "",
                Style.MARKERS,
                0,
                stations.stream().mapToDouble(HvAnalysis::getXM).toArray(),
                stations.stream().mapToDouble(HvAnalysis::getYM).toArray())
            .named(shortened(stations.stream().map(Item::getName).toList()))
            .colouredBy(peaks);
    return Optional.of(
        map("Peak frequency", markers)
            .withColours(new ColourScale("f0 (Hz)", lowest / widening, highest * widening, true)));
  }

  private static Figure ofTable(StationTable table) {
    List<Station> stations = table.getStations();
    return map(
        table.getName()
            + (table.getCoordinateSystem() == null ? "" : " (" + table.getCoordinateSystem() + ")"),
        new Series(
                "",
                Style.MARKERS,
                1,
                stations.stream().mapToDouble(Station::getXM).toArray(),
                stations.stream().mapToDouble(Station::getYM).toArray())
            .named(shortened(stations.stream().map(Station::getName).toList())));
  }

  /** Without the network code, if all have the same. */
  private static List<String> shortened(List<String> names) {
    String network = names.get(0).replaceFirst("(?s)^([^._]{1,2}[._])?.*", "$1");
    return names.stream().allMatch(name -> name.startsWith(network))
        ? names.stream().map(name -> name.substring(network.length())).toList()
        : names;
  }

  private static Figure map(String title, Series markers) {
    return new Figure(title, Axis.linear("East (m)"), Axis.linear("North (m)"), List.of(markers))
        .asMap();
  }
}
