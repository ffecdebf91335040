package org.undertone.arrays.internal.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undertone.core.Items;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.survey.SurveyFactory;

/** {@code undertone demo-station}: half an hour of one station on the demo's site, and its H/V. */
public final class StationDemo implements Operation {
  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public Optional<String> defaultFolder() {
    return Optional.of("undertone-demo-station");
  }

  @Override
  public Result run(RunContext context) {
    LayeredModel truth = LayeredModels.of("True site", DemoOperation.SITE);
    Station station = SurveyFactory.eINSTANCE.createStation();
    station.setName("S01");
    StationTable table = SurveyFactory.eINSTANCE.createStationTable();
    table.setName("Station");
    table.getStations().add(station);
    var steps = new Steps(context);
    Run simulated =
        steps.run(
            "simulate", 0.6, Map.of("model", List.of(truth), "stations", List.of(table)), Map.of());
    steps.run(
        "hvsr",
        0.4,
        Map.of("record", List.<Item>copyOf(Items.ofType(simulated.getResults(), Recording.class))),
        Map.of());
    return steps.result().addItems(List.of(truth, table));
  }
}
