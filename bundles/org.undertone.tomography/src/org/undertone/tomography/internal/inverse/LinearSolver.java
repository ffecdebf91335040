package org.undertone.tomography.internal.inverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.Penalties;
import org.undertone.numerics.rays.SparseMatrix;
import org.undertone.tomography.internal.linear.Box;
import org.undertone.tomography.internal.linear.Dense;
import org.undertone.tomography.internal.linear.Kernel;
import org.undertone.tomography.internal.linear.Prior;
import org.undertone.tomography.internal.linear.RowActions;
import org.undertone.tomography.internal.linear.Spectrum;
import org.undertone.tomography.internal.linear.Tradeoff;

/** Solves one linear problem by any of the linear methods. */
final class LinearSolver {
  private static final int USUAL_SWEEPS = 200;
  private static final double ART_RELAXATION = 0.1;

  /** QR damps a matrix without full rank by this fraction of its least singular value. */
  private static final double QR_DAMPING = 1e-4;

  /** A solution, with the problem as the method posed it; see {@link Linearisation}. */
  record Found(
      Kernel kernel,
      double[] weights,
      double[] b,
      double[] z,
      double damping,
      int modes,
      Optional<Spectrum> spectrum,
      Optional<Tradeoff> tradeoff,
      UnaryOperator<double[]> invert) {}

  private final Task task;
  private final Method method;
  private final SparseMatrix rows;
  private final double[] residuals;
  private final double[] weights;
  private final Regularisation.Choice level;
  private final Prior plain;

  /** Takes the derivatives of the times, and the times that the start leaves over, in seconds. */
  LinearSolver(
      Task task,
      Method method,
      SparseMatrix rows,
      double[] residuals,
      double[] weights,
      Regularisation.Choice level) {
    this.task = task;
    this.method = method;
    this.rows = rows;
    this.residuals = residuals;
    this.weights = weights;
    this.level = level;
    plain = Prior.independent(Vectors.of(rows.columns(), cell -> 1));
  }

  Found solve(Prior smooth) {
    if (method.isDense()) {
      return decomposed();
    }
    return switch (method) {
      case LSQR -> damped(smooth);
      case DAMPED, BOUNDED, ITERATED -> damped(Prior.independent(spreads()));
      default -> rowByRow();
    };
  }

  /** Berryman's weights damp a cell in proportion to the length of ray in it. */
  private double[] spreads() {
    double[] coverage = rows.columnSums();
    double mean = Arrays.stream(coverage).filter(sum -> sum > 0).average().orElse(1);
    return Vectors.of(
        coverage.length,
        cell -> task.dampByCoverage() && coverage[cell] > 0 ? Math.sqrt(mean / coverage[cell]) : 1);
  }

  private Found damped(Prior prior) {
    var kernel = new Kernel(rows.scaleRows(weights), prior);
    double[] b = Vectors.product(residuals, weights);
    Tradeoff tradeoff = task.tradeoff(kernel, b, weights);
    Regularisation rule = task.regularisation();
    double damping =
        switch (rule.rule()) {
          case ERRORS ->
              tradeoff.settle(
                  t -> Math.max(t.reaching(level.goal()), t.likeliest().point().damping()));
          case NUMBER -> tradeoff.settle(t -> rule.number() * level.noise());
          default -> rule.choose(tradeoff, true, 0).damping();
        };
    UnaryOperator<double[]> invert =
        method.isBounded()
            ? data -> bounded(kernel, data, damping)
            : data -> Tradeoff.solve(kernel, data, damping, task.workers());
    return new Found(
        kernel,
        weights,
        b,
        method.isBounded() ? invert.apply(b) : tradeoff.solution(damping),
        damping,
        Integer.MAX_VALUE,
        Optional.empty(),
        Optional.of(tradeoff),
        invert);
  }

  private double[] bounded(Kernel kernel, double[] b, double damping) {
    double[] spreads = spreads();
    Function<double[], double[]> limit =
        slowness ->
            Vectors.of(
                spreads.length,
                cell ->
                    (slowness[cell] / task.start().material(cell).meanSlowness() - 1)
                        / spreads[cell]);
    return new Box(limit.apply(task.bounds().lower()), limit.apply(task.bounds().upper()))
        .solve(kernel.jacobian().scaleColumns(spreads), b, damping, task.workers());
  }

