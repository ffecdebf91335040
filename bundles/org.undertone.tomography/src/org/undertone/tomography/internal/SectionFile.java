package org.undertone.tomography.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.io.SurveyWriter;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Item;
import org.undertone.model.tomography.Section;
import org.undertone.model.tomography.TomographyFactory;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;

/** Reads and writes a section as a table with a row for the centre of each cell. */
public final class SectionFile implements SurveyReader, SurveyWriter {
  private static final Quantity X = new Quantity(Quantity.LENGTHS, "x");
  private static final Quantity Y = new Quantity(Quantity.LENGTHS, "y", "elevation");
  private static final Quantity DEPTH = new Quantity(Quantity.LENGTHS, "depth");
  private static final Quantity Z = new Quantity(Quantity.LENGTHS, "z");
  private static final Quantity VELOCITY =
      new Quantity(Quantity.VELOCITIES, "velocity", "v", "vp", "vs");
  private static final Quantity RATIO = new Quantity(Quantity.NO_UNITS, "ratio");
  private static final Quantity DIRECTION = new Quantity(Map.of("deg", 1.0), "direction");
  private static final Quantity BACKGROUND = new Quantity(Quantity.VELOCITIES, "background");
  private static final List<Quantity> COLUMNS =
      List.of(X, Y, DEPTH, Z, VELOCITY, RATIO, DIRECTION, BACKGROUND);

  /** The columns of a tomogram's table, which say nothing of the medium. */
  private static final String APPRAISAL =
      "coverage_m|rays|resolution|sigma_m_s|checkerboard_percent|sample_\\w+";

