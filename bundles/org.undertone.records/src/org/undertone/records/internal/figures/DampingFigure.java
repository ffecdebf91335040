package org.undertone.records.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;
import org.undertone.records.internal.DampingOperation;

/** Random-decrement signatures one below another, each with its fitted decay. */
public final class DampingFigure implements FigureProvider {
  private static final int MOST_CHANNELS = 6;
  private static final double SPACING = 2.2;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return Items.ofType(items, DataTable.class).stream()
        .map(DataTable::getColumns)
        .filter(
            columns ->
                columns.stream()
                    .map(Column::getName)
                    .toList()
                    .equals(DampingOperation.SIGNATURE_COLUMNS))
        .findFirst()
        .map(DampingFigure::of);
  }

  private static Figure of(List<Column> columns) {
    List<String> channels = columns.get(0).getLabels();
    List<Series> series = new ArrayList<>();
    for (int c = 0; c < Math.min(MOST_CHANNELS, channels.size()); c++) {
      int channel = c;
      int[] rows =
          IntStream.range(0, columns.get(0).getNumbers().size())
              .filter(row -> (int) columns.get(0).getNumbers().get(row) == channel)
              .toArray();
      double[] lags = IntStream.of(rows).mapToDouble(columns.get(1).getNumbers()::get).toArray();
      IntFunction<double[]> lowered =
          column ->
              IntStream.of(rows)
                  .mapToDouble(row -> columns.get(column).getNumbers().get(row) - SPACING * channel)
                  .toArray();
      series.add(new Series(channels.get(c), Style.LINE, c, lags, lowered.apply(2)));
      series.add(
          new Series(
              c == 0 ? "Fitted decay" : "", Style.DASHED, Series.NEUTRAL, lags, lowered.apply(3)));
    }
    return new Figure(
        "Random decrement",
        Axis.linear("Lag (s)").between(0, Double.NaN),
        Axis.linear("Signature (scaled and offset)"),
        series);
  }
}
