package org.undertone.layered.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.wave.ModalPowers;
import org.undertone.layered.internal.wave.ModalPowers.Sources;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** Predicts the phase velocity that an array sees when it cannot tell the modes apart. */
public final class EffectiveVelocitySolver extends StackSolver<DispersionCurve> {
  private static final Setting<Double> SPACING =
      new Setting<>(
              "sensor-spacing",
              "Sensor spacing",
              SettingTypes.number(0.001, 1e5),
              "1",
              "The shortest distance between sensors, for the effective velocity.")
          .in("m")
          .advanced();

  public EffectiveVelocitySolver() {
    super(DispersionCurve.class);
  }

  @Override
  List<Setting<?>> ownSettings() {
    return List.of(
        SPACING, Surroundings.MODES, Surroundings.HORIZONTAL_SHARE, Surroundings.FREE_RADIUS);
  }

  @Override
  Predictor<LayerStack> predictor(DispersionCurve curve, Settings settings) {
    if (curve.getVelocity() != VelocityKind.PHASE || curve.getMode() != 0) {
      throw new InputException(
          curve.getName()
              + ": an effective velocity is the phase velocity of all modes together. Give it as mode 0 and phase, or use the modal solver.");
    }
    Wave wave = curve.getWave();
    double[] frequencies = curve.getFrequenciesHz().toArray();
    Sources sources = Surroundings.sources(settings);
    int modes = settings.get(Surroundings.MODES);
    double spacing = settings.get(SPACING);
    return stack -> {
      var powers = new ModalPowers(wave, stack, modes, frequencies, sources);
      return IntStream.range(0, frequencies.length)
          .mapToDouble(
              i -> powers.effectiveVelocity(wave, i, 2 * Math.PI * frequencies[i] * spacing))
          .toArray();
    };
  }
}
