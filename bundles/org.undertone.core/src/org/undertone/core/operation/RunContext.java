package org.undertone.core.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.internal.Messages;
import org.undertone.core.internal.parts.Part;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;
import org.undertone.numerics.Workers;

/** What a running operation is given, and its way of talking to the user. */
public final class RunContext {
  private final Map<String, List<Item>> inputs;
  private final Settings settings;
  private final long seed;
  private final Workers workers;
  private final RunMonitor monitor;
  private final Stages stages;
  private final ThreadLocal<List<String>> partWarnings = new ThreadLocal<>();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  RunContext(
      Map<String, List<Item>> inputs,
      Settings settings,
      long seed,
      Workers workers,
      RunMonitor monitor,
      Stages stages) {
    this.stages = stages;
    this.inputs = inputs;
    this.settings = settings;
    this.seed = seed;
    this.workers = workers;
    this.monitor = monitor;
  }

  /**
   * Copies of the items given for an input. References to them in results lead to the originals.
   */
  public <T extends Item> List<T> all(Input<T> input) {
    return Items.ofType(inputs.getOrDefault(input.name(), List.of()), input.type());
  }

  /** The item given for a required input. */
  public <T extends Item> T get(Input<T> input) {
    return all(input).get(0);
  }

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  RunMonitor monitor() {
    return monitor;
  }

  public Settings settings() {
    return settings;
  }

  /** The source of all randomness in the run. */
  public long seed() {
    return seed;
  }

  /** The run's threads, whose tasks stop when it is cancelled. */
  public Workers workers() {
    return workers;
  }

  /**
   * Does independent parts of the work, such as one for each node or station, and reports their
   * progress. A part may be done by another process that has run the operation up to this call, so
   * it must have no effect but the warnings from its own thread and its result, which may not refer
   * to objects outside itself.
   *
   * @return the results of parts 0 to {@code count - 1}, in that order
   */
  public <T extends EObject> List<T> eachPart(
      String activity, int count, Class<T> type, IntFunction<T> part) {
    return tryEachPart(activity, count, type, part).stream().map(PartOutcome::orThrow).toList();
  }

  /** Like {@link #eachPart}, but a part that throws an {@link InputException} stops no other. */
  public <T extends EObject> List<PartOutcome<T>> tryEachPart(
      String activity, int count, Class<T> type, IntFunction<T> part) {
    List<PartOutcome<T>> outcomes = new ArrayList<>();
    for (Part done : stages.next(this, activity, count, number -> attempt(number, part))) {
      warnings.addAll(done.warnings());
      outcomes.add(
          new PartOutcome<>(Optional.ofNullable(type.cast(done.result())), done.refusal()));
    }
    return outcomes;
  }

  private Part attempt(int number, IntFunction<? extends EObject> part) {
    // A thread that waits within one part may take up another.
    List<String> outer = partWarnings.get();
    List<String> own = new ArrayList<>();
    partWarnings.set(own);
    try {
      return new Part(number, Objects.requireNonNull(part.apply(number)), "", own);
    } catch (InputException e) {
      return new Part(number, null, e.getMessage(), own);
    } finally {
      partWarnings.set(outer);
    }
  }

  /** Reports the fraction done, from 0 to 1, and stops the run if it has been cancelled. */
  public void progress(double fraction, String activity) {
    workers.checkCancelled();
    monitor.progress(fraction, activity);
  }

  /**
   * Whether the user has asked for the results so far. A run that gives them should warn that it
   * did.
   */
  public boolean isStopped() {
    return monitor.isStopped();
  }

  /** Adds a warning to the run's record and summary, where the user sees it. */
  public void warn(String message) {
    Objects.requireNonNullElse(partWarnings.get(), warnings).add(Messages.bounded(message));
  }

  /** Offers new items with the results so far, which are made only if someone is watching. */
  public void preview(Supplier<List<Item>> results) {
    if (monitor.wantsPreviews()) {
      monitor.preview(results.get());
    }
  }

  List<String> warnings() {
    return warnings;
  }
}
