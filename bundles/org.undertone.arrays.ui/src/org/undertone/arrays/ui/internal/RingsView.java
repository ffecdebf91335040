package org.undertone.arrays.ui.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.undertone.arrays.internal.PickEdits;
import org.undertone.core.Items;
import org.undertone.model.survey.Coherency;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;
import org.undertone.ui.internal.views.FigureView;

/**
 * The pairs and their rings. Dragging moves the edge of a ring that is nearest to where it began.
 */
public final class RingsView extends FigureView {
  /** A shorter drag, in points, is a slip of the hand. */
  private static final double SHORTEST_DRAG = 3;

  private Optional<Gesture> start = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    setContentDescription(" Drag a ring's edge to move it.");
    canvas()
        .onMouse(
            SWT.MouseDown,
            press -> start = Optional.of(press).filter(at -> at.event().button == 1));
    canvas().onMouse(SWT.MouseUp, release -> start.ifPresent(press -> drag(press, release)));
  }

  private void drag(Gesture from, Gesture to) {
    start = Optional.empty();
    Session session = Session.get();
    PickEdits.partIn(Items.withRunsOpened(session.selection()), Coherency.class)
        .filter(coherency -> to.distanceTo(from.x(), from.y()) >= SHORTEST_DRAG)
        .ifPresent(
            coherency ->
                session.edit(
                    "Move Ring",
                    () ->
                        PickEdits.moveRingEdge(
                            coherency,
                            Math.hypot(from.x(), from.y()),
                            Math.hypot(to.x(), to.y()))));
  }
}
