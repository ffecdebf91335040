package org.undertone.core.signal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/** Matches the names in station tables to those in records, which seldom agree to the letter. */
public final class StationNames {
  private static final Pattern BETWEEN_PARTS = Pattern.compile("[._\\s-]+");

  private record Entry(Station station, List<String> parts) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<List<String>, Station> byParts = new HashMap<>();

  /** For looking up many names among the stations as they are now. */
  public StationNames(List<StationTable> tables) {
    for (StationTable table : tables) {
      for (Station station : table.getStations()) {
        var entry = new Entry(station, parts(station.getName()));
        entries.add(entry);
        byParts.putIfAbsent(entry.parts, station);
      }
    }
  }

  /** As {@link #find(String)}, for one name. */
  public static Optional<Station> find(List<StationTable> tables, String name) {
    return new StationNames(tables).find(name);
  }

  /**
   * The station of that name, ignoring case and what separates its parts (UT_STN15 is UT.STN15); or
   * else the only one whose name is that name with parts added or left out at its ends (STN15).
   */
  public Optional<Station> find(String name) {
    List<String> wanted = parts(name);
    return Optional.ofNullable(byParts.get(wanted)).or(() -> onlyNear(wanted));
  }

  private Optional<Station> onlyNear(List<String> wanted) {
    List<Entry> near =
        entries.stream()
            .filter(
                entry ->
                    Collections.indexOfSubList(wanted, entry.parts) >= 0
                        || Collections.indexOfSubList(entry.parts, wanted) >= 0)
            .limit(2)
            .toList();
    return near.size() == 1 ? Optional.of(near.get(0).station) : Optional.empty();
  }

  private static List<String> parts(String name) {
    return BETWEEN_PARTS
        .splitAsStream(name.toUpperCase(Locale.ROOT))
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
