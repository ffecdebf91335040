package org.undertone.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleBinaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.forward.EikonalSolver;
import org.undertone.tomography.internal.forward.Forward;
import org.undertone.tomography.internal.forward.Pair;
import org.undertone.tomography.internal.inverse.Appraisal;
import org.undertone.tomography.internal.inverse.Errors;
import org.undertone.tomography.internal.inverse.Method;
import org.undertone.tomography.internal.inverse.Regularisation;
import org.undertone.tomography.internal.inverse.Smoothing;
import org.undertone.tomography.internal.inverse.Solution;
import org.undertone.tomography.internal.inverse.Task;
import org.undertone.tomography.internal.linear.Box;
import org.undertone.tomography.internal.linear.Resolution;

/**
 * Holes 100 m apart and 200 m deep, on cells of 1 m. Each benchmark fails if its answer is wrong.
 */
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseParallelGC"})
public class TomographyBenchmark {
  private static final CellGrid GRID = CellGrid.over(0, 100, -200, 0, 100, 200);

  private static List<Pair> crossHole(int sources, int receivers) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < receivers; j++) {
        pairs.add(
            new Pair(
                new Place(0, -2 - 196.0 * i / (sources - 1)),
                new Place(100, -2 - 196.0 * j / (receivers - 1))));
      }
    }
    return pairs;
  }

  private static Medium medium(DoubleBinaryOperator velocity) {
    return new Medium(
        GRID,
        cell ->
            Optional.of(
                Material.isotropic(
                    velocity.applyAsDouble(GRID.centreX(cell), GRID.centreY(cell)))));
  }

  /** 50 by 50 times in v = 1500 + 10 z, on one thread; returns their mean error in percent. */
  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @Warmup(iterations = 3, time = 1)
  @Measurement(iterations = 5, time = 1)
  public double eikonal() {
    List<Pair> pairs = crossHole(50, 50);
    double[] times =
        new Forward(pairs, new EikonalSolver(), Settings.DEFAULTS, Workers.serial())
            .times(medium((x, y) -> 1500 - 10 * y));
    double percent = 0;
    for (int i = 0; i < times.length; i++) {
      Pair pair = pairs.get(i);
      double ends = (1500 - 10 * pair.source().y()) * (1500 - 10 * pair.receiver().y());
      double cosh = 1 + 50 * pair.distance() * pair.distance() / ends;
      percent +=
          100
              * Math.abs(10 * times[i] / Math.log(cosh + Math.sqrt(cosh * cosh - 1)) - 1)
              / times.length;
    }
    if (percent > 0.07) {
      throw new IllegalStateException("The mean error is " + percent + " %");
    }
    return percent;
  }

  /** 6,000 picks through that gradient with a slow and a fast body, and 0.2 ms of noise. */
  @State(Scope.Benchmark)
  public static class Survey {
    private final List<Pair> pairs = crossHole(75, 80);
    private final double[] times =
        new Forward(pairs, new EikonalSolver(), Settings.DEFAULTS, Workers.serial())
            .times(
                medium(
                    (x, y) ->
                        (1500 - 10 * y)
                            * (1 - 0.2 * bump(x - 40, y + 70) + 0.15 * bump(x - 65, y + 140))));

    public Survey() {
      var random = new Random(1);
      Arrays.setAll(times, i -> times[i] + 2e-4 * random.nextGaussian());
    }

    private static double bump(double x, double y) {
      return Math.exp(-(x * x + y * y) / 300);
    }
  }

  /**
   * From a uniform start with the errors unstated, with the resolution, on two threads and cold.
   */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public Resolution inversion(Survey survey) {
    try (var workers = new Workers(2, () -> false)) {
      var task =
          new Task(
              new Forward(survey.pairs, new EikonalSolver(), Settings.DEFAULTS, workers),
              Errors.unknown(survey.times, Vectors.of(survey.times.length, i -> 1)),
              true,
              medium((x, y) -> 2400),
              cell -> true,
              new Box(
                  Vectors.of(GRID.size(), cell -> 1 / 15_000.0),
                  Vectors.of(GRID.size(), cell -> 1 / 300.0)),
              new Smoothing(1.5, List.of(1.0, 3.0, 10.0), OptionalDouble.empty()),
              false,
              new Regularisation(Regularisation.Rule.ERRORS, 0),
              Optional.empty(),
              1,
              workers,
              (fraction, activity) -> {});
      Solution solution = Method.GAUSS_NEWTON.invert(task);
      double rms = solution.errors().rms(solution.predicted());
      if (Math.abs(rms / 2e-4 - 1) > 0.05) {
        throw new IllegalStateException("The picks are fitted to " + rms + " s");
      }
      return new Appraisal(task, solution).resolution().orElseThrow();
    }
  }
}
