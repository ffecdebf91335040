package org.undertone.layered.internal.elements;

/**
 * A symmetric matrix whose elements lie near its diagonal. Commons Math has none, nor factors of
 * indefinite ones.
 */
final class Band {
  /** Row i, column i + d is at [d][i]. */
  private final double[][] diagonals;

  Band(int size, int width) {
    diagonals = new double[width][size];
  }

  private int size() {
    return diagonals[0].length;
  }

  /** Adds to an element on or above the diagonal; those beyond the last row are dropped. */
  void add(int row, int column, double value) {
    if (column < size()) {
      diagonals[column - row][row] += value;
    }
  }

  /** A new matrix: this plus a multiple of another. */
  Band plus(double times, Band other) {
    var sum = new Band(size(), diagonals.length);
    for (int d = 0; d < diagonals.length; d++) {
      for (int i = 0; i < size(); i++) {
        sum.diagonals[d][i] = diagonals[d][i] + times * other.diagonals[d][i];
      }
    }
    return sum;
  }

  /** v' A v. */
  double form(double[] v) {
    double sum = 0;
    for (int d = 0; d < diagonals.length; d++) {
      for (int i = 0; i + d < size(); i++) {
        sum += (d == 0 ? 1 : 2) * diagonals[d][i] * v[i] * v[i + d];
      }
    }
    return sum;
  }

  /**
   * Eliminates in place, and returns the number of negative pivots, which is that of negative
   * eigenvalues.
   */
  int factor() {
    int negative = 0;
    for (int i = 0; i < size(); i++) {
      if (diagonals[0][i] == 0) {
        diagonals[0][i] = Math.ulp(diagonals[1][i]);
      }
      negative += diagonals[0][i] < 0 ? 1 : 0;
      for (int d = 1; d < diagonals.length && i + d < size(); d++) {
        double multiple = diagonals[d][i] / diagonals[0][i];
        for (int e = d; e < diagonals.length; e++) {
          diagonals[e - d][i + d] -= multiple * diagonals[e][i];
        }
      }
    }
    return negative;
  }

  /** Solves in place, once the matrix has been factored. */
  void solve(double[] v) {
    for (int i = 0; i < size(); i++) {
      for (int d = 1; d < diagonals.length && i + d < size(); d++) {
        v[i + d] -= diagonals[d][i] / diagonals[0][i] * v[i];
      }
    }
    for (int i = size() - 1; i >= 0; i--) {
      for (int d = 1; d < diagonals.length && i + d < size(); d++) {
        v[i] -= diagonals[d][i] * v[i + d];
      }
      v[i] /= diagonals[0][i];
    }
  }
}
