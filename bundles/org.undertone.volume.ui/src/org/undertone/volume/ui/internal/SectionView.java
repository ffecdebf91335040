package org.undertone.volume.ui.internal;

import java.util.List;
import org.eclipse.swt.widgets.Scale;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.volume.internal.figures.MapFigures;
import org.undertone.volume.internal.space.Block;

/** The volume beneath the line that was drawn on the slice. */
public final class SectionView extends FocusedView {
  private Scale bottom;

  @Override
  void addControls(ControlBar bar) {
    bar.label("Down to");
    bottom =
        bar.slider(
            "Bottom of the section and the 3-D view", last -> Focus.now().setLevels(last + 1));
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    Focus focus = Focus.now();
    ControlBar.place(bottom, focus.block().map(Block::levels).orElse(0), focus.levels() - 1);
    return focus
        .block()
        .map(block -> MapFigures.section(block, focus.line(), focus.levels()))
        .stream()
        .toList();
  }
}
