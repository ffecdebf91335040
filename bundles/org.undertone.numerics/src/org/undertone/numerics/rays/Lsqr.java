package org.undertone.numerics.rays;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sparse least squares by the LSQR method of Paige and Saunders (1982). Of the solutions that fit
 * equally well, it finds the one nearest to its start.
 *
 * @param tolerance it stops once the gradient of the misfit is this fraction of that at x = 0
 * @param checkCancelled called in each iteration; it may throw to end the work
 */
public record Lsqr(double tolerance, int maxIterations, Runnable checkCancelled) {

  /** The x that minimises |A x - b|. */
  public double[] solve(SparseMatrix a, double[] b) {
    return solveFrom(a, b, new double[a.columns()]);
  }

  /** The x that minimises |A x - b|² + |P x|², summed over some {@link Penalties}. */
  public double[] solve(SparseMatrix a, double[] b, List<SparseMatrix> penalties) {
    SparseMatrix whole =
        SparseMatrix.stack(Stream.concat(Stream.of(a), penalties.stream()).toList());
    return solve(whole, Arrays.copyOf(b, whole.rows()));
  }

  /** The x that minimises |A x - b|, found sooner from a start that is near it. */
  public double[] solveFrom(SparseMatrix a, double[] b, double[] start) {
    double goal = tolerance * normalise(a.transposeTimes(b));
    double[] x = start.clone();
    double[] u = new double[b.length];
    Arrays.setAll(u, row -> b[row] - a.rowTimes(row, x));
    double phiBar = normalise(u);
    double[] v = a.transposeTimes(u);
    double alpha = normalise(v);
    double[] w = v.clone();
    double[] back = new double[x.length];
    double rhoBar = alpha;
    for (int k = 0; k < maxIterations && phiBar * Math.abs(rhoBar) > goal; k++) {
      checkCancelled.run();
      // Both products in one pass, while each row is in the cache.
      Arrays.fill(back, 0);
      double squares = 0;
      for (int row = 0; row < u.length; row++) {
        u[row] = a.rowTimes(row, v) - alpha * u[row];
        squares += u[row] * u[row];
        a.addRow(row, u[row], back);
      }
      double beta = Math.sqrt(squares);
      double inverse = beta > 0 ? 1 / beta : 0;
      for (int row = 0; row < u.length; row++) {
        u[row] *= inverse;
      }
      for (int j = 0; j < v.length; j++) {
        v[j] = back[j] * inverse - beta * v[j];
      }
      alpha = normalise(v);
      double rho = Math.hypot(rhoBar, beta);
      double along = rhoBar * phiBar / (rho * rho);
      double keep = beta * alpha / (rho * rho);
      for (int j = 0; j < x.length; j++) {
        x[j] += along * w[j];
        w[j] = v[j] - keep * w[j];
      }
      rhoBar *= -alpha / rho;
      phiBar *= beta / rho;
    }
    return x;
  }

  /** Scales a vector to length 1, unless it is zero, and returns the length that it had. */
  private static double normalise(double[] vector) {
    double squares = 0;
    for (double value : vector) {
      squares += value * value;
    }
    double norm = Math.sqrt(squares);
    double inverse = norm > 0 ? 1 / norm : 0;
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= inverse;
    }
    return norm;
  }
}
