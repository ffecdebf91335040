package org.undertone.volume.internal.space;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.ProfileGrid;

/** {@code undertone volume}: profiles in, a masked volume, its maps and a typical profile out. */
public final class VolumeOperation implements Operation {
  public static final Setting<Optional<String>> COORDINATE_SYSTEM =
      new Setting<>(
          "coordinate-system",
          "Coordinate system",
          SettingTypes.orElse(
              "auto",
              SettingTypes.of(
                  "the code of a projected system, such as EPSG:32614",
                  List.of(),
                  Epsg::projected)),
          "auto",
          "That of x and y, by which a GIS places the maps. Auto takes what the input says.");
  public static final Setting<Double> BEDROCK_VS =
      new Setting<>(
              "bedrock-vs",
              "Bedrock Vs",
              SettingTypes.number(100, 5000),
              "760",
              "The Vs from which ground counts as bedrock.")
          .in("m/s");

  private static final Input<ProfileGrid> PROFILES =
      new Input<>(
          "profiles",
          "Profiles",
          ProfileGrid.class,
          "The result of invert-grid: its --out folder or project.");
  private static final Input<LayeredModel> DEEP =
      new Input<>(
              "deep",
              "Deep model",
              LayeredModel.class,
              "One profile for the whole site, as from an array and H/V, to go on where the grid's profiles end.")
          .onRequest();
  private static final Input<ProfileGrid> DEEP_GRID =
      new Input<>(
              "deep-grid",
              "Deep profiles",
              ProfileGrid.class,
              "The same from a second, deeper grid.")
          .onRequest();

  private static final Setting<Optional<Double>> CELL =
      length(
          "cell", "Cell size", "The side of a cell on the map. Auto is the spacing of the nodes.");
  private static final Setting<Optional<Double>> DEPTH_STEP =
      length("depth-step", "Depth step", "The thickness of a level. Auto gives 40 to 100 levels.");
  private static final Setting<Optional<Double>> DEPTH =
      length("depth", "Depth", "Of the volume. Auto is as deep as the data reach.");
  private static final Setting<Optional<Double>> COVERED =
      length(
          "max-distance",
          "Greatest distance",
          "A cell further than this from every usable node is masked. Auto is about one spacing.");
  private static final Setting<Optional<Double>> SPLICE_DEPTH =
      length(
              "splice-depth",
              "Splice depth",
              "Where the deep model has wholly taken over, at the latest. Auto is each profile's resolved depth.")
          .advanced();
  private static final Setting<Optional<Double>> GREATEST_CHI2 =
      new Setting<>(
              "max-chi2",
              "Greatest chi2",
              SettingTypes.orElse("auto", SettingTypes.number(0, 1e9)),
              "auto",
              "Nodes that fit worse are left out. Auto is 5, or three times the median if that is more.")
          .advanced();

  private static Setting<Optional<Double>> length(String name, String label, String help) {
    return new Setting<>(
            name, label, SettingTypes.orElse("auto", SettingTypes.number(0.001, 1e6)), "auto", help)
        .in("m");
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(PROFILES, DEEP, DEEP_GRID);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        CELL,
        DEPTH_STEP,
        DEPTH,
        COVERED,
        BEDROCK_VS,
        COORDINATE_SYSTEM,
        SPLICE_DEPTH,
        GREATEST_CHI2);
  }

  @Override
  public Result run(RunContext context) {
    ProfileGrid grid = context.get(PROFILES);
    var choices =
        new Gridding.Choices(
            context.get(CELL),
            context.get(DEPTH_STEP),
            context.get(DEPTH),
            context.get(COVERED),
            context.get(GREATEST_CHI2),
            context.get(SPLICE_DEPTH));
    var report =
        new VolumeReport(
            grid,
            new Gridding(grid.getNodes(), deep(grid, context), choices),
            context.get(COORDINATE_SYSTEM).orElse(grid.getCoordinateSystem()),
            context.get(BEDROCK_VS),
            context);
    return report.whole();
  }

  private static List<NodeProfile> deep(ProfileGrid shallow, RunContext context) {
    if (!context.all(DEEP).isEmpty() && !context.all(DEEP_GRID).isEmpty()) {
      throw new InputException("There are two deep models. Give --deep or --deep-grid.");
    }
    if (!context.all(DEEP_GRID).isEmpty()) {
      String one = shallow.getCoordinateSystem();
      String other = context.get(DEEP_GRID).getCoordinateSystem();
      if (one != null && other != null && !one.equals(other)) {
        throw new InputException(
            "--deep-grid: it is in "
                + other
                + " and the profiles are in "
                + one
                + ". Use one system for both.");
      }
      return context.get(DEEP_GRID).getNodes();
    }
    return context.all(DEEP).stream().map(model -> node(model, context)).toList();
  }

  /**
   * A model that does not say how deep it holds is taken at its word to a little below its last
   * interface.
   */
  private static NodeProfile node(LayeredModel model, RunContext context) {
    LayerStack stack = LayeredModels.toStack(model);
    NodeProfile node = NodeProfiles.of(stack);
    double stated = Math.max(SiteFigures.VS30_DEPTH_M, 1.25 * stack.top(stack.size() - 1));
    node.setResolvedDepthM(
        context.get(DEPTH).orElse(Objects.requireNonNullElse(model.getResolvedDepthM(), stated)));
    return node;
  }
}
