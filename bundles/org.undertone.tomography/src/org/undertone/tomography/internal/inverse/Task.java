package org.undertone.tomography.internal.inverse;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.undertone.core.InputException;
import org.undertone.core.rays.Medium;
import org.undertone.numerics.Workers;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.forward.Forward;
import org.undertone.tomography.internal.linear.Box;
import org.undertone.tomography.internal.linear.Kernel;
import org.undertone.tomography.internal.linear.Tradeoff;

/**
 * All that an inversion is given.
 *
 * @param start also the model that regularisation draws towards
 * @param free whether a cell is an unknown: in the ground, and not fixed
 * @param bounds on the mean slowness of each cell, in s/m
 * @param iterations the most, of whatever the method repeats; empty for its usual number
 */
public record Task(
    Forward forward,
    Errors errors,
    boolean dropOutliers,
    Medium start,
    IntPredicate free,
    Box bounds,
    Smoothing smoothing,
    boolean dampByCoverage,
    Regularisation regularisation,
    Optional<Integer> iterations,
    long seed,
    Workers workers,
    Progress progress) {

  /** Hears how far the work has come. */
  @FunctionalInterface
  public interface Progress {
    void report(double fraction, String activity);
  }

  /** The same task, reporting elsewhere. */
  public Task with(Progress other) {
    return new Task(
        forward,
        errors,
        dropOutliers,
        start,
        free,
        bounds,
        smoothing,
        dampByCoverage,
        regularisation,
        iterations,
        seed,
        workers,
        other);
  }

  public CellGrid grid() {
    return start.grid();
  }

  Tradeoff tradeoff(Kernel kernel, double[] b, double[] weights) {
    if (Arrays.stream(weights).noneMatch(weight -> weight > 0)) {
      throw new InputException("No ray was found for any sound pick. Try --rays eikonal.");
    }
    return new Tradeoff(kernel, b, i -> weights[i] > 0, seed, workers);
  }
}
