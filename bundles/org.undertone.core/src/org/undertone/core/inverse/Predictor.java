package org.undertone.core.inverse;

import java.util.Optional;

/** Predicts one set of data for any model. Many threads call it at once. */
public interface Predictor<M> {
  /** A value for each datum, in its unit and convention; NaN where the model has none. */
  double[] predict(M model);

  /**
   * The values with their derivatives, in the order that the type of model defines; or nothing, and
   * the caller takes differences.
   */
  default Optional<Linearisation> linearise(M model) {
    return Optional.empty();
  }
}
