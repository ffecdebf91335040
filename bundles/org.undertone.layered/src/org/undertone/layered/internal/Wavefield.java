package org.undertone.layered.internal;

import java.util.List;
import java.util.Optional;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.wave.DiffuseField;
import org.undertone.layered.internal.wave.DiffuseField.Waves;
import org.undertone.numerics.Workers;

/** The waves that a user lets into a computed H/V curve. */
record Wavefield(Waves waves, int modes) {
  private static final Setting<Waves> WAVES =
      new Setting<>(
          "wavefield",
          "Wavefield",
          SettingTypes.choice(
              List.of(Waves.ALL, Waves.SURFACE), waves -> waves == Waves.ALL ? "full" : "surface"),
          "full",
          "Whether computed H/V includes body waves, or has surface waves alone.");
  private static final Setting<Optional<Integer>> MODES =
      new Setting<>(
              "surface-modes",
              "Surface-wave modes",
              SettingTypes.orElse("all", SettingTypes.integer(1, 1000)),
              "all",
              "With surface waves alone, how many Rayleigh and how many Love modes H/V includes.")
          .advanced();

  static final List<Setting<?>> SETTINGS = List.of(WAVES, MODES);

  static Wavefield of(Settings settings) {
    if (settings.get(WAVES) == Waves.ALL && settings.get(MODES).isPresent()) {
      throw new InputException(
          "--surface-modes: the full wavefield has every mode. Leave it at all, or add --wavefield surface.");
    }
    return new Wavefield(settings.get(WAVES), settings.get(MODES).orElse(DiffuseField.ALL_MODES));
  }

  DiffuseField solve(
      LayerStack stack, double[] frequenciesHz, boolean withDerivatives, Workers workers) {
    return new DiffuseField(stack, waves, modes, frequenciesHz, withDerivatives, workers);
  }
}
