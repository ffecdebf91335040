package org.undertone.traveltime.internal.vsp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Summary;
import org.undertone.core.table.PickTables;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.traveltime.WellPicks;
import org.undertone.model.traveltime.WellProfile;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.curves.Regression;
import org.undertone.traveltime.internal.well.Trial;
import org.undertone.traveltime.internal.well.Well;

/** The tables, summary and warnings of a well's profile. */
final class VspReport {
  private VspReport() {}

  static void warn(WellInversion.Solution solution, WellPicks picks, RunContext context) {
    if (!solution.strays().isEmpty()) {
      context.warn(
          "These picks disagree with their neighbours, and were disregarded: "
              + solution.strays().stream()
                  .map(i -> Numbers.rounded(picks.getDepthsM().get(i), 5) + " m")
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (solution.lacksCorner()) {
      context.warn("The L-curve has no corner, so GCV chose the strength.");
    }
    if (Arrays.stream(solution.slowness()).anyMatch(slowness -> slowness <= 0)) {
      context.warn(
          "Some velocities are negative: the noise is being fitted. Use --method auto, or a stronger regularisation.");
    }
  }

  static Result tables(Well well, WellProfile profile, List<Trial> trials) {
    Function<String, TableBuilder> layers =
        name ->
            new TableBuilder(name, well.layers())
                .numbers("top_m", well::top)
                .numbers("bottom_m", well::bottom)
                .numbers("velocity_m_s", profile.getVelocitiesMS()::get);
    return new Result(layers.apply("profile").build())
        .addTable(layers.apply("errors").numbers("sigma_m_s", profile.getSigmasMS()::get).build())
        .addTable(
            PickTables.of(profile.getPicks())
                .numbers("predicted_ms", profile.getPredictedMs()::get)
                .build())
        .addTable(
            new TableBuilder("l-curve", trials.size())
                .numbers("strength", i -> trials.get(i).strength())
                .numbers("residual_norm", i -> trials.get(i).residualNorm())
                .numbers("model_norm", i -> trials.get(i).modelNorm())
                .numbers("parameters", i -> trials.get(i).freedom())
                .build());
  }

  static void summarise(
      Summary summary, Well well, WellPicks picks, VspOperation.Outcome outcome, double[] noise) {
    WellInversion.Solution solution = outcome.solution();
    double[] times = picks.getTimesMs().toArray();
    double[] predicted = outcome.predicted();
    int[] heeded =
        IntStream.range(0, times.length).filter(i -> !solution.strays().contains(i)).toArray();
    double depth = well.bottom(well.layers() - 1);
    double[] distances =
        Arrays.stream(well.straightPaths())
            .mapToDouble(path -> Arrays.stream(path).sum())
            .toArray();
    Regression line =
        Regression.of(
            times, DoubleStream.generate(() -> 1).limit(times.length).toArray(), distances);
    summary
        .put("layers", well.layers())
        .put("depth_m", depth)
        .put("average_velocity_m_s", 1e3 * depth / well.verticalTime(solution.slowness(), depth))
        .put("v30_m_s", depth >= 30 ? 3e4 / well.verticalTime(solution.slowness(), 30) : Double.NaN)
        .put(
            "rms_ms",
            Vectors.rms(Arrays.stream(heeded).mapToDouble(i -> times[i] - predicted[i]).toArray()))
        .put("noise_ms", solution.noise() * Vectors.rms(outcome.inversion().errors()))
        .put(
            "chi2",
            Arrays.stream(heeded)
                .mapToDouble(i -> Math.pow((times[i] - predicted[i]) / noise[i], 2))
                .average()
                .orElse(Double.NaN))
        .put("uniform_velocity_m_s", 1e3 / Regression.of(times, distances).coefficients()[0])
        .put("line_velocity_m_s", 1e3 / line.coefficients()[1])
        .put("line_intercept_ms", line.coefficients()[0]);
    if (solution.chosen() >= 0) {
      summary.put("strength", solution.trials().get(solution.chosen()).strength());
    }
  }
}
