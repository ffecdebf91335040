package org.undertone.interferometry.internal.maps;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.numerics.rays.Lsqr;
import org.undertone.numerics.rays.Penalties;
import org.undertone.numerics.rays.SparseMatrix;

/**
 * The slowness in each cell that explains the mean slownesses of straight rays, by least squares.
 * The unknowns are departures from the median, as shares of it. Rays that fit badly lose weight.
 */
public final class SlownessMap {
  /** With 1 for each, a cell is expected within 30 % of the median and 10 % of its neighbours. */
  public record Regularisation(double damping, double smoothing) {}

  private static final double USUAL_DEPARTURE = 0.3;
  private static final double USUAL_STEP = 0.1;
  private static final int REWEIGHTINGS = 3;

  /** A ray this many deviations out has half its weight. */
  private static final double OUTLYING = 3;

  private static final int DRAWS = 30;
  private static final double LEAST_DEPARTURE = -0.8;

  private final Lsqr solver;
  private final double median;
  private final List<SparseMatrix> penalties;
  private final double[] rayCounts;
  private final double[] data;
  private final double[] residuals;
  private SparseMatrix weighted;
  private double[] departures;

  /**
   * Takes each ray's length in each cell, its mean slowness, and that slowness's relative error.
   */
  public SlownessMap(
      CellGrid grid,
      SparseMatrix rays,
      double[] slownesses,
      double[] errors,
      Regularisation weights,
      Runnable checkCancelled) {
    solver = new Lsqr(1e-6, 2000, checkCancelled);
    median = Vectors.median(slownesses);
    rayCounts = rays.columnCounts();
    penalties =
        List.of(
            Penalties.damping(grid.size(), weights.damping / USUAL_DEPARTURE),
            Penalties.smoothing(
                grid,
                weights.smoothing / USUAL_STEP,
                weights.smoothing / USUAL_STEP,
                cell -> true));
    SparseMatrix shares =
        rays.scaleRows(Arrays.stream(rays.rowSums()).map(length -> 1 / length).toArray());
    data = Arrays.stream(slownesses).map(slowness -> slowness / median - 1).toArray();
    residuals = new double[data.length];
    double[] sigmas = Vectors.of(data.length, ray -> errors[ray] * slownesses[ray] / median);
    double[] trust = Vectors.map(sigmas, sigma -> 1 / sigma);
    for (int round = 0; round <= REWEIGHTINGS; round++) {
      weighted = shares.scaleRows(trust);
      departures = solver.solve(weighted, Vectors.product(trust, data), penalties);
      Arrays.setAll(residuals, ray -> data[ray] - shares.rowTimes(ray, departures));
      // The stated errors grow to the scatter that is found, and never shrink.
      double scatter =
          Math.max(
              1, Vectors.robustRms(Vectors.of(data.length, ray -> residuals[ray] / sigmas[ray])));
      Arrays.setAll(trust, ray -> 1 / Math.hypot(scatter * sigmas[ray], residuals[ray] / OUTLYING));
    }
  }

  public double[] rayCounts() {
    return rayCounts.clone();
  }

  /** NaN where no ray passes. */
  public double[] velocities() {
    return IntStream.range(0, departures.length)
        .mapToDouble(
            cell ->
                rayCounts[cell] > 0
                    ? 1 / (median * (1 + Math.max(LEAST_DEPARTURE, departures[cell])))
                    : Double.NaN)
        .toArray();
  }

  /**
   * The velocities' posterior deviations: those of solutions with noise in the data and in the
   * penalties.
   */
  public double[] sigmas(SplittableRandom random) {
    SparseMatrix whole =
        SparseMatrix.stack(Stream.concat(Stream.of(weighted), penalties.stream()).toList());
    double[] squares = new double[departures.length];
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] change =
          solver.solve(
              whole, DoubleStream.generate(random::nextGaussian).limit(whole.rows()).toArray());
      Arrays.setAll(squares, cell -> squares[cell] + change[cell] * change[cell]);
    }
    double[] velocities = velocities();
    Arrays.setAll(
        squares,
        cell -> velocities[cell] * velocities[cell] * median * Math.sqrt(squares[cell] / DRAWS));
    return squares;
  }

  /** The root mean square of the rays' departures from the median, as shares of it. */
  public double startingMisfit() {
    return Vectors.rms(data);
  }

  /** The same of what the map leaves unexplained. */
  public double misfit() {
    return Vectors.rms(residuals);
  }
}
