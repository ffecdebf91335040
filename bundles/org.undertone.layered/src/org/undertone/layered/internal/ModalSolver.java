package org.undertone.layered.internal;

import java.util.Arrays;
import java.util.Optional;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/** Predicts dispersion curves. */
public final class ModalSolver extends StackSolver<DispersionCurve> {
  public ModalSolver() {
    super(DispersionCurve.class);
  }

  @Override
  Predictor<LayerStack> predictor(DispersionCurve curve, Settings settings) {
    return new Branch(
        curve.getWave(), curve.getMode(), curve.getVelocity(), curve.getFrequenciesHz().toArray());
  }

  private record Branch(Wave wave, int mode, VelocityKind kind, double[] frequencies)
      implements Predictor<LayerStack> {
    @Override
    public double[] predict(LayerStack stack) {
      return solve(stack, kind == VelocityKind.PHASE ? Detail.PHASE : Detail.GROUP)
          .velocities(kind, mode);
    }

    @Override
    public Optional<Linearisation> linearise(LayerStack stack) {
      Dispersion found =
          solve(
              stack,
              kind == VelocityKind.PHASE ? Detail.PHASE_DERIVATIVES : Detail.GROUP_DERIVATIVES);
      double[][] jacobian = new double[frequencies.length][];
      Arrays.setAll(jacobian, i -> found.derivatives(kind, mode, i));
      return Optional.of(new Linearisation(found.velocities(kind, mode), jacobian));
    }

    private Dispersion solve(LayerStack stack, Detail detail) {
      return Dispersion.of(wave, stack, mode + 1, frequencies, detail, Workers.serial());
    }
  }
}
