package org.undertone.interferometry.ui.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.undertone.core.Items;
import org.undertone.figures.Figure;
import org.undertone.interferometry.internal.Pairs;
import org.undertone.interferometry.internal.Picks;
import org.undertone.interferometry.internal.figures.PickFigure;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.VelocityKind;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;

/** One pair's group and phase images. A click or a stroke on either picks it, or deletes picks. */
public final class PickingView extends SteppedView {
  private static final List<VelocityKind> KINDS = List.of(VelocityKind.GROUP, VelocityKind.PHASE);

  private final IAction eraser = new Action("Delete", IAction.AS_CHECK_BOX) {};
  private final List<Gesture> stroke = new ArrayList<>();
  private Optional<PairPicks> shown = Optional.empty();
  private VelocityKind strokeKind = VelocityKind.GROUP;

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    addSteps("Shorter", "Longer", "pair");
    eraser.setToolTipText("Click or draw across frequencies to delete their picks; so does Shift");
    addTool(eraser, "erase");
    ChosenPair.get().listen(parent, this::refresh);
    canvas().onMouse(SWT.MouseDown, this::begin);
    canvas()
        .onMouse(
            SWT.MouseMove,
            move -> {
              if (!stroke.isEmpty() && move.picture().isOnPlot(move.across(), move.down())) {
                stroke.add(move);
              }
            });
    canvas().onMouse(SWT.MouseUp, this::finish);
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    shown = Lineage.nearest(items, PairPicks.class);
    return shown.map(Picks::new).stream()
        .flatMap(
            picks ->
                KINDS.stream()
                    .map(
                        kind ->
                            PickFigure.of(
                                picks,
                                kind,
                                ChosenPair.get().in(picks.pairs()),
                                Items.ofType(items, LayeredModel.class))))
        .toList();
  }

  @Override
  void step(int direction) {
    shown
        .map(Pairs::new)
        .ifPresent(
            pairs -> {
              List<Integer> order = pairs.byDistance();
              ChosenPair.get()
                  .set(
                      pairs,
                      order.get(
                          within(
                              order.indexOf(ChosenPair.get().in(pairs)) + direction,
                              order.size())));
            });
  }

  private void begin(Gesture press) {
    stroke.clear();
    if (press.event().button == 1) {
      strokeKind = KINDS.get(canvas().drawn().indexOf(press.figure()));
      stroke.add(press);
    }
  }

  private void finish(Gesture release) {
    if (stroke.isEmpty() || shown.isEmpty()) {
      return;
    }
    var picks = new Picks(shown.get());
    int pair = ChosenPair.get().in(picks.pairs());
    Map<Integer, Double> path = path(shown.get().getFrequenciesHz().toArray());
    stroke.clear();
    if (eraser.isChecked() || (release.event().stateMask & SWT.SHIFT) != 0) {
      int[] picked =
          path.keySet().stream()
              .filter(f -> picks.has(strokeKind, pair, f))
              .mapToInt(f -> f)
              .toArray();
      if (picked.length > 0) {
        Session.get().edit("Delete Picks", () -> picks.delete(strokeKind, pair, picked));
      }
    } else {
      Session.get()
          .edit(
              strokeKind == VelocityKind.GROUP ? "Pick Group Velocity" : "Pick Phase Velocity",
              () -> picks.pick(strokeKind, pair, path));
    }
  }

  /** The stroke's velocity at each frequency that it crosses, however fast the hand was. */
  private Map<Integer, Double> path(double[] frequencies) {
    Map<Integer, Double> path = new HashMap<>();
    Gesture last = stroke.get(0);
    for (Gesture next : stroke) {
      int from = nearest(frequencies, last.x());
      int to = nearest(frequencies, next.x());
      for (int f = Math.min(from, to); f <= Math.max(from, to); f++) {
        double along = from == to ? 1 : (f - from) / (double) (to - from);
        path.put(f, last.y() * Math.pow(next.y() / last.y(), along));
      }
      last = next;
    }
    return path;
  }
}
