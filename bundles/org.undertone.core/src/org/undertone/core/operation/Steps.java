package org.undertone.core.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/**
 * Lets an operation run others. Each step is a run of its own within the whole, so it can be
 * opened, changed and run again like any other.
 */
public final class Steps {
  private final RunContext context;
  private final List<Run> runs = new ArrayList<>();
  private double done;

  public Steps(RunContext context) {
    this.context = context;
  }

  /**
   * Runs an operation with the context's seed, threads and executor, and passes its warnings on.
   *
   * @param share how much of the whole's time it takes, from 0 to 1
   * @param settings their texts, by name; the rest have their defaults
   */
  public Run run(
      String operation,
      double share,
      Map<String, List<Item>> inputs,
      Map<String, String> settings) {
    var extension =
        ExtensionPoint.OPERATIONS
            .find(operation)
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "The operation '" + operation + "' is not installed"));
    Map<String, String> texts = new HashMap<>(settings);
    Execution.settings()
        .forEach(setting -> texts.put(setting.name(), context.settings().text(setting)));
    texts.put(Invocation.SEED.name(), String.valueOf(context.seed()));
    texts.put(Invocation.THREADS.name(), String.valueOf(context.workers().threads()));
    double before = done;
    done += share;
    RunMonitor monitor =
        new RunMonitor() {
          @Override
          public void progress(double fraction, String activity) {
            context.progress(before + share * fraction, activity);
          }

          @Override
          public void notice(String message) {
            context.monitor().notice(message);
          }

          @Override
          public boolean wantsPreviews() {
            return context.monitor().wantsPreviews();
          }

          @Override
          public void preview(List<Item> results) {
            context.monitor().preview(results);
          }

          @Override
          public boolean isCancelled() {
            return context.monitor().isCancelled();
          }
        };
    Run run = new Invocation(extension, inputs, new Settings(texts)).run(monitor, List.of());
    run.getWarnings().forEach(context::warn);
    runs.add(run);
    return run;
  }

  /** The steps as items, with the tables and the summary of the last. */
  public Result result() {
    Run last = runs.get(runs.size() - 1);
    Result result = new Result(EcoreUtil.copy(last.getTables().get(0))).addItems(runs);
    last.getTables().stream().skip(1).forEach(table -> result.addTable(EcoreUtil.copy(table)));
    result.summary().putAll(last.getSummary());
    return result;
  }
}
