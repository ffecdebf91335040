package org.undertone.core.operation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.undertone.core.Items;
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
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  RunContext(
      Map<String, List<Item>> inputs,
      Settings settings,
      long seed,
      Workers workers,
      RunMonitor monitor) {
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
   * it must have no effect but its result, which may not refer to objects outside itself.
   *
   * @return the results of parts 0 to {@code count - 1}, in that order
   */
  public <T extends EObject> List<T> eachPart(
      String activity, int count, Class<T> type, IntFunction<T> part) {
    var done = new AtomicInteger();
    return workers.map(
        count,
        index -> {
          T result = type.cast(part.apply(index));
          progress((double) done.incrementAndGet() / count, activity);
          return result;
        });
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
    warnings.add(message);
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
