package org.undertone.tomography.internal;

import java.util.Map;

/** A unit in which times are shown, and how many of it make a second. */
public record TimeColumn(String symbol, double perSecond) {
  private static final Map<String, Double> UNITS =
      Map.of("s", 1.0, "ms", 1e3, "us", 1e6, "ns", 1e9);

  /** Milliseconds if the symbol is null. */
  public static TimeColumn of(String symbol) {
    String known = symbol == null ? "ms" : symbol;
    return new TimeColumn(known, UNITS.get(known));
  }

  /** A column's or key's name, such as {@code time_ms}. */
  public String name(String quantity) {
    return quantity + "_" + symbol;
  }

  public double fromMs(double timeMs) {
    return timeMs * perSecond / 1e3;
  }
}
