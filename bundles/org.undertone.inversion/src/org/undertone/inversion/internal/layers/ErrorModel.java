package org.undertone.inversion.internal.layers;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.model.survey.Curve;

/**
 * How a curve's errors are taken to differ from the stated, independent ones: all wider by a
 * factor, and with a part that every point shares. Immutable.
 */
final class ErrorModel {
  private final double factor;

  /** The shared error at each point, in units of its widened error. */
  private final double[] shared;

  private final double sharedSquared;

  /** Takes the standard deviation of the shared error as a share of each value. */
  ErrorModel(Curve points, double factor, double sharedShare) {
    this.factor = factor;
    shared =
        IntStream.range(0, points.getValues().size())
            .mapToDouble(
                i -> sharedShare * points.getValues().get(i) / (factor * points.getSigmas().get(i)))
            .toArray();
    sharedSquared = alongShared(i -> shared[i]);
  }

  boolean isAsStated() {
    return factor <= 1 && sharedSquared == 0;
  }

  private double alongShared(IntToDoubleFunction values) {
    double sum = 0;
    for (int i = 0; i < shared.length; i++) {
      sum += shared[i] * values.applyAsDouble(i);
    }
    return sum;
  }

  /**
   * The multiple of u u' that the inverse root of the covariance, I + u u', takes from the
   * identity.
   */
  private double shrinking() {
    double root = Math.sqrt(1 + sharedSquared);
    return 1 / (root * (1 + root));
  }

  /** Makes residuals in units of the stated errors independent and of unit variance, in place. */
  double[] whiten(double[] residuals) {
    double common = shrinking() * alongShared(i -> residuals[i]);
    Arrays.setAll(residuals, i -> (residuals[i] - common * shared[i]) / factor);
    return residuals;
  }

  /** The same for each column of their derivatives. */
  double[][] whiten(double[][] jacobian) {
    for (int q = 0; q < jacobian[0].length; q++) {
      int column = q;
      double common = shrinking() * alongShared(i -> jacobian[i][column]);
      for (int i = 0; i < jacobian.length; i++) {
        jacobian[i][q] = (jacobian[i][q] - common * shared[i]) / factor;
      }
    }
    return jacobian;
  }

  /** The summed squares that some whitened residuals had before. */
  double statedMisfit(double[] whitened) {
    return factor
        * factor
        * (Arrays.stream(whitened).map(residual -> residual * residual).sum()
            + Math.pow(alongShared(i -> whitened[i]), 2));
  }
}
