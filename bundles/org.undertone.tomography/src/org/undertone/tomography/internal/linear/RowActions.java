package org.undertone.tomography.internal.linear;

import java.util.List;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.SparseMatrix;

/**
 * Methods that work ray by ray, on a matrix of lengths M and times t. Empty rows are passed over.
 */
public final class RowActions {
  private final SparseMatrix lengths;
  private final double[] rowSquares;
  private final double[] rayCounts;

  public RowActions(SparseMatrix lengths) {
    this.lengths = lengths;
    rowSquares = lengths.map(length -> length * length).rowSums();
    rayCounts = lengths.columnCounts();
  }

  /** Each cell's mean of the apparent slowness of the rays that cross it; 0 if none does. */
  public double[] backproject(double[] times) {
    SparseMatrix crossings = lengths.map(length -> length == 0 ? 0 : 1);
    return over(crossings.transposeTimes(over(times, lengths.rowSums())), rayCounts);
  }

  /** A step of SIRT; from zero, it is the weighted backprojection. */
  public void sirt(double[] times, double[] slowness, double relaxation) {
    double[] residuals = Vectors.of(times.length, i -> times[i] - lengths.rowTimes(i, slowness));
    Vectors.add(
        slowness, relaxation, over(lengths.transposeTimes(over(residuals, rowSquares)), rayCounts));
  }

  /** A sweep of ART over the rays in some order. */
  public void art(double[] times, double[] slowness, double relaxation, List<Integer> order) {
    for (int ray : order) {
      if (rowSquares[ray] > 0) {
        double residual = times[ray] - lengths.rowTimes(ray, slowness);
        lengths.addRow(ray, relaxation * residual / rowSquares[ray], slowness);
      }
    }
  }

  private static double[] over(double[] values, double[] divisors) {
    return Vectors.of(values.length, i -> divisors[i] > 0 ? values[i] / divisors[i] : 0);
  }
}
