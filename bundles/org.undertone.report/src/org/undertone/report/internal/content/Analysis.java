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
import org.undertone.core.table.Tables;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/**
 * A run with a result of its own. One that just passes on the main table of its last step is
 * reported with that step.
 *
 * @param runs the run, then those that pass its result on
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
    boolean wraps =
        !steps.isEmpty() && mainTable(run).equals(mainTable(steps.get(steps.size() - 1)));
    for (int i = 0; i < steps.size(); i++) {
      collect(steps.get(i), wraps && i == steps.size() - 1 ? runs : List.of(), stale, all);
    }
    if (!wraps) {
      all.add(new Analysis(runs, Values.of(runs.stream().map(Run::getSummary).toList()), stale));
    }
  }

  private static Optional<String> mainTable(Run run) {
    return Tables.of(run).map(DataTable::getName);
  }

  /** Whether it only prepares a later step of a larger run. */
  boolean isEarlyStep() {
    return runs.get(runs.size() - 1).eContainer() instanceof Run;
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
    return runs.stream()
        .limit(isSimulation() ? 1 : runs.size())
        .flatMap(run -> run.getResults().stream())
        .filter(item -> !(item instanceof Run))
        .toList();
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

  /** Whether it did for its own sake what an earlier one did, to the same items. */
  boolean replaces(Analysis other) {
    return !isEarlyStep()
        && String.valueOf(run().getOperation()).equals(other.run().getOperation())
        && !inputs().isEmpty()
        && inputs().equals(other.inputs());
  }

  /** An item, or else the digest of one that has been deleted. */
  private record Used(Item item, String fingerprint) {}

  private List<Used> inputs() {
    return run().getInputs().stream()
        .map(
            input ->
                new Used(input.getItem(), input.getItem() == null ? input.getFingerprint() : ""))
        .toList();
  }
}
