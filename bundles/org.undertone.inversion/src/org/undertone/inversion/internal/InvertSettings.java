package org.undertone.inversion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.HvCurve;

/** The settings of an inversion. */
final class InvertSettings {
  static final int MOST_LAYERS = 50;

  /** Whether a velocity must grow with depth. */
  enum Order {
    AUTO,
    INCREASING,
    FREE
  }

  /** Whether a layer may be faster than the half-space. */
  enum HalfSpace {
    FASTEST,
    FREE
  }

  static final SettingType<List<Extension<InversionAlgorithm>>> CHAIN =
      listOf(ExtensionPoint.INVERSION_ALGORITHMS.all());

  static final Setting<Optional<List<Extension<InversionAlgorithm>>>> ALGORITHM =
      new Setting<>(
          "algorithm",
          "Algorithm",
          auto(CHAIN),
          "auto",
          "How to search. Each algorithm of a list starts from what the one before found. Auto is gauss-newton, and pso before it where that fits poorly.");
  static final Setting<Optional<HvConvention>> CONVENTION =
      new Setting<>(
          "hv-convention",
          "H/V convention",
          auto(SettingTypes.choice(HvConvention.class)),
          "auto",
          "How the H/V curve combined its horizontals. Auto takes what the curve says: quadratic for a Geopsy file, total where nothing is said.");
  static final Setting<Optional<Range>> HV_BAND = band("hv-band", "H/V band", "H/V curve");
  static final Setting<Optional<Range>> DISPERSION_BAND =
      band("dispersion-band", "Dispersion band", "dispersion curves").advanced();
  static final Setting<Optional<Integer>> LAYERS =
      new Setting<>(
          "layers",
          "Layers",
          auto(SettingTypes.integer(1, MOST_LAYERS)),
          "auto",
          "How many layers, the half-space included.");
  static final Setting<Order> VS_ORDER =
      new Setting<>(
          "vs-order",
          "Vs with depth",
          SettingTypes.choice(Order.class),
          "auto",
          "Whether Vs must increase with depth. Auto does as the bounds say, or else allows reversals only if the data cannot be fitted without.");
  static final Setting<Double> EFFORT =
      new Setting<>(
          "effort",
          "Effort",
          SettingTypes.number(0.01, 1000),
          "1",
          "Scales the number of models tried, and so the time taken.");
  static final Setting<Order> VP_ORDER =
      new Setting<>(
              "vp-order",
              "Vp with depth",
              SettingTypes.choice(Order.class),
              "auto",
              "Whether Vp must increase with depth. Auto does as Vs does.")
          .advanced();
  static final Setting<HalfSpace> HALF_SPACE =
      new Setting<>(
              "half-space",
              "Half-space",
              SettingTypes.choice(HalfSpace.class),
              "fastest",
              "Whether the half-space must have the highest Vs.")
          .advanced();
  static final Setting<Range> POISSON =
      new Setting<>(
              "poisson",
              "Poisson's ratio",
              SettingTypes.range(0, 0.4999),
              "0.2:0.499",
              "The range for layers whose bounds give none.")
          .advanced();
  static final Setting<Optional<Range>> VS =
      new Setting<>(
              "vs",
              "Vs range",
              auto(SettingTypes.range(10, 10_000)),
              "auto",
              "The limits of Vs in every layer.")
          .in("m/s")
          .advanced();
  static final Setting<Optional<Double>> DEPTH =
      new Setting<>(
              "depth",
              "Depth",
              auto(SettingTypes.number(0.1, 1e6)),
              "auto",
              "About how deep the half-space begins.")
          .in("m")
          .advanced();
  static final Setting<Double> SURFACE_VS =
      new Setting<>(
              "surface-vs",
              "Surface Vs",
              SettingTypes.number(20, 3000),
              "150",
              "H/V alone cannot tell a slow, thin profile from a fast, thick one. It is then scaled to a soil with this Vs at 2 m, growing as the fourth root of depth.")
          .in("m/s")
          .advanced();
  static final Setting<Optional<Double>> WEIGHT =
      new Setting<>(
              "weight",
              "Dispersion weight",
              SettingTypes.orElse("equal", SettingTypes.number(0.01, 0.99)),
              "0.5",
              "The w in 2 w E(dispersion) + 2 (1 - w) E(H/V). At 0.5 every point counts the same; equal makes the two kinds of data count the same.")
          .advanced();
  static final Setting<Optional<Double>> PRIOR =
      new Setting<>(
              "prior-weight",
              "Prior weight",
              auto(SettingTypes.number(0, 10_000)),
              "auto",
              "How strongly to prefer small steps between layers. Auto is 1, or 0 with bounds of your own.")
          .advanced();
  static final Setting<Double> DISPERSION_ERROR =
      error("dispersion-error", "Dispersion error", "5", "a dispersion curve");
  static final Setting<Double> HV_ERROR = error("hv-error", "H/V error", "15", "an H/V curve");
  static final Setting<Integer> MOST_POINTS =
      new Setting<>(
              "max-points",
              "Points per curve",
              SettingTypes.integer(5, 200_000),
              "100",
              "A denser curve is thinned to this for the search; chi2 is of all its points.")
          .advanced();
  static final Setting<Extension<ForwardSolver>> DISPERSION_SOLVER =
      solver("dispersion-solver", "Dispersion solver", DispersionCurve.class, "modal");
  static final Setting<Extension<ForwardSolver>> HV_SOLVER =
      solver("hv-solver", "H/V solver", HvCurve.class, "diffuse-field");

