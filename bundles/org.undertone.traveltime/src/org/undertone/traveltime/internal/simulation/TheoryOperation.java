package org.undertone.traveltime.internal.simulation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.DataTable;
import org.undertone.traveltime.internal.Lists;
import org.undertone.traveltime.internal.curves.ClosedForm;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Station;
import org.undertone.traveltime.internal.curves.Statistic;

/** {@code undertone mtc-theory}: the closed-form curves between two continuous lines. */
public final class TheoryOperation implements Operation {
  private record Line(Station start, Station end) {}

  private static final SettingType<Optional<Line>> LINE =
      SettingTypes.orElse(
          "vertical",
          SettingTypes.of(
              "the two different ends of a line, X:Y:X:Y",
              List.of(),
              text ->
                  Lists.numbers(text, 4, 4)
                      .map(n -> new Line(new Station(n[0], n[1]), new Station(n[2], n[3])))
                      .filter(line -> line.start.distanceTo(line.end) > 0)));
  private static final Setting<Double> LENGTH =
      new Setting<>(
              "length",
              "Length",
              SettingTypes.number(1e-3, 1e5),
              "140",
              "Of vertical holes, from y = 0 up.")
          .in("m");
  private static final Setting<Side> SIDE =
      new Setting<>(
          "gathers", "Gathers", SettingTypes.choice(Side.class), "source", "Whose curves to give.");
  private static final Setting<Integer> POINTS =
      new Setting<>(
              "points",
              "Points",
              SettingTypes.integer(2, 100_000),
              "141",
              "Along the line of the gathers.")
          .advanced();
  private static final Setting<Optional<Line>> SOURCES =
      new Setting<>("source-line", "Line of sources", LINE, "vertical", "Any straight line.")
          .in("m")
          .advanced();
  private static final Setting<Optional<Line>> RECEIVERS =
      new Setting<>("receiver-line", "Line of receivers", LINE, "vertical", "Any straight line.")
          .in("m")
          .advanced();
  private static final Setting<List<Statistic>> STATISTICS =
      new Setting<>(
              "statistics",
              "Statistics",
              Lists.of(Statistic.NAMES, Statistic::parse),
              "mean,std,lq,median,uq,iqr,mad,min",
              "The curves to give.")
          .advanced();

  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        MediumSettings.SEPARATION,
        LENGTH,
        MediumSettings.VELOCITY,
        MediumSettings.RATIO,
        MediumSettings.DIRECTION,
        SIDE,
        POINTS,
        SOURCES,
        RECEIVERS,
        STATISTICS);
  }

  @Override
  public Result run(RunContext context) {
    DoubleFunction<Line> vertical =
        x -> new Line(new Station(x, 0), new Station(x, context.get(LENGTH)));
    Line sources = context.get(SOURCES).orElse(vertical.apply(0));
    Line receivers =
        context.get(RECEIVERS).orElse(vertical.apply(context.get(MediumSettings.SEPARATION)));
    Line own = context.get(SIDE) == Side.SOURCE ? sources : receivers;
    Line other = context.get(SIDE) == Side.SOURCE ? receivers : sources;
    Ellipse medium = MediumSettings.medium(context);
    double length = own.start.distanceTo(own.end);
    DoubleFunction<ClosedForm> gather =
        place ->
            new ClosedForm(
                medium, own.start.towards(own.end, place / length), other.start, other.end);
    int points = context.get(POINTS);
    IntToDoubleFunction place = i -> length * i / (points - 1);
    var builder = new TableBuilder("curves", points).numbers("position_m", place);
    for (Statistic statistic : new LinkedHashSet<>(context.get(STATISTICS))) {
      builder.numbers(
          statistic.name().replace('-', '_') + "_ms",
          i -> gather.apply(place.applyAsDouble(i)).of(statistic));
    }
    DataTable table = builder.build();
    var result =
        new Result(table)
            .addItems(
                List.of(
                    Plots.lines(
                        "closed-forms",
                        "Closed-form curves",
                        context.get(SIDE).title() + " position (m)",
                        "Time (ms)",
                        table,
                        name -> name.endsWith("_ms"))));
    // The mean of distances is convex, so it has one minimum.
    double least =
        new BrentOptimizer(1e-10, 1e-9 * length)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(at -> gather.apply(at).of(Statistic.MEAN)),
                GoalType.MINIMIZE,
                new SearchInterval(0, length))
            .getPoint();
    result
        .summary()
        .put("least_mean_position_m", least)
        .put("least_mean_ms", gather.apply(least).of(Statistic.MEAN));
    return result;
  }
}
