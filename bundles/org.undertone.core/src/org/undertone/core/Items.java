package org.undertone.core;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/** Helpers for lists of survey objects, and the words that name their kinds. */
public final class Items {
  private Items() {}

  public static <T> List<T> ofType(List<? extends Item> items, Class<T> type) {
    return items.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The items, with each run replaced by its results; of a run in steps, by those of the last. */
  public static List<Item> withRunsOpened(List<? extends Item> items) {
    return items.stream()
        .<Item>flatMap(item -> item instanceof Run run ? outcome(run) : Stream.of(item))
        .distinct()
        .toList();
  }

  /** The items, with each run's results after it, and theirs after them. */
  public static List<Item> withAllResults(List<? extends Item> items) {
    return items.stream()
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(item),
                    item instanceof Run run
                        ? withAllResults(run.getResults()).stream()
                        : Stream.<Item>empty()))
        .toList();
  }

  private static Stream<Item> outcome(Run run) {
    List<Run> steps = ofType(run.getResults(), Run.class);
    Stream<Item> own = run.getResults().stream().filter(item -> !(item instanceof Run));
    return steps.isEmpty() ? own : Stream.concat(outcome(steps.get(steps.size() - 1)), own);
  }

  /** Such as "dispersion curve". */
  public static String kindOf(Item item) {
    return words(item.eClass().getName());
  }

  public static String kindOf(Class<? extends Item> type) {
    return words(type.getSimpleName());
  }

  private static String words(String className) {
    return className
        .replaceAll("(?<=.)(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^hv ", "H/V ")
        .replaceFirst("^vs ", "Vs ");
  }
}
