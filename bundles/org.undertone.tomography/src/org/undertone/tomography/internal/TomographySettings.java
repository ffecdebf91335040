package org.undertone.tomography.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.undertone.core.Extension;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.model.tomography.Section;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.model.traveltime.Picks;
import org.undertone.tomography.internal.inverse.Layout;
import org.undertone.tomography.internal.inverse.Method;
import org.undertone.tomography.internal.inverse.Regularisation;

/** The inputs and settings of {@code undertone tomography}. */
final class TomographySettings {
  /** Where the inversion starts. */
  enum Start {
    UNIFORM,
    GRADIENT,
    ZONES,
    BACKPROJECTION,
    STRAIGHT_RAYS
  }

  /** How picks are weighted. */
  enum Weights {
    ERRORS,
    EQUAL,
    BERRYMAN
  }

  /** Limits on the velocity: the mean curves' envelope, or a range in m/s; neither means auto. */
  record Limits(boolean envelope, Optional<Range> range) {}

  static final Input<Picks> PICKS =
      new Input<>("picks", "Picks", Picks.class, "First arrivals. All the files share one section.")
          .many();
  static final Input<MeanCurves> CURVES =
      new Input<>(
              "curves",
              "Mean curves",
              MeanCurves.class,
              "An mtc run on these picks, to use instead of a new one.")
          .onRequest();
  static final Input<Section> START_MODEL =
      new Input<>(
              "start-model",
              "Starting section",
              Section.class,
              "Where to start, and what to smooth towards.")
          .onRequest();

  static final Setting<Method> METHOD =
      new Setting<>(
          "method",
          "Method",
          SettingTypes.choice(Method.class),
          "gauss-newton",
          "The first four trace the rays again at each step; the others are linear.");
  static final Setting<Optional<Extension<TraveltimeSolver>>> RAYS =
      new Setting<>(
          "rays",
          "Rays",
          SettingTypes.orElse("auto", Solvers.CHOICE),
          "auto",
          "The solver that finds the rays. auto is eikonal; in a panel, straight for a linear method or where that explains the picks far better.");
  static final Setting<Optional<Double>> CELL_SIZE =
      new Setting<>(
              "cell-size",
              "Cell size",
              SettingTypes.orElse("auto", SettingTypes.number(1e-4, 1e5)),
              "auto",
              "The side of a cell; auto follows the spacing of the stations.")
          .in("m");
  static final Setting<Boolean> ANISOTROPY =
      new Setting<>(
          "anisotropy",
          "Anisotropic cells",
          SettingTypes.flag(),
          "false",
          "Give each cell an ellipse. Linear methods keep that of the mean curves.");
  static final Setting<Optional<PickError>> ERROR =
      new Setting<>(
          "error",
          "Error of a pick",
          SettingTypes.orElse("auto", PickError.TYPE),
          "auto",
          "The standard error to fit to. auto takes the stated errors, or estimates them.");
  static final Setting<List<Region>> FIXED =
      new Setting<>(
          "fixed",
          "Fixed regions",
          Region.LIST,
          "none",
          "Rectangles of known velocity, in m and m/s.");
  static final Setting<Optional<int[]>> CELLS =
      new Setting<>(
              "cells",
              "Cells",
              SettingTypes.orElse("auto", twoCounts("COLUMNS:ROWS", 30_000)),
              "auto",
              "The numbers of cells, instead of their size.")
          .advanced();
  static final Setting<Optional<Layout.Kind>> LAYOUT =
      new Setting<>(
              "layout",
              "Layout",
              SettingTypes.orElse("auto", SettingTypes.choice(Layout.Kind.class)),
              "auto",
              "A panel fills the box around the stations; a surface survey has topography, and ground beneath it.")
          .advanced();
  static final Setting<Optional<Start>> START =
      new Setting<>(
              "start",
              "Start",
              SettingTypes.orElse("auto", SettingTypes.choice(Start.class)),
              "auto",
              "auto is a gradient where rays run along the surface, and otherwise uniform.")
          .advanced();
  static final Setting<Limits> BOUNDS =
      new Setting<>(
              "bounds",
              "Bounds",
              SettingTypes.of(
                  "auto, envelope or MIN:MAX",
                  List.of("auto", "envelope"),
                  TomographySettings::limits),
              "auto",
              "On the velocity, for the bounded and non-linear methods. auto is the mean curves' envelope for bounded and iterated, and otherwise wide.")
          .in("m/s")
          .advanced();
  static final Setting<Regularisation> REGULARISATION =
      new Setting<>(
              "regularisation",
              "Regularisation",
              SettingTypes.of(
                  "errors, likelihood, gcv, l-curve or a number from 0 up",
                  List.of("errors", "likelihood", "gcv", "l-curve"),
                  TomographySettings::regularisation),
              "errors",
              "How strong it is: errors fits chi2 = 1. A number is the damping, or the modes that truncated-svd keeps.")
          .advanced();
  static final Setting<Double> ORDER =
      new Setting<>(
              "smoothing-order",
              "Smoothing order",
              SettingTypes.number(0, 3),
              "1.5",
              "0 penalises changes from the start, 1 their gradient and 2 their curvature.")
          .advanced();
  static final Setting<Optional<Double>> FLATNESS =
      new Setting<>(
              "flatness",
              "Flatness",
              SettingTypes.orElse("auto", SettingTypes.number(0.01, 100)),
              "auto",
              "How many times longer than high the features are expected to be; auto lets the data choose.")
          .advanced();
  static final Setting<Double> ELLIPSE_VARIATION =
      new Setting<>(
              "anisotropy-variation",
              "Variation of the anisotropy",
              SettingTypes.number(0, 10),
              "0.3",
              "How much it varies, beside the velocity; 0 finds one ellipse for all cells.")
          .advanced();
  static final Setting<Weights> WEIGHTS =
      new Setting<>(
              "weights",
              "Weights",
              SettingTypes.choice(Weights.class),
              "errors",
              "berryman weights rays by one over their length, and damps cells by their coverage.")
          .advanced();
  static final Setting<Boolean> KEEP_FLAGGED =
      new Setting<>(
              "keep-flagged",
              "Keep every pick",
              SettingTypes.flag(),
              "false",
              "Also fit the gathers that the mean curves flag, and outliers.")
          .advanced();
  static final Setting<Optional<Integer>> ITERATIONS =
      new Setting<>(
              "iterations",
              "Iterations",
              SettingTypes.orElse("auto", SettingTypes.integer(1, 100_000)),
              "auto",
              "The most tracings, or sweeps of ART and SIRT.")
          .advanced();
  static final Setting<Optional<Integer>> CHECKER =
      new Setting<>(
              "checker",
              "Checkerboard squares",
              SettingTypes.orElse("auto", SettingTypes.integer(1, 10_000)),
              "auto",
              "Their side; auto suits the number of resolved parameters.")
          .in("cells")
          .advanced();
  static final Setting<Optional<int[]>> EQUIVALENCE =
      new Setting<>(
              "equivalence",
              "Slice of equivalence",
              SettingTypes.orElse("none", twoCounts("MODE:MODE, such as 2:20", 10_000)),
              "none",
              "Trace 121 models on the plane of two singular vectors.")
          .advanced();
  static final Setting<Integer> SAMPLES =
      new Setting<>(
              "samples",
              "Geometric samples",
              SettingTypes.integer(0, 2000),
              "0",
              "How many equivalent models to try.")
          .advanced();
  static final Setting<Integer> SAMPLE_IMAGES =
      new Setting<>(
              "sample-images",
              "Sampled images",
              SettingTypes.integer(1, 100),
              "8",
              "How many of the solution's singular images the samples vary.")
          .advanced();
  static final Setting<Double> TOLERANCE =
      new Setting<>(
              "tolerance",
              "Tolerance",
              SettingTypes.number(0.01, 1000),
              "5",
              "By how much an equivalent model's misfit may exceed the solution's.")
          .in("%")
          .advanced();

