package org.undertone.interferometry.ui.internal;

import java.util.List;
import org.undertone.figures.Figure;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Item;
import org.undertone.ui.internal.views.FigureView;

/** The median and the spread of the picks that the selection was made from. */
public final class SpreadView extends FigureView {
  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    return super.figuresOf(
        Lineage.nearest(items, PairPicks.class).stream().map(Item.class::cast).toList());
  }
}
