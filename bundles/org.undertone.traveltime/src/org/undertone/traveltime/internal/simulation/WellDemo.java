package org.undertone.traveltime.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.core.setting.Setting;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.TraveltimeFactory;
import org.undertone.model.traveltime.WellPicks;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.vsp.VspOperation;
import org.undertone.traveltime.internal.well.Well;

/** {@code undertone demo-well}: a downhole survey of a known site, and its profile. */
public final class WellDemo implements Operation {
  /** Fill, a stiff crust over soft clay, gravel, then rock. */
  private static final LayerStack SITE =
      LayerStack.ofRows(
          new double[] {3, 320, 160, 1700},
          new double[] {6, 600, 300, 1850},
          new double[] {8, 1500, 210, 1750},
          new double[] {13, 1700, 420, 1950},
          new double[] {0, 2400, 900, 2250});

  private static final int RECEIVERS = 40;
  private static final double OFFSET_M = 2;
  private static final double NOISE_MS = 0.25;

  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of();
  }

  @Override
  public Optional<String> defaultFolder() {
    return Optional.of("undertone-demo-well");
  }

  @Override
  public Result run(RunContext context) {
    WellPicks picks = TraveltimeFactory.eINSTANCE.createWellPicks();
    picks.setName("Simulated well picks");
    picks.setDepthsM(Doubles.of(RECEIVERS, i -> i + 1));
    picks.setOffsetsM(Doubles.of(RECEIVERS, i -> OFFSET_M));
    var well = new Well(picks.getDepthsM().toArray(), picks.getOffsetsM().toArray(), RECEIVERS);
    double[] velocities = SITE.values(LayerProperty.VS);
    double[] slowness =
        IntStream.range(0, RECEIVERS)
            .mapToDouble(
                j ->
                    1e3
                        / velocities[
                            (int)
                                IntStream.range(1, SITE.size())
                                    .filter(layer -> SITE.top(layer) < well.middle(j))
                                    .count()])
            .toArray();
    double[][] paths = well.refractedPaths(slowness);
    var random = new SplittableRandom(context.seed());
    picks.setTimesMs(
        Doubles.of(
            RECEIVERS, i -> Vectors.dot(paths[i], slowness) + NOISE_MS * random.nextGaussian()));
    var steps = new Steps(context);
    steps.run(VspOperation.ID, 1, Map.of(VspOperation.PICKS.name(), List.of(picks)), Map.of());
    Result result = steps.result().addItems(List.of(picks, LayeredModels.of("True site", SITE)));
    result.summary().put("true_vs30_m_s", SITE.averageVs(30));
    return result;
  }
}
