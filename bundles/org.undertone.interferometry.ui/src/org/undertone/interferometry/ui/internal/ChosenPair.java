package org.undertone.interferometry.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.undertone.interferometry.internal.Pairs;
import org.undertone.interferometry.internal.figures.PickFigure;

/** The pair that the gather marks and the picking view shows. For the UI thread only. */
final class ChosenPair {
  private static final ChosenPair INSTANCE = new ChosenPair();

  private final List<Runnable> listeners = new ArrayList<>();
  private String name = "";

  private ChosenPair() {}

  static ChosenPair get() {
    return INSTANCE;
  }

  /** Listens for as long as a view's control lives. */
  void listen(Composite owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  /** It is known by name, so it stays chosen when a step is run again. */
  int in(Pairs pairs) {
    return IntStream.range(0, pairs.size())
        .filter(pair -> pairs.name(pair).equals(name))
        .findFirst()
        .orElseGet(() -> PickFigure.usualPair(pairs));
  }

  void set(Pairs pairs, int pair) {
    name = pairs.name(pair);
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
