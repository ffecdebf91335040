package org.undertone.core;

import java.util.List;
import java.util.Optional;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;

/** A contribution to the {@code figures} extension point. */
public interface FigureProvider {
  /**
   * Plots those of the items that it knows, if there are any. The items are the user's selection,
   * with each run replaced by its results.
   */
  Optional<Figure> figure(List<Item> items);
}
