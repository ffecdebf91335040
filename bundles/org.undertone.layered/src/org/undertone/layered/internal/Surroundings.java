package org.undertone.layered.internal;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.wave.ModalPowers.Sources;

/**
 * The settings by which solvers learn what a model does not say: its water, its damping and its
 * sources of noise.
 */
final class Surroundings {
  static final Setting<Double> WATER_DEPTH =
      new Setting<>(
              "water-depth",
              "Water depth",
              SettingTypes.number(0, 11_000),
              "0",
              "The water above the model, whose surface is then the sea bed, with the sensors on it.")
          .in("m")
          .advanced();
  static final Setting<Double> QUALITY =
      new Setting<>(
              "default-qs",
              "Default Qs",
              SettingTypes.number(2, 1e9),
              "25",
              "For solvers with damping, the Qs of a model that has none; Qp is twice that.")
          .advanced();
  static final Setting<Integer> MODES =
      new Setting<>(
              "source-modes",
              "Modes from sources",
              SettingTypes.integer(1, 100),
              "6",
              "How many modes of each wave carry the noise of surface sources.")
          .advanced();
  static final Setting<Double> HORIZONTAL_SHARE =
      new Setting<>(
              "horizontal-forces",
              "Horizontal forces",
              SettingTypes.number(0, 100),
              "66.7",
              "The horizontal share of the variance of the surface sources' forces.")
          .in("%")
          .advanced();
  static final Setting<Double> FREE_RADIUS =
      new Setting<>(
              "source-radius",
              "Source-free radius",
              SettingTypes.number(0, 1e5),
              "0",
              "How near the nearest surface sources are, for solvers with damping.")
          .in("m")
          .advanced();

  private Surroundings() {}

  /** Gives quality factors to a stack that has none. */
  static UnaryOperator<LayerStack> damping(Settings settings) {
    double qs = settings.get(QUALITY);
    return stack ->
        stack.hasQuality()
            ? stack
            : stack.withQuality(
                DoubleStream.generate(() -> 2 * qs).limit(stack.size()).toArray(),
                DoubleStream.generate(() -> qs).limit(stack.size()).toArray());
  }

  static Sources sources(Settings settings) {
    return new Sources(settings.get(HORIZONTAL_SHARE) / 100, settings.get(FREE_RADIUS));
  }
}
