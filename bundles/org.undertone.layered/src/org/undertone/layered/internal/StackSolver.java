package org.undertone.layered.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;

/** A solver that predicts one kind of data from layer stacks. */
abstract class StackSolver<D extends Item> implements ForwardSolver {
  private final Class<D> kind;

  StackSolver(Class<D> kind) {
    this.kind = kind;
  }

  abstract Predictor<LayerStack> predictor(D data, Settings settings);

  /** Besides the water's depth, which all of these solvers take. */
  List<Setting<?>> ownSettings() {
    return List.of();
  }

  @Override
  public final List<Setting<?>> settings() {
    return Stream.concat(ownSettings().stream(), Stream.of(Surroundings.WATER_DEPTH)).toList();
  }

  @Override
  public boolean solves(Class<?> modelType, Class<? extends Item> dataType) {
    return modelType == LayerStack.class && kind.isAssignableFrom(dataType);
  }

  @Override
  public <M> Predictor<M> predictor(Class<M> modelType, Item data, Settings settings) {
    Predictor<LayerStack> predictor = predictor(kind.cast(data), settings);
    double waterDepth = settings.get(Surroundings.WATER_DEPTH);
    return new Predictor<>() {
      @Override
      public double[] predict(M model) {
        return predictor.predict(LayerStack.class.cast(model).underWater(waterDepth));
      }

      @Override
      public Optional<Linearisation> linearise(M model) {
        return predictor.linearise(LayerStack.class.cast(model).underWater(waterDepth));
      }
    };
  }
}
