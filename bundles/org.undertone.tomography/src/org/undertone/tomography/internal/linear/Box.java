package org.undertone.tomography.internal.linear;

import java.util.Arrays;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;
import org.undertone.numerics.rays.SparseMatrix;

/** Bounds on each unknown, for least squares. */
public record Box(double[] lower, double[] upper) {
  private static final int MOST_STEPS = 3000;
  private static final double TOLERANCE = 1e-7;

  public double[] clamp(double[] x) {
    return Vectors.of(x.length, j -> Math.max(lower[j], Math.min(upper[j], x[j])));
  }

  /**
   * The x in the box that minimises |A x - b|² + damping² |x|². It takes projected gradient steps
   * with Nesterov's momentum, which it drops whenever that leads uphill. A must have no negative
   * element.
   */
  public double[] solve(SparseMatrix a, double[] b, double damping, Workers workers) {

    // The row sums of A'A bound it from above, so a step of their inverse never overshoots.
    double[] stiffness = a.transposeTimes(a.rowSums());
    Arrays.setAll(stiffness, j -> stiffness[j] + damping * damping);
    double[] x = clamp(new double[a.columns()]);
    double[] ahead = x;
    int run = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      workers.checkCancelled();
      double[] from = ahead;
      double[] pull = a.transposeTimes(Vectors.of(b.length, i -> b[i] - a.rowTimes(i, from)));
      Vectors.add(pull, -damping * damping, from);
      double[] next =
          clamp(
              Vectors.of(x.length, j -> from[j] + (stiffness[j] > 0 ? pull[j] / stiffness[j] : 0)));
      double[] push = Vectors.plus(next, -1, from);
      if (Vectors.norm(push) <= TOLERANCE * Vectors.norm(next)) {
        return next;
      }
      double[] move = Vectors.plus(next, -1, x);
      run = Vectors.dot(Vectors.product(push, stiffness), move) < 0 ? 0 : run + 1;
      x = next;
      ahead = Vectors.plus(next, run / (run + 3.0), move);
    }
    return x;
  }
}
