package org.undertone.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Provenance;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/**
 * A run that has no steps. The last step of a larger run also speaks for what that run added.
 *
 * @param runs the run, then those whose last step it is
 */
record Analysis(List<Run> runs, Values summary, boolean outOfDate) {
  /** In the order in which they were made. */
  static List<Analysis> allOf(List<Item> items) {
    List<Analysis> all = new ArrayList<>();
    Items.ofType(items, Run.class).forEach(run -> collect(run, List.of(), false, all));
    return all;
  }

  private static void collect(Run run, List<Run> ended, boolean staleAbove, List<Analysis> all) {
    List<Run> runs = Stream.concat(Stream.of(run), ended.stream()).toList();
    boolean stale = staleAbove || Provenance.isOutOfDate(run);
    List<Run> steps = Items.ofType(run.getResults(), Run.class);
    if (steps.isEmpty()) {
      all.add(new Analysis(runs, Values.of(runs.stream().map(Run::getSummary).toList()), stale));
    }
    for (int i = 0; i < steps.size(); i++) {
      collect(steps.get(i), i == steps.size() - 1 ? runs : List.of(), stale, all);
    }
  }

  Run run() {
    return runs.get(0);
  }

  String name() {
    return Words.orNone(run().getName());
  }

  /** With a mark if it is out of date. */
  String title() {
    return name() + (outOfDate ? " (out of date)" : "");
  }

  /** Empty if its plug-in is not installed. */
  Optional<Extension<Operation>> operation() {
    return ExtensionPoint.OPERATIONS.find(run().getOperation());
  }

  /** With what the larger runs added, unless that is the true model of a simulation. */
  List<Item> results() {
    return Items.withRunsOpened(List.of(runs.get(isSimulation() ? 0 : runs.size() - 1)));
  }

  /** Its own, and those of the larger runs that none of their steps gave. */
  List<String> warnings() {
    return runs.stream()
        .flatMap(
            run ->
                run.getWarnings().stream()
                    .filter(
                        warning ->
                            Items.ofType(run.getResults(), Run.class).stream()
                                .noneMatch(step -> step.getWarnings().contains(warning))))
        .distinct()
        .toList();
  }

  Optional<DataTable> table(String name) {
    return run().getTables().stream().filter(table -> name.equals(table.getName())).findFirst();
  }

  /** Whether it made data up, rather than worked on some. */
  boolean isSimulation() {
    return runs.stream()
        .anyMatch(
            run -> String.valueOf(run.getOperation()).matches("(simulate|sample|demo)(-.*)?"));
  }

  /** Whether it did the same to the same items. Runs with no inputs replace nothing. */
  boolean repeats(Analysis other) {
    return String.valueOf(run().getOperation()).equals(other.run().getOperation())
        && !inputs().isEmpty()
        && inputs().equals(other.inputs());
  }

  private List<Optional<Item>> inputs() {
    return run().getInputs().stream().map(input -> Optional.ofNullable(input.getItem())).toList();
  }
}
