package org.undertone.volume.internal.smooth;

import static org.undertone.numerics.Vectors.dot;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.undertone.numerics.Vectors;

/**
 * Data d = G m with unit errors, and a Gaussian prior on m with mean 0 and covariance s^2 L L'
 * (Tarantola and Valette 1982). With A = G L, the estimate is m = L (A'A + I / s^2)^-1 A' d.
 */
final class LinearProblem {
  private final Correlation correlation;
  private final double[][] rows;
  private final DMatrixRMaj whitened;
  private final boolean inDataSpace;

  /** A A' or A'A, whichever is smaller. */
  private final DMatrixRMaj gram;

  LinearProblem(double[][] rows, Correlation correlation) {
    this.rows = rows;
    this.correlation = correlation;
    whitened =
        new DMatrixRMaj(Arrays.stream(rows).map(correlation::pullBack).toArray(double[][]::new));
    inDataSpace = whitened.numRows <= whitened.numCols;
    gram =
        inDataSpace
            ? CommonOps_DDRM.multTransB(whitened, whitened, null)
            : CommonOps_DDRM.multTransA(whitened, whitened, null);
  }

  /** The most probable model, for a prior standard deviation. */
  double[] estimate(double[] data, double sigma) {
    return correlation.colour(
        whiteEstimates(DMatrixRMaj.wrap(data.length, 1, data), sigma).getData());
  }

  private DMatrixRMaj whiteEstimates(DMatrixRMaj data, double sigma) {
    DMatrixRMaj damped = gram.copy();
    for (int i = 0; i < damped.numRows; i++) {
      damped.add(i, i, 1 / (sigma * sigma) + 1e-13 * gram.get(i, i));
    }
    var solver = new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(true));
    if (!solver.setA(damped)) {
      throw new ArithmeticException("its errors or derivatives are out of all proportion");
    }
    var solution = new DMatrixRMaj(damped.numRows, data.numCols);
    solver.solve(inDataSpace ? data : CommonOps_DDRM.multTransA(whitened, data, null), solution);
    return inDataSpace ? CommonOps_DDRM.multTransA(whitened, solution, null) : solution;
  }

  /** The resolution matrix R: the estimate is R times the true model. */
  double[][] resolution(double sigma) {
    DMatrixRMaj white = whiteEstimates(new DMatrixRMaj(rows), sigma);
    double[][] resolution = new double[white.numRows][white.numRows];
    for (int j = 0; j < resolution.length; j++) {
      double[] column = correlation.colour(CommonOps_DDRM.extractColumn(white, j, null).getData());
      for (int i = 0; i < column.length; i++) {
        resolution[i][j] = column[i];
      }
    }
    return resolution;
  }

  /** The posterior covariance, (I - R) times the prior's. */
  double[][] covariance(double[][] resolution, double sigma) {
    double[][] covariance = new double[resolution.length][];
    for (int i = 0; i < covariance.length; i++) {
      double[] unresolved = Vectors.map(resolution[i], value -> -sigma * sigma * value);
      unresolved[i] += sigma * sigma;
      covariance[i] = correlation.colour(correlation.pullBack(unresolved));
    }
    return covariance;
  }

  /** The sum of the squared residuals of a model. */
  double misfit(double[] model, double[] data) {
    double sum = 0;
    for (int i = 0; i < data.length; i++) {
      double residual = data[i] - dot(rows[i], model);
      sum += residual * residual;
    }
    return sum;
  }
}
