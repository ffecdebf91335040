package org.undertone.tomography.internal.linear;

import org.undertone.numerics.rays.SparseMatrix;

/**
 * A linear problem in standard form: A = J S, where J holds the derivatives of the weighted times
 * by the cells' values, and S is the prior's. Regularisation minimises |A z - b|² + damping² |z|².
 */
public record Kernel(SparseMatrix jacobian, Prior prior) {
  public int rows() {
    return jacobian.rows();
  }

  public int columns() {
    return jacobian.columns();
  }

  public double[] times(double[] z) {
    return jacobian.times(prior.times(z));
  }

  public double[] transposeTimes(double[] y) {
    return prior.transposeTimes(jacobian.transposeTimes(y));
  }
}
