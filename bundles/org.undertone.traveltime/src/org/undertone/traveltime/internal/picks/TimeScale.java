package org.undertone.traveltime.internal.picks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.undertone.model.traveltime.Picks;

/** A unit of time in files and tables. Inside the program, times are in milliseconds. */
public enum TimeScale {
  S(1e3),
  MS(1),
  US(1e-3),
  NS(1e-6);

  /** What makes milliseconds of each unit that a heading may state. */
  static final Map<String, Double> UNITS =
      Map.of(
          "s", 1e3, "sec", 1e3, "seg", 1e3, "seconds", 1e3, "ms", 1.0, "msec", 1.0, "us", 1e-3,
          "usec", 1e-3, "ns", 1e-6, "nsec", 1e-6);

  /** No rock carries a seismic wave faster, in m/ms. */
  private static final double FASTEST_SEISMIC = 15;

  private final double milliseconds;

  TimeScale(double milliseconds) {
    this.milliseconds = milliseconds;
  }

  public static TimeScale of(Picks picks) {
    return picks.getTimeUnit() == null ? MS : valueOf(picks.getTimeUnit().toUpperCase(Locale.ROOT));
  }

  /** The scale of one of {@link #UNITS}; empty for any other text. */
  static Optional<TimeScale> stated(String unit) {
    return Arrays.stream(values())
        .filter(scale -> Double.valueOf(scale.milliseconds).equals(UNITS.get(unit)))
        .findFirst();
  }

  /** The unit in which a typical distance over time, in metres per unit, is a seismic velocity. */
  static TimeScale seismic(double speed) {
    return speed > FASTEST_SEISMIC ? S : speed > FASTEST_SEISMIC / 1e3 ? MS : US;
  }

  /** The same for times with no stated unit, of which the user is told. */
  static TimeScale guessed(double speed, Consumer<String> warnings) {
    TimeScale scale = seismic(speed);
    warnings.accept(
        "the times have no unit, and were taken to be in "
            + scale.symbol()
            + ". If they are not, head them time_s, time_ms, time_us or time_ns.");
    return scale;
  }

  /** Nanoseconds for radar, and otherwise milliseconds. */
  public static TimeScale suiting(List<Arrival> picks) {
    return picks.get(0).distance() / picks.get(0).time() > 100 * FASTEST_SEISMIC ? NS : MS;
  }

  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double toMs(double time) {
    return time * milliseconds;
  }

  public double fromMs(double timeMs) {
    return timeMs / milliseconds;
  }
}
