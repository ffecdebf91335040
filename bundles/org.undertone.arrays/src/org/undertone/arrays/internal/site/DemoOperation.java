package org.undertone.arrays.internal.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undertone.core.Items;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.core.setting.Setting;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.StationTable;

/** {@code undertone demo}: simulates an array on a known site, and treats its records as any. */
public final class DemoOperation implements Operation {
  /** Dry silt and sand, then saturated gravel, on rock. */
  static final LayerStack SITE =
      LayerStack.ofRows(
          new double[] {4, 340, 170, 1720},
          new double[] {11, 620, 270, 1850},
          new double[] {24, 1600, 430, 1950},
          new double[] {0, 2400, 1150, 2250});

  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public List<Setting<?>> settings() {
    return SiteOperation.inversionSettings();
  }

  @Override
  public Optional<String> defaultFolder() {
    return Optional.of("undertone-demo");
  }

  @Override
  public Result run(RunContext context) {
    LayeredModel truth = LayeredModels.of("True site", SITE);
    var steps = new Steps(context);
    Run simulated =
        steps.run(
            "simulate",
            0.05,
            Map.of("model", List.of(truth)),
            Map.of("duration", "900", "rate", "64"));
    Result result =
        SiteOperation.chain(
            steps,
            List.<Item>copyOf(Items.ofType(simulated.getResults(), Recording.class)),
            Items.ofType(simulated.getResults(), StationTable.class).get(0),
            List.of(),
            context);
    result.summary().put("true_vs30_m_s", SITE.averageVs(30));
    return result.addItems(List.of(truth));
  }
}
