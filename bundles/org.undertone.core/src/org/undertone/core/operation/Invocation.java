package org.undertone.core.operation;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.RunInput;
import org.undertone.model.survey.RunSetting;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.numerics.Workers;

/**
 * One call of an operation, checked and ready to run: the single path that the command line and the
 * window share. Make it on the thread that owns the survey; run it once, on any thread.
 */
public final class Invocation {
  /** The settings that every operation has. */
  public static final Setting<Integer> SEED =
      new Setting<>(
              "seed",
              "Seed",
              SettingTypes.integer(0, Integer.MAX_VALUE),
              "1",
              "The same seed gives the same result.")
          .advanced();

  public static final Setting<Optional<Integer>> THREADS =
      new Setting<>(
              "threads",
              "Threads",
              SettingTypes.orElse("all", SettingTypes.integer(1, 1024)),
              "all",
              "How many cores to use. The result does not depend on it.")
          .advanced();

  private final Operation operation;
  private final Settings settings;
  private final int threads;

  private final Map<String, List<Item>> copies = new HashMap<>();
  private final EcoreUtil.Copier copier = new EcoreUtil.Copier();
  private final Run run = SurveyFactory.eINSTANCE.createRun();

  /**
   * Checks the arguments and copies the inputs.
   *
   * @param inputs the items for each of the operation's inputs, by its name
   * @throws InputException if an input is missing or a setting is not valid
   */
  public Invocation(
      Extension<Operation> extension, Map<String, List<Item>> inputs, Settings given) {
    operation = extension.get();
    threads = given.get(THREADS).orElse(Runtime.getRuntime().availableProcessors());
    run.setName(extension.label());
    run.setOperation(extension.id());
    run.setPlugin(extension.plugin());
    run.setPluginVersion(extension.pluginVersion());
    run.setSeed(given.get(SEED));
    Map<String, String> texts = new LinkedHashMap<>();
    for (Setting<?> setting : operation.settings()) {
      given.get(setting);
      RunSetting entry = SurveyFactory.eINSTANCE.createRunSetting();
      entry.setName(setting.name());
      entry.setValue(setting.type().selfContained(given.text(setting).strip()));
      run.getSettings().add(entry);
      texts.put(entry.getName(), entry.getValue());
    }
    if (operation.isDivisible()) {
      Execution.settings()
          .forEach(
              setting -> {
                given.get(setting);
                texts.put(setting.name(), given.text(setting));
              });
    }
    settings = new Settings(texts);
    operation.inputs().forEach(input -> take(input, inputs.getOrDefault(input.name(), List.of())));
    copier.copyReferences();
  }

  /**
   * The call that a run records, on its inputs as they are now.
   *
   * @param changes texts of settings, by name, that replace the recorded ones
   * @throws InputException if its operation is not installed, or an input has been deleted
   */
  public static Invocation repeating(Run run, Map<String, String> changes) {
    Map<String, String> texts = new HashMap<>(Map.of(SEED.name(), String.valueOf(run.getSeed())));
    run.getSettings().forEach(setting -> texts.put(setting.getName(), setting.getValue()));
    texts.putAll(changes);
    return new Invocation(operationOf(run), inputsOf(run), new Settings(texts));
  }

