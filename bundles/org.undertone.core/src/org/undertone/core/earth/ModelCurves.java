package org.undertone.core.earth;

import org.undertone.core.ExtensionPoint;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** A layered model's curves, from the installed forward solvers. */
public final class ModelCurves {
  private ModelCurves() {}

  /** In m/s; NaN where the mode does not exist. */
  public static double[] velocities(
      LayerStack stack, Wave wave, int mode, VelocityKind kind, double[] frequenciesHz) {
    return predict(
        "modal", Curves.dispersion(wave, mode, kind, frequenciesHz, frequenciesHz), stack);
  }

  /** What the solver of that id, with its default settings, gives at a curve's frequencies. */
  public static double[] predict(String solver, Curve curve, LayerStack stack) {
    return ExtensionPoint.FORWARD_SOLVERS
        .find(solver)
        .orElseThrow(
            () -> new IllegalStateException("The forward solver '" + solver + "' is not installed"))
        .get()
        .predictor(LayerStack.class, curve, Settings.DEFAULTS)
        .predict(stack);
  }
}
