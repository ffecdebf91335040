package org.undertone.tomography.internal.linear;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.undertone.numerics.Workers;
import org.undertone.numerics.rays.SparseMatrix;

/** Decompositions of whole matrices, for small problems. */
public final class Dense {
  /** Rows times columns times the lesser of the two; this many take some tens of seconds. */
  private static final double MOST_WORK = 4e9;

  /** Singular values under this fraction of the greatest count as zero. */
  private static final double RANK_TOLERANCE = 1e-8;

  private Dense() {}

  public static boolean canDecompose(int rows, int columns) {
    return (double) rows * columns * Math.max(400, Math.min(rows, columns)) <= MOST_WORK;
  }

  /** All of a matrix's singular values that are not zero. */
  public static Spectrum spectrum(SparseMatrix matrix, Workers workers) {
    return spectrum(new DMatrixRMaj(matrix.toDense()), workers);
  }

  static Spectrum spectrum(DMatrixRMaj matrix, Workers workers) {
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, true, false, true);
    if (!watched(() -> svd.decompose(matrix), workers)) {
      throw new IllegalStateException("The singular value decomposition did not converge");
    }
    DMatrixRMaj vectors = svd.getU(null, true);
    double[] values = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    SingularOps_DDRM.descendingOrder(vectors, true, values, values.length, null, false);
    double[] kept = Arrays.stream(values).filter(v -> v > RANK_TOLERANCE * values[0]).toArray();
    return new Spectrum(
        kept,
        IntStream.range(0, kept.length)
            .mapToObj(mode -> CommonOps_DDRM.extractRow(vectors, mode, null).data)
            .toList());
  }

  /** Least squares by QR, for a matrix whose columns that are not empty are independent. */
  public static UnaryOperator<double[]> qr(SparseMatrix matrix, Workers workers) {
    double[] counts = matrix.columnCounts();
    int[] used = IntStream.range(0, counts.length).filter(j -> counts[j] > 0).toArray();
    int[] rows = IntStream.range(0, matrix.rows()).toArray();
    DMatrixRMaj dense =
        CommonOps_DDRM.extract(
            new DMatrixRMaj(matrix.toDense()), rows, rows.length, used, used.length, null);
    var solver = LinearSolverFactory_DDRM.qr(rows.length, used.length);
    if (!watched(() -> solver.setA(dense), workers)) {
      throw new IllegalStateException("The QR decomposition failed");
    }
    return b -> {
      var packed = new DMatrixRMaj(used.length, 1);
      solver.solve(new DMatrixRMaj(b), packed);
      double[] x = new double[counts.length];
      for (int k = 0; k < used.length; k++) {
        x[used[k]] = packed.get(k);
      }
      return x;
    };
  }

  /** The library cannot be interrupted, so a cancelled run leaves it to finish on its own. */
  private static boolean watched(Supplier<Boolean> work, Workers workers) {
    var task = new FutureTask<>(work::get);
    var thread = new Thread(task, "Matrix decomposition");
    thread.setDaemon(true);
    thread.start();
    try {
      while (thread.isAlive()) {
        workers.checkCancelled();
        thread.join(100);
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }
}
