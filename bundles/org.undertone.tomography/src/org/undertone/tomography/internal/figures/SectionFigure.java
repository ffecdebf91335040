package org.undertone.tomography.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.rays.Place;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Item;
import org.undertone.model.tomography.Section;
import org.undertone.model.tomography.Tomogram;
import org.undertone.model.tomography.TracedArrivals;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.Sections;

/** A map of some value of a section's cells. */
abstract class SectionFigure implements FigureProvider {
  /** The map of a section, if it has what this figure shows. */
  abstract Optional<Figure> of(Section section);

  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<Section> sections = Items.ofType(items, Section.class);
    return sections.size() == 1 ? of(sections.get(0)) : Optional.empty();
  }

  /** A value of a tomogram's cells; empty for another section, or a tomogram without it. */
  static Optional<Doubles> values(Section section, Function<Tomogram, Doubles> value) {
    return section instanceof Tomogram tomogram
        ? Optional.ofNullable(value.apply(tomogram))
        : Optional.empty();
  }

  /** NaN in the air, and above and below all that the rays reach in each column. */
  static double[] reached(Section section, Doubles values) {
    CellGrid grid = Sections.grid(section);
    double[] shown =
        Vectors.of(
            grid.size(),
            cell ->
                Double.isNaN(section.getVelocitiesMS().get(cell)) ? Double.NaN : values.get(cell));
    if (section instanceof Tomogram tomogram) {
      for (int column = 0; column < grid.nx(); column++) {
        for (int cell = column;
            cell < shown.length && tomogram.getCoverageM().get(cell) <= 0;
            cell += grid.nx()) {
          shown[cell] = Double.NaN;
        }
        for (int cell = shown.length - grid.nx() + column;
            cell >= 0 && tomogram.getCoverageM().get(cell) <= 0;
            cell -= grid.nx()) {
          shown[cell] = Double.NaN;
        }
      }
    }
    return shown;
  }

  /** From the least value to the greatest; logarithmic if they span a factor of ten. */
  static ColourScale scale(String label, double[] shown) {
    var range = Arrays.stream(shown).filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0
        ? new ColourScale(label, 0, 1, false)
        : new ColourScale(
            label,
            range.getMin(),
            range.getMax(),
            range.getMin() > 0 && range.getMax() > 10 * range.getMin());
  }

  static Figure map(
      String title, Section section, double[] shown, ColourScale scale, List<Series> over) {
    CellGrid grid = Sections.grid(section);
    double[][] columns = new double[grid.nx()][];
    Arrays.setAll(columns, i -> Vectors.of(grid.ny(), j -> shown[j * grid.nx() + i]));
    List<Series> series = new ArrayList<>(over);
    if (section instanceof Tomogram tomogram) {
      TracedArrivals arrivals = tomogram.getArrivals();
      series.add(stations("Receivers", 0, arrivals.getReceiverXM(), arrivals.getReceiverYM()));
      series.add(stations("Sources", 1, arrivals.getSourceXM(), arrivals.getSourceYM()));
    }
    // Stations on the grid's edge need room.
    double margin = 0.02 * Math.max(grid.xMax() - grid.x0(), grid.yMax() - grid.y0());
    return new Figure(
            title,
            Axis.linear("x (m)").between(grid.x0() - margin, grid.xMax() + margin),
            Axis.linear("y (m)").between(grid.y0() - margin, grid.yMax() + margin),
            series)
        .withGrid(
            new Grid(
                Vectors.of(grid.nx(), grid::centreX),
                Vectors.of(grid.ny(), j -> grid.centreY(j * grid.nx())),
                columns),
            scale)
        .asMap();
  }

  private static Series stations(String label, int colour, Doubles x, Doubles y) {
    List<Place> places =
        IntStream.range(0, x.size())
            .mapToObj(i -> new Place(x.get(i), y.get(i)))
            .distinct()
            .toList();
    return new Series(
        label,
        Series.Style.POINTS,
        colour,
        places.stream().mapToDouble(Place::x).toArray(),
        places.stream().mapToDouble(Place::y).toArray());
  }
}
