package org.undertone.core.inverse;

import org.undertone.core.setting.Configurable;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;

/** A contribution to the {@code forwardSolvers} extension point. */
public interface ForwardSolver extends Configurable {
  /** Whether it predicts this kind of data (say, H/V curves) from this kind of model (layers). */
  boolean solves(Class<?> modelType, Class<? extends Item> dataType);

  /**
   * A predictor of the given data, for types that it {@link #solves}. It should take what it needs
   * from the data now, and not keep the item.
   */
  <M> Predictor<M> predictor(Class<M> modelType, Item data, Settings settings);
}