  private static final int MOST_CELLS = 4_000_000;

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    if (source.isWantedAs(Section.class) && !source.isWantedAsAnything()) {
      return 0.99;
    }
    return source
            .table()
            .header(COLUMNS, 3)
            .filter(
                columns ->
                    columns.has(X)
                        && columns.has(VELOCITY)
                        && Stream.of(Y, DEPTH, Z).filter(columns::has).count() == 1)
            .filter(columns -> columns.unknown().stream().allMatch(name -> name.matches(APPRAISAL)))
            .isPresent()
        ? 0.9
        : 0;
  }

  @Override
  public List<Section> read(Source source) {
    Columns columns =
        source
            .table()
            .header(COLUMNS, 2)
            .orElseThrow(
                () ->
                    source.error(
                        "it has no header that names cells. Begin it with x_m,y_m,velocity_m_s."));
    List<Row> rows = columns.rows();
    List<String> unused =
        columns.unknown().stream().filter(name -> !name.matches(APPRAISAL)).toList();
    double[] x = rows.stream().mapToDouble(row -> columns.number(row, X)).toArray();
    double[] y = heights(columns, rows, source);
    Line across = Line.of(x, rows);
    Line up = Line.of(y, rows);
    if (across.count * up.count < 2
        || (double) across.count * up.count > Math.min(MOST_CELLS, 20.0 * rows.size())) {
      throw source.error(
          "its points do not fill a regular grid. Give the centres of two or more equal cells.");
    }
    double dx = across.count > 1 ? across.step : up.step;
    double dy = up.count > 1 ? up.step : dx;
    var grid =
        new CellGrid(across.first - dx / 2, up.first - dy / 2, dx, dy, across.count, up.count);
    Row[] cells = new Row[grid.size()];
    for (int i = 0; i < x.length; i++) {
      int cell = grid.cell(x[i], y[i]);
      if (cells[cell] != null) {
        throw rows.get(i)
            .error("this cell is also on line " + cells[cell].line() + ". Remove one.");
      }
      cells[cell] = rows.get(i);
    }
    Section section = TomographyFactory.eINSTANCE.createSection();
    section.setName(source.title());
    Sections.setGrid(section, grid);
    section.setVelocitiesMS(
        values(columns, cells, VELOCITY, v -> v >= 1 && v <= 3e8, "from 1 to 3e8 m/s"));
    if (columns.has(RATIO)) {
      section.setRatios(values(columns, cells, RATIO, r -> r >= 0.05 && r <= 1, "from 0.05 to 1"));
      section.setDirectionsDeg(
          values(columns, cells, DIRECTION, d -> Math.abs(d) <= 360, "from -360 to 360 degrees"));
    }
    if (columns.has(BACKGROUND)) {
      section.setBackgroundsMS(
          values(columns, cells, BACKGROUND, v -> v >= 0 && v <= 3e8, "from 0 to 3e8 m/s"));
    }
    if (!unused.isEmpty()) {
      source.warn("these columns were not used: " + String.join(", ", unused) + ".");
    }
    for (int cell = grid.nx(); cell < cells.length; cell++) {
      if (cells[cell] != null && cells[cell - grid.nx()] == null) {
        source.warn(
            "cells are missing below line "
                + cells[cell].line()
                + "; they take their neighbours' values.");
        break;
      }
    }
    return List.of(section);
  }

  /** Each row's y, which points up. */
  private static double[] heights(Columns columns, List<Row> rows, Source source) {
    Quantity vertical = Stream.of(Y, DEPTH, Z).filter(columns::has).findFirst().orElse(Y);
    double[] values = rows.stream().mapToDouble(row -> columns.number(row, vertical)).toArray();
    boolean down = vertical == DEPTH;
    if (vertical == Z) {
      // As in picks, a z that starts near 0 and is never negative is a depth. One row of cells may
      // lie across 0.
      Line line = Line.of(values, rows);
      double last = line.first + (line.count - 1) * line.step;
      down = last > 0 && line.first > -line.step && line.first <= last / 2;
      if (last > 0) {
        source.warn(
            "z was taken to be "
                + (down ? "depth" : "elevation")
                + ". To be sure, head it depth_m or elevation_m.");
      }
    } else if (columns.has(Z)) {
      source.warn("z was not used, since another column gives the height.");
    }
    return down ? Arrays.stream(values).map(depth -> -depth).toArray() : values;
  }

  private static Doubles values(
      Columns columns, Row[] cells, Quantity quantity, DoublePredicate allowed, String range) {
    return Doubles.of(
        cells.length,
        cell -> {
          if (cells[cell] == null) {
            return Double.NaN;
          }
          double value = columns.number(cells[cell], quantity);
          if (!allowed.test(value)) {
            throw cells[cell].error(
                "the " + quantity.name() + " is out of range. Give one " + range + ".");
          }
          return value;
        });
  }

  /** Evenly spaced centres along one axis. */
  private record Line(double first, double step, int count) {
    /** Coordinates may have been rounded, by up to a twentieth of a cell. */
    static Line of(double[] places, List<Row> rows) {
      double[] distinct =
          Arrays.stream(places).map(place -> place + 0.0).sorted().distinct().toArray();
      double span = distinct[distinct.length - 1] - distinct[0];
      if (distinct.length == 1) {
        return new Line(distinct[0], 0, 1);
      }
      double gap =
          Vectors.median(
              IntStream.range(1, distinct.length)
                  .mapToDouble(k -> distinct[k] - distinct[k - 1])
                  .filter(d -> d >= 1e-9 * span));
      int count = 1;
      for (int k = 1; k < distinct.length; k++) {
        count +=
            (int) Math.min(MOST_CELLS - count, Math.round((distinct[k] - distinct[k - 1]) / gap));
      }
      var line = new Line(distinct[0], span / (count - 1), count);
      for (int i = 0; i < places.length; i++) {
        if (Math.abs(Math.IEEEremainder(places[i] - line.first, line.step)) > line.step / 20) {
          throw rows.get(i)
              .error(
                  "this point is off the regular grid of the others. Give the centres of equal cells.");
        }
      }
      return line;
    }
  }

  @Override
  public boolean canWrite(Item item) {
    return item instanceof Section;
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    Tables.writeCsv(Sections.table((Section) item), out);
  }
}
