package org.undertone.records.ui.internal;

import java.util.List;
import java.util.Optional;
import org.undertone.core.Items;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;
import org.undertone.records.internal.WindowEdits;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.WindowState;
import org.undertone.ui.internal.Session;

/** The station that the views are about, and what can be done to it. */
final class Stations {
  private Stations() {}

  static List<Item> selected() {
    return Items.withRunsOpened(Session.get().selection());
  }

  /** Empty unless exactly one is selected. */
  static Optional<HvAnalysis> analysis() {
    List<HvAnalysis> analyses = Items.ofType(selected(), HvAnalysis.class);
    return analyses.size() == 1 ? Optional.of(analyses.get(0)) : Optional.empty();
  }

  static Optional<Recording> recording() {
    return analysis()
        .map(HvAnalysis::getRecording)
        .or(() -> Items.ofType(selected(), Recording.class).stream().findFirst());
  }

  /** Rejects a window or accepts it again, as one step of undo. */
  static void toggle(HvAnalysis analysis, int window) {
    String label =
        HvWindows.states(analysis)[window] == WindowState.ACCEPTED
            ? "Reject Window"
            : "Accept Window";
    Session.get().edit(label, () -> WindowEdits.toggle(analysis, window));
  }
}
