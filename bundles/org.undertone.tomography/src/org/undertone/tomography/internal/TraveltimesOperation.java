package org.undertone.tomography.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.tomography.Section;
import org.undertone.model.traveltime.Picks;
import org.undertone.model.traveltime.TraveltimeFactory;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.forward.Pair;

/** {@code undertone traveltimes}: the first arrivals through a section. */
public final class TraveltimesOperation implements Operation {
  private static final Input<Section> SECTION =
      new Input<>(
          "section",
          "Section",
          Section.class,
          "Cells with x_m, y_m and velocity_m_s, such as a tomogram.");
  private static final Input<Picks> PICKS =
      new Input<>(
              "picks", "Geometry of", Picks.class, "Picks whose pairs are used, and compared with.")
          .onRequest()
          .many();
  private static final Setting<Optional<List<Place>>> SOURCES = line("sources", "Sources", "left");
  private static final Setting<Optional<List<Place>>> RECEIVERS =
      line("receivers", "Receivers", "right");
  private static final Setting<Extension<TraveltimeSolver>> RAYS =
      new Setting<>("rays", "Rays", Solvers.CHOICE, "eikonal", "The solver that finds the rays.");

  private static final int USUAL_STATIONS = 20;

  /** No rock carries a seismic wave this fast, in m/s. */
  private static final double RADAR = 1e6;

  private static Setting<Optional<List<Place>>> line(String name, String label, String side) {
    SettingType<List<Place>> type =
        SettingTypes.of(
            "X1:Y1:X2:Y2:COUNT, with up to 500 stations",
            List.of(),
            text ->
                Solvers.numbers(text, 5)
                    .filter(n -> n[4] >= 1 && n[4] <= 500 && n[4] % 1 == 0)
                    .map(n -> along(new Place(n[0], n[1]), new Place(n[2], n[3]), (int) n[4])));
    return new Setting<>(
            name,
            label,
            SettingTypes.orElse(side, type),
            side,
            "A line of stations, where no picks are given; '" + side + "' is 20 down that side.")
        .in("m");
  }

  private static List<Place> along(Place first, Place last, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                new Place(
                    first.x() + (last.x() - first.x()) * k / Math.max(1, count - 1),
                    first.y() + (last.y() - first.y()) * k / Math.max(1, count - 1)))
        .toList();
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(SECTION, PICKS);
  }

  @Override
  public List<Setting<?>> settings() {
    return Solvers.after(List.of(RAYS, SOURCES, RECEIVERS));
  }

  @Override
  public Result run(RunContext context) {
    Medium medium = Sections.medium(context.get(SECTION));
    Optional<Observations> observed =
        Optional.of(context.all(PICKS)).filter(sets -> !sets.isEmpty()).map(Observations::of);
    List<Pair> pairs = observed.map(Observations::pairs).orElseGet(() -> pairs(medium, context));
    checkInside(pairs, medium.grid());
    context.progress(0, "Tracing rays");
    double[] times =
        Solvers.forward(context.get(RAYS), pairs, !medium.isIsotropic(), context).times(medium);
    TimeColumn unit =
        observed
            .map(Observations::unit)
            .orElse(TimeColumn.of(medium.material(0).velocityMS() > RADAR ? "ns" : "ms"));
    TableBuilder table =
        Observations.table("times", pairs)
            .numbers(unit.name("time"), i -> times[i] * unit.perSecond());
    Optional<double[]> residuals =
        observed.map(
            picks ->
                Vectors.of(times.length, i -> (picks.times()[i] - times[i]) * unit.perSecond()));
    residuals.ifPresent(values -> table.numbers(unit.name("residual"), i -> values[i]));
    var result = new Result(table.build());
    long lost = Solvers.countLost(times, context);
    result
        .summary()
        .put("rays", context.get(RAYS).id())
        .put("pairs", pairs.size())
        .put("rays_not_found", lost);
    residuals.ifPresent(
        values ->
            result
                .summary()
                .put(
                    unit.name("rms"),
                    Math.sqrt(
                        Arrays.stream(values)
                            .map(r -> r * r)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN))));
    return lost == times.length ? result : result.addItems(List.of(picks(pairs, times, unit)));
  }

  private static List<Pair> pairs(Medium medium, RunContext context) {
    CellGrid grid = medium.grid();
    DoubleFunction<List<Place>> side =
        x -> along(new Place(x, medium.ceiling(x)), new Place(x, grid.y0()), USUAL_STATIONS);
    List<Place> receivers = context.get(RECEIVERS).orElseGet(() -> side.apply(grid.xMax()));
    List<Pair> pairs =
        context.get(SOURCES).orElseGet(() -> side.apply(grid.x0())).stream()
            .flatMap(source -> receivers.stream().map(receiver -> new Pair(source, receiver)))
            .filter(pair -> pair.distance() > 0)
            .toList();
    if (pairs.isEmpty()) {
      throw new InputException("The source and the receiver are at one place. Move one of them.");
    }
    return pairs;
  }

  private static void checkInside(List<Pair> pairs, CellGrid grid) {
    for (Place place :
        pairs.stream().flatMap(p -> Stream.of(p.source(), p.receiver())).distinct().toList()) {
      if (place.x() < grid.x0() - grid.dx()
          || place.x() > grid.xMax() + grid.dx()
          || place.y() < grid.y0() - grid.dy()
          || place.y() > grid.yMax() + grid.dy()) {
        throw new InputException(
            "The station at x = "
                + Numbers.rounded(place.x(), 6)
                + ", y = "
                + Numbers.rounded(place.y(), 6)
                + " m is more than a cell outside the section. Check the coordinates (y is up), or widen the section.");
      }
    }
  }

  /** Of the pairs that have a time. */
  private static Picks picks(List<Pair> pairs, double[] times, TimeColumn unit) {
    List<Pair> found =
        IntStream.range(0, times.length)
            .filter(i -> !Double.isNaN(times[i]))
            .mapToObj(pairs::get)
            .toList();
    Picks picks = TraveltimeFactory.eINSTANCE.createPicks();
    picks.setName("Predicted times");
    picks.setTimeUnit(unit.symbol());
    picks.setSourceXM(Observations.coordinates(found, pair -> pair.source().x()));
    picks.setSourceYM(Observations.coordinates(found, pair -> pair.source().y()));
    picks.setReceiverXM(Observations.coordinates(found, pair -> pair.receiver().x()));
    picks.setReceiverYM(Observations.coordinates(found, pair -> pair.receiver().y()));
    picks.setTimesMs(
        Doubles.of(Arrays.stream(times).filter(Double::isFinite).map(s -> s * 1e3).toArray()));
    return picks;
  }
}
