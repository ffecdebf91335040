package org.undertone.formats.internal.metadata;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.table.Row;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/** Catches coordinates that are numbers, but not what they seem. */
final class StationChecks {
  /** No grid reaches further, in m. */
  private static final double FARTHEST = 1e8;

  /** A survey in degrees is smaller than this; one in metres is larger. */
  private static final double SMALLEST_SURVEY = 0.2;

  private StationChecks() {}

  /** Takes the stations as they were read, with their rows. */
  static void check(
      Source source, StationTable table, List<Row> rows, boolean unitless, boolean geographic) {
    List<Station> stations = table.getStations();
    List<Station> placed = stations.stream().filter(station -> !isAtOrigin(station)).toList();
    DoubleSummaryStatistics x = placed.stream().mapToDouble(Station::getXM).summaryStatistics();
    DoubleSummaryStatistics y = placed.stream().mapToDouble(Station::getYM).summaryStatistics();
    double extent = Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double distance = Math.hypot(x.getAverage(), y.getAverage());
    boolean farFromOrigin = placed.size() > 1 && distance > 50 * extent && distance > 10_000;
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      if (isAtOrigin(station) && (geographic || farFromOrigin)) {
        throw rows.get(i)
            .error(
                "its coordinates are 0 and 0, as a receiver with no fix gives. Give its place, or remove the line.");
      } else if (!(Math.hypot(station.getXM(), station.getYM()) < FARTHEST)) {
        throw rows.get(i)
            .error(
                "these coordinates are not on Earth. Give metres, and check their decimal marks.");
      }
    }
    if (unitless
        && !geographic
        && placed.size() > 1
        && extent > 0
        && extent < SMALLEST_SURVEY
        && distance > 1
        && distance < 400) {
      throw source.ambiguity(
          rows.get(0).line(),
          "the coordinates seem to be degrees, and nothing says which is the latitude.",
          ReadOption.COLUMNS,
          "name:latitude:longitude",
          "name:longitude:latitude",
          "name:x_m:y_m");
    }
    dropUnknownElevations(source, stations);
  }

  private static boolean isAtOrigin(Station station) {
    return station.getXM() == 0 && station.getYM() == 0;
  }

  /** Among stations that are all high above the datum, 0 means that none was measured. */
  private static void dropUnknownElevations(Source source, List<Station> stations) {
    DoubleSummaryStatistics known =
        stations.stream()
            .filter(station -> station.getElevationM() != null && station.getElevationM() != 0)
            .mapToDouble(Station::getElevationM)
            .summaryStatistics();
    for (Station station : stations) {
      if (known.getCount() > 1
          && known.getMin() > 100 + 5 * (known.getMax() - known.getMin())
          && station.getElevationM() != null
          && station.getElevationM() == 0) {
        station.setElevationM(null);
        source.warnOnce("an elevation of 0, far below all others, was taken to mean none.");
      }
    }
  }
}
