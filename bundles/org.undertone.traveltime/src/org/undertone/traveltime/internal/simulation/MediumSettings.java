package org.undertone.traveltime.internal.simulation;

import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.traveltime.internal.curves.Ellipse;

/** The settings of a uniform medium between two holes. */
final class MediumSettings {
  static final Setting<Double> SEPARATION =
      new Setting<>(
              "separation",
              "Separation",
              SettingTypes.number(-1e5, 1e5),
              "70",
              "The x of the receivers' hole; the sources are at 0.")
          .in("m");
  static final Setting<Double> VELOCITY =
      new Setting<>("velocity", "Velocity", SettingTypes.number(1, 3e8), "5300", "The greatest.")
          .in("m/s");
  static final Setting<Double> RATIO =
      new Setting<>(
          "ratio",
          "Ratio",
          SettingTypes.number(0.05, 1),
          "1",
          "The least velocity over the greatest.");
  static final Setting<Double> DIRECTION =
      new Setting<>(
              "direction",
              "Direction",
              SettingTypes.number(-180, 180),
              "0",
              "Of the greatest velocity, anticlockwise from +x.")
          .in("degrees");

  private MediumSettings() {}

  static Ellipse medium(RunContext context) {
    return new Ellipse(context.get(VELOCITY) / 1e3, context.get(RATIO), context.get(DIRECTION));
  }
}
