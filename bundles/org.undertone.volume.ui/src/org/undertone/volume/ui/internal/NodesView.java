package org.undertone.volume.ui.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.volume.internal.figures.NodeMap;

/** The map of fit and failures. A click opens the nearest node. */
public final class NodesView extends FocusedView {
  private Combo shown;

  @Override
  void addControls(ControlBar bar) {
    shown = bar.choice("Colour by", this::refresh);
    Arrays.stream(NodeMap.Shown.values()).map(NodeMap.Shown::label).forEach(shown::add);
    shown.select(0);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    canvas()
        .onPress(
            click -> {
              Focus focus = Focus.now();

              focus
                  .map()
                  .flatMap(map -> map.nearest(click.x(), click.y()))
                  .ifPresent(focus::setNode);
              reveal(VolumePerspective.NODE);
            });
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    Focus focus = Focus.now();
    shown.setEnabled(focus.map().filter(NodeMap::isInverted).isPresent());
    return focus
        .map()
        .map(map -> map.figure(NodeMap.Shown.values()[shown.getSelectionIndex()], focus.node()))
        .stream()
        .toList();
  }
}