  static final Setting<List<Extension<ForwardSolver>>> RATIO_SOLVERS =
      new Setting<>(
              "ratio-solver",
              "Solver of other ratios",
              listOf(solvers(HvCurve.class)),
              "ellipticity",
              "The forward solver for all the other ratios, or one for each in turn.")
          .advanced();
  static final Setting<Optional<Range>> QS = quality("qs", "Qs");
  static final Setting<Optional<Range>> QP = quality("qp", "Qp");

  private InvertSettings() {}

  /** These, then those of every solver and algorithm that could be chosen. */
  static List<Setting<?>> all() {
    List<Setting<?>> all =
        new ArrayList<>(
            List.of(
                ALGORITHM,
                CONVENTION,
                HV_BAND,
                LAYERS,
                VS_ORDER,
                EFFORT,
                DISPERSION_BAND,
                VP_ORDER,
                HALF_SPACE,
                POISSON,
                VS,
                DEPTH,
                SURFACE_VS,
                WEIGHT,
                PRIOR,
                DISPERSION_ERROR,
                HV_ERROR,
                MOST_POINTS,
                DISPERSION_SOLVER,
                HV_SOLVER,
                RATIO_SOLVERS,
                QS,
                QP));
    all.addAll(Uncertainty.SETTINGS);
    Stream.concat(solvers(DispersionCurve.class).stream(), solvers(HvCurve.class).stream())
        .flatMap(solver -> solver.get().settings().stream())
        .distinct()
        .forEach(all::add);
    ExtensionPoint.INVERSION_ALGORITHMS
        .all()
        .forEach(algorithm -> all.addAll(algorithm.get().settings()));
    return all;
  }

  private static <T> SettingType<Optional<T>> auto(SettingType<T> type) {
    return SettingTypes.orElse("auto", type);
  }

  private static Setting<Optional<Range>> band(String name, String label, String of) {
    return new Setting<>(
            name,
            label,
            SettingTypes.orElse("all", SettingTypes.range(0, 1e7)),
            "all",
            "The part of the " + of + " to fit.")
        .in("Hz");
  }

  private static Setting<Optional<Range>> quality(String name, String symbol) {
    return new Setting<>(
            name,
            symbol + " range",
            SettingTypes.orElse("none", SettingTypes.range(2, 10_000)),
            "none",
            "Makes " + symbol + " an unknown of each layer, for the solvers that have damping.")
        .advanced();
  }

  private static Setting<Double> error(String name, String label, String percent, String of) {
    return new Setting<>(
            name,
            label,
            SettingTypes.number(0.001, 100),
            percent,
            "The standard deviation of " + of + " that comes without one.")
        .in("%")
        .advanced();
  }

  private static List<Extension<ForwardSolver>> solvers(Class<? extends Curve> kind) {
    return ExtensionPoint.FORWARD_SOLVERS.all().stream()
        .filter(solver -> solver.get().solves(LayerStack.class, kind))
        .toList();
  }

  private static Setting<Extension<ForwardSolver>> solver(
      String name, String label, Class<? extends Curve> kind, String usual) {
    return new Setting<>(
            name,
            label,
            SettingTypes.choice(solvers(kind), Extension::id),
            usual,
            "The forward solver for these curves.")
        .advanced();
  }

  private static <T> SettingType<List<Extension<T>>> listOf(List<Extension<T>> choices) {
    List<String> names = choices.stream().map(Extension::id).toList();
    return SettingTypes.of(
        "one of " + String.join(", ", names) + ", or several with commas",
        names,
        text -> {
          var found =
              Arrays.stream(text.split(",", -1))
                  .map(
                      name ->
                          choices.stream()
                              .filter(choice -> choice.id().equals(name.strip()))
                              .findFirst())
                  .toList();
          return found.contains(Optional.empty())
              ? Optional.empty()
              : Optional.of(found.stream().map(Optional::orElseThrow).toList());
        });
  }
}
