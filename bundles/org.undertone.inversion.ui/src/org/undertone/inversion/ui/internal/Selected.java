package org.undertone.inversion.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.ui.internal.Session;

/** What the views of this bundle share: finding, drawing and editing the selected items. */
final class Selected {
  private Selected() {}

  /** The selected items of a kind, with those among the results of selected runs. */
  static <T extends Item> List<T> all(Class<T> kind) {
    return Items.ofType(Items.withRunsOpened(Session.get().selection()), kind);
  }

  static <T extends Item> Optional<T> first(Class<T> kind) {
    return all(kind).stream().findFirst();
  }

  /** What the contributions to the {@code figures} point with these ids draw of some items. */
  static List<Figure> figures(List<? extends Item> items, String... ids) {
    return Stream.of(ids)
        .flatMap(id -> ExtensionPoint.FIGURES.find(id).stream())
        .flatMap(provider -> provider.get().figure(List.copyOf(items)).stream())
        .toList();
  }

  /**
   * Changes an item as one step of undo. A run's result must stay what the run made, so a copy of
   * it is changed, added and selected instead.
   */
  static <T extends Item> void edit(String label, T item, Consumer<T> change) {
    Session session = Session.get();
    if (item.eContainer() instanceof Run run) {
      T copy = EcoreUtil.copy(item);
      copy.setName(item.getName() + " of " + run.getName() + ", edited");
      change.accept(copy);
      session.project().add(label, List.of(copy));
      session.select(List.of(copy));
    } else {
      session.project().edit(label, () -> change.accept(item));
    }
  }
}
