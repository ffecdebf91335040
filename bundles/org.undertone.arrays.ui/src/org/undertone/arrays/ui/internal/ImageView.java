package org.undertone.arrays.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.undertone.arrays.internal.PickEdits;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.core.Items;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.VelocityImage;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;
import org.undertone.ui.internal.views.FigureView;

/** The frequency-velocity image. A click or a stroke picks the chosen mode, or deletes picks. */
public final class ImageView extends FigureView {
  private static final int MODES = 4;

  /** As a tool: the eraser, instead of a mode. */
  private static final int ERASER = -1;

  /** How near a stroke must pass to delete a pick, in points. */
  private static final double REACH = 8;

  private final List<Gesture> stroke = new ArrayList<>();
  private int tool;

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);

    for (int mode = 0; mode < MODES; mode++) {
      addTool(
          tool(
              "Mode " + mode,
              "Click or draw along a ridge to pick this mode, or to assign picks to it",
              mode),
          "pick");
    }
    addTool(
        tool(
            "Delete",
            "Click or draw over picks to delete them; so does Shift with any tool",
            ERASER),
        "erase");
    canvas().onMouse(SWT.MouseDown, this::begin);
    canvas().onMouse(SWT.MouseMove, this::extend);
    canvas().onMouse(SWT.MouseUp, this::finish);
  }

  private IAction tool(String text, String help, int which) {
    var action =
        new Action(text, IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            tool = isChecked() ? which : tool;
          }
        };
    action.setToolTipText(help);
    action.setChecked(which == 0);
    return action;
  }

  private void begin(Gesture press) {
    stroke.clear();
    if (press.event().button == 1) {
      stroke.add(press);
    }
  }

  /** A fast hand leaves gaps between the mouse's events, which are filled in. */
  private void extend(Gesture move) {
    if (!stroke.isEmpty() && move.picture().isOnPlot(move.across(), move.down())) {
      Gesture last = stroke.get(stroke.size() - 1);
      int steps = (int) Math.hypot(move.across() - last.across(), move.down() - last.down()) / 3;
      for (int i = 1; i <= steps; i++) {
        double share = i / (double) steps;
        stroke.add(
            new Gesture(
                move.event(),
                move.figure(),
                move.picture(),
                last.across() + share * (move.across() - last.across()),
                last.down() + share * (move.down() - last.down())));
      }
    }
  }

  private void finish(Gesture release) {
    List<Gesture> drawn = List.copyOf(stroke);
    stroke.clear();
    Session session = Session.get();
    Optional<VelocityImage> shown =
        PickEdits.imageIn(Items.withRunsOpened(session.selection()))
            .filter(image -> image.eContainer() instanceof Run);
    if (drawn.isEmpty() || shown.isEmpty()) {
      return;
    }
    VelocityImage image = shown.get();
    if (tool == ERASER || (release.event().stateMask & SWT.SHIFT) != 0) {
      List<Pick> touched =
          PickEdits.curvesOn(image).stream()
              .flatMap(curve -> Pick.of(curve, 0).stream())
              .filter(
                  pick ->
                      drawn.stream()
                          .anyMatch(
                              at -> at.distanceTo(pick.frequency(), pick.velocity()) <= REACH))
              .toList();
      if (!touched.isEmpty()) {
        session.edit("Delete Picks", () -> PickEdits.delete(image, touched));
      }
    } else {
      session.edit(
          "Pick Mode " + tool,
          () -> drawn.forEach(at -> PickEdits.pick(image, tool, at.x(), at.y())));
    }
  }
}
