package org.undertone.traveltime.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.core.operation.Summary;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Run;
import org.undertone.model.traveltime.GatherCurve;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.model.traveltime.Picks;
import org.undertone.traveltime.internal.Lists;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.traveltime.internal.mtc.MtcOperation;

/** What {@code mtc} finds in simulated picks, as one thing about them changes step by step. */
final class Sweeps {
  private static final int STEPS = 13;

  private Sweeps() {}

  /** Takes the picks for a noise in per cent. */
  static Result ofNoise(DoubleFunction<Picks> picksAt, RunContext context) {
    return sweep("noise_percent", "Noise (%)", 15, picksAt, context);
  }

  /** Takes the picks for a fast direction in degrees. */
  static Result ofDirection(DoubleFunction<Picks> picksAt, RunContext context) {
    return sweep("true_direction_deg", "True direction (degrees)", 180, picksAt, context);
  }

  /** The estimates from the source gathers' mean and standard deviation, and from all the picks. */
  private static Result sweep(
      String heading,
      String label,
      double last,
      DoubleFunction<Picks> picksAt,
      RunContext context) {
    IntToDoubleFunction swept = step -> step * last / (STEPS - 1);
    var steps = new Steps(context);
    List<Run> runs = new ArrayList<>();
    for (int step = 0; step < STEPS; step++) {
      Picks picks = picksAt.apply(swept.applyAsDouble(step));
      runs.add(
          steps.run(
              MtcOperation.ID,
              1.0 / STEPS,
              Map.of(MtcOperation.PICKS.name(), List.of(picks)),
              Map.of(
                  "anisotropy",
                  "true",
                  "statistics",
                  "mean,std",
                  "keep-flagged",
                  "true",
                  "zones",
                  Lists.NONE,
                  "pso-steps",
                  "1")));
    }
    var table = new TableBuilder("sweep", STEPS).numbers(heading, swept);
    for (String statistic : List.of("mean", "std")) {
      BiConsumer<String, ToDoubleFunction<GatherCurve>> column =
          (name, value) ->
              table.numbers(
                  statistic + "_" + name,
                  i ->
                      CurveItems.curve(
                              ((MeanCurves) runs.get(i).getResults().get(0)).getZones().get(0),
                              Side.SOURCE,
                              statistic)
                          .map(value::applyAsDouble)
                          .orElse(Double.NaN));
      column.accept("isotropic_m_s", GatherCurve::getIsotropicVelocityMS);
      column.accept("velocity_m_s", GatherCurve::getVelocityMS);
      column.accept("ratio", GatherCurve::getRatio);
      column.accept("direction_deg", GatherCurve::getDirectionDeg);
    }
    for (String key : List.of("velocity_m_s", "ratio", "direction_deg", "slowness_spread")) {
      table.numbers(key, i -> Summary.number(runs.get(i).getSummary(), key).orElse(Double.NaN));
    }
    DataTable built = table.build();
    return new Result(built)
        .addItems(
            List.of(
                Plots.lines(
                    "sweep",
                    "Sweep",
                    label,
                    "Estimate (m/s)",
                    built,
                    name -> name.endsWith("_m_s"))));
  }
}
