package org.undertone.arrays.internal.site;

import java.util.function.DoubleUnaryOperator;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;

/** A layered model's curves, from the installed forward solvers. */
public final class Ground {
  private static final int POINTS = 1500;
  private static final double LOWEST_HZ = 0.02;

  private Ground() {}

  /** NaN where the mode does not exist. */
  public static double[] phaseVelocities(
      LayerStack stack, Wave wave, int mode, double[] frequencies) {
    return predict(
        "modal",
        Curves.dispersion(wave, mode, VelocityKind.PHASE, frequencies, frequencies),
        stack);
  }

  static DoubleUnaryOperator phaseVelocity(
      LayerStack stack, Wave wave, int mode, double highestHz) {
    return interpolated(
        phaseVelocities(stack, wave, mode, Spacing.logarithmic(LOWEST_HZ, highestHz, POINTS)),
        highestHz);
  }

  /** Of one horizontal direction. */
  static DoubleUnaryOperator hv(LayerStack stack, double highestHz) {
    double[] frequencies = Spacing.logarithmic(LOWEST_HZ, highestHz, POINTS);
    return interpolated(
        predict(
            "diffuse-field",
            Curves.hv("", HvConvention.QUADRATIC, frequencies, frequencies),
            stack),
        highestHz);
  }

  private static double[] predict(String solver, Curve curve, LayerStack stack) {
    return ExtensionPoint.FORWARD_SOLVERS
        .find(solver)
        .orElseThrow(
            () -> new IllegalStateException("The forward solver '" + solver + "' is not installed"))
        .get()
        .predictor(LayerStack.class, curve, Settings.DEFAULTS)
        .predict(stack);
  }

  private static DoubleUnaryOperator interpolated(double[] values, double highestHz) {
    return frequency -> {
      double place =
          Math.max(
              0, (POINTS - 1) * Math.log(frequency / LOWEST_HZ) / Math.log(highestHz / LOWEST_HZ));
      int below = (int) Math.min(POINTS - 2, place);
      return values[below] + (place - below) * (values[below + 1] - values[below]);
    };
  }
}
