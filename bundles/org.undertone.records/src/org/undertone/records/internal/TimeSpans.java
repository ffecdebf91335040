package org.undertone.records.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.Numbers;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;

/**
 * Times that a user names, in s from the start of a station's windows: {@code 0:120,STN2@600:660}.
 */
record TimeSpans(List<Entry> entries) {
  /** An empty station stands for every station. */
  record Entry(String station, Range seconds) {
    boolean covers(String name, double time) {
      return (station.isEmpty() || station.equals(key(name))) && seconds.contains(time);
    }
  }

  private static final String NONE = "none";

  static final SettingType<TimeSpans> TYPE =
      SettingTypes.of(
          "none, or FROM:TO or STATION@FROM:TO, or several with commas",
          List.of(),
          TimeSpans::parse);

  private static Optional<TimeSpans> parse(String text) {
    List<Entry> entries = new ArrayList<>();
    for (String part : text.equals(NONE) ? new String[0] : text.split(",", -1)) {
      int at = part.lastIndexOf('@');
      String[] ends = part.substring(at + 1).split(":", -1);
      var seconds =
          new Range(
              Numbers.parse(ends[0]).orElse(Double.NaN),
              Numbers.parse(ends[ends.length - 1]).orElse(Double.NaN));
      if (ends.length != 2 || !(seconds.min() <= seconds.max())) {
        return Optional.empty();
      }
      entries.add(new Entry(part.substring(0, Math.max(0, at)).strip(), seconds));
    }
    return Optional.of(new TimeSpans(entries));
  }

  /** A name as it can stand in the list. */
  static String key(String station) {
    return station.replace(',', '_').strip();
  }

  boolean covers(String station, double time) {
    return entries.stream().anyMatch(entry -> entry.covers(station, time));
  }

  /** With one moment of one station added. */
  TimeSpans plus(String station, double time) {
    List<Entry> more = new ArrayList<>(entries);
    more.add(
        new Entry(
            key(station),
            new Range(Math.floor(1000 * time) / 1000, Math.ceil(1000 * time) / 1000)));
    return new TimeSpans(more);
  }

  /** Without the entries that {@link #plus} made for a moment. */
  TimeSpans minus(String station, double time) {
    Entry made = plus(station, time).entries.get(entries.size());
    return new TimeSpans(entries.stream().filter(entry -> !entry.equals(made)).toList());
  }

  String text() {
    return entries.isEmpty()
        ? NONE
        : entries.stream()
            .map(
                entry ->
                    (entry.station.isEmpty() ? "" : entry.station + "@")
                        + Numbers.exact(entry.seconds.min())
                        + ":"
                        + Numbers.exact(entry.seconds.max()))
            .collect(Collectors.joining(","));
  }
}
