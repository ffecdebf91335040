package org.undertone.volume.ui.internal;

import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Label;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.views.Widgets;
import org.undertone.volume.internal.figures.NodeFigures;

/** The chosen node's curves and profile, or those of one site's smooth inversion. */
public final class NodeView extends FocusedView {
  private Label status;

  @Override
  void addControls(ControlBar bar) {
    status = bar.text("status");
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    Focus focus = Focus.now();
    String text = focus.node().map(node -> focus.map().orElseThrow().describe(node)).orElse("");
    Widgets.setText(status, text);
    status.setToolTipText(LegacyActionTools.escapeMnemonics(text));
    return focus.node().map(NodeFigures::all).orElseGet(() -> super.figuresOf(items));
  }
}
