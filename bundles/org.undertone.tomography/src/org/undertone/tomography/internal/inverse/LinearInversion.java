package org.undertone.tomography.internal.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.SparseMatrix;
import org.undertone.tomography.internal.forward.Forward;
import org.undertone.tomography.internal.linear.Kernel;
import org.undertone.tomography.internal.linear.Prior;
import org.undertone.tomography.internal.linear.SmoothPrior;
import org.undertone.tomography.internal.linear.Tradeoff;

/**
 * Methods for fixed rays, and iterated linearisation, which repeats the bounded one on new rays.
 * The unknowns are the changes of slowness as fractions of the start's, so that cells which no ray
 * crosses keep their starting values.
 */
final class LinearInversion {
  private static final int USUAL_TRACINGS = 6;

  /** To be traced, a cell keeps at least this fraction of its starting slowness. */
  private static final double LEAST_SLOWNESS = 0.05;

  private final Task task;
  private final Method method;
  private final double flatness;
  private final Prior smooth;
  private final double[] slopes;
  private Errors errors;

  LinearInversion(Task task, Method method) {
    this.task = task;
    this.method = method;
    errors = task.errors();
    flatness = task.smoothing().flatnesses().get(0);
    smooth = new SmoothPrior(task.grid(), task.smoothing().order(), flatness);
    slopes = Vectors.of(task.grid().size(), cell -> task.free().test(cell) ? 1 : 0);
  }

  Solution run() {
    Solution best = solve(task.start(), List.of());
    if (!method.retraces()) {
      return best;
    }
    int most = task.iterations().orElse(USUAL_TRACINGS);
    best = retraced(best);
    for (int tracing = 2; tracing <= most; tracing++) {
      task.progress().report((double) tracing / most, "Iteration " + tracing);
      Solution next = retraced(solve(best.medium(), best.history()));
      if (next.errors().rms(next.predicted()) > 0.995 * next.errors().rms(best.predicted())) {
        break;
      }
      best = next;
    }
    return best;
  }

  /** With the times of the model's own rays, in place of those that it was found with. */
  private Solution retraced(Solution found) {
    double[] times = task.forward().times(found.medium());
    List<Double> history = new ArrayList<>(found.history());
    history.set(history.size() - 1, errors.rms(times));
    return new Solution(
        found.medium(),
        found.velocities(),
        found.medium(),
        times,
        errors,
        found.noise(),
        found.linear(),
        found.tradeoff(),
        history,
        flatness);
  }

  private Solution solve(Medium traced, List<Double> earlier) {
    Medium start = task.start();
    Forward.Arrivals arrivals =
        task.forward()
            .trace(
                traced,
                slopes.length,
                (row, cell, length, ux, uy) ->
                    row.add(cell, length * start.material(cell).slowness(ux, uy)));
    double[] sums = arrivals.rows().rowSums();
    double[] before =
        Vectors.of(sums.length, i -> Double.isNaN(arrivals.times()[i]) ? Double.NaN : sums[i]);
    SparseMatrix rows = arrivals.rows().scaleColumns(slopes);
    Regularisation.Choice level = judgeErrors(rows, before);
    double[] weights = errors.weights(before);
    var solver =
        new LinearSolver(
            task,
            method,
            rows,
            errors.residuals(before, Vectors.of(sums.length, i -> 1)),
            weights,
            level);
    LinearSolver.Found found = solver.solve(smooth);
    Kernel kernel = found.kernel();
    double[] change = Vectors.product(kernel.prior().times(found.z()), slopes);
    double[] predicted = Vectors.of(sums.length, i -> before[i] + rows.rowTimes(i, change));
    List<Double> history =
        new ArrayList<>(earlier.isEmpty() ? List.of(errors.rms(before)) : earlier);
    history.add(errors.rms(predicted));
    double[] atStart = Media.values(start, Material::velocityMS);
    var linear =
        new Linearisation(
            kernel,
            found.weights(),
            found.b(),
            found.z(),
            level.noise()
                * Vectors.median(
                    IntStream.range(0, sums.length)
                        .filter(i -> weights[i] > 0)
                        .mapToDouble(i -> found.weights()[i] / weights[i])),
            found.damping(),
            found.modes(),
            found.spectrum(),
            Vectors.of(
                slopes.length, cell -> slopes[cell] / Math.max(LEAST_SLOWNESS, 1 + change[cell])),
            found.invert(),
            z -> medium(kernel.prior().times(z)));
    return new Solution(
        medium(change),
        Vectors.of(change.length, cell -> atStart[cell] / (1 + change[cell])),
        traced,
        predicted,
        errors,
        level.noise(),
        linear,
        found.tradeoff(),
        history,
        flatness);
  }

  private Medium medium(double[] change) {
    return Media.slowed(
        task.start(), cell -> Math.max(LEAST_SLOWNESS, 1 + slopes[cell] * change[cell]));
  }

  /** A smooth fit finds the outliers and the size of the errors, whatever the method. */
  private Regularisation.Choice judgeErrors(SparseMatrix rows, double[] before) {
    var rule = new Regularisation(Regularisation.Rule.ERRORS, 0);
    for (int round = 0; ; round++) {
      double[] weights = errors.weights(before);
      var kernel = new Kernel(rows.scaleRows(weights), smooth);
      Tradeoff tradeoff = task.tradeoff(kernel, errors.residuals(before, weights), weights);
      Regularisation.Choice choice = rule.choose(tradeoff, errors.areStated(), 0);
      double[] fitted = rows.times(smooth.times(tradeoff.solution(choice.damping())));
      Vectors.add(fitted, 1, before);
      Optional<Errors> revised = errors.revised(fitted, task.dropOutliers());
      if (revised.isEmpty() || round == 2) {
        return choice;
      }
      errors = revised.get();
    }
  }
}
