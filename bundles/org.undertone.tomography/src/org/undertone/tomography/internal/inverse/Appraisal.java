package org.undertone.tomography.internal.inverse;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.linear.Resolution;
import org.undertone.tomography.internal.linear.Spectrum;

/** How far a solution can be trusted, by linear theory about it. */
public final class Appraisal {

  private static final int MOST_MODES = 400;

  /**
   * That damping is at most so many times weaker than the solution's, unless that found nothing.
   */
  private static final double WEAKEST = 10;

  private final Task task;
  private final Linearisation linear;
  private final Solution solution;
  private final Spectrum spectrum;

  /**
   * The damping for the standard errors. That of the solution would make them too small, since it
   * seeks the smoothest model that fits, and not the likeliest.
   */
  private final double honestDamping;

  public Appraisal(Task task, Solution solution) {
    this.task = task;
    linear = solution.linear();
    this.solution = solution;
    honestDamping =
        solution
            .tradeoff()
            .map(
                t ->
                    t.settle(
                        run ->
                            Math.max(
                                parametersAt(linear.damping()) > 3 ? linear.damping() / WEAKEST : 0,
                                run.weakestPlausible())))
            .orElse(0.0);
    double parameters = parametersAt(Math.min(honestDamping, linear.damping()));
    int count = (int) Math.min(MOST_MODES, 2 * parameters + 40);
    spectrum =
        linear
            .spectrum()
            .or(() -> solution.tradeoff().map(tradeoff -> tradeoff.spectrum(count)))
            .orElseGet(() -> Spectrum.leading(linear.kernel(), count, task.seed(), task.workers()));
  }

  /** A guess, for a method without damping. */
  private double parametersAt(double damping) {
    return solution.tradeoff().map(tradeoff -> tradeoff.at(damping).parameters()).orElse(60.0);
  }

  /** In cells, for squares that the resolved parameters should just suffice for. */
  public int usualSquare() {
    CellGrid grid = task.grid();
    double cells = Arrays.stream(linear.slopes()).filter(slope -> slope > 0).count();
    double side = Math.sqrt(cells * 3 / Math.max(1, parametersAt(linear.damping())));
    return (int) Math.max(1, Math.min(Math.round(side), Math.min(grid.nx(), grid.ny()) / 2));
  }

  /** A round percentage, about as great as the solution's stronger features. */
  public double usualPercent() {
    double[] change = Vectors.product(linear.slopes(), linear.kernel().prior().times(linear.z()));
    double percent = 100 * Vectors.quantile(Arrays.stream(change).map(Math::abs), 0.9);
    return DoubleStream.of(1, 2, 5, 10, 20)
        .filter(round -> round >= percent)
        .findFirst()
        .orElse(30);
  }

  public Spectrum spectrum() {
    return spectrum;
  }

  /** Empty for a method that is not a filter of the singular values. */
  public Optional<Resolution> resolution() {
    return linear.modes() == 0
        ? Optional.empty()
        : Optional.of(
            Resolution.of(
                linear.kernel(),
                spectrum,
                linear.damping(),
                honestDamping,
                linear.modes(),
                task.workers()));
  }

  /** The standard error of each cell's velocity, as a fraction of it. */
  public double[] relativeErrors(Resolution resolution) {
    // The solution's distance from the likeliest model adds to the doubt about that.
    double[] offset =
        solution.tradeoff().map(t -> t.solution(honestDamping)).orElse(linear.z().clone());
    Vectors.add(offset, -1, linear.z());
    double[] distances = linear.kernel().prior().times(offset);
    return Vectors.of(
        linear.slopes().length,
        cell ->
            linear.slopes()[cell]
                * Math.hypot(
                    distances[cell],
                    linear.noise() * Math.sqrt(Math.max(0, resolution.variances()[cell]))));
  }

  /**
   * In percent, what the same rays, errors and method recover of a checkerboard of velocities with
   * squares of so many cells, which are so many percent fast or slow.
   */
  public double[] checkerboard(int side, double percent) {
    double[] board = task.grid().checkerboard(side, side);
    double[] slopes = linear.slopes();
    double[] b =
        linear
            .kernel()
            .jacobian()
            .times(
                Vectors.of(
                    linear.kernel().columns(),
                    j ->
                        j < board.length && slopes[j] > 0
                            ? -percent / 100 * board[j] / slopes[j]
                            : 0));
    var random = new Random(task.seed());
    Vectors.add(
        b,
        linear.noise(),
        Vectors.of(b.length, i -> linear.weights()[i] > 0 ? random.nextGaussian() : 0));
    double[] found = linear.kernel().prior().times(linear.invert().apply(b));
    return Vectors.of(board.length, cell -> -100 * slopes[cell] * found[cell]);
  }
}
