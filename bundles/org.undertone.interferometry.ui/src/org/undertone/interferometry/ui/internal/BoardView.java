package org.undertone.interferometry.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.undertone.figures.Figure;
import org.undertone.interferometry.internal.figures.BoardFigure;
import org.undertone.model.interferometry.BoardTrial;
import org.undertone.model.interferometry.Checkerboard;
import org.undertone.model.survey.Item;

/**
 * A recovered checkerboard beside the scores of all sizes. A click on the scores chooses a size.
 */
public final class BoardView extends SteppedView {
  private Optional<Checkerboard> shown = Optional.empty();
  private int trial;

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    addSteps("Smaller", "Larger", "squares");
    canvas()
        .onPress(
            press -> {
              if (!press.figure().isMap()) {
                shown.ifPresent(
                    board ->
                        trial =
                            nearest(
                                board.getTrials().stream()
                                    .mapToDouble(BoardTrial::getCellM)
                                    .toArray(),
                                press.x()));
                refresh();
              }
            });
  }

  @Override
  protected List<Figure> figuresOf(List<Item> items) {
    Optional<Checkerboard> found = Lineage.nearest(items, Checkerboard.class);
    if (!found.equals(shown)) {
      trial = found.map(BoardFigure::suggested).orElse(0);
    }
    shown = found;
    return shown
        .map(
            board -> List.of(BoardFigure.recovered(board, trial), BoardFigure.scores(board, trial)))
        .orElse(List.of());
  }

  @Override
  void step(int direction) {
    shown.ifPresent(board -> trial = within(trial + direction, board.getTrials().size()));
    refresh();
  }
}
