package org.undertone.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/** What can be done with a selection. */
public final class NextSteps {
  private NextSteps() {}

  /**
   * What the selection offers an operation: a run stands for its results, unless that made them.
   */
  public static List<Item> data(List<Item> selection, Extension<Operation> operation) {
    return selection.stream()
        .filter(
            item ->
                Items.ofType(Items.withAllResults(List.of(item)), Run.class).stream()
                    .noneMatch(run -> operation.id().equals(run.getOperation())))
        .flatMap(
            item ->
                item instanceof Run
                    ? Items.withRunsOpened(List.of(item)).stream().filter(NextSteps::isOutcome)
                    : Stream.of(item))
        .toList();
  }

  /** A fit is no data to go on with, and nor is what a run has already fed to its own steps. */
  private static boolean isOutcome(Item result) {
    return !(result instanceof Curve curve && curve.getObserved() != null)
        && Items.ofType(((Run) result.eContainer()).getResults(), Run.class).stream()
            .flatMap(step -> step.getInputs().stream())
            .noneMatch(input -> input.getItem() == result);
  }

  /** The operations that take it as their main input, the usual ones first. */
  public static List<Extension<Operation>> of(List<Item> selection) {
    record Step(Extension<Operation> operation, boolean usual, int fit, boolean here) {}

    List<Step> steps = new ArrayList<>();
    for (Extension<Operation> operation : ExtensionPoint.OPERATIONS.all()) {
      List<Item> data = data(selection, operation);
      if (takes(operation.get(), data)) {
        steps.add(
            new Step(
                operation,
                Homes.isUsualStep(operation, data),
                fit(operation.get(), data),
                Homes.isHere(operation)));
      }
    }
    steps.sort(
        Comparator.comparing(Step::usual)
            .thenComparing(Step::fit)
            .thenComparing(Step::here)
            .reversed());
    return steps.stream().map(Step::operation).toList();
  }

  /** How many of the inputs that it needs are there, less how many are not. */
  private static int fit(Operation operation, List<Item> data) {
    return operation.inputs().stream()
        .filter(Input::isRequired)
        .mapToInt(input -> data.stream().anyMatch(input.type()::isInstance) ? 1 : -1)
        .sum();
  }

  private static boolean takes(Operation operation, List<Item> data) {
    return mainInputs(operation)
        .anyMatch(input -> data.stream().anyMatch(input.type()::isInstance));
  }

  /** Those that it needs, or where it needs none in particular, any that it usually takes. */
  private static Stream<Input<?>> mainInputs(Operation operation) {
    boolean needsSome = operation.inputs().stream().anyMatch(Input::isRequired);
    return operation.inputs().stream()
        .filter(input -> needsSome ? input.isRequired() : !input.isOnRequest());
  }
}
