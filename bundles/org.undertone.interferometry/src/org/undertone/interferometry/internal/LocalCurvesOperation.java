package org.undertone.interferometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.earth.Curves;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.CellMap;
import org.undertone.model.interferometry.VelocityMaps;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Wave;
import org.undertone.model.volume.CurveGrid;
import org.undertone.model.volume.GridNode;
import org.undertone.model.volume.VolumeFactory;
import org.undertone.numerics.rays.CellGrid;

/** {@code undertone local-curves}: the dispersion curve of each well-covered cell of the maps. */
public final class LocalCurvesOperation implements Operation {
  private static final Input<VelocityMaps> MAPS =
      new Input<>(
          "maps",
          "Velocity maps",
          VelocityMaps.class,
          "What 'velocity-maps' made: its --out folder or project.");
  private static final Setting<Integer> RAYS =
      new Setting<>(
          "min-rays",
          "Fewest rays",
          SettingTypes.integer(1, 100_000),
          "4",
          "A cell has a point at each frequency at which so many rays cross it.");
  private static final Setting<Integer> POINTS =
      new Setting<>(
          "min-points",
          "Fewest points",
          SettingTypes.integer(1, 1000),
          "5",
          "A cell with fewer has no curve.");
  private static final Setting<Double> ERROR =
      new Setting<>(
              "min-error",
              "Least error",
              SettingTypes.number(0, 50),
              "2",
              "Allows for what straight rays leave out.")
          .in("%")
          .advanced();

  /** One row of the table. */
  private record Point(GridNode node, DispersionCurve curve, int index) {}

  @Override
  public List<Input<?>> inputs() {
    return List.of(MAPS);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RAYS, POINTS, ERROR);
  }

  @Override
  public Result run(RunContext context) {
    VelocityMaps maps = context.get(MAPS);
    CellGrid grid = Cells.of(maps.getMaps().get(0));
    CurveGrid item = VolumeFactory.eINSTANCE.createCurveGrid();
    item.setName("Local curves");
    item.setCoordinateSystem(maps.getCoordinateSystem());
    List<Point> points = new ArrayList<>();
    for (int cell = 0; cell < grid.size(); cell++) {
      DispersionCurve curve = curve(maps, cell, context.get(RAYS), context.get(ERROR) / 100);
      if (curve.getValues().size() >= context.get(POINTS)) {
        GridNode node = VolumeFactory.eINSTANCE.createGridNode();
        node.setName(String.valueOf(cell + 1));
        node.setXM(grid.centreX(cell));
        node.setYM(grid.centreY(cell));
        node.getCurves().add(curve);
        item.getNodes().add(node);
        IntStream.range(0, curve.getValues().size())
            .forEach(i -> points.add(new Point(node, curve, i)));
      }
    }
    if (points.isEmpty()) {
      throw new InputException(
          "No cell has "
              + context.get(RAYS)
              + " rays at "
              + context.get(POINTS)
              + " frequencies. Make the maps with a larger --cell, or lower --min-rays or --min-points.");
    }
    var table =
        new TableBuilder("curves", points.size())
            .texts("node", row -> points.get(row).node.getName())
            .numbers("x_m", row -> points.get(row).node.getXM())
            .numbers("y_m", row -> points.get(row).node.getYM())
            .numbers(
                "frequency_hz",
                row -> points.get(row).curve.getFrequenciesHz().get(points.get(row).index))
            .numbers(
                maps.getVelocity() + "_m_s",
                row -> points.get(row).curve.getValues().get(points.get(row).index))
            .numbers(
                "sigma_m_s", row -> points.get(row).curve.getSigmas().get(points.get(row).index));
    Result result = new Result(table.build()).addItems(List.of(item));
    result
        .summary()
        .put("cells", grid.size())
        .put("curves", item.getNodes().size())
        .put("points", points.size());
    return result;
  }

  /** A cell's velocities where enough rays cross it, with at least some relative error. */
  public static DispersionCurve curve(
      VelocityMaps maps, int cell, int fewestRays, double leastError) {
    List<CellMap> covered =
        maps.getMaps().stream().filter(map -> map.getRayCounts().get(cell) >= fewestRays).toList();
    double[] velocities =
        covered.stream().mapToDouble(map -> map.getVelocitiesMS().get(cell)).toArray();
    DispersionCurve curve =
        Curves.dispersion(
            Wave.RAYLEIGH,
            0,
            maps.getVelocity(),
            covered.stream().mapToDouble(CellMap::getFrequencyHz).toArray(),
            velocities);
    curve.setSigmas(
        Doubles.of(
            velocities.length,
            i -> Math.max(leastError * velocities[i], covered.get(i).getSigmasMS().get(cell))));
    return curve;
  }
}
