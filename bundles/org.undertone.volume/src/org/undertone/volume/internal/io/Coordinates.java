package org.undertone.volume.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.io.Imports;
import org.undertone.core.io.Source;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Row;
import org.undertone.model.survey.StationTable;
import org.undertone.model.volume.CurveGrid;

/**
 * The places of a folder's curves: rows of x and y, perhaps after a name or number.
 *
 * @param system null for local coordinates
 */
record Coordinates(List<Place> places, String system) {
  /**
   * One row, in m.
   *
   * @param name empty if the rows have none
   * @param fault why the row could not be read; null if it could
   */
  record Place(String name, double x, double y, String fault) {}

  /** Takes the numbers in the names of the curves' files, if they have any. */
  static Coordinates read(Path file, List<Long> fileNumbers, Consumer<String> warnings) {
    var source = new Source(file, CurveGrid.class, warnings);
    Optional<Columns> header =
        source
            .table()
            .header(GridHeadings.PLACES, 2)
            .filter(columns -> columns.has(GridHeadings.X) && columns.has(GridHeadings.Y));
    if (header.isEmpty() && source.headText().matches("(?is).*\\b(lat|latitude?)\\b.*")) {
      return ofStations(Imports.read(file, StationTable.class, warnings).get(0));
    }
    List<Row> rows = header.map(Columns::rows).orElseGet(() -> source.table().numericRows());
    boolean named = header.isEmpty() && startsWithNames(rows, fileNumbers);
    List<Place> places = new ArrayList<>();
    for (Row row : rows) {
      String name =
          header
              .map(columns -> columns.text(row, GridHeadings.NODE))
              .orElse(named ? row.cell(0) : "");
      try {
        places.add(
            new Place(
                name,
                header
                    .map(columns -> columns.number(row, GridHeadings.X))
                    .orElseGet(() -> row.number(named ? 1 : 0)),
                header
                    .map(columns -> columns.number(row, GridHeadings.Y))
                    .orElseGet(() -> row.number(named ? 2 : 1)),
                null));
      } catch (InputException e) {
        places.add(new Place(name, Double.NaN, Double.NaN, e.getMessage()));
      }
    }
    if (header.isEmpty() && rows.get(0).size() > 2) {
      source.warn(
          "it has no header, so its columns were taken for "
              + (named ? "node, x and y." : "x, y and elevation."));
    }
    return new Coordinates(places, GridHeadings.coordinateSystem(source, header, rows.get(0)));
  }

  /**
   * Of three columns or more, the first names the nodes if it is text, counts them from 0 or 1, or
   * has the files' numbers.
   */
  private static boolean startsWithNames(List<Row> rows, List<Long> fileNumbers) {
    double[] numbers =
        rows.stream()
            .flatMapToDouble(row -> Numbers.parse(row.cell(0)).stream())
            .sorted()
            .toArray();
    boolean counts =
        numbers.length > 0
            && (numbers[0] == 0 || numbers[0] == 1)
            && IntStream.range(0, numbers.length)
                .allMatch(i -> Math.abs(numbers[i] - numbers[0] - i) < 1e-9);
    boolean ofFiles =
        Arrays.equals(
            numbers, fileNumbers.stream().mapToDouble(Long::doubleValue).sorted().toArray());
    return rows.get(0).size() > 2 && (2 * numbers.length < rows.size() || counts || ofFiles);
  }

  /** Latitudes and longitudes, which the reader of stations projects. */
  private static Coordinates ofStations(StationTable table) {
    return new Coordinates(
        table.getStations().stream()
            .map(station -> new Place(station.getName(), station.getXM(), station.getYM(), null))
            .toList(),
        table.getCoordinateSystem());
  }
}
