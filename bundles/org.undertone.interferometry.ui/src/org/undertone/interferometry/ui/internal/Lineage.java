package org.undertone.interferometry.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/** Finds what the selection was made from, so that one selected run fills every view. */
final class Lineage {
  private Lineage() {}

  /**
   * The nearest item of a kind: among these, beside them in their runs, or among those runs' inputs
   * in turn.
   */
  static <T extends Item> Optional<T> nearest(List<Item> items, Class<T> kind) {
    List<Run> makers =
        items.stream()
            .map(Item::eContainer)
            .filter(Run.class::isInstance)
            .map(Run.class::cast)
            .distinct()
            .toList();
    Optional<T> near =
        Stream.concat(items.stream(), makers.stream().flatMap(run -> run.getResults().stream()))
            .filter(kind::isInstance)
            .map(kind::cast)
            .findFirst();
    return near.isPresent() || makers.isEmpty()
        ? near
        : nearest(
            makers.stream()
                .flatMap(run -> run.getInputs().stream())
                .flatMap(input -> Stream.ofNullable(input.getItem()))
                .toList(),
            kind);
  }
}
