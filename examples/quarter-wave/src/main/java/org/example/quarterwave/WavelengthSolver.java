package org.example.quarterwave;

import java.util.Arrays;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** Takes a Rayleigh wave to travel at a fixed share of Vs, averaged over half a wavelength. */
public final class WavelengthSolver implements ForwardSolver {
  /** Exact for a half-space with a Poisson's ratio of 1/3. */
  private static final double RAYLEIGH_OVER_S = 0.9325;

  @Override
  public boolean solves(Class<?> modelType, Class<? extends Item> dataType) {
    return modelType == LayerStack.class && DispersionCurve.class.isAssignableFrom(dataType);
  }

  @Override
  public <M> Predictor<M> predictor(Class<M> modelType, Item data, Settings settings) {
    var curve = (DispersionCurve) data;
    if (curve.getWave() != Wave.RAYLEIGH
        || curve.getMode() != 0
        || curve.getVelocity() != VelocityKind.PHASE) {
      throw new InputException(
          curve.getName() + ": this solver has only Rayleigh 0 phase velocities. Choose another.");
    }
    double[] frequencies = curve.getFrequenciesHz().toArray();
    return model -> Arrays.stream(frequencies).map(f -> velocity((LayerStack) model, f)).toArray();
  }

  private static double velocity(LayerStack stack, double frequencyHz) {
    double halfPeriod = 0.5 / frequencyHz;
    return RAYLEIGH_OVER_S * Depths.reached(stack, halfPeriod) / halfPeriod;
  }
}
