package org.undertone.tomography.internal.inverse;

import java.util.Arrays;
import org.undertone.numerics.Vectors;
import org.undertone.tomography.internal.linear.Spectrum;

/**
 * The models that fit nearly as well as a solution. By linear theory they fill an ellipsoid whose
 * axes are the singular vectors; with the rays traced anew, the region may be bent or broken.
 */
public final class Equivalence {
  private static final int STEPS = 11;

  /** A slice reaches this many half-lengths from the solution. */
  private static final double REACH = 1.5;

  /**
   * One axis of a slice, in root-mean-square percent of slowness.
   *
   * @param mode counted from 0
   */
  public record Direction(int mode, double halfLength, double[] steps) {}

  /**
   * The rise of the objective over the tolerated rise, with the first direction varying fastest.
   */
  public record Slice(Direction first, Direction second, double[] excess) {}

  private final Task task;
  private final Solution solution;
  private final Linearisation linear;
  private final Spectrum spectrum;
  private final double rise;

  /** The root of the objective may exceed the solution's by the fraction {@code tolerance}. */
  public Equivalence(Task task, Solution solution, Spectrum spectrum, double tolerance) {
    this.task = task;
    this.solution = solution;
    this.spectrum = spectrum;
    linear = solution.linear();
    rise = objective(solution.predicted(), linear.z()) * (Math.pow(1 + tolerance, 2) - 1);
  }

  private double objective(double[] predicted, double[] z) {
    double[] residuals = solution.errors().residuals(predicted, linear.weights());
    return Vectors.dot(residuals, residuals) + Math.pow(linear.damping(), 2) * Vectors.dot(z, z);
  }

  /** The ellipsoid's half-axis along a mode, in terms of z. */
  private double[] halfAxis(int mode) {
    return Vectors.scaled(
        spectrum.right(linear.kernel(), mode),
        Math.sqrt(rise) / Math.hypot(spectrum.values()[mode], linear.damping()));
  }

  /** The root mean square, in percent, of the change of slowness at the end of that half-axis. */
  public double halfLength(int mode) {
    double[] change =
        Vectors.product(linear.slopes(), linear.kernel().prior().times(halfAxis(mode)));
    return 100
        * Vectors.norm(change)
        / Math.sqrt(Arrays.stream(linear.slopes()).filter(s -> s > 0).count());
  }

  /** Traces the rays of the models on the plane of two modes, which are counted from 0. */
  public Slice slice(int first, int second) {
    double[] steps = Vectors.of(STEPS, k -> REACH * (2.0 * k / (STEPS - 1) - 1));
    double[] one = halfAxis(first);
    double[] other = halfAxis(second);
    double[] values = new double[STEPS * STEPS];
    for (int k = 0; k < values.length; k++) {
      task.progress().report((double) k / values.length, "Slicing the region of equivalence");
      double[] z = Vectors.plus(linear.z(), steps[k % STEPS], one);
      Vectors.add(z, steps[k / STEPS], other);
      values[k] = objective(task.forward().times(linear.medium().apply(z)), z);
    }
    return new Slice(
        new Direction(first, halfLength(first), Vectors.scaled(steps, halfLength(first))),
        new Direction(second, halfLength(second), Vectors.scaled(steps, halfLength(second))),
        Vectors.of(values.length, k -> (values[k] - values[values.length / 2]) / rise));
  }
}
