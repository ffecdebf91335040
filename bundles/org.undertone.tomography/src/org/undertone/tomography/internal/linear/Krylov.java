package org.undertone.tomography.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;

/**
 * LSQR with its vectors kept, which makes one run serve every damping. The Golub-Kahan recurrence
 * gives A V = U B, with B bidiagonal and small, and the problem is solved in terms of B.
 */
final class Krylov {
  /** The kept vectors may hold this many numbers. */
  private static final int MOST_NUMBERS = 16_000_000;

  private static final int MOST_STEPS = 800;
  private static final double EXHAUSTED = 1e-11;

  /** The squares of the residual's and of the solution's length, and the solution in terms of V. */
  record Fit(double damping, double misfit, double size, double[] coordinates) {
    double objective() {
      return misfit + damping * damping * size;
    }
  }

  private final Kernel kernel;
  private final int mostSteps;
  private final List<double[]> left = new ArrayList<>();
  private final List<double[]> right = new ArrayList<>();
  private final double[] alphas;
  private final double[] betas;
  private boolean finished;

  Krylov(Kernel kernel, double[] b) {
    this.kernel = kernel;
    int affordable = Math.max(60, MOST_NUMBERS / (kernel.rows() + kernel.columns()));
    mostSteps =
        Math.min(Math.min(MOST_STEPS, affordable), Math.min(kernel.rows(), kernel.columns()));
    alphas = new double[mostSteps];
    betas = new double[mostSteps + 1];
    betas[0] = Vectors.norm(b);
    finished = betas[0] == 0;
    left.add(Vectors.scaled(b, finished ? 0 : 1 / betas[0]));
  }

  int steps() {
    return right.size();
  }

  /** Whether it can take no more steps. */
  boolean isFinished() {
    return finished;
  }

  /** No singular value is much greater than this. */
  double scale() {
    return IntStream.range(0, steps()).mapToDouble(k -> alphas[k] + betas[k + 1]).max().orElse(0);
  }

  void extend(int count, Workers workers) {
    // Keeping the shorter vectors orthogonal keeps the others nearly so.
    boolean leftIsShorter = kernel.rows() < kernel.columns();
    for (int taken = 0; taken < count && !finished; taken++) {
      workers.checkCancelled();
      int k = steps();
      double[] v = kernel.transposeTimes(left.get(k));
      alphas[k] = orthonormalise(v, right, leftIsShorter ? 1 : k);
      if (!(alphas[k] > EXHAUSTED * scale())) {
        finished = true;
        return;
      }
      right.add(v);
      double[] u = kernel.times(v);
      betas[k + 1] = orthonormalise(u, left, leftIsShorter ? k + 1 : 1);
      left.add(u);
      finished = k + 1 == mostSteps || betas[k + 1] <= EXHAUSTED * scale();
    }
  }

  /** Against the last so many of a basis, latest first; returns the length that remained. */
  private static double orthonormalise(double[] vector, List<double[]> basis, int count) {
    for (int k = basis.size() - 1; k >= Math.max(0, basis.size() - count); k--) {
      Vectors.add(vector, -Vectors.dot(vector, basis.get(k)), basis.get(k));
    }
    double norm = Vectors.norm(vector);
    Arrays.setAll(vector, i -> norm > 0 ? vector[i] / norm : 0);
    return norm;
  }

  Fit fit(double damping) {
    return fit(damping, steps());
  }

  /** The best fit within the first steps, by plane rotations of B. */
  Fit fit(double damping, int steps) {
    double[] y = new double[steps];
    double[] above = new double[steps];
    double phi = betas[0];
    double cosine = -1;
    for (int k = 0; k < steps; k++) {
      double rhoBar = -cosine * alphas[k];
      double damped = Math.sqrt(rhoBar * rhoBar + damping * damping);
      double rho = Math.sqrt(damped * damped + betas[k + 1] * betas[k + 1]);
      phi *= rhoBar / damped;
      cosine = damped / rho;
      y[k] = cosine * phi / rho;
      above[k] = k + 1 < steps ? betas[k + 1] * alphas[k + 1] / (rho * rho) : 0;
      phi *= betas[k + 1] / rho;
    }
    for (int k = steps - 2; k >= 0; k--) {
      y[k] -= above[k] * y[k + 1];
    }
    double misfit = 0;
    for (int k = 0; k <= steps; k++) {
      double residual = (k < steps ? alphas[k] * y[k] : 0) + betas[k] * (k > 0 ? y[k - 1] : -1);
      misfit += residual * residual;
    }
    return new Fit(damping, misfit, Vectors.dot(y, y), y);
  }

  double[] solution(double damping) {
    double[] z = new double[kernel.columns()];
    double[] y = fit(damping).coordinates;
    for (int k = 0; k < y.length; k++) {
      Vectors.add(z, y[k], right.get(k));
    }
    return z;
  }

  /** The singular values of B, which approach the greatest of A, with their left vectors. */
  Spectrum spectrum(Workers workers) {
    if (steps() == 0) {
      return new Spectrum(new double[0], List.of());
    }
    var bidiagonal = new DMatrixRMaj(steps() + 1, steps());
    for (int k = 0; k < steps(); k++) {
      bidiagonal.set(k, k, alphas[k]);
      bidiagonal.set(k + 1, k, betas[k + 1]);
    }
    Spectrum small = Dense.spectrum(bidiagonal, workers);
    return new Spectrum(
        small.values(),
        workers.map(
            small.rank(),
            mode -> {
              double[] u = new double[kernel.rows()];
              for (int k = 0; k < left.size(); k++) {
                Vectors.add(u, small.left().get(mode)[k], left.get(k));
              }
              return u;
            }));
  }
}
