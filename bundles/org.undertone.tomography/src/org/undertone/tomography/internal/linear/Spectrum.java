package org.undertone.tomography.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;

/**
 * Singular values of a kernel that are not zero, from the greatest down, with their left vectors.
 * The right vector of each is A' u divided by the value.
 */
public record Spectrum(double[] values, List<double[]> left) {
  /**
   * The leading part, of a kernel of any size. The last third or so of the values are not yet
   * accurate, unless there are no more.
   */
  public static Spectrum leading(Kernel kernel, int count, long seed, Workers workers) {
    var krylov = new Krylov(kernel, new Random(seed).doubles(kernel.rows(), -1, 1).toArray());
    krylov.extend(count, workers);
    return krylov.spectrum(workers);
  }

  public int rank() {
    return values.length;
  }

  /** The parts of some data along the left vectors. */
  public double[] coefficients(double[] b) {
    return Vectors.of(rank(), k -> Vectors.dot(left.get(k), b));
  }

  public double[] right(Kernel kernel, int mode) {
    return Vectors.scaled(kernel.transposeTimes(left.get(mode)), 1 / values[mode]);
  }

  /** The least-squares solution of least length, from the first modes alone. */
  public double[] solve(Kernel kernel, double[] b, int modes) {
    double[] z = new double[kernel.columns()];
    for (int k = 0; k < Math.min(modes, rank()); k++) {
      Vectors.add(z, Vectors.dot(left.get(k), b) / values[k], right(kernel, k));
    }
    return z;
  }

  /** In percent: the root of the share of the squared values that the first modes have. */
  public double energy(int modes) {
    return 100 * Vectors.norm(Arrays.copyOf(values, modes)) / Vectors.norm(values);
  }
}
