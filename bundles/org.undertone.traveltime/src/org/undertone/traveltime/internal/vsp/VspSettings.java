package org.undertone.traveltime.internal.vsp;

import java.util.List;
import java.util.Optional;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.traveltime.internal.well.Rule;

/** The settings of {@code vsp}. */
final class VspSettings {
  /** The inversions. */
  enum Method {
    AUTO,
    TIKHONOV,
    TSVD,
    TV
  }

  /** How rays run from a source that is offset. */
  enum Rays {
    REFRACTED,
    STRAIGHT
  }

  static final Setting<Optional<Double>> OFFSET =
      new Setting<>(
              "offset",
              "Source offset",
              SettingTypes.orElse("file", SettingTypes.number(0, 1e5)),
              "file",
              "From the source to the well. file takes the column offset_m, or 0 if there is none.")
          .in("m");
  static final Setting<Method> METHOD =
      new Setting<>(
          "method",
          "Method",
          SettingTypes.choice(Method.class),
          "auto",
          "auto weighs sharp layers against smooth trends by their evidence. The others are Tikhonov, truncated SVD and total variation.");
  static final Setting<Integer> ORDER =
      new Setting<>(
          "order",
          "Order",
          SettingTypes.integer(0, 2),
          "1",
          "The derivative of slowness that tikhonov and tsvd keep small.");
  static final Setting<Rule> RULE =
      new Setting<>(
          "rule",
          "Rule",
          SettingTypes.choice(Rule.class),
          "gcv",
          "How tikhonov, tsvd and tv choose their strength.");
  static final Setting<Boolean> SSA =
      new Setting<>(
          "ssa",
          "SSA pre-filter",
          SettingTypes.flag(),
          "false",
          "First filter the times by singular spectrum analysis.");
  static final Setting<Optional<Double>> SIGMA =
      new Setting<>(
              "sigma",
              "Error of a pick",
              SettingTypes.orElse("auto", SettingTypes.number(1e-12, 1e6)),
              "auto",
              "For the discrepancy rule and the velocities' errors. auto takes the column sigma_ms, or estimates it.")
          .in("ms")
          .advanced();
  static final Setting<Optional<Double>> STRENGTH =
      new Setting<>(
              "strength",
              "Strength",
              SettingTypes.orElse("auto", SettingTypes.number(0, 1e15)),
              "auto",
              "Instead of the rule: the weight of the penalty, or for tsvd the number of singular values, as in the l-curve table.")
          .advanced();
  static final Setting<Rays> RAYS =
      new Setting<>(
              "rays",
              "Rays",
              SettingTypes.choice(Rays.class),
              "refracted",
              "From a source that is offset.")
          .advanced();
  static final Setting<Optional<Integer>> SSA_WINDOW =
      new Setting<>(
              "ssa-window",
              "SSA window",
              SettingTypes.orElse("auto", SettingTypes.integer(2, 200)),
              "auto",
              "In picks. auto is a third of them, up to 50.")
          .advanced();
  static final Setting<Optional<Integer>> SSA_RANK =
      new Setting<>(
              "ssa-rank",
              "SSA rank",
              SettingTypes.orElse("auto", SettingTypes.integer(1, 200)),
              "auto",
              "How many singular triplets to keep. auto keeps those above the noise.")
          .advanced();
  static final Setting<Integer> LAYERS =
      new Setting<>(
              "most-layers",
              "Most layers",
              SettingTypes.integer(1, 400),
              "200",
              "Each receiver ends a layer, unless they are more than this.")
          .advanced();
  static final Setting<Integer> DRAWS =
      new Setting<>(
              "draws",
              "Draws",
              SettingTypes.integer(0, 1000),
              "20",
              "How often to invert again with new noise, for the velocities' errors.")
          .advanced();

  private VspSettings() {}

  static List<Setting<?>> all() {
    return List.of(
        OFFSET,
        METHOD,
        ORDER,
        RULE,
        SSA,
        SIGMA,
        STRENGTH,
        RAYS,
        SSA_WINDOW,
        SSA_RANK,
        LAYERS,
        DRAWS);
  }
}
