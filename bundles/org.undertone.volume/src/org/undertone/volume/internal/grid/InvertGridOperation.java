package org.undertone.volume.internal.grid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.model.volume.CurveGrid;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.ProfileGrid;
import org.undertone.model.volume.VolumeFactory;
import org.undertone.volume.internal.space.VolumeOperation;

/** {@code undertone invert-grid}: a curve at each of many places in, a profile at each out. */
public final class InvertGridOperation implements Operation {
  private static final String SMOOTH = "smooth";

  private static final Input<CurveGrid> GRID =
      new Input<>(
          "input",
          "Curves",
          CurveGrid.class,
          "A table of node, x_m, y_m, frequency_hz and phase_m_s or group_m_s, or a folder of two-column curves with a coordinates file.");
  private static final Input<ParameterSpace> BOUNDS =
      new Input<>(
              "bounds",
              "Bounds",
              ParameterSpace.class,
              "The limits of each layer at every node, for a parametric algorithm.")
          .onRequest();

  private static final Input<HvCurve> RATIOS =
      new Input<>(
              "hv",
              "H/V curves",
              HvCurve.class,
              "For a parametric algorithm. Each joins the node of its name, or else the one nearest to its station.")
          .onRequest()
          .many();

  private static final Setting<String> ALGORITHM =
      new Setting<>(
          "algorithm",
          "Algorithm",
          algorithms(),
          SMOOTH,
          "Smooth needs no starting model and takes milliseconds a node. The others fit a few layers as invert does, with H/V where a node has it.");
  private static final Setting<Double> LATERAL_SMOOTHING =
      new Setting<>(
              "lateral-smoothing",
              "Lateral smoothing",
              SettingTypes.number(0, 1e7),
              "0",
              "Draws each profile towards those within about this distance, as far as its own fit allows.")
          .in("m");
  private static final Setting<Optional<Wave>> WAVE =
      new Setting<>(
              "wave",
              "Wave",
              SmoothSettings.auto(SettingTypes.choice(Wave.class)),
              "auto",
              "Of all the curves. Auto takes what the files say, or else Rayleigh.")
          .advanced();
  private static final Setting<Optional<VelocityKind>> VELOCITY =
      new Setting<>(
              "velocity",
              "Velocity",
              SmoothSettings.auto(SettingTypes.choice(VelocityKind.class)),
              "auto",
              "Of all the curves. Auto takes what the files say, or else phase.")
          .advanced();
  private static final Setting<String> UNCERTAINTY =
      new Setting<>(
              "uncertainty",
              "Uncertainty",
              SettingTypes.choice(List.of("none", "posterior"), name -> name),
              "none",
              "Whether a parametric algorithm also samples the posterior at each node, which is slow.")
          .advanced();

  private static SettingType<String> algorithms() {
    List<String> searches =
        ExtensionPoint.INVERSION_ALGORITHMS.all().stream().map(Extension::id).toList();
    return SettingTypes.of(
        SMOOTH + ", or one or several with commas of " + String.join(", ", searches),
        Stream.concat(Stream.of(SMOOTH), searches.stream()).toList(),
        text ->
            Optional.of(text)
                .filter(
                    names ->
                        names.equals(SMOOTH)
                            || searches.containsAll(List.of(names.split("\\s*,\\s*", -1)))));
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(GRID, RATIOS, BOUNDS);
  }

  @Override
  public List<Setting<?>> settings() {
    Map<String, Setting<?>> all = new LinkedHashMap<>();
    ownSettings().forEach(setting -> all.putIfAbsent(setting.name(), setting));
    parametricSettings()
        .forEach(setting -> all.putIfAbsent(setting.name(), forParametric(setting)));
    return List.copyOf(all.values());
  }

