package org.undertone.arrays.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.arrays.internal.PickEdits;
import org.undertone.arrays.internal.noise.ArrayResponse;
import org.undertone.core.FigureProvider;
import org.undertone.core.Numbers;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/** An array's response over wavenumber, with its resolution and aliasing limits. */
public final class ResponseFigure implements FigureProvider {
  private static final int HALF_CELLS = 70;
  private static final int MOST_STATIONS = 50;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return PickEdits.partIn(items, StationTable.class)
        .map(StationTable::getStations)
        .filter(
            stations ->
                stations.size() >= 3
                    && stations.size() <= MOST_STATIONS
                    && stations.stream()
                            .mapToDouble(at -> at.getXM() + Math.PI * at.getYM())
                            .distinct()
                            .count()
                        > 2)
        .map(ResponseFigure::of);
  }

  private static Figure of(List<Station> stations) {
    var response =
        new ArrayResponse(
            stations.stream().mapToDouble(Station::getXM).toArray(),
            stations.stream().mapToDouble(Station::getYM).toArray());
    double[] axis =
        IntStream.rangeClosed(-HALF_CELLS, HALF_CELLS)
            .mapToDouble(i -> 1.25 * response.aliasing() * i / HALF_CELLS)
            .toArray();
    double[][] power =
        Arrays.stream(axis)
            .mapToObj(
                east -> Arrays.stream(axis).map(north -> response.power(east, north)).toArray())
            .toArray(double[][]::new);
    return new Figure(
            "Array response",
            Axis.linear("East wavenumber (rad/m)"),
            Axis.linear("North wavenumber (rad/m)"),
            List.of(
                limit("Resolution", response.resolution(), 0),
                limit("Aliasing", response.aliasing(), 3)))
        .withGrid(new Grid(axis, axis, power), new ColourScale("Beam power", 0, 1, false))
        .asMap();
  }

  private static Series limit(String name, double wavenumber, int colour) {
    return new Series(
        name + " " + Numbers.rounded(wavenumber, 2),
        Style.DASHED,
        colour,
        RingsFigure.circle(wavenumber, Math::sin),
        RingsFigure.circle(wavenumber, Math::cos));
  }
}
