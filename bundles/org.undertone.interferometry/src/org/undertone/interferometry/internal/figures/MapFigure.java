package org.undertone.interferometry.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.setting.Range;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.interferometry.internal.Cells;
import org.undertone.interferometry.internal.LocalCurvesOperation;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.CellMap;
import org.undertone.model.interferometry.VelocityMaps;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.VelocityKind;
import org.undertone.numerics.rays.CellGrid;

/** The velocity or the rays in each cell at one frequency, under the stations. */
public abstract class MapFigure implements FigureProvider {
  private final double along;

  /** Shows the map that is so far along those that are well covered, from 0 to 1. */
  MapFigure(double along) {
    this.along = along;
  }

  /** The lowest frequency. */
  public static final class Low extends MapFigure {
    public Low() {
      super(0);
    }
  }

  /** The middle frequency. */
  public static final class Middle extends MapFigure {
    public Middle() {
      super(0.5);
    }
  }

  /** The highest frequency. */
  public static final class High extends MapFigure {
    public High() {
      super(1);
    }
  }

  /** The rays of the middle frequency. */
  public static final class Coverage implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return Items.ofType(items, VelocityMaps.class).stream()
          .findFirst()
          .map(maps -> coverage(maps, wellCovered(maps, 0.5)));
    }
  }

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return Items.ofType(items, VelocityMaps.class).stream()
        .findFirst()
        .map(maps -> velocity(maps, wellCovered(maps, along)));
  }

  /** The index of a map some way along those with at least half the coverage of the best. */
  public static int wellCovered(VelocityMaps maps, double along) {
    double[] totals =
        maps.getMaps().stream().mapToDouble(map -> map.getRayCounts().stream().sum()).toArray();
    int[] good =
        IntStream.range(0, totals.length)
            .filter(i -> totals[i] >= StatUtils.max(totals) / 2)
            .toArray();
    return good[(int) (along * (good.length - 1))];
  }

  public static Figure velocity(VelocityMaps maps, int index) {
    CellMap map = maps.getMaps().get(index);
    var range = map.getVelocitiesMS().stream().filter(Double::isFinite).summaryStatistics();
    // Even ground should look even, and not have its noise stretched over all the colours.
    double margin = Math.max(0, 0.1 * range.getAverage() - (range.getMax() - range.getMin())) / 2;
    return cells(
        (maps.getVelocity() == VelocityKind.PHASE ? "Phase" : "Group")
            + " velocity at "
            + Numbers.rounded(map.getFrequencyHz(), 3)
            + " Hz",
        map,
        map.getVelocitiesMS()::get,
        maps.getStations(),
        new ColourScale("Velocity (m/s)", range.getMin() - margin, range.getMax() + margin, false));
  }

  public static Figure coverage(VelocityMaps maps, int index) {
    CellMap map = maps.getMaps().get(index);
    Doubles counts = map.getRayCounts();
    return cells(
        "Coverage at " + Numbers.rounded(map.getFrequencyHz(), 3) + " Hz",
        map,
        cell -> counts.get(cell) > 0 ? counts.get(cell) : Double.NaN,
        maps.getStations(),
        new ColourScale("Rays", 0, counts.stream().max().orElseThrow(), false));
  }

  /** The curve of the cell that holds a place; empty if no ray crosses it. */
  public static Optional<Figure> curve(VelocityMaps maps, double east, double north) {
    CellGrid grid = Cells.of(maps.getMaps().get(0));
    int cell = grid.cell(east, north);
    DispersionCurve curve = LocalCurvesOperation.curve(maps, cell, 1, 0);
    boolean inside =
        new Range(grid.x0(), grid.xMax()).contains(east)
            && new Range(grid.y0(), grid.yMax()).contains(north);
    return !inside || curve.getValues().size() == 0
        ? Optional.empty()
        : Optional.of(
            new Figure(
                "Cell at "
                    + Numbers.rounded(grid.centreX(cell), 4)
                    + ", "
                    + Numbers.rounded(grid.centreY(cell), 4)
                    + " m",
                Axis.logarithmic("Frequency (Hz)"),
                Axis.linear("Velocity (m/s)"),
                List.of(
                    new Series(
                            "",
                            Style.POINTS,
                            1,
                            curve.getFrequenciesHz().toArray(),
                            curve.getValues().toArray())
                        .withErrors(curve.getSigmas().toArray()))));
  }

  /** Each cell is drawn as four, so that a single row or column has its true width too. */
  static Figure cells(
      String title,
      CellMap map,
      IntToDoubleFunction value,
      List<Station> stations,
      ColourScale scale) {
    CellGrid grid = Cells.of(map);
    double[] east =
        IntStream.range(0, 2 * grid.nx())
            .mapToDouble(i -> grid.x0() + (i + 0.5) * grid.dx() / 2)
            .toArray();
    double[] north =
        IntStream.range(0, 2 * grid.ny())
            .mapToDouble(j -> grid.y0() + (j + 0.5) * grid.dy() / 2)
            .toArray();
    double[][] values =
        Arrays.stream(east)
            .mapToObj(
                x -> Arrays.stream(north).map(y -> value.applyAsDouble(grid.cell(x, y))).toArray())
            .toArray(double[][]::new);
    var places =
        new Series(
            "",
            Style.POINTS,
            0,
            stations.stream().mapToDouble(Station::getXM).toArray(),
            stations.stream().mapToDouble(Station::getYM).toArray());
    return new Figure(title, Axis.linear("East (m)"), Axis.linear("North (m)"), List.of(places))
        .withGrid(new Grid(east, north, values), scale)
        .asMap();
  }
}
