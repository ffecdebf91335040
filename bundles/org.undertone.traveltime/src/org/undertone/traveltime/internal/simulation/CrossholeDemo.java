package org.undertone.traveltime.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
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
import org.undertone.model.traveltime.Picks;
import org.undertone.traveltime.internal.curves.Station;
import org.undertone.traveltime.internal.mtc.MtcOperation;
import org.undertone.traveltime.internal.picks.Arrival;
import org.undertone.traveltime.internal.picks.Arrivals;
import org.undertone.traveltime.internal.picks.TimeScale;

/** {@code undertone demo-crosshole}: a granite block like Grimsel's, with errors to be found. */
public final class CrossholeDemo implements Operation {
  private static final String TOMOGRAPHY = "tomography";
  private static final double SPACING = 2.5;

  /** A slightly anisotropic granite, cut by a shear zone, and three mistakes in the field. */
  private static final Map<String, String> TRUTH =
      Map.of(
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

  /** Two holes that run north from a tunnel; the first has gaps at its first thirteen receivers. */
  private static Picks geometry() {
    IntFunction<Station> west = i -> new Station(0, SPACING * (i + 1));
    IntFunction<Station> east = i -> new Station(70, SPACING * (i + 1));
    IntFunction<Station> tunnel = i -> new Station(SPACING * (i + 0.5), 0);
    List<Arrival> pairs = new ArrayList<>();
    for (int panel = 1; panel <= 3; panel++) {
      for (int s = 0; s < (panel == 1 ? 58 : 28); s++) {
        for (int r = 0; r < (panel == 3 ? 59 : 60); r++) {
          Station from = (panel == 1 ? east : tunnel).apply(s);
          Station to = (panel == 3 ? east : west).apply(r);
          if (panel > 1 || r >= 13 || s < 44 + r) {
            pairs.add(new Arrival(from.x(), from.y(), to.x(), to.y(), 1, Double.NaN, panel));
          }
        }
      }
    }
    return Arrivals.toPicks("Stations", pairs, TimeScale.MS);
  }

  @Override
  public Result run(RunContext context) {
    var steps = new Steps(context);
    Picks geometry = geometry();
    Run simulated =
        steps.run(
            SimulatePicksOperation.ID,
            0.05,
            Map.of(SimulatePicksOperation.LIKE.name(), List.of(geometry)),
            TRUTH);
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
          Map.of());
    }
    Result result = steps.result().addItems(List.of(geometry));
    result
        .summary()
        .put("findings", MtcOperation.findings((MeanCurves) curves.getResults().get(0)));
    return result;
  }
}