  private TomographySettings() {}

  static List<Setting<?>> all() {
    return Solvers.after(
        List.of(
            METHOD,
            RAYS,
            CELL_SIZE,
            ANISOTROPY,
            ERROR,
            FIXED,
            CELLS,
            LAYOUT,
            START,
            BOUNDS,
            REGULARISATION,
            ORDER,
            FLATNESS,
            ELLIPSE_VARIATION,
            WEIGHTS,
            KEEP_FLAGGED,
            ITERATIONS,
            CHECKER,
            EQUIVALENCE,
            SAMPLES,
            SAMPLE_IMAGES,
            TOLERANCE));
  }

  private static SettingType<int[]> twoCounts(String form, int most) {
    return SettingTypes.of(
        form,
        List.of(),
        text ->
            Solvers.numbers(text.replace('x', ':'), 2)
                .filter(
                    n ->
                        Arrays.stream(n)
                            .allMatch(count -> count >= 1 && count <= most && count % 1 == 0))
                .map(n -> new int[] {(int) n[0], (int) n[1]}));
  }

  private static Optional<Limits> limits(String text) {
    if (text.matches("(?i)auto|envelope")) {
      return Optional.of(new Limits(text.equalsIgnoreCase("envelope"), Optional.empty()));
    }
    return Solvers.numbers(text, 2)
        .filter(n -> n[0] > 0 && n[1] > n[0])
        .map(n -> new Limits(false, Optional.of(new Range(n[0], n[1]))));
  }

  private static Optional<Regularisation> regularisation(String text) {
    OptionalDouble number = Numbers.parse(text);
    if (number.isPresent()) {
      return Optional.of(new Regularisation(Regularisation.Rule.NUMBER, number.getAsDouble()))
          .filter(r -> r.number() >= 0);
    }
    return Arrays.stream(Regularisation.Rule.values())
        .filter(
            rule ->
                rule != Regularisation.Rule.NUMBER
                    && rule.name().replace('_', '-').equalsIgnoreCase(text))
        .findFirst()
        .map(rule -> new Regularisation(rule, 0));
  }
}
