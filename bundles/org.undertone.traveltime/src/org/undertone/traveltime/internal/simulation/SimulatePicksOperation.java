package org.undertone.traveltime.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.PickTables;
import org.undertone.model.traveltime.Picks;
import org.undertone.traveltime.internal.Lists;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.picks.Arrival;
import org.undertone.traveltime.internal.picks.Arrivals;
import org.undertone.traveltime.internal.picks.TimeScale;

/** {@code undertone simulate-picks}: cross-hole times with known anomalies and errors. */
public final class SimulatePicksOperation implements Operation {
  static final String ID = "simulate-picks";
  private static final Input<Picks> LIKE =
      new Input<>(
              "like",
              "Geometry of",
              Picks.class,
              "Picks whose stations and pairs are used instead of two parallel holes.")
          .onRequest()
          .many();

  private enum Layout {
    HOLES,
    GRIMSEL
  }

  private enum Noise {
    GAUSSIAN,
    LOG_NORMAL
  }

  private enum Sweep {
    NONE,
    NOISE,
    DIRECTION
  }

  /** What is wrong with some gathers: a delay, or a move in x and y. */
  private record Fault(Gathers gathers, double[] sizes) {
    static SettingType<List<Fault>> listOf(String each, int count) {
      return Lists.of(
          each,
          text -> {
            String[] parts = text.split("=", -1);
            return parts.length != 2
                ? Optional.empty()
                : Gathers.parse(parts[0])
                    .flatMap(g -> Lists.numbers(parts[1], count, count).map(n -> new Fault(g, n)));
          });
    }
  }

  private static final Setting<Layout> LAYOUT =
      new Setting<>(
          "layout",
          "Layout",
          SettingTypes.choice(Layout.class),
          "holes",
          "Two parallel holes, or three fixed panels between two holes and a tunnel.");
  private static final Setting<Integer> STATIONS =
      new Setting<>(
          "stations",
          "Stations",
          SettingTypes.integer(2, 500),
          "60",
          "In each hole, from y = 0 down.");
  private static final Setting<Double> SPACING =
      new Setting<>(
              "spacing", "Spacing", SettingTypes.number(1e-3, 1e4), "2.5", "Between stations.")
          .in("m");
  private static final Setting<Double> NOISE =
      new Setting<>(
              "noise",
              "Noise",
              SettingTypes.number(0, 30),
              "0",
              "The standard deviation of each time.")
          .in("%");
  private static final Setting<Noise> NOISE_KIND =
      new Setting<>(
              "noise-kind",
              "Kind of noise",
              SettingTypes.choice(Noise.class),
              "gaussian",
              "How the noise is distributed.")
          .advanced();
  private static final Setting<List<Fault>> DELAY =
      new Setting<>(
              "delay",
              "Delays",
              Fault.listOf("delays, as in s1-10=1,r7=-0.5", 1),
              Lists.NONE,
              "Added to every time of some gathers.")
          .in("ms");
  private static final Setting<List<Fault>> MOVE =
      new Setting<>(
              "move",
              "Misplaced stations",
              Fault.listOf("moves in x and y, as in r20-22=1.5:0", 2),
              Lists.NONE,
              "How far some stations, or a whole hole, lie from their stated coordinates.")
          .in("m");
  private static final Setting<List<Fault>> SCATTER =
      new Setting<>(
              "noisy",
              "Noisy gathers",
              Fault.listOf("standard deviations, as in s30=0.8", 1),
              Lists.NONE,
              "More noise in some gathers.")
          .in("ms")
          .advanced();
  private static final Setting<List<Ground.Body>> BODIES =
      new Setting<>(
          "bodies",
          "Bodies",
          Ground.Body.LIST,
          Lists.NONE,
          "Layers, faults, dykes and cavities, by their centres.");
  private static final Setting<Double> CELLS =
      new Setting<>(
              "random-cells",
              "Random cells",
              SettingTypes.number(0, 50),
              "0",
              "The scatter of the background's velocity from cell to cell.")
          .in("%")
          .advanced();
  private static final Setting<Double> MISSING =
      new Setting<>(
              "missing",
              "Missing picks",
              SettingTypes.number(0, 90),
              "0",
              "The share of the picks to drop at random.")
          .in("%")
          .advanced();
  private static final Setting<Sweep> SWEEP =
      new Setting<>(
              "sweep",
              "Sweep",
              SettingTypes.choice(Sweep.class),
              "none",
              "Print instead what mtc finds as the noise rises to 15 %, or as the fast direction turns.")
          .advanced();

