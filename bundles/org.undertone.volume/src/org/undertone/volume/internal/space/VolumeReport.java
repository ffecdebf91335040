package org.undertone.volume.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.model.Doubles;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.ProfileGrid;
import org.undertone.model.volume.SiteMap;
import org.undertone.model.volume.VolumeFactory;
import org.undertone.model.volume.VsVolume;

/** A volume with what follows from it: maps, a representative profile, tables and warnings. */
public final class VolumeReport {
  private final RunContext context;
  private final Gridding gridding;
  private final Block block;
  private final VsVolume volume;
  private final LayeredModel representative;
  private final List<SiteMap> maps = new ArrayList<>();

  VolumeReport(
      ProfileGrid grid,
      Gridding gridding,
      String coordinateSystem,
      double bedrockVs,
      RunContext context) {
    this.context = context;
    this.gridding = gridding;
    block = gridding.fill(grid.getAverageDepthM(), context.workers());
    if (block.known(0).length == 0) {
      throw new InputException(
          "No cell lies near a node. Give a larger --max-distance or a smaller --cell.");
    }
    if (gridding.isCoarsened()) {
      context.warn(
          "The site is so wide that the volume's cells are "
              + Numbers.rounded(block.plan().cell(), 3)
              + " m, more than the spacing of the nodes. If it should not be, look for a stray coordinate.");
    }
    volume = block.toVolume();
    volume.setCoordinateSystem(coordinateSystem);
    volume.setBedrockVsMS(bedrockVs);
    volume.setProfiles(grid);
    representative = new Representative(block).model(gridding.shallow(), gridding.deep());
    addMap(
        "Vs30", "Vs30 (m/s)", "vs30_m_s", cell -> block.averageVs(cell, SiteFigures.VS30_DEPTH_M));
    addMap(
        "Bedrock depth",
        "Depth to " + Numbers.exact(bedrockVs) + " m/s (m)",
        "bedrock_depth_m",
        cell -> block.depthTo(cell, bedrockVs));
    double depth = grid.getAverageDepthM();
    if (depth != SiteFigures.VS30_DEPTH_M) {
      addMap(
          "Average Vs",
          "Vs to " + Numbers.exact(depth) + " m (m/s)",
          "vs_average_m_s",
          cell -> block.averageVs(cell, depth));
    }
    addMap("Resolved depth", "Resolved depth (m)", "resolved_depth_m", block::knownDepth);
  }

  /** Adds the volume that the usual settings give to another operation's result. */
  public static void addUsual(
      Result result, ProfileGrid grid, double bedrockVs, RunContext context) {
    var gridding = new Gridding(grid.getNodes(), List.of(), Gridding.Choices.USUAL);
    new VolumeReport(grid, gridding, grid.getCoordinateSystem(), bedrockVs, context).addTo(result);
  }

  private void addMap(String name, String quantity, String column, IntToDoubleFunction value) {
    SiteMap map = VolumeFactory.eINSTANCE.createSiteMap();
    map.setName(name);
    map.setQuantity(quantity);
    map.setColumn(column);
    map.setCoordinateSystem(volume.getCoordinateSystem());
    block.plan().applyTo(map);
    map.setValues(Doubles.of(block.plan().size(), value));
    maps.add(map);
  }

  private static long known(SiteMap map) {
    return map.getValues().stream().filter(Double::isFinite).count();
  }

  private void addTo(Result result) {
    result
        .addItems(List.of(volume, representative))
        .addItems(maps.stream().filter(map -> known(map) > 0).toList())
        .addTable(VolumeTables.maps(maps))
        .addTable(VolumeTables.representative(representative, new Representative(block)));
  }

  Result whole() {
    var result = new Result(VolumeTables.cells(block));
    addTo(result);
    int covered = block.known(0).length;
    Plan plan = block.plan();
    boolean deepEnough = representative.getResolvedDepthM() >= SiteFigures.VS30_DEPTH_M;
    result
        .summary()
        .put("nodes_used", gridding.shallow().size())
        .put("columns", plan.columns())
        .put("rows", plan.rows())
        .put("levels", block.levels())
        .put("cell_m", plan.cell())
        .put("depth_m", block.bottom())
        .put("covered_share", covered / (double) plan.size())
        .put(
            "representative_vs30_m_s",
            deepEnough ? SiteFigures.vs30(LayeredModels.toStack(representative)) : Double.NaN)
        .put(
            "coordinate_system", Objects.requireNonNullElse(volume.getCoordinateSystem(), "local"));
    int leftOut = volume.getProfiles().getNodes().size() - gridding.shallow().size();
    if (leftOut > 0) {
      context.warn(
          "Nodes that failed, fit too poorly or are rough were left out: " + leftOut + ".");
    }
    if (!gridding.deep().isEmpty()
        && NodeProfiles.median(gridding.deep(), NodeProfile::getResolvedDepthM)
            <= NodeProfiles.median(gridding.shallow(), NodeProfile::getResolvedDepthM)) {
      context.warn(
          "The deep model reaches no deeper than most profiles, so it adds little. --depth carries it further down.");
    }
    warnOfBlanks(maps.get(0), covered, "the data do not reach 30 m. A --deep model fills them.");
    warnOfBlanks(maps.get(1), covered, "Vs stays below --bedrock-vs as deep as the data reach.");
    return result;
  }

  private void warnOfBlanks(SiteMap map, int covered, String why) {
    if (known(map) < covered) {
      context.warn(
          map.getName()
              + " is blank in "
              + (covered - known(map))
              + " of the "
              + covered
              + " covered cells, where "
              + why);
    }
  }
}
