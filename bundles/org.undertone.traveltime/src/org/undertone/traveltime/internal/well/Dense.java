package org.undertone.traveltime.internal.well;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.undertone.numerics.Vectors;

/** Matrices as arrays of columns. */
final class Dense {
  /**
   * The thin singular value decomposition, largest first, without what is zero but for rounding.
   */
  record Svd(double[][] left, double[] values, double[][] right) {
    static Svd of(double[][] columns) {
      if (columns.length == 0) {
        return new Svd(new double[0][], new double[0], new double[0][]);
      }
      // The rows of this matrix are the columns, so its U and V change places.
      var matrix = new DMatrixRMaj(columns);
      var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, true, true, true);
      if (!svd.decompose(matrix)) {
        throw new IllegalStateException("A singular value decomposition did not converge");
      }
      double[] values = svd.getSingularValues();
      double largest = Arrays.stream(values, 0, svd.numberOfSingularValues()).max().orElse(0);
      List<Integer> order =
          IntStream.range(0, svd.numberOfSingularValues())
              .filter(k -> values[k] > 1e-12 * largest)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> -values[k]))
              .toList();
      Function<DMatrixRMaj, double[][]> rows =
          m ->
              order.stream()
                  .map(k -> Arrays.copyOfRange(m.data, k * m.numCols, (k + 1) * m.numCols))
                  .toArray(double[][]::new);
      return new Svd(
          rows.apply(svd.getV(null, true)),
          order.stream().mapToDouble(k -> values[k]).toArray(),
          rows.apply(svd.getU(null, true)));
    }
  }

  private Dense() {}

  /** The product of a vector with each of some others. */
  static double[] products(double[][] vectors, double[] vector) {
    return Arrays.stream(vectors).mapToDouble(own -> Vectors.dot(own, vector)).toArray();
  }

  /** A new vector: a start, plus a multiple of the sum of some columns times their coefficients. */
  static double[] plus(double[] start, double factor, double[][] columns, double[] coefficients) {
    double[] sum = start.clone();
    for (int k = 0; k < columns.length; k++) {
      Vectors.add(sum, factor * coefficients[k], columns[k]);
    }
    return sum;
  }
}
