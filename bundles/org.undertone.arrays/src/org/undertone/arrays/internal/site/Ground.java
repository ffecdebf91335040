package org.undertone.arrays.internal.site;

import java.util.function.DoubleUnaryOperator;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.ModelCurves;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Sampled;
import org.undertone.numerics.Spacing;

/** A layered model's curves at any frequency. */
final class Ground {
  private static final int POINTS = 1500;
  private static final double LOWEST_HZ = 0.02;

  private Ground() {}

  static DoubleUnaryOperator phaseVelocity(
      LayerStack stack, Wave wave, int mode, double highestHz) {
    return interpolated(
        ModelCurves.velocities(
            stack,
            wave,
            mode,
            VelocityKind.PHASE,
            Spacing.logarithmic(LOWEST_HZ, highestHz, POINTS)),
        highestHz);
  }

  /** Of one horizontal direction. */
  static DoubleUnaryOperator hv(LayerStack stack, double highestHz) {
    double[] frequencies = Spacing.logarithmic(LOWEST_HZ, highestHz, POINTS);
    return interpolated(
        ModelCurves.predict(
            "diffuse-field",
            Curves.hv("", HvConvention.QUADRATIC, frequencies, frequencies),
            stack),
        highestHz);
  }

  private static DoubleUnaryOperator interpolated(double[] values, double highestHz) {
    return frequency -> {
      double place =
          Math.max(
              0, (POINTS - 1) * Math.log(frequency / LOWEST_HZ) / Math.log(highestHz / LOWEST_HZ));
      return Sampled.at(values, place);
    };
  }
}
