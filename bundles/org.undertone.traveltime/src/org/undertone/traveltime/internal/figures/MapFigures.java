package org.undertone.traveltime.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Item;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.model.traveltime.Picks;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Station;
import org.undertone.traveltime.internal.curves.Zone;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.traveltime.internal.picks.Arrival;
import org.undertone.traveltime.internal.picks.Arrivals;
import org.undertone.traveltime.internal.picks.Samples;
import org.undertone.traveltime.internal.picks.TimeScale;

/** Maps of picks: over their sources and receivers, or in their plane. */
public final class MapFigures {
  public static final List<String> QUANTITIES = List.of("time", "distance", "slowness");

  /** Stands for the fit to all the picks, among the names of curves such as source-mean. */
  public static final String ALL_PICKS = "all-picks";

  private static final int MOST_RAYS = 400;

  /** The columns that are left blank between panels. */
  private static final int GAP = 2;

  private MapFigures() {}

  /** The first picks among some items, or those of the first mean curves. */
  public static Optional<Picks> picksIn(List<Item> items) {
    return Stream.concat(
            Items.ofType(items, MeanCurves.class).stream().map(MeanCurves::getPicks),
            Items.ofType(items, Picks.class).stream())
        .findFirst();
  }

  /** One of the {@link #QUANTITIES}. */
  public static Optional<Figure> of(Picks picks, List<Panel> panels, String quantity) {
    TimeScale scale = TimeScale.of(picks);
    String unit = Labels.unit(scale);
    return switch (quantity) {
      case "time" ->
          map("Time", unit, panels, panel -> ray -> scale.fromMs(ray.pick().time()), false);
      case "distance" -> map("Distance", "m", panels, panel -> ray -> ray.pick().distance(), false);
      default ->
          map(
              "Apparent slowness",
              unit + "/m",
              panels,
              panel -> ray -> scale.fromMs(ray.pick().time()) / ray.pick().distance(),
              false);
    };
  }

  /** Model less observed times, for {@link #ALL_PICKS} or for the medium that fits a curve. */
  public static Optional<Figure> residuals(MeanCurves item, List<Panel> panels, String fit) {
    TimeScale scale = TimeScale.of(item.getPicks());
    Function<Panel, Optional<Ellipse>> medium =
        panel ->
            fit.equals(ALL_PICKS)
                ? Optional.of(
                    new Ellipse(
                        item.getVelocityMS() / 1e3, item.getRatio(), item.getDirectionDeg()))
                : CurveItems.zones(item, panel.number()).stream()
                    .limit(1)
                    .flatMap(zone -> zone.getCurves().stream())
                    .filter(curve -> CurveItems.name(curve).equals(fit))
                    .findFirst()
                    .map(
                        curve ->
                            new Ellipse(
                                curve.getVelocityMS() / 1e3,
                                curve.getRatio(),
                                curve.getDirectionDeg()));
    return map(
        "Model minus observed, " + fit.replaceFirst("-", " "),
        Labels.unit(scale),
        panels.stream().filter(panel -> medium.apply(panel).isPresent()).toList(),
        panel -> {
          Ellipse.Metric metric = medium.apply(panel).orElseThrow().metric();
          return ray ->
              scale.fromMs(metric.time(ray.pick().dx(), ray.pick().dy()) - ray.pick().time());
        },
        true);
  }

  /** Several panels stand side by side. The colours leave out the extreme half percent. */
  private static Optional<Figure> map(
      String title,
      String unit,
      List<Panel> panels,
      Function<Panel, ToDoubleFunction<Panel.Ray>> value,
      boolean aboutZero) {
    if (panels.isEmpty() || !panels.stream().allMatch(Panel::hasMatrix)) {
      return Optional.empty();
    }
    int height =
        Math.max(
            2, panels.stream().mapToInt(panel -> panel.count(Side.RECEIVER)).max().orElseThrow());
    List<double[]> columns = new ArrayList<>();
    Consumer<double[]> add =
        own ->
            columns.add(
                IntStream.range(0, height)
                    .mapToDouble(j -> j < own.length ? own[j] : Double.NaN)
                    .toArray());
    for (Panel panel : panels) {
      IntStream.range(0, columns.isEmpty() ? 0 : GAP).forEach(i -> add.accept(new double[0]));
      Arrays.stream(panel.matrix(Side.SOURCE, value.apply(panel))).forEach(add);
    }
    if (columns.size() == 1) {
      add.accept(new double[0]);
    }
    double[] sorted =
        columns.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double low = Samples.percentile(sorted, 0.005);
    double high = Samples.percentile(sorted, 0.995);
    double size = Math.max(1e-6, Math.max(-low, high));
    IntFunction<double[]> numbers =
        count -> IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    return Optional.of(
        new Figure(
                title,
                Axis.linear(panels.size() > 1 ? "Sources of each panel in turn" : "Source"),
                Axis.linear("Receiver").downwards(),
                List.of())
            .withGrid(
                new Grid(
                    numbers.apply(columns.size()),
                    numbers.apply(height),
                    columns.toArray(double[][]::new)),
                new ColourScale(unit, aboutZero ? -size : low, aboutZero ? size : high, false)));
  }

  /** A map of one panel, with a frame round each of some zones. */
  public static Figure framed(Figure map, List<Zone> zones) {
    List<Series> frames = new ArrayList<>();
    for (Zone zone : zones) {
      double left = zone.sources().first() - 0.5;
      double right = zone.sources().last() + 0.5;
      double top = zone.receivers().first() - 0.5;
      double bottom = zone.receivers().last() + 0.5;
      frames.add(
          new Series(
              "",
              Style.LINE,
              0,
              new double[] {left, right, right, left, left},
              new double[] {top, top, bottom, bottom, top}));
    }
    return new Figure(map.title(), map.x(), map.y(), frames)
        .withGrid(map.grid().orElseThrow(), map.colours().orElseThrow());
  }

  /** The stations, and an even choice of the rays. */
  static Figure geometry(Picks picks) {
    List<Arrival> all = Arrivals.of(picks);
    double share = Math.min(1, (double) MOST_RAYS / all.size());
    var random = new SplittableRandom(1);
    List<Arrival> drawn = all.stream().filter(pick -> random.nextDouble() < share).toList();
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "",
            Style.THIN,
            5,
            drawn.stream()
                .flatMapToDouble(p -> DoubleStream.of(p.sourceX(), p.receiverX(), p.receiverX()))
                .toArray(),
            drawn.stream()
                .flatMapToDouble(p -> DoubleStream.of(p.sourceY(), p.receiverY(), Double.NaN))
                .toArray()));
    for (Side side : List.of(Side.RECEIVER, Side.SOURCE)) {
      List<Station> stations = all.stream().map(side::station).distinct().toList();
      series.add(
          new Series(
              side.title() + "s",
              Style.POINTS,
              side.other().ordinal(),
              stations.stream().mapToDouble(Station::x).toArray(),
              stations.stream().mapToDouble(Station::y).toArray()));
    }
    return new Figure(all.size() + " picks", Axis.linear("x (m)"), Axis.linear("y (m)"), series)
        .asMap();
  }
}
