package org.undertone.layered.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.table.Tables;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Item;

/** Two columns of a table of mode shapes against depth, in a colour for each frequency. */
public abstract class DepthFigure implements FigureProvider {
  /** The name of such a table. */
  public static final String TABLE = "mode-shapes";

  private static final int MOST_FREQUENCIES = 6;

  /** The displacements. */
  public static final class Shapes extends DepthFigure {
    public Shapes() {
      super(
          "Mode shapes",
          "Relative displacement: horizontal (solid), vertical (dashed)",
          "horizontal",
          "vertical");
    }
  }

  /** The sensitivity of the phase velocity. */
  public static final class Kernels extends DepthFigure {
    public Kernels() {
      super(
          "Sensitivity",
          "Sensitivity to Vs (solid) and Vp (dashed) (1/m)",
          "vs_kernel_per_m",
          "vp_kernel_per_m");
    }
  }

  private final String title;
  private final String axis;
  private final String solid;
  private final String dashed;

  DepthFigure(String title, String axis, String solid, String dashed) {
    this.title = title;
    this.axis = axis;
    this.solid = solid;
    this.dashed = dashed;
  }

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return Items.ofType(items, DataTable.class).stream()
        .filter(
            table ->
                Tables.rowCount(table) > 0
                    && table.getColumns().stream()
                        .anyMatch(column -> column.getName().equals(solid)))
        .findFirst()
        .map(this::of);
  }

  private Figure of(DataTable table) {
    Map<String, Doubles> columns =
        table.getColumns().stream().collect(Collectors.toMap(Column::getName, Column::getNumbers));
    Doubles frequencies = columns.get("frequency_hz");
    double[] distinct = frequencies.stream().distinct().toArray();
    int shown = Math.min(MOST_FREQUENCIES, distinct.length);
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      double frequency = distinct[i * (distinct.length - 1) / Math.max(1, shown - 1)];
      Function<String, double[]> values =
          name ->
              IntStream.range(0, frequencies.size())
                  .filter(row -> Double.compare(frequencies.get(row), frequency) == 0)
                  .mapToDouble(columns.get(name)::get)
                  .toArray();
      series.add(
          new Series(
              Numbers.rounded(frequency, 3) + " Hz",
              Style.LINE,
              i,
              values.apply(solid),
              values.apply("depth_m")));
      series.add(new Series("", Style.DASHED, i, values.apply(dashed), values.apply("depth_m")));
    }
    return new Figure(
        title,
        Axis.linear(axis),
        Axis.linear("Depth (m)").downwards().between(0, Double.NaN),
        series);
  }
}
