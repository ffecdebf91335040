package org.undertone.interferometry.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.interferometry.internal.CheckerboardOperation;
import org.undertone.model.interferometry.BoardTrial;
import org.undertone.model.interferometry.Checkerboard;
import org.undertone.model.survey.Item;

/** The figures of a checkerboard test. */
public final class BoardFigure {
  private BoardFigure() {}

  /** What came back at the suggested size. */
  public static final class Recovered implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return Items.ofType(items, Checkerboard.class).stream()
          .findFirst()
          .map(board -> recovered(board, suggested(board)));
    }
  }

  /** The score of each size. */
  public static final class Scores implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return Items.ofType(items, Checkerboard.class).stream()
          .findFirst()
          .map(board -> scores(board, suggested(board)));
    }
  }

  /** The index of the suggested trial, or else of the coarsest. */
  public static int suggested(Checkerboard board) {
    List<BoardTrial> trials = board.getTrials();
    return IntStream.range(0, trials.size())
        .filter(i -> trials.get(i).getCellM() >= board.getSuggestedCellM())
        .findFirst()
        .orElse(trials.size() - 1);
  }

  public static Figure recovered(Checkerboard board, int index) {
    BoardTrial trial = board.getTrials().get(index);
    return MapFigure.cells(
        "Recovered squares of " + Numbers.rounded(trial.getCellM(), 3) + " m",
        trial,
        trial.getVelocitiesMS()::get,
        board.getStations(),
        new ColourScale("Velocity (m/s)", board.getSlowMS(), board.getFastMS(), false));
  }

  /** With one trial marked. */
  public static Figure scores(Checkerboard board, int index) {
    List<BoardTrial> trials = board.getTrials();
    double[] sizes = trials.stream().mapToDouble(BoardTrial::getCellM).toArray();
    double[] scores = trials.stream().mapToDouble(BoardTrial::getCorrelation).toArray();
    return new Figure(
        Double.isNaN(board.getSuggestedCellM())
            ? "No size was recovered"
            : "Suggested cell: " + Numbers.rounded(board.getSuggestedCellM(), 3) + " m",
        Axis.logarithmic("Cell size (m)"),
        Axis.linear("Correlation with the board"),
        List.of(
            new Series(
                "Enough",
                Style.DASHED,
                Series.NEUTRAL,
                sizes,
                Arrays.stream(sizes).map(size -> CheckerboardOperation.RECOVERED).toArray()),
            new Series(
                "No noise",
                Style.LINE,
                5,
                sizes,
                trials.stream().mapToDouble(BoardTrial::getNoiselessCorrelation).toArray()),
            new Series("With noise", Style.LINE, 0, sizes, scores),
            new Series(
                "", Style.MARKERS, 0, new double[] {sizes[index]}, new double[] {scores[index]})));
  }
}
