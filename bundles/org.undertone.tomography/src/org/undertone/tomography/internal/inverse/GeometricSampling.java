package org.undertone.tomography.internal.inverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.numerics.rays.SparseMatrix;
import org.undertone.tomography.internal.linear.Dense;
import org.undertone.tomography.internal.linear.Kernel;
import org.undertone.tomography.internal.linear.Prior;
import org.undertone.tomography.internal.linear.Spectrum;

/**
 * Geometric sampling, after Fernández Martínez and others (2010). The solution's slowness is taken
 * as an image, and the strengths of its first singular images are varied. The bounds make a convex
 * polytope of those; a hit-and-run walk samples the part of it that fits by linear theory, and each
 * sample is then kept only if its own rays fit too.
 */
public final class GeometricSampling {
  /** Steps of the walk between samples, for each image. */
  private static final int THINNING = 4;

  private final Task task;
  private final Solution solution;
  private final double[] slowness;
  private final double[] residuals;
  private final double limit;

  /** From the strengths to each cell's change of slowness, and to the weighted times. */
  private final SparseMatrix images;

  private final Kernel responses;

  /** The norm of the misfit may exceed the solution's by the fraction {@code tolerance}. */
  public GeometricSampling(Task task, Solution solution, int imageCount, double tolerance) {
    this.task = task;
    this.solution = solution;
    CellGrid grid = task.grid();
    Linearisation linear = solution.linear();
    slowness = Vectors.of(grid.size(), cell -> solution.medium().material(cell).meanSlowness());
    residuals = solution.errors().residuals(solution.predicted(), linear.weights());
    limit = Vectors.dot(residuals, residuals) * Math.pow(1 + tolerance, 2);
    double[][] rows = new double[grid.ny()][];
    Arrays.setAll(rows, j -> Arrays.copyOfRange(slowness, j * grid.nx(), (j + 1) * grid.nx()));
    SparseMatrix image = SparseMatrix.of(rows);
    List<double[]> columns = Dense.spectrum(image, task.workers()).left();
    int count = Math.min(imageCount, columns.size());
    double[][] changes = new double[grid.size()][count];
    double[][] times = new double[residuals.length][count];
    for (int k = 0; k < count; k++) {
      double[] column = columns.get(k);
      double[] row = image.transposeTimes(column);
      double[] unknowns = new double[linear.kernel().columns()];
      for (int cell = 0; cell < grid.size(); cell++) {
        if (linear.slopes()[cell] > 0) {
          changes[cell][k] = column[cell / grid.nx()] * row[cell % grid.nx()];
          unknowns[cell] = changes[cell][k] / (slowness[cell] * linear.slopes()[cell]);
        }
      }
      for (int i = 0; i < times.length; i++) {
        times[i][k] = linear.kernel().jacobian().rowTimes(i, unknowns);
      }
    }
    images = SparseMatrix.of(changes);
    responses = new Kernel(SparseMatrix.of(times), Prior.independent(Vectors.of(count, k -> 1)));
  }

  /** The velocities of the cells, in m/s, in each of so many trials that fits. */
  public List<double[]> sample(int trials) {
    Spectrum axes = Dense.spectrum(responses.jacobian(), task.workers());
    var random = new Random(task.seed());
    double[] strengths = new double[images.columns()];
    List<double[]> kept = new ArrayList<>();
    for (int trial = 0; trial < trials; trial++) {
      task.progress().report((double) trial / trials, "Sampling equivalent models");
      for (int step = 0; step < THINNING * axes.rank(); step++) {
        // Along the ellipsoid's own axes the walk mixes equally fast, however thin that is.
        walk(strengths, axes.right(responses, random.nextInt(axes.rank())), random);
      }
      double[] change = images.times(strengths);
      Medium medium = Media.slowed(solution.medium(), cell -> 1 + change[cell] / slowness[cell]);
      double[] misses =
          solution.errors().residuals(task.forward().times(medium), solution.linear().weights());
      if (Vectors.dot(misses, misses) <= limit) {
        kept.add(Media.values(medium, Material::velocityMS));
      }
    }
    return kept;
  }

  /** Moves to a random point of the chord in some direction. */
  private void walk(double[] strengths, double[] direction, Random random) {
    double[] left = Vectors.plus(residuals, -1, responses.times(strengths));
    double[] along = responses.times(direction);
    double power = Vectors.dot(along, along);
    double middle = Vectors.dot(left, along) / power;
    double half =
        Math.sqrt(Math.max(0, middle * middle + (limit - Vectors.dot(left, left)) / power));
    double from = middle - half;
    double to = middle + half;
    double[] change = images.times(strengths);
    double[] pace = images.times(direction);
    for (int cell = 0; cell < pace.length; cell++) {
      if (pace[cell] != 0) {
        double now = slowness[cell] + change[cell];
        // A solution that breaks a bound may not break it further.
        double down = Math.min(0, task.bounds().lower()[cell] - now) / pace[cell];
        double up = Math.max(0, task.bounds().upper()[cell] - now) / pace[cell];
        from = Math.max(from, Math.min(down, up));
        to = Math.min(to, Math.max(down, up));
      }
    }
    Vectors.add(strengths, from + random.nextDouble() * (to - from), direction);
  }
}
