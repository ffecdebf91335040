package org.undertone.volume.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.volume.internal.smooth.DixKernel.Background;
import org.undertone.volume.internal.smooth.SmoothOptions;

/** The settings of a smooth inversion, of one site or of a grid. */
final class SmoothSettings {
  /** Where the prior's mean comes from. */
  enum Prior {
    WAVELENGTH,
    START
  }

  /** What stays as Vs changes. */
  enum Fixed {
    POISSON,
    VP
  }

  static final Setting<Double> AVERAGE_DEPTH =
      new Setting<>(
              "average-depth",
              "Average depth",
              SettingTypes.number(0.01, 1e6),
              "30",
              "The depth to which Vs is averaged by travel time.")
          .in("m");
  static final Setting<Double> POISSON =
      new Setting<>(
          "poisson",
          "Poisson's ratio",
          SettingTypes.number(0, 0.499),
          "0.45",
          "Of every layer. The default suits moist soil; give about 0.3 for dry soil or rock.");
  static final Setting<Double> ERROR =
      new Setting<>(
              "dispersion-error",
              "Dispersion error",
              SettingTypes.number(0.001, 100),
              "1.5",
              "The standard deviation of a dispersion curve that comes without one.")
          .in("%");
  static final Setting<Optional<Range>> BAND =
      new Setting<>(
              "dispersion-band",
              "Dispersion band",
              SettingTypes.orElse("all", SettingTypes.range(0, 1e7)),
              "all",
              "The frequencies of the dispersion curves that are fitted.")
          .in("Hz")
          .advanced();
  static final Setting<Double> GOOD_CHI2 =
      new Setting<>(
              "good-chi2",
              "Good chi2",
              SettingTypes.number(0.1, 1000),
              "2",
              "The misfit per datum up to which a fit is good.")
          .advanced();
  static final Setting<Optional<Background>> KERNEL =
      new Setting<>(
              "kernel",
              "Kernel of the start",
              auto(SettingTypes.choice(Background.class)),
              "auto",
              "The background of the Dix-type start for Rayleigh waves: homogeneous, or a power law with a Poisson's ratio of 0.25 or 0.3. Auto begins from the prior instead where that fits better.")
          .advanced();
  static final Setting<Prior> PRIOR =
      new Setting<>(
              "prior",
              "Mean of the prior",
              SettingTypes.choice(Prior.class),
              "wavelength",
              "What the profile is drawn to where the data are weak: each velocity over 0.88 at a third of its wavelength, or the Dix-type start.")
          .advanced();
  static final Setting<Optional<Double>> PRIOR_SIGMA =
      new Setting<>(
              "prior-sigma",
              "Width of the prior",
              auto(SettingTypes.number(0.001, 10)),
              "auto",
              "The prior standard deviation of ln Vs. Auto is 0.6, doubled while the fit is poor.")
          .advanced();
  static final Setting<Optional<Double>> CORRELATION_LENGTH =
      new Setting<>(
              "correlation-length",
              "Correlation length",
              auto(SettingTypes.number(0.001, 1e6)),
              "auto",
              "How far in depth the prior ties layers together. Auto grows with depth.")
          .in("m")
          .advanced();
  static final Setting<Fixed> FIXED =
      new Setting<>(
              "fixed",
              "Held fixed",
              SettingTypes.choice(Fixed.class),
              "poisson",
              "Whether Poisson's ratio or Vp stays as it is in the prior.")
          .advanced();
  static final Setting<Double> DENSITY =
      new Setting<>(
              "density",
              "Density",
              SettingTypes.number(500, 10_000),
              "2000",
              "Of every layer of a smooth profile.")
          .in("kg/m3")
          .advanced();
  static final Setting<Integer> LAYERS =
      new Setting<>(
              "layers-per-wavelength",
              "Layers per wavelength",
              SettingTypes.integer(3, 40),
              "8",
              "How finely a smooth profile is divided.")
          .advanced();
  static final Setting<Integer> MOST_STEPS =
      new Setting<>(
              "max-steps",
              "Most steps",
              SettingTypes.integer(0, 1000),
              "30",
              "Of one descent. With 0, the result is the Dix-type start.")
          .advanced();

  private static final List<Extension<ForwardSolver>> SOLVERS =
      ExtensionPoint.FORWARD_SOLVERS.all().stream()
          .filter(solver -> solver.get().solves(LayerStack.class, DispersionCurve.class))
          .toList();
  static final Setting<Extension<ForwardSolver>> SOLVER =
      new Setting<>(
              "dispersion-solver",
              "Dispersion solver",
              SettingTypes.choice(SOLVERS, Extension::id),
              "modal",
              "What predicts the velocities. One with no derivatives of its own is far slower.")
          .advanced();

  private SmoothSettings() {}

  static <T> SettingType<Optional<T>> auto(SettingType<T> type) {
    return SettingTypes.orElse("auto", type);
  }

  /** These, then those of the solvers. */
  static List<Setting<?>> all() {
    Stream<Setting<?>> own =
        Stream.of(
            AVERAGE_DEPTH,
            POISSON,
            ERROR,
            BAND,
            GOOD_CHI2,
            KERNEL,
            PRIOR,
            PRIOR_SIGMA,
            CORRELATION_LENGTH,
            FIXED,
            DENSITY,
            LAYERS,
            MOST_STEPS,
            SOLVER);
    return Stream.concat(own, SOLVERS.stream().flatMap(solver -> solver.get().settings().stream()))
        .distinct()
        .toList();
  }

  static SmoothOptions options(Settings settings) {
    return new SmoothOptions(
        settings.get(KERNEL),
        settings.get(PRIOR) == Prior.START,
        settings.get(POISSON),
        settings.get(FIXED) == Fixed.VP,
        settings.get(DENSITY),
        settings.get(LAYERS),
        settings.get(CORRELATION_LENGTH),
        settings.get(PRIOR_SIGMA),
        settings.get(GOOD_CHI2),
        settings.get(MOST_STEPS));
  }
}
