package org.undertone.layered.internal;

import java.util.Arrays;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.layered.internal.wave.SurfaceMotion;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/**
 * Predicts the size of the fundamental Rayleigh mode's ellipticity, whatever the curve's
 * convention.
 */
public final class EllipticitySolver extends StackSolver<HvCurve> {
  public EllipticitySolver() {
    super(HvCurve.class);
  }

  @Override
  Predictor<LayerStack> predictor(HvCurve curve, Settings settings) {
    double[] frequencies = curve.getFrequenciesHz().toArray();
    return stack -> {
      double[] velocities =
          Dispersion.of(Wave.RAYLEIGH, stack, 1, frequencies, Detail.PHASE, Workers.serial())
              .velocities(VelocityKind.PHASE, 0);
      return Arrays.stream(signed(stack, frequencies, velocities)).map(Math::abs).toArray();
    };
  }

  /**
   * Of the Rayleigh mode with these phase velocities: positive if retrograde, and NaN where the
   * mode does not exist.
   */
  static double[] signed(LayerStack stack, double[] frequenciesHz, double[] velocities) {
    return SurfaceMotion.of(Wave.RAYLEIGH, stack, frequenciesHz, velocities).stream()
        .mapToDouble(motion -> motion.map(SurfaceMotion::ellipticity).orElse(Double.NaN))
        .toArray();
  }
}