  /** Why {@link #repeating} would refuse a run, if it would. */
  public static Optional<String> obstacleToRepeating(Run run) {
    try {
      operationOf(run);
      inputsOf(run);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.getMessage());
    }
  }

  static Map<String, List<Item>> inputsOf(Run run) {
    Map<String, List<Item>> inputs = new HashMap<>();
    for (RunInput input : run.getInputs()) {
      if (input.getItem() == null) {
        throw new InputException(
            run.getName()
                + ": its input "
                + input.getItemName()
                + " is not in the survey. Set the run up again with another.");
      }
      inputs.computeIfAbsent(input.getInput(), name -> new ArrayList<>()).add(input.getItem());
    }
    return inputs;
  }

  static Extension<Operation> operationOf(Run run) {
    return ExtensionPoint.OPERATIONS
        .find(run.getOperation())
        .orElseThrow(
            () ->
                new InputException(
                    run.getName()
                        + ": it needs the plug-in "
                        + run.getPlugin()
                        + ". Install that."));
  }

  /** How many threads the user allows it. */
  public int threads() {
    return threads;
  }

  /** See {@link Operation#canStopEarly}. */
  public boolean canStopEarly() {
    return operation.canStopEarly();
  }

  /** An operation's own settings, then those that every operation has. */
  public static List<Setting<?>> settingsOf(Operation operation) {
    List<Setting<?>> all = new ArrayList<>(operation.settings());
    all.add(SEED);
    all.add(THREADS);
    if (operation.isDivisible()) {
      all.addAll(Execution.settings());
    }
    return all;
  }

  private void take(Input<?> input, List<Item> items) {
    String kind = Items.kindOf(input.type());
    if (input.isRequired() && items.isEmpty()) {
      throw new InputException("The " + kind + " is missing. Give one.");
    }
    if (!input.isMany() && items.size() > 1) {
      String source = items.get(1).getSource() == null ? "" : items.get(1).getSource() + ": ";
      throw new InputException(
          source + "there are " + items.size() + " " + kind + "s. Give just one.");
    }
    copies.put(input.name(), List.copyOf(copier.copyAll(items)));
    for (Item item : items) {
      RunInput entry = SurveyFactory.eINSTANCE.createRunInput();
      entry.setInput(input.name());
      entry.setItem(input.type().cast(item));
      entry.setItemName(item.getName());
      entry.setFingerprint(Provenance.fingerprint(item));
      run.getInputs().add(entry);
    }
  }

  /**
   * Runs the operation, and returns its record and results, which are not yet in a survey.
   *
   * @param earlierWarnings from reading the inputs, to be kept with the run's own
   * @throws CancellationException if the monitor cancels it
   */
  public Run run(RunMonitor monitor, List<String> earlierWarnings) {
    var execution = new Execution(settings, () -> Provenance.digest(run), this::description);
    try {
      run(monitor, earlierWarnings, execution);
    } catch (RuntimeException e) {
      execution.abandon(e);
      throw e;
    }
    execution.discardParts();
    return run;
  }

  /** The run's record, then its inputs: all that another process needs to repeat it. */
  private Survey description() {
    Survey survey = SurveyFactory.eINSTANCE.createSurvey();
    // References to anything else are dropped.
    var detached = new EcoreUtil.Copier(true, false);
    Run record = (Run) detached.copy(run);
    survey.getItems().add(record);
    for (Input<?> input : operation.inputs()) {
      survey.getItems().addAll(detached.copyAll(copies.get(input.name())));
    }
    detached.copyReferences();
    for (int i = 0; i < record.getInputs().size(); i++) {
      record.getInputs().get(i).setItem(survey.getItems().get(1 + i));
    }
    return survey;
  }

  void run(RunMonitor monitor, List<String> earlierWarnings, Stages stages) {
    Instant started = Instant.now();
    try (var workers = new Workers(threads, monitor::isCancelled)) {
      var context = new RunContext(copies, settings, run.getSeed(), workers, monitor, stages);
      context.warnings().addAll(earlierWarnings);
      Result result = operation.run(context);
      workers.checkCancelled();
      run.getResults().addAll(result.items());
      run.getTables().addAll(result.tables());
      run.getWarnings().addAll(context.warnings());
      run.setSummary(result.summary().toJson(context.warnings()));
    }
    run.setStarted(started.truncatedTo(ChronoUnit.SECONDS).toString());
    run.setDurationS(started.until(Instant.now(), ChronoUnit.MILLIS) / 1000.0);
    Map<EObject, List<EStructuralFeature.Setting>> uses = new HashMap<>();
    EcoreUtil.ExternalCrossReferencer.find(run)
        .forEach((target, places) -> uses.put(target, List.copyOf(places)));
    copier.forEach(
        (original, copy) ->
            uses.getOrDefault(copy, List.of())
                .forEach(place -> EcoreUtil.replace(place, copy, original)));
  }
}
