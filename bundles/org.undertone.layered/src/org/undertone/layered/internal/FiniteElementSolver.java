package org.undertone.layered.internal;

import java.util.function.Function;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.elements.ThinLayers;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** Predicts dispersion curves with thin layers: a second opinion, slower than the modal solver. */
public final class FiniteElementSolver extends StackSolver<DispersionCurve> {
  public FiniteElementSolver() {
    super(DispersionCurve.class);
  }

  @Override
  Predictor<LayerStack> predictor(DispersionCurve curve, Settings settings) {
    Doubles frequencies = curve.getFrequenciesHz();
    Wave wave = curve.getWave();
    int mode = curve.getMode();
    Function<ThinLayers.Mode, Double> velocity =
        curve.getVelocity() == VelocityKind.PHASE ? ThinLayers.Mode::phase : ThinLayers.Mode::group;
    return stack ->
        frequencies.stream()
            .map(
                frequency ->
                    new ThinLayers(wave, stack, frequency)
                        .mode(mode)
                        .map(velocity)
                        .orElse(Double.NaN))
            .toArray();
  }
}
