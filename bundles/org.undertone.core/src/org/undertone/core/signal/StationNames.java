package org.undertone.core.signal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/** Matches the names in station tables to those in records, which seldom agree to the letter. */
public final class StationNames {
  private StationNames() {}

  /**
   * The station of that name, ignoring case and what separates its parts (UT_STN15 is UT.STN15); or
   * else the only one whose name is that name with parts added or left out at its ends (STN15).
   */
  public static Optional<Station> find(List<StationTable> tables, String name) {
    List<String> wanted = parts(name);
    List<Station> all = tables.stream().flatMap(table -> table.getStations().stream()).toList();
    Optional<Station> same =
        all.stream().filter(station -> parts(station.getName()).equals(wanted)).findFirst();
    List<Station> near =
        all.stream()
            .filter(
                station ->
                    Collections.indexOfSubList(wanted, parts(station.getName())) >= 0
                        || Collections.indexOfSubList(parts(station.getName()), wanted) >= 0)
            .toList();
    return same.or(() -> near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty());
  }

  private static List<String> parts(String name) {
    return Arrays.stream(name.toUpperCase(Locale.ROOT).split("[._\\s-]+"))
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
