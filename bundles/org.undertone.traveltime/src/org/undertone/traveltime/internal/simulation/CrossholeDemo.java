package org.undertone.traveltime.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.core.setting.Setting;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.traveltime.internal.mtc.MtcOperation;

/** {@code undertone demo-crosshole}: a granite block like Grimsel's, with errors to be found. */
public final class CrossholeDemo implements Operation {
  private static final String TOMOGRAPHY = "tomography";

  /** A slightly anisotropic granite, cut by a shear zone, and three mistakes in the field. */
  private static final Map<String, String> TRUTH =
      Map.of(
          "layout",
          "grimsel",
          "velocity",
          "5300",
          "ratio",
          "0.98",
          "direction",
          "120",
          "bodies",
          "35:85:140:12:4700:25",
          "noise",
          "0.4",
          "delay",
          "s1-10=1",
          "move",
          "s46-48=0:-2.5",
          "noisy",
          "3:r40=0.8");

  /** The simulated rays are straight, and the cells are as wide as the shear zone needs. */
  private static final Map<String, String> IMAGING =
      Map.of("rays", "straight", "anisotropy", "true", "cell-size", "5");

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
    return Optional.of("undertone-demo-crosshole");
  }

  @Override
  public Result run(RunContext context) {
    var steps = new Steps(context);

    Run simulated = steps.run(SimulatePicksOperation.ID, 0.05, Map.of(), TRUTH);
    Map<String, List<Item>> picks =
        Map.of(MtcOperation.PICKS.name(), List.copyOf(simulated.getResults()));
    Run curves = steps.run(MtcOperation.ID, 0.25, picks, Map.of("anisotropy", "true"));
    if (ExtensionPoint.OPERATIONS.find(TOMOGRAPHY).isPresent()) {
      steps.run(
          TOMOGRAPHY,
          0.7,
          Map.of(
              "picks",
              picks.get(MtcOperation.PICKS.name()),
              "curves",
              List.copyOf(curves.getResults())),
          IMAGING);
    }
    Result result = steps.result();
    result
        .summary()
        .put("findings", MtcOperation.findings((MeanCurves) curves.getResults().get(0)));
    return result;
  }
}
