package org.undertone.traveltime.internal.picks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DataTable;

/**
 * Joins a list of sources, a list of receivers and the times between them, as MTCLAB keeps them.
 */
record StationTimes(NamedColumns sources, NamedColumns receivers, NamedColumns times) {
  private static final String COORDINATES = "coordinate-columns";

  /** Where a .cor file has its coordinates, counted from 1; 0 for none. */
  private record Axes(int east, int north, int up) {}

  StationTimes(DataTable sources, DataTable receivers, DataTable times) {
    this(new NamedColumns(sources), new NamedColumns(receivers), new NamedColumns(times));
  }

  /** The first that is headed as a time, or else the first of all; counted from 1. */
  int timeColumn() {
    int headed = times.find("time");
    if (headed == 0 && times.role(1).isPresent()) {
      throw times.error("no column is headed time. Head one time_ms, or give --time-column.");
    }
    return Math.max(1, headed);
  }

  /** Whether the times would suit these numbers of stations and rows. */
  private boolean fits(int sourceCount, int receiverCount, int rows, int timeColumn) {
    return rows == (long) sourceCount * receiverCount
        || rows == receiverCount && times.count() == timeColumn - 1 + sourceCount;
  }

  /**
   * The times are one column, source by source, or a table with a column for each source.
   *
   * @param columns those of x and y; if empty, as they are headed, or else 2 and 3, or 1 and 2
   *     where there are only two
   * @param depths whether y grows downwards
   */
  void addTo(
      RawPicks picks,
      int timeColumn,
      Optional<double[]> columns,
      boolean depths,
      Consumer<String> warnings) {
    if (columns.isEmpty()) {
      checkForLostColumn(sources, receivers, warnings);
      checkForLostColumn(receivers, sources, warnings);
    }
    List<RawPicks.Place> from = places(sources, columns, depths);
    List<RawPicks.Place> to = places(receivers, columns, depths);
    int rows = Tables.rowCount(times.table());
    if (!fits(from.size(), to.size(), rows, timeColumn)) {
      times.blameLineLeftOut(fits(from.size(), to.size(), rows + 1, timeColumn));
      sources.blameLineLeftOut(fits(from.size() + 1, to.size(), rows, timeColumn));
      receivers.blameLineLeftOut(fits(from.size(), to.size() + 1, rows, timeColumn));
      throw times.error(
          "it has "
              + rows
              + " rows and "
              + times.count()
              + " columns, for "
              + from.size()
              + " sources and "
              + to.size()
              + " receivers. Give a row for every pair, or a row for each receiver with a column for each source, and 0 for a missing time.");
    }
    boolean listed = rows == (long) from.size() * to.size();
    for (int s = 0; s < from.size(); s++) {
      Doubles column = times.numbers(listed ? timeColumn : timeColumn + s, "time-column");
      for (int r = 0; r < to.size(); r++) {
        picks.add(
            from.get(s), to.get(r), column.get(listed ? s * to.size() + r : r), Double.NaN, 1);
      }
    }
  }

  /** Stations a metre apart count as their numbers do, so only the other file can settle it. */
  private static void checkForLostColumn(
      NamedColumns stations, NamedColumns others, Consumer<String> warnings) {
    if (stations.count() != 2 || stations.find("x") > 0 || !isNumbered(stations)) {
      return;
    }
    String doubt = "its first column counts the stations, which leaves one coordinate. ";
    if (others.count() > 2 || stations.role(1).isPresent()) {
      throw stations.error(doubt + "Add the other, or head the two columns x_m and y_m.");
    }
    warnings.accept(
        stations.name()
            + " has two columns, which were taken for x and y, though the first counts 1, 2, ..."
            + " If it numbers the stations, a coordinate is missing.");
  }

  private static boolean isNumbered(NamedColumns stations) {
    Doubles first = stations.numbers(1, COORDINATES);
    return IntStream.range(0, first.size()).allMatch(i -> first.get(i) == i + 1);
  }

  private List<RawPicks.Place> places(
      NamedColumns stations, Optional<double[]> columns, boolean depths) {
    Axes axes =
        columns.map(xy -> new Axes((int) xy[0], 0, (int) xy[1])).orElseGet(() -> axes(stations));
    Doubles east = stations.numbers(axes.east, COORDINATES);
    Doubles north = axes.north == 0 ? null : stations.numbers(axes.north, COORDINATES);
    Doubles up = stations.numbers(axes.up, COORDINATES);
    double sign = depths || stations.holds(axes.up, "depth") ? -1 : 1;
    // Adding 0 turns a depth of -0 into 0, so that equal stations compare equal.
    return IntStream.range(0, east.size())
        .mapToObj(
            i ->
                new RawPicks.Place(
                    stations.coordinate(east, i),
                    north == null ? 0 : stations.coordinate(north, i),
                    sign * stations.coordinate(up, i) + 0.0))
        .toList();
  }

  private Axes axes(NamedColumns stations) {
    int x = stations.find("x");
    int y = stations.find("y");
    int vertical = vertical(stations);
    if (x > 0 && vertical > 0 && (y == 0 || !isFlat(sources) || !isFlat(receivers))) {
      return new Axes(x, y, vertical);
    } else if (x > 0 && y > 0) {
      return new Axes(x, 0, y);
    }
    int usual = stations.count() == 2 ? 1 : 2;
    int up = Math.max(y, vertical);
    if (x > 0 && x != usual || up > 0 && up != usual + 1) {
      throw stations.error(
          "its headings name only one coordinate. Head them x_m and y_m or depth_m, or give --"
              + COORDINATES
              + ".");
    }
    return new Axes(usual, 0, usual + 1);
  }

  private static int vertical(NamedColumns stations) {
    return stations.find("z") > 0 ? stations.find("z") : stations.find("depth");
  }

  /** A section in x and y may be saved with a z of 0 throughout. */
  private static boolean isFlat(NamedColumns stations) {
    int z = vertical(stations);
    return z == 0
        || Arrays.stream(stations.numbers(z, COORDINATES).toArray()).allMatch(v -> v == 0);
  }
}
