package org.undertone.traveltime.internal.mtc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.traveltime.internal.Lists;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Statistic;
import org.undertone.traveltime.internal.curves.Zone;

/** The settings of {@code mtc}. */
public final class MtcSettings {
  private static final SettingType<List<Gathers>> GATHERS =
      Lists.of("sources and receivers, as in s1-10,r7 or, for panel 2, 2:s5", Gathers::parse);

  /** A statistic of one side's gathers. */
  record CurveName(Side side, Statistic statistic) {
    static Optional<CurveName> parse(String text) {
      return Arrays.stream(Side.values())
          .filter(side -> text.startsWith(side.word() + "-"))
          .findFirst()
          .flatMap(
              side ->
                  Statistic.parse(text.substring(side.word().length() + 1))
                      .map(s -> new CurveName(side, s)));
    }
  }

  static final Setting<Boolean> ANISOTROPY =
      new Setting<>(
          "anisotropy",
          "Fit ellipses",
          SettingTypes.flag(),
          "false",
          "Also fit an elliptical medium to each curve and to all the picks.");
  public static final Setting<Optional<List<Zone>>> ZONES =
      new Setting<>(
          "zones",
          "Zones",
          SettingTypes.orElse(
              "auto", Lists.of("zones, as in s1-20/r1-10,2:s5-9/r1-30", Zone::parse)),
          "auto",
          "Parts to analyse on their own, besides each whole panel. auto splits at the layer boundaries found.");
  public static final Setting<List<Gathers>> EXCLUDE =
      new Setting<>(
          "exclude", "Exclude", GATHERS, Lists.NONE, "Gathers to plot but leave out of the fits.");
  public static final Setting<List<Gathers>> KEEP =
      new Setting<>(
          "keep", "Keep", GATHERS, Lists.NONE, "Gathers to fit even if they are flagged.");
  static final Setting<Boolean> KEEP_FLAGGED =
      new Setting<>(
          "keep-flagged",
          "Keep all that is flagged",
          SettingTypes.flag(),
          "false",
          "Name bad gathers and picks, but fit them like the rest.");
  static final Setting<Boolean> FILL_GAPS =
      new Setting<>(
          "fill-gaps",
          "Fill gaps",
          SettingTypes.flag(),
          "false",
          "Give the curves a time for each missing pair that has two neighbours.");
  static final Setting<List<Statistic>> STATISTICS =
      new Setting<>(
              "statistics",
              "Statistics",
              Lists.of(Statistic.NAMES, Statistic::parse),
              Lists.text(Statistic.USUAL.stream().map(Statistic::name)),
              "The curves to make, for sources and for receivers. The mean is always among them.")
          .advanced();
  static final Setting<Optional<Range>> ENVELOPE =
      new Setting<>(
              "envelope",
              "Envelope",
              SettingTypes.orElse("auto", SettingTypes.range(0.01, 100)),
              "auto",
              "The envelope's velocities as multiples of the fitted one. auto is 0.9:1.1, widened to hold every sound gather.")
          .advanced();
  static final Setting<Extension<InversionAlgorithm>> ALGORITHM =
      new Setting<>(
              "algorithm",
              "Algorithm",
              SettingTypes.choice(ExtensionPoint.INVERSION_ALGORITHMS.all(), Extension::id),
              "gauss-newton",
              "How ellipses are fitted: gauss-newton is least squares, and pso a particle swarm.")
          .advanced();
  static final Setting<Integer> NORM =
      new Setting<>(
              "norm",
              "Norm",
              SettingTypes.integer(1, 2),
              "2",
              "Ellipses minimise the sum of the misfits to this power.")
          .advanced();
  static final Setting<Optional<Range>> VELOCITY =
      new Setting<>(
              "velocity",
              "Greatest velocity",
              SettingTypes.orElse("auto", SettingTypes.range(1, 1e9)),
              "auto",
              "Where an ellipse's greatest velocity is sought.")
          .in("m/s")
          .advanced();
  static final Setting<Optional<Range>> RATIO =
      new Setting<>(
              "ratio",
              "Ratio",
              SettingTypes.orElse("auto", SettingTypes.range(0.05, 1)),
              "auto",
              "Where its least velocity over its greatest is sought. auto is 0.8:1, or wider if the picks need it.")
          .advanced();
  static final Setting<Optional<Range>> DIRECTION =
      new Setting<>(
              "direction",
              "Direction",
              SettingTypes.orElse("any", SettingTypes.range(-180, 180)),
              "any",
              "Where its fast direction is sought, anticlockwise from +x.")
          .in("degrees")
          .advanced();
  static final Setting<CurveName> POSTERIOR =
      new Setting<>(
              "posterior",
              "Posterior of",
              SettingTypes.of(
                  "a curve, such as source-mean or receiver-std",
                  List.of("source-mean", "receiver-mean"),
                  CurveName::parse),
              "source-mean",
              "The curve, over all panels, that a swarm explores for the histograms and the error map.")
          .advanced();
  static final Setting<Optional<Double>> TOLERANCE =
      new Setting<>(
              "tolerance",
              "Tolerance",
              SettingTypes.orElse("auto", SettingTypes.number(0, 10)),
              "auto",
              "The relative error below which a visited medium counts in the histograms. auto is twice the least, or enough for a tenth of them.")
          .advanced();

  /** The algorithms' own settings, with defaults that suit three unknowns. */
  private static final List<Setting<?>> EFFORT =
      List.of(
          new Setting<>(
                  "gauss-newton-starts",
                  "Least-squares starts",
                  SettingTypes.integer(1, 1000),
                  "6",
                  "How many descents race.")
              .advanced(),
          new Setting<>(
                  "pso-particles",
                  "Swarm size",
                  SettingTypes.integer(4, 1000),
                  "100",
                  "How many particles the swarm has.")
              .advanced(),
          new Setting<>(
                  "pso-steps",
                  "Swarm steps",
                  SettingTypes.integer(1, 1000),
                  "50",
                  "How often each particle moves.")
              .advanced());

  private MtcSettings() {}

  static List<Setting<?>> all() {
    List<Setting<?>> all =
        new ArrayList<>(
            List.of(
                ANISOTROPY,
                ZONES,
                EXCLUDE,
                KEEP,
                KEEP_FLAGGED,
                FILL_GAPS,
                STATISTICS,
                ENVELOPE,
                ALGORITHM,
                NORM,
                VELOCITY,
                RATIO,
                DIRECTION,
                POSTERIOR,
                TOLERANCE));
    all.addAll(EFFORT);
    List<String> names = all.stream().map(Setting::name).toList();
    ExtensionPoint.INVERSION_ALGORITHMS.all().stream()
        .flatMap(algorithm -> algorithm.get().settings().stream())
        .filter(setting -> !names.contains(setting.name()))
        .forEach(all::add);
    return all;
  }
}
