package org.undertone.tomography.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DataTable;
import org.undertone.model.tomography.Section;
import org.undertone.model.tomography.Tomogram;
import org.undertone.numerics.rays.CellGrid;

/** Converts between the survey's sections, media and tables. */
public final class Sections {
  private Sections() {}

  public static CellGrid grid(Section section) {
    Doubles x = section.getXEdgesM();
    Doubles y = section.getYEdgesM();
    return CellGrid.over(
        x.get(0), x.get(x.size() - 1), y.get(0), y.get(y.size() - 1), x.size() - 1, y.size() - 1);
  }

  static void setGrid(Section section, CellGrid grid) {
    section.setXEdgesM(Doubles.of(grid.xEdges()));
    section.setYEdgesM(Doubles.of(grid.yEdges()));
  }

  static Medium medium(Section section) {
    Doubles velocities = section.getVelocitiesMS();
    if (velocities.stream().anyMatch(velocity -> velocity <= 0)) {
      throw new InputException(
          "'"
              + section.getName()
              + "' has velocities that are not positive. Use a section from a regularised method.");
    }
    return new Medium(
        grid(section),
        cell ->
            Double.isNaN(velocities.get(cell))
                ? Optional.empty()
                : Optional.of(
                    new Material(
                        velocities.get(cell),
                        valueOr(section.getRatios(), cell, 1),
                        valueOr(section.getDirectionsDeg(), cell, 0),
                        valueOr(section.getBackgroundsMS(), cell, 0))));
  }

  private static double valueOr(Doubles values, int cell, double usual) {
    return values == null ? usual : values.get(cell);
  }

  /** A row for each cell of the ground, with the columns that the section has. */
  static DataTable table(Section section) {
    Map<String, Doubles> columns = new LinkedHashMap<>();
    columns.put("velocity_m_s", section.getVelocitiesMS());
    columns.put("ratio", section.getRatios());
    columns.put("direction_deg", section.getDirectionsDeg());
    columns.put("background_m_s", section.getBackgroundsMS());
    if (section instanceof Tomogram tomogram) {
      columns.put("coverage_m", tomogram.getCoverageM());
      columns.put("rays", tomogram.getRayCounts());
      columns.put("resolution", tomogram.getResolution());
      columns.put("sigma_m_s", tomogram.getSigmasMS());
      columns.put("checkerboard_percent", tomogram.getCheckerboardPercent());
      columns.put("sample_median_m_s", tomogram.getSampleMediansMS());
      columns.put("sample_iqr_m_s", tomogram.getSampleIqrsMS());
      columns.put("sample_std_m_s", tomogram.getSampleStdsMS());
    }
    columns.values().removeIf(Objects::isNull);
    CellGrid grid = grid(section);
    int[] cells =
        IntStream.range(0, grid.size())
            .filter(cell -> !Double.isNaN(section.getVelocitiesMS().get(cell)))
            .toArray();
    var table =
        new TableBuilder("section", cells.length)
            .numbers("x_m", row -> grid.centreX(cells[row]))
            .numbers("y_m", row -> grid.centreY(cells[row]));
    columns.forEach((name, values) -> table.numbers(name, row -> values.get(cells[row])));
    return table.build();
  }
}
