package org.undertone.tomography.internal.linear;

import java.util.List;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;

/**
 * The diagonals of the resolution matrices, and of the covariance of a solution. With a part of the
 * spectrum, resolution is understated and variance overstated.
 *
 * @param cells how much of each cell's own change the solution would show, from about 0 to 1
 * @param data the importance of each datum: how much its own value decides its prediction
 * @param variances of each cell, for data errors of 1; with damping they include the prior's doubt
 *     about what the data cannot see, and without it they are those of the noise alone
 */
public record Resolution(double[] cells, double[] data, double[] variances) {
  private static final int BATCH = 16;

  /**
   * Of a solution with some damping, from its first modes; the variances take a damping of their
   * own.
   */
  public static Resolution of(
      Kernel kernel,
      Spectrum spectrum,
      double damping,
      double priorDamping,
      int modes,
      Workers workers) {
    double[] cells = new double[kernel.columns()];
    double[] data = new double[kernel.rows()];
    double squared = damping * damping;
    double precision = priorDamping * priorDamping;
    double[] variances =
        Vectors.scaled(kernel.prior().variances(), precision > 0 ? 1 / precision : 0);
    int count = Math.min(modes, spectrum.rank());
    for (int batch = 0; batch < count; batch += BATCH) {
      int first = batch;
      // For each mode, J' u and S S' J' u.
      List<double[][]> images =
          workers.map(
              Math.min(BATCH, count - first),
              k -> {
                double[] seen = kernel.jacobian().transposeTimes(spectrum.left().get(first + k));
                return new double[][] {
                  seen, kernel.prior().times(kernel.prior().transposeTimes(seen))
                };
              });
      for (int k = 0; k < images.size(); k++) {
        double power = Math.pow(spectrum.values()[first + k], 2);
        double[] u = spectrum.left().get(first + k);
        double[] spread = images.get(k)[1];
        Vectors.add(cells, 1 / (power + squared), Vectors.product(images.get(k)[0], spread));
        Vectors.add(data, power / (power + squared), Vectors.product(u, u));
        Vectors.add(
            variances,
            precision > 0 ? -1 / (precision * (power + precision)) : 1 / (power * power),
            Vectors.product(spread, spread));
      }
    }
    return new Resolution(cells, data, variances);
  }
}
