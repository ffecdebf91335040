package org.undertone.volume.internal.smooth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** The recursions against the textbook formulas with dense matrices. */
class LinearProblemTest {
  private static final double SIGMA = 0.7;
  private static final double[] DEPTHS = {0.5, 1.5, 3, 6, 11, 20};

  @Test
  void estimateResolutionAndCovarianceAreTarantolas() {
    var random = new SplittableRandom(1);
    int size = DEPTHS.length;
    var prior = new DMatrixRMaj(size, size);
    for (int i = 0; i < size * size; i++) {
      prior.set(i, SIGMA * SIGMA * Math.exp(-Math.abs(DEPTHS[i / size] - DEPTHS[i % size]) / 4));
    }
    CommonOps_DDRM.invert(prior);
    // Fewer data than layers, and more.
    for (int count : new int[] {3, 15}) {
      double[][] rows = new double[count][];
      Arrays.setAll(rows, i -> random.doubles(size, -2, 2).toArray());
      double[] data = random.doubles(count).toArray();
      var g = new DMatrixRMaj(rows);
      DMatrixRMaj normal = CommonOps_DDRM.multTransA(g, g, null);
      DMatrixRMaj covariance = CommonOps_DDRM.add(normal, prior, null);
      CommonOps_DDRM.invert(covariance);
      DMatrixRMaj estimate =
          CommonOps_DDRM.mult(
              covariance, CommonOps_DDRM.multTransA(g, new DMatrixRMaj(data), null), null);

      var correlation = new Correlation(DEPTHS, depth -> depth / 4);
      var problem = new LinearProblem(rows, correlation);
      double[][] resolution = problem.resolution(SIGMA);
      assertArrayEquals(estimate.data, problem.estimate(data, SIGMA), 1e-10);
      assertArrayEquals(
          CommonOps_DDRM.mult(covariance, normal, null).data,
          new DMatrixRMaj(resolution).data,
          1e-10);
      assertArrayEquals(
          covariance.data, new DMatrixRMaj(problem.covariance(resolution, SIGMA)).data, 1e-10);
      assertEquals(
          CommonOps_DDRM.dot(estimate, CommonOps_DDRM.mult(prior, estimate, null)),
          correlation.squaredNorm(estimate.data) / (SIGMA * SIGMA),
          1e-10);
    }
  }
}
