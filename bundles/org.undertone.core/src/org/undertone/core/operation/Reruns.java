package org.undertone.core.operation;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.Items;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.RunInput;
import org.undertone.model.survey.Survey;

/**
 * Runs that are to be repeated, in an order that lets each use the others' new results. Take the
 * {@link #next} one, run {@link Invocation#repeating} on it, and {@link #replace} it.
 */
public final class Reruns {
  private final Survey survey;
  private final Set<Run> chosen;
  private final Deque<Run> waiting;

  private Reruns(Survey survey, Collection<Run> chosen, List<Run> candidates) {
    this.survey = survey;
    this.chosen = Set.copyOf(chosen);
    waiting = new ArrayDeque<>(candidates);
  }

  /**
   * Some runs, after what they rest on and before what rests on them, where that is out of date.
   */
  public static Reruns of(Survey survey, List<Run> runs) {
    List<Run> all = allRuns(survey);
    Set<Run> related = new HashSet<>(runs);
    for (int i = all.size() - 1; i >= 0; i--) {
      if (related.contains(all.get(i))) {
        related.addAll(makers(all.get(i)));
      }
    }
    Set<Run> renewed = new HashSet<>(runs);
    related.stream().filter(Reruns::hasChangedInput).forEach(renewed::add);
    for (Run run : all) {
      if (makers(run).stream().anyMatch(renewed::contains)) {
        renewed.add(run);
      }
    }
    return new Reruns(survey, runs, all.stream().filter(renewed::contains).toList());
  }

  /** Those whose inputs have changed, or come to change. */
  public static Reruns outOfDate(Survey survey) {
    return new Reruns(survey, List.of(), allRuns(survey));
  }

  /** Every run. Of one whose steps the user has worked on, the steps, so that this work is kept. */
  public static Reruns all(Survey survey) {
    return new Reruns(survey, wholeOrInSteps(survey.getItems()).toList(), allRuns(survey));
  }

  private static Stream<Run> wholeOrInSteps(List<Item> items) {
    return Items.ofType(items, Run.class).stream()
        .flatMap(run -> isRevised(run) ? wholeOrInSteps(run.getResults()) : Stream.of(run));
  }

  private static boolean isRevised(Run run) {
    // Starts are recorded to the second.
    Instant end =
        Instant.parse(run.getStarted()).plus(Duration.ofSeconds(2 + (long) run.getDurationS()));
    return steps(run).stream()
        .anyMatch(
            step ->
                hasChangedInput(step)
                    || Instant.parse(step.getStarted()).isAfter(end)
                    || isRevised(step));
  }

  private static List<Run> steps(Run run) {
    return Items.ofType(run.getResults(), Run.class);
  }

  /** A run before its steps. */
  private static List<Run> allRuns(Survey survey) {
    return Items.ofType(Items.withAllResults(survey.getItems()), Run.class);
  }

  /** The runs that hold its inputs, less those of which it is a step. */
  private static List<Run> makers(Run run) {
    List<Run> makers = new ArrayList<>();
    for (RunInput input : run.getInputs()) {
      EObject holder = input.getItem() == null ? null : input.getItem().eContainer();
      for (;
          holder instanceof Run maker && !EcoreUtil.isAncestor(maker, run);
          holder = holder.eContainer()) {
        makers.add(maker);
      }
    }
    return makers;
  }

  private static boolean hasChangedInput(Run run) {
    return run.getInputs().stream()
        .anyMatch(input -> input.getItem() != null && Provenance.hasChanged(input));
  }

  /** Empty when all are done. One whose inputs have turned out the same is passed over. */
  public Optional<Run> next() {
    while (!waiting.isEmpty()) {
      Run run = waiting.remove();
      if (EcoreUtil.isAncestor(survey, run) && (chosen.contains(run) || hasChangedInput(run))) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  /**
   * Puts a new run in the place of an old one, and points what used the old results at the new.
   *
   * @return whether the results differ
   */
  public boolean replace(Run old, Run fresh) {
    boolean differs = !data(old).equals(data(fresh));
    fresh.setName(old.getName());
    Map<EObject, EObject> successors = new HashMap<>();
    pair(old, fresh, successors);
    EcoreUtil.replace(old, fresh);
    EcoreUtil.ExternalCrossReferencer.find(survey)
        .forEach(
            (gone, uses) ->
                uses.forEach(
                    use -> {
                      if (successors.containsKey(gone)) {
                        EcoreUtil.replace(use, gone, successors.get(gone));
                      } else {
                        EcoreUtil.remove(use, gone);
                      }
                    }));
    passReportUp(old, fresh);
    return differs;
  }

  /** The digests of a run's results and tables, without the times at which its steps ran. */
  private static List<String> data(Run run) {
    return Stream.concat(run.getResults().stream(), run.getTables().stream())
        .flatMap(
            item ->
                item instanceof Run step
                    ? data(step).stream()
                    : Stream.of(Provenance.fingerprint(item)))
        .toList();
  }

  /** By kind and name; a result that the user has renamed, by its place among its kind. */
  private static void pair(Run old, Run fresh, Map<EObject, EObject> successors) {
    successors.put(old, fresh);
    for (Item result : old.getResults()) {
      List<Item> before = ofItsKind(result, old);
      List<Item> now = ofItsKind(result, fresh);
      List<Item> namesakes =
          now.stream().filter(item -> Objects.equals(item.getName(), result.getName())).toList();
      Item successor =
          namesakes.size() == 1
              ? namesakes.get(0)
              : now.size() == before.size() ? now.get(before.indexOf(result)) : null;
      if (result instanceof Run step && successor instanceof Run freshStep) {
        pair(step, freshStep, successors);
      } else if (successor != null) {
        successors.put(result, successor);
      }
    }
  }

  private static List<Item> ofItsKind(Item item, Run run) {
    return run.getResults().stream().filter(other -> other.eClass() == item.eClass()).toList();
  }

  /** A chain of {@link Steps} reports as its last step does, and must go on doing so. */
  private static void passReportUp(Run old, Run fresh) {
    List<String> report = old.getTables().stream().map(Provenance::fingerprint).toList();
    for (EObject holder = fresh.eContainer();
        holder instanceof Run chain;
        holder = holder.eContainer()) {
      chain.getWarnings().removeAll(old.getWarnings());
      chain.getWarnings().addAll(fresh.getWarnings());
      var summary = new Summary().putAll(chain.getSummary());
      for (int i = 0;
          i < Math.min(report.size(), Math.min(chain.getTables().size(), fresh.getTables().size()));
          i++) {
        if (Provenance.fingerprint(chain.getTables().get(i)).equals(report.get(i))) {
          chain.getTables().set(i, EcoreUtil.copy(fresh.getTables().get(i)));
          summary.putAll(fresh.getSummary());
        }
      }
      chain.setSummary(summary.toJson(List.copyOf(chain.getWarnings())));
    }
  }
}
