package org.undertone.layered.internal;

import java.util.Optional;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;

/** A solver that predicts one kind of data from layer stacks. */
abstract class StackSolver<D extends Item> implements ForwardSolver {
  private final Class<D> kind;

  StackSolver(Class<D> kind) {
    this.kind = kind;
  }

  abstract Predictor<LayerStack> predictor(D data, Settings settings);

  @Override
  public boolean solves(Class<?> modelType, Class<? extends Item> dataType) {
    return modelType == LayerStack.class && kind.isAssignableFrom(dataType);
  }

  @Override
  public <M> Predictor<M> predictor(Class<M> modelType, Item data, Settings settings) {
    Predictor<LayerStack> predictor = predictor(kind.cast(data), settings);
    return new Predictor<>() {
      @Override
      public double[] predict(M model) {
        return predictor.predict(LayerStack.class.cast(model));
      }

      @Override
      public Optional<Linearisation> linearise(M model) {
        return predictor.linearise(LayerStack.class.cast(model));
      }
    };
  }
}