  private Found decomposed() {
    if (!Dense.canDecompose(rows.rows(), rows.columns())) {
      throw new InputException(
          "--method "
              + method.word()
              + " cannot take "
              + rows.rows()
              + " picks on "
              + rows.columns()
              + " cells. Give fewer --cells, or use lsqr.");
    }
    // Without weights, and from a uniform start, the matrix is that of the lengths in metres.
    double velocity = 1 / task.start().material(0).meanSlowness();
    double[] used =
        method == Method.WEIGHTED || method == Method.TRUNCATED_SVD
            ? weights
            : Vectors.of(weights.length, i -> weights[i] > 0 ? velocity : 0);
    var kernel = new Kernel(rows.scaleRows(used), plain);
    double[] b = Vectors.product(residuals, used);
    Spectrum spectrum = Dense.spectrum(kernel.jacobian(), task.workers());
    int modes = method == Method.TRUNCATED_SVD ? truncation(spectrum, b) : spectrum.rank();
    UnaryOperator<double[]> invert =
        method == Method.QR
            ? qr(kernel.jacobian(), spectrum)
            : data -> spectrum.solve(kernel, data, modes);
    return new Found(
        kernel,
        used,
        b,
        invert.apply(b),
        0,
        modes,
        Optional.of(spectrum),
        Optional.empty(),
        invert);
  }

  /** The number that was given, or the fewest modes that fit the errors or cross-validate best. */
  private int truncation(Spectrum spectrum, double[] b) {
    Regularisation rule = task.regularisation();
    if (rule.rule() == Regularisation.Rule.NUMBER) {
      return (int) Math.max(1, Math.min(spectrum.rank(), rule.number()));
    }
    double[] coefficients = spectrum.coefficients(b);
    long count = Arrays.stream(weights).filter(weight -> weight > 0).count();
    double misfit = Vectors.dot(b, b);
    double leastScore = Double.POSITIVE_INFINITY;
    int best = 1;
    for (int modes = 1; modes <= spectrum.rank() && modes < count; modes++) {
      misfit -= coefficients[modes - 1] * coefficients[modes - 1];
      if (rule.rule() == Regularisation.Rule.ERRORS && misfit <= level.goal()) {
        return modes;
      }
      double score = misfit / Math.pow(count - modes, 2);
      best = score < leastScore ? modes : best;
      leastScore = Math.min(score, leastScore);
    }
    return best;
  }

  private UnaryOperator<double[]> qr(SparseMatrix matrix, Spectrum spectrum) {
    long crossed = Arrays.stream(matrix.columnCounts()).filter(count -> count > 0).count();
    if (spectrum.rank() == crossed) {
      return Dense.qr(matrix, task.workers());
    }
    double damping = QR_DAMPING * spectrum.values()[spectrum.rank() - 1];
    var whole = SparseMatrix.stack(List.of(matrix, Penalties.damping(matrix.columns(), damping)));
    UnaryOperator<double[]> solver = Dense.qr(whole, task.workers());
    return b -> solver.apply(Arrays.copyOf(b, whole.rows()));
  }

  private Found rowByRow() {
    var kernel = new Kernel(rows.scaleRows(weights), plain);
    double[] b = Vectors.product(residuals, weights);
    var actions = new RowActions(kernel.jacobian());
    UnaryOperator<double[]> invert =
        method == Method.BACKPROJECTION
            ? actions::backproject
            : data -> sweep(actions, kernel, data);
    return new Found(
        kernel, weights, b, invert.apply(b), 0, 0, Optional.empty(), Optional.empty(), invert);
  }

  /** Stopping once the errors are fitted is what regularises these methods. */
  private double[] sweep(RowActions actions, Kernel kernel, double[] b) {
    double[] z = new double[kernel.columns()];
    List<Integer> order = new ArrayList<>(IntStream.range(0, b.length).boxed().toList());
    // Neighbouring rays are nearly alike, and ART converges far sooner when they come apart.
    Collections.shuffle(order, new Random(task.seed()));
    int sweeps =
        method == Method.WEIGHTED_BACKPROJECTION ? 1 : task.iterations().orElse(USUAL_SWEEPS);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      task.workers().checkCancelled();
      if (method == Method.ART) {
        // A falling relaxation ends the cycling on inconsistent data.
        actions.art(b, z, ART_RELAXATION / (1 + sweep / 10.0), order);
      } else {
        actions.sirt(b, z, 1);
      }
      double[] left = kernel.times(z);
      Vectors.add(left, -1, b);
      if (Vectors.dot(left, left) <= level.goal()) {
        break;
      }
    }
    return z;
  }
}