  @Override
  public List<Input<?>> inputs() {
    return List.of(LIKE);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        LAYOUT,
        MediumSettings.SEPARATION,
        STATIONS,
        SPACING,
        MediumSettings.VELOCITY,
        MediumSettings.RATIO,
        MediumSettings.DIRECTION,
        BODIES,
        NOISE,
        DELAY,
        MOVE,
        NOISE_KIND,
        SCATTER,
        CELLS,
        MISSING,
        SWEEP);
  }

  @Override
  public Result run(RunContext context) {
    Ellipse medium = MediumSettings.medium(context);
    Picks picks = simulate(context, medium, context.get(NOISE));
    Result result =
        switch (context.get(SWEEP)) {
          case NONE -> new Result(PickTables.of(picks).build());
          case NOISE -> Sweeps.ofNoise(percent -> simulate(context, medium, percent), context);
          case DIRECTION ->
              Sweeps.ofDirection(
                  degrees ->
                      simulate(
                          context,
                          new Ellipse(medium.velocity(), medium.ratio(), degrees),
                          context.get(NOISE)),
                  context);
        };
    result.summary().put("picks", picks.getTimesMs().size());
    return result.addItems(List.of(picks));
  }

  private static List<Arrival> pairs(RunContext context) {
    if (!context.all(LIKE).isEmpty()) {
      return Arrivals.of(Arrivals.joined(context.all(LIKE)));
    }
    return context.get(LAYOUT) == Layout.GRIMSEL
        ? Layouts.grimsel()
        : Layouts.holes(
            context.get(STATIONS), context.get(SPACING), context.get(MediumSettings.SEPARATION));
  }

  private static Picks simulate(RunContext context, Ellipse medium, double percent) {
    List<Arrival> pairs = pairs(context);
    List<Panel> panels = Panel.of(pairs);
    double[][] errors = new double[pairs.size()][6];
    // For each pick: the moves of its source and of its receiver, its delay and its extra noise.
    for (Setting<List<Fault>> setting : List.of(MOVE, DELAY, SCATTER)) {
      for (Fault fault : context.get(setting)) {
        int place = setting == MOVE ? 2 * fault.gathers.side().ordinal() : setting == DELAY ? 4 : 5;
        for (Panel.Ray ray : fault.gathers.panelIn(panels, setting.name()).rays()) {
          for (int k = 0; fault.gathers.holds(ray) && k < fault.sizes.length; k++) {
            errors[ray.index()][place + k] += fault.sizes[k];
          }
        }
      }
    }
    double extent =
        pairs.stream()
            .mapToDouble(p -> Math.max(Math.abs(p.dx()), Math.abs(p.dy())))
            .max()
            .orElseThrow();
    var ground =
        new Ground(medium, context.get(BODIES), extent, context.get(CELLS) / 100, context.seed());
    var random = new SplittableRandom(context.seed());
    boolean gaussian = context.get(NOISE_KIND) == Noise.GAUSSIAN;
    double missing = context.get(MISSING) / 100;
    List<Arrival> made = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      context.workers().checkCancelled();
      Arrival pair = pairs.get(i);
      double[] e = errors[i];
      double clean =
          ground.time(
              new Arrival(
                  pair.sourceX() + e[0],
                  pair.sourceY() + e[1],
                  pair.receiverX() + e[2],
                  pair.receiverY() + e[3],
                  0,
                  0,
                  0));
      double draw = percent / 100 * random.nextGaussian();
      double time =
          clean * (gaussian ? 1 + draw : Math.exp(draw)) + e[4] + e[5] * random.nextGaussian();
      if (random.nextDouble() >= missing && time > 0 && pair.distance() > 0) {
        made.add(pair.withTime(time, clean * percent / 100));
      }
    }
    if (made.isEmpty()) {
      throw new InputException("No pick is left. Lower --missing, or check --delay.");
    }
    return Arrivals.toPicks("Simulated picks", made, TimeScale.suiting(made));
  }
}
