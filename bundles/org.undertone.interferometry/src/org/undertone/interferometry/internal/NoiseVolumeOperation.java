package org.undertone.interferometry.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.core.setting.Setting;
import org.undertone.core.signal.Sensors;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Run;

/** {@code undertone noise-volume}: every step from an array's noise records to a Vs volume. */
public final class NoiseVolumeOperation implements Operation {
  /** An operation, its share of the time, and the names of its settings that the whole offers. */
  private record Step(String id, double share, Predicate<String> offers) {
    Optional<Operation> operation() {
      return ExtensionPoint.OPERATIONS.find(id).map(Extension::get);
    }

    Stream<Setting<?>> settings() {
      return operation().stream()
          .flatMap(found -> found.settings().stream())
          .filter(setting -> offers.test(setting.name()));
    }
  }

  private static final List<Step> STEPS =
      List.of(
          new Step("correlate", 0.5, name -> true),
          new Step("ftan", 0.15, name -> true),
          new Step("velocity-maps", 0.12, name -> true),
          new Step("local-curves", 0.01, name -> true),
          new Step(
              "invert-grid",
              0.2,
              Set.of("average-depth", "lateral-smoothing", "poisson")::contains),
          new Step("volume", 0.02, Set.of("depth", "bedrock-vs", "coordinate-system")::contains));

  private static final Input<LayeredModel> DEEP =
      new Input<>(
              "deep",
              "Deep model",
              LayeredModel.class,
              "One profile for the whole site, as from 'site', to go on where the cells' profiles end.")
          .onRequest();

  @Override
  public List<Input<?>> inputs() {
    return List.of(Sensors.RECORDS, Sensors.STATIONS, FtanOperation.GUIDE, DEEP);
  }

  @Override
  public List<Setting<?>> settings() {
    return STEPS.stream().flatMap(Step::settings).toList();
  }

  @Override
  public Result run(RunContext context) {
    var steps = new Steps(context);
    Map<String, List<Item>> inputs = new HashMap<>();
    inputs().forEach(input -> inputs.put(input.name(), List.copyOf(context.all(input))));
    Run before = null;
    for (Step step : STEPS) {
      Input<?> main =
          step.operation()
              .orElseThrow(
                  () ->
                      new InputException(
                          "The operation '"
                              + step.id
                              + "' is not installed. Install its plug-in, or run the steps before it one by one."))
              .inputs()
              .get(0);
      if (before != null) {
        inputs.put(main.name(), List.copyOf(Items.ofType(before.getResults(), main.type())));
      }
      before =
          steps.run(
              step.id,
              step.share,
              inputs,
              step.settings().collect(Collectors.toMap(Setting::name, context.settings()::text)));
    }
    return steps.result();
  }
}
