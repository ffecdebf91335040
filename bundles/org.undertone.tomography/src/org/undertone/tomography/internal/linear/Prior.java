package org.undertone.tomography.internal.linear;

import org.undertone.numerics.Vectors;

/**
 * What regularisation takes a model to be like: a change of the model is S z, and it is |z| that is
 * kept small. So S S' is the covariance that the changes are expected to have.
 */
public interface Prior {
  /** S z. */
  double[] times(double[] z);

  /** S' x. */
  double[] transposeTimes(double[] x);

  /** The diagonal of S S'. */
  double[] variances();

  /** Damping: each cell varies on its own, by so much. */
  static Prior independent(double[] spreads) {
    return new Prior() {
      @Override
      public double[] times(double[] z) {
        return Vectors.product(z, spreads);
      }

      @Override
      public double[] transposeTimes(double[] x) {
        return times(x);
      }

      @Override
      public double[] variances() {
        return times(spreads);
      }
    };
  }
}
