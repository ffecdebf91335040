package org.undertone.traveltime.internal.picks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DataTable;

/**
 * Joins a list of sources, a list of receivers and the times between them, as MTCLAB keeps them.
 */
final class StationTimes {
  private StationTimes() {}

  static InputException error(DataTable table, String message) {
    return new InputException(
        (table.getSource() == null ? table.getName() : table.getSource()) + ": " + message);
  }

  /** Counted from 1. */
  static Doubles column(DataTable table, int number, String setting) {
    if (number > table.getColumns().size()) {
      throw error(
          table,
          "it has no column "
              + number
              + ", only "
              + table.getColumns().size()
              + ". Correct --"
              + setting
              + ".");
    }
    return table.getColumns().get(number - 1).getNumbers();
  }

  static double coordinate(DataTable table, Doubles column, int row) {
    if (Double.isNaN(column.get(row))) {
      throw error(table, "row " + (row + 1) + " of its numbers lacks a coordinate. Fill it in.");
    }
    return column.get(row);
  }

  /**
   * The stations of a .cor file.
   *
   * @param columns those of x and y; if empty, 2 and 3, or 1 and 2 where there are only two
   * @param up -1 if y is a depth, and otherwise 1
   */
  static List<RawPicks.Place> places(DataTable table, Optional<double[]> columns, double up) {
    double[] numbers =
        columns.orElse(table.getColumns().size() == 2 ? new double[] {1, 2} : new double[] {2, 3});
    Doubles x = column(table, (int) numbers[0], "coordinate-columns");
    Doubles y = column(table, (int) numbers[1], "coordinate-columns");
    return IntStream.range(0, x.size())
        .mapToObj(
            i ->
                RawPicks.Place.inPlane(coordinate(table, x, i), up * coordinate(table, y, i) + 0.0))
        .toList();
  }

  /** The times are one column, source by source, or a table with a column for each source. */
  static void add(
      RawPicks picks,
      List<RawPicks.Place> sources,
      List<RawPicks.Place> receivers,
      DataTable times,
      int timeColumn) {
    int rows = Tables.rowCount(times);
    boolean listed = rows == (long) sources.size() * receivers.size();
    if (!listed
        && (rows != receivers.size()
            || times.getColumns().size() != timeColumn - 1 + sources.size())) {
      throw error(
          times,
          "it has "
              + rows
              + " rows and "
              + times.getColumns().size()
              + " columns, for "
              + sources.size()
              + " sources and "
              + receivers.size()
              + " receivers. Give a row for every pair, or a row for each receiver with a column for each source, and 0 for a missing time.");
    }
    for (int s = 0; s < sources.size(); s++) {
      Doubles column = column(times, listed ? timeColumn : timeColumn + s, "time-column");
      for (int r = 0; r < receivers.size(); r++) {
        picks.add(
            sources.get(s),
            receivers.get(r),
            column.get(listed ? s * receivers.size() + r : r),
            Double.NaN,
            1);
      }
    }
  }
}
