package org.undertone.volume.ui.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;
import org.undertone.volume.internal.figures.MapFigures;
import org.undertone.volume.internal.figures.SectionLine;
import org.undertone.volume.internal.space.Block;

/** One level of the volume. A drag draws the section's line, and a click opens a node. */
public final class SliceView extends FocusedView {
  /** A shorter drag, in points, is a click. */
  private static final double LEAST_DRAG = 6;

  private Scale depth;
  private Gesture pressed;
  private boolean dragged;

  @Override
  void addControls(ControlBar bar) {
    bar.label("Depth");
    depth = bar.slider("Depth of the slice", level -> Focus.now().setLevel(level));
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    canvas().onMouse(SWT.MouseDown, this::begin);
    canvas().onMouse(SWT.MouseMove, this::extend);
    canvas().onMouse(SWT.MouseUp, this::finish);
  }

  private void begin(Gesture press) {
    pressed = press.event().button == 1 ? press : null;
    dragged = false;
  }

  private void extend(Gesture move) {
    if (pressed != null
        && Math.hypot(move.across() - pressed.across(), move.down() - pressed.down())
            >= LEAST_DRAG) {
      dragged = true;
      Focus.now().setLine(new SectionLine(pressed.x(), pressed.y(), move.x(), move.y()));
      reveal(VolumePerspective.SECTION);
    }
  }

  private void finish(Gesture release) {
    if (pressed != null && !dragged) {
      Focus focus = Focus.now();
      focus.map().flatMap(map -> map.nearest(release.x(), release.y())).ifPresent(focus::setNode);
      reveal(VolumePerspective.NODE);
    }
    pressed = null;
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    Focus focus = Focus.now();
    ControlBar.place(depth, focus.block().map(Block::levels).orElse(0), focus.level());
    return focus.block().map(block -> MapFigures.slice(block, focus.level(), focus.line())).stream()
        .toList();
  }
}
