package org.undertone.volume.ui.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.undertone.core.Items;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.SiteMap;
import org.undertone.volume.internal.figures.MapFigures;

/** One of the selected maps at a time. */
public final class MapsView extends FocusedView {
  private Combo which;

  @Override
  void addControls(ControlBar bar) {
    which = bar.choice("Map", this::refresh);
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    List<SiteMap> maps = Items.ofType(items, SiteMap.class);
    String[] names = maps.stream().map(SiteMap::getName).toArray(String[]::new);
    if (!Arrays.equals(names, which.getItems())) {
      which.setItems(names);
      which.select(0);
    }
    which.setEnabled(maps.size() > 1);
    return maps.isEmpty() ? List.of() : List.of(MapFigures.of(maps.get(which.getSelectionIndex())));
  }
}
