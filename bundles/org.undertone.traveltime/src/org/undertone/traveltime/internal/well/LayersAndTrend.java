package org.undertone.traveltime.internal.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.numerics.Vectors;

/**
 * The default inversion. Slowness is a smooth random trend plus a few sharp steps, and the times
 * have noise of unknown size and perhaps a few stray picks. The result is the mean over the kinds
 * and strengths of trend and the numbers of steps, each weighted by its Bayesian evidence.
 */
public final class LayersAndTrend {
  /** Likely sizes: of a step and a slope against the mean slowness, of a stray against the time. */
  private static final double STEP = 0.3;

  private static final double STRAY = 0.1;
  private static final int MOST_STEPS = 20;
  private static final int MOST_PICKS_FOR_STRAYS = 400;
  private static final double STRENGTHS_PER_DECADE = 2.5;

  /** Times are never taken to be more exact than this share of them. */
  private static final double FINEST = 3e-6;

  /** In the score: a trend's many strengths share the prior that the absence of one has alone. */
  private static final double TREND_PENALTY = 6;

  /**
   * A profile and what it says of the picks.
   *
   * @param noise the standard error of a weighted time
   * @param strays the indices of the picks that it disregards
   * @param score lower for a likelier one
   */
  public record Estimate(double[] slowness, double noise, List<Integer> strays, double score) {}

  /** A kind of trend: its shapes, and the decomposition of their times. */
  private record Trend(Shapes shapes, Dense.Svd svd) {}

  private final double[][] paths;
  private final double[][] steps;
  private final List<Trend> trends = new ArrayList<>();

  /** The paths are weighted, as the times will be. */
  public LayersAndTrend(Well well, double[][] paths) {
    this.paths = paths;
    steps = Shapes.steps(well).penalised();
    for (int order = 1; order <= (well.layers() > 3 ? 2 : 1); order++) {
      Shapes shapes = Shapes.of(well, order);
      trends.add(new Trend(shapes, Dense.Svd.of(Shapes.times(shapes.penalised(), paths))));
    }
  }

  public Estimate solve(double[] times, Runnable checkCancelled) {
    List<Estimate> all = new ArrayList<>();
    trends.forEach(trend -> addEstimates(trend, times, all, checkCancelled));
    all.removeIf(
        estimate ->
            !Arrays.stream(estimate.slowness).allMatch(s -> s > 0) || Double.isNaN(estimate.score));
    Estimate best = Collections.min(all, Comparator.comparingDouble(Estimate::score));
    double[] weights =
        all.stream().mapToDouble(estimate -> Math.exp((best.score - estimate.score) / 2)).toArray();
    double sum = Arrays.stream(weights).sum();
    return new Estimate(
        Dense.plus(
            new double[best.slowness.length],
            1 / sum,
            all.stream().map(Estimate::slowness).toArray(double[][]::new),
            weights),
        Vectors.dot(weights, all.stream().mapToDouble(Estimate::noise).toArray()) / sum,
        best.strays,
        best.score - 2 * Math.log(sum));
  }

  private void addEstimates(
      Trend trend, double[] times, List<Estimate> estimates, Runnable checkCancelled) {
    int count = times.length;
    double[] lengths =
        Arrays.stream(paths).mapToDouble(path -> Arrays.stream(path).sum()).toArray();
    double mean = Vectors.dot(lengths, times) / Vectors.dot(lengths, lengths);
    double[][] shapes =
        Stream.concat(
                Arrays.stream(trend.shapes.free()).map(shape -> Vectors.scaled(shape, mean)),
                Arrays.stream(steps).map(shape -> Vectors.scaled(shape, STEP * mean)))
            .toArray(double[][]::new);
    double stray = STRAY * Vectors.rms(times);
    double[][] columns =
        Stream.concat(
                Arrays.stream(Shapes.times(shapes, paths)),
                IntStream.range(0, count <= MOST_PICKS_FOR_STRAYS ? count : 0)
                    .mapToObj(
                        i ->
                            IntStream.range(0, count)
                                .mapToDouble(j -> i == j ? stray : 0)
                                .toArray()))
            .map(column -> split(trend, column))
            .toArray(double[][]::new);
    double[] data = split(trend, times);
    double[] values = trend.svd.values();
    int always = trend.shapes.free().length;
    int strengths =
        values.length == 0
            ? 0
            : (int)
                (STRENGTHS_PER_DECADE * (1 + Math.log10(values[0] / values[values.length - 1])));
    // Strength 0 stands for no trend at all.
    for (int strength = 0; strength <= strengths; strength++) {
      checkCancelled.run();
      double ratio =
          strength == 0 ? 0 : Math.pow(10, (strength - 1) / STRENGTHS_PER_DECADE) / values[0];
      // The trend makes the noise larger along each singular vector, by the inverse of this.
      double[] shrink =
          Arrays.stream(values).map(value -> 1 / Math.hypot(1, value * ratio)).toArray();
      double penalty =
          (strength == 0 ? 0 : TREND_PENALTY) - 2 * Arrays.stream(shrink).map(Math::log).sum();
      var selection =
          new Selection(
              Arrays.stream(columns)
                  .map(column -> whitened(column, shrink))
                  .toArray(double[][]::new),
              always,
              whitened(data, shrink),
              count,
              Math.pow(FINEST * Vectors.rms(times), 2));
      for (Selection.Fit fit : selection.search(Math.min(MOST_STEPS, (count - always) / 2))) {
        double[] left =
            Dense.plus(
                data,
                -1,
                fit.terms().stream().map(term -> columns[term]).toArray(double[][]::new),
                fit.coefficients());
        double[] slowness =
            Dense.plus(
                trendOf(trend, left, shrink),
                1,
                fit.terms().stream()
                    .map(term -> term < shapes.length ? shapes[term] : new double[paths[0].length])
                    .toArray(double[][]::new),
                fit.coefficients());
        List<Integer> strays =
            fit.terms().stream()
                .filter(term -> term >= shapes.length)
                .map(term -> term - shapes.length)
                .sorted()
                .toList();
        estimates.add(
            new Estimate(slowness, Math.sqrt(fit.variance()), strays, fit.score() + penalty));
      }
    }
  }

  /** The slowness that a trend takes on to explain what the chosen terms leave of the times. */
  private double[] trendOf(Trend trend, double[] left, double[] shrink) {
    double[] parts =
        IntStream.range(0, shrink.length)
            .mapToDouble(k -> left[k] * (1 - shrink[k] * shrink[k]) / trend.svd.values()[k])
            .toArray();
    double[][] shapes = trend.shapes.penalised();
    return Dense.plus(
        new double[paths[0].length],
        1,
        shapes,
        Dense.plus(new double[shapes.length], 1, trend.svd.right(), parts));
  }

  /** A vector's parts along the trend's singular vectors, followed by what those leave of it. */
  private static double[] split(Trend trend, double[] vector) {
    double[] parts = Dense.products(trend.svd.left(), vector);
    return DoubleStream.concat(
            Arrays.stream(parts), Arrays.stream(Dense.plus(vector, -1, trend.svd.left(), parts)))
        .toArray();
  }

  private static double[] whitened(double[] split, double[] shrink) {
    double[] white = split.clone();
    for (int k = 0; k < shrink.length; k++) {
      white[k] *= shrink[k];
    }
    return white;
  }
}
