package org.undertone.records.ui.internal;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.undertone.core.Numbers;

/** The stretch of a record that is in view, in s from its start, and its ticks. */
final class TimeAxis {
  /** A round time and its label. */
  record Tick(double seconds, String label) {}

  private static final double[] STEPS_S = {
    1e-4, 2e-4, 5e-4, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60,
    120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400
  };
  private static final double DAY_S = 86_400;

  /** A shorter record is a shot, which is read in seconds and not by the clock. */
  private static final double SHORTEST_BY_CLOCK_S = 30;

  private final Instant start;
  private final double durationS;
  private final double narrowestS;
  private double fromS;
  private double widthS;

  TimeAxis(Instant start, double durationS, double narrowestS) {
    this.start = start;
    this.durationS = durationS;
    this.narrowestS = Math.min(narrowestS, durationS);
    widthS = durationS;
  }

  Instant start() {
    return start;
  }

  /** The time at a share of the way across. */
  double at(double share) {
    return fromS + share * widthS;
  }

  double shareOf(double seconds) {
    return (seconds - fromS) / widthS;
  }

  /** Multiplies the width, keeping the time at a share of the way across where it is. */
  void zoom(double factor, double share) {
    double fixed = at(share);
    widthS = Math.max(narrowestS, Math.min(durationS, widthS * factor));
    fromS = fixed - share * widthS;
    pan(0);
  }

  /** Moves later by a share of the width. */
  void pan(double share) {
    fromS = Math.max(0, Math.min(durationS - widthS, fromS + share * widthS));
  }

  String caption() {
    return durationS < SHORTEST_BY_CLOCK_S ? "s" : format("yyyy-MM-dd", fromS);
  }

  List<Tick> ticks(int most) {
    double step =
        Arrays.stream(STEPS_S)
            .filter(size -> size * most >= widthS)
            .findFirst()
            .orElse(DAY_S * Math.ceil(widthS / most / DAY_S));
    boolean byClock = durationS >= SHORTEST_BY_CLOCK_S;
    double offset = byClock ? start.getEpochSecond() % (long) DAY_S + 1e-9 * start.getNano() : 0;
    String pattern =
        step >= DAY_S
            ? "MM-dd"
            : step >= 60
                ? "HH:mm"
                : step >= 1 ? "HH:mm:ss" : step >= 0.1 ? "HH:mm:ss.S" : "mm:ss.SSS";
    List<Tick> ticks = new ArrayList<>();
    for (long count = (long) Math.ceil((fromS + offset) / step);
        count * step - offset <= fromS + widthS;
        count++) {
      double seconds = count * step - offset;
      ticks.add(
          new Tick(seconds, byClock ? format(pattern, seconds) : Numbers.rounded(seconds, 6)));
    }
    return ticks;
  }

  /** A microsecond is added, as a time a hair before a tick would be cut down to the one before. */
  private String format(String pattern, double seconds) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
        .withZone(ZoneOffset.UTC)
        .format(start.plusNanos(Math.round(seconds * 1e9) + 1000));
  }
}
