package org.undertone.inversion.internal.search;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.Linearisation;
import org.undertone.numerics.Vectors;

/**
 * Half the misfit near a point, as Gauss and Newton approximate it. The arrays are not copied.
 *
 * @param gradient J'r
 * @param curvature J'J
 */
record Quadratic(Candidate centre, double[] gradient, double[][] curvature) {

  static Quadratic at(double[] point, Linearisation here) {
    int size = point.length;
    double[] gradient = new double[size];
    double[][] curvature = new double[size][size];
    for (int i = 0; i < here.values().length; i++) {
      double[] row = here.jacobian()[i];
      for (int j = 0; j < size; j++) {
        // A row of the prior has only a few terms, and most rows are the prior's where layers are
        // many.
        if (row[j] != 0) {
          gradient[j] += row[j] * here.values()[i];
          Vectors.add(curvature[j], row[j], row);
        }
      }
    }
    return new Quadratic(new Candidate(point, here.values()), gradient, curvature);
  }

  /**
   * Factors the curvature plus a multiple of a positive definite matrix; empty if rounding has
   * spoilt that.
   */
  Optional<CholeskyDecomposition> factor(double times, double[][] added) {
    double[][] sum = new double[added.length][added.length];
    for (int j = 0; j < sum.length; j++) {
      for (int k = 0; k < sum.length; k++) {
        sum[j][k] = curvature[j][k] + times * added[j][k];
      }
    }
    try {
      return Optional.of(new CholeskyDecomposition(new Array2DRowRealMatrix(sum, false), 1e-9, 0));
    } catch (NonPositiveDefiniteMatrixException e) {
      return Optional.empty();
    }
  }

  /** The determinant itself could overflow. */
  static double logDeterminant(CholeskyDecomposition factors) {
    RealMatrix root = factors.getLT();
    return 2
        * IntStream.range(0, root.getRowDimension())
            .mapToDouble(j -> Math.log(root.getEntry(j, j)))
            .sum();
  }
}
