package org.undertone.volume.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.ModelCurves;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.model.volume.CurveGrid;
import org.undertone.model.volume.GridNode;
import org.undertone.model.volume.VolumeFactory;
import org.undertone.numerics.Spacing;
import org.undertone.volume.internal.space.VolumeTables;

/** {@code undertone sample-grid}: simulated curves over a built-in site, to try the grids on. */
public final class SampleGridOperation implements Operation {
  private static final int COLUMNS = 24;
  private static final int ROWS = 16;
  private static final double SPACING_M = 4;
  private static final double[] FREQUENCIES = Spacing.logarithmic(5, 30, 18);
  private static final Setting<Double> NOISE =
      new Setting<>(
              "noise",
              "Noise",
              SettingTypes.number(0.1, 20),
              "1.5",
              "The standard deviation of the velocities.")
          .in("%");

  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(NOISE);
  }

  /** Soil over rock, with a buried valley that runs north and a slow lens at (22, 38) m. */
  private static LayerStack ground(double x, double y) {
    double valley = Math.exp(-Math.pow((x - 56 - 0.2 * y) / 16, 2));
    double lens = Math.exp(-Math.pow(Math.hypot(x - 22, y - 38) / 14, 4));
    double[] vs = {190, 250 - 115 * lens, 360, 850};
    return new LayerStack(
        new double[] {2.5, 4.5, 5 + 12 * valley, 0},
        Arrays.stream(vs).map(value -> Math.sqrt(11) * value).toArray(),
        vs,
        new double[] {2000, 2000, 2000, 2000});
  }

  @Override
  public Result run(RunContext context) {

    double share = context.get(NOISE) / 100;
    var random = new Random(context.seed());
    CurveGrid grid = VolumeFactory.eINSTANCE.createCurveGrid();
    grid.setName("Sample grid");
    List<LayerStack> truth = new ArrayList<>();
    for (int i = 0; i < COLUMNS * ROWS; i++) {
      context.workers().checkCancelled();
      int column = i / ROWS;
      GridNode node = VolumeFactory.eINSTANCE.createGridNode();
      node.setName(String.valueOf(i + 1));
      node.setXM(SPACING_M * column);
      node.setYM(SPACING_M * (i % ROWS));
      truth.add(ground(node.getXM(), node.getYM()));
      double[] exact =
          ModelCurves.velocities(truth.get(i), Wave.RAYLEIGH, 0, VelocityKind.PHASE, FREQUENCIES);
      DispersionCurve curve =
          curve(
              Arrays.stream(exact)
                  .map(value -> value * (1 + share * random.nextGaussian()))
                  .toArray());
      curve.setSigmas(Doubles.of(exact.length, k -> share * exact[k]));
      node.getCurves().add(curve);
      grid.getNodes().add(node);
    }
    List<GridNode> nodes = grid.getNodes();
    Result result =
        new Result(VolumeTables.curves(grid))
            .addItems(List.of(grid))
            .addTable(
                new TableBuilder("truth", nodes.size())
                    .texts("node", row -> nodes.get(row).getName())
                    .numbers("vs20_m_s", row -> truth.get(row).averageVs(20))
                    .numbers("vs30_m_s", row -> SiteFigures.vs30(truth.get(row)))
                    .numbers("bedrock_depth_m", row -> truth.get(row).top(3))
                    .build());
    result.summary().put("nodes", nodes.size()).put("spacing_m", SPACING_M);
    return result;
  }

  private static DispersionCurve curve(double[] velocities) {
    return Curves.dispersion(Wave.RAYLEIGH, 0, VelocityKind.PHASE, FREQUENCIES, velocities);
  }
}