  private static Stream<Setting<?>> ownSettings() {
    return Stream.of(
            List.<Setting<?>>of(SmoothSettings.AVERAGE_DEPTH, ALGORITHM, LATERAL_SMOOTHING),
            SmoothSettings.all(),
            List.<Setting<?>>of(
                VolumeOperation.COORDINATE_SYSTEM,
                VolumeOperation.BEDROCK_VS.advanced(),
                WAVE,
                VELOCITY,
                UNCERTAINTY))
        .flatMap(List::stream);
  }

  /** Where one has the name of one of this operation's own, it takes that one's value. */
  private static List<Setting<?>> parametricSettings() {
    return ExtensionPoint.OPERATIONS
        .find(ParametricMethod.OPERATION)
        .map(invert -> invert.get().settings())
        .orElse(List.of());
  }

  private static <T> Setting<T> forParametric(Setting<T> setting) {
    return new Setting<>(
            setting.name(),
            setting.label(),
            setting.type(),
            setting.defaultText(),
            "Not for smooth. " + setting.help())
        .in(setting.unit())
        .advanced();
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  @Override
  public Result run(RunContext context) {
    CurveGrid grid = context.get(GRID);
    if (grid.getNodes().isEmpty()) {
      throw new InputException(grid.getName() + ": it has no nodes. Give a grid with curves.");
    }
    StationRatios.join(context.all(RATIOS), grid.getNodes(), context::warn);
    List<Curve> curves =
        grid.getNodes().stream().flatMap(node -> node.getCurves().stream()).toList();
    for (DispersionCurve curve : Items.ofType(curves, DispersionCurve.class)) {
      context.get(WAVE).ifPresent(curve::setWave);
      context.get(VELOCITY).ifPresent(curve::setVelocity);
    }
    Observations.warnOfAssumedErrors(curves.stream(), context);
    var inversion = new GridInversion(context, grid.getNodes(), method(context, curves));
    List<NodeProfile> nodes = inversion.eachAlone();
    if (context.get(LATERAL_SMOOTHING) > 0) {
      nodes = inversion.nearNeighbours(nodes, context.get(LATERAL_SMOOTHING));
    }
    ProfileGrid profiles = VolumeFactory.eINSTANCE.createProfileGrid();
    profiles.setName("Profiles");
    profiles.setCoordinateSystem(
        context.get(VolumeOperation.COORDINATE_SYSTEM).orElse(grid.getCoordinateSystem()));
    profiles.setAverageDepthM(context.get(SmoothSettings.AVERAGE_DEPTH));
    profiles.getNodes().addAll(nodes);
    return GridReport.of(profiles, context.get(ALGORITHM), context);
  }

  private static NodeMethod method(RunContext context, List<Curve> curves) {
    if (!context.get(ALGORITHM).equals(SMOOTH)) {
      Map<String, String> texts = new HashMap<>();
      parametricSettings()
          .forEach(setting -> texts.put(setting.name(), context.settings().text(setting)));
      String poisson = Numbers.exact(context.get(SmoothSettings.POISSON));
      texts.put(SmoothSettings.POISSON.name(), poisson + ":" + poisson);
      return new ParametricMethod(context, texts, context.all(BOUNDS));
    }
    if (!context.all(BOUNDS).isEmpty()) {
      throw new InputException(
          "--bounds: a smooth profile has no layers to bound. Leave them out, or give --algorithm gauss-newton.");
    }
    if (!Items.ofType(curves, HvCurve.class).isEmpty()) {
      context.warn(
          "The smooth inversion leaves out the H/V curves. To fit them too, give --algorithm gauss-newton.");
    }
    Set<String> own = ownSettings().map(Setting::name).collect(Collectors.toSet());
    parametricSettings().stream()
        .filter(
            setting ->
                !own.contains(setting.name())
                    && !context.settings().text(setting).equals(setting.defaultText()))
        .forEach(
            setting ->
                context.warn("--" + setting.name() + " has no effect on a smooth inversion."));
    return new SmoothMethod(context);
  }
}
