package org.undertone.traveltime.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.undertone.traveltime.internal.curves.Station;
import org.undertone.traveltime.internal.picks.Arrival;

/** The pairs of sources and receivers of some surveys. Their times are still to be made. */
final class Layouts {
  private static final double GRIMSEL_SPACING_M = 2.5;

  private Layouts() {}

  /** Two vertical holes, with the sources at x = 0 and the stations from y = 0 down. */
  static List<Arrival> holes(int count, double spacing, double separation) {
    return IntStream.range(0, count * count)
        .mapToObj(
            i ->
                new Arrival(
                    0,
                    -(i / count) * spacing,
                    separation,
                    -(i % count) * spacing,
                    Double.NaN,
                    Double.NaN,
                    1))
        .toList();
  }

  /** Two holes that run north from a tunnel; the first has gaps at its first thirteen receivers. */
  static List<Arrival> grimsel() {
    IntFunction<Station> west = i -> new Station(0, GRIMSEL_SPACING_M * (i + 1));
    IntFunction<Station> east = i -> new Station(70, GRIMSEL_SPACING_M * (i + 1));
    IntFunction<Station> tunnel = i -> new Station(GRIMSEL_SPACING_M * (i + 0.5), 0);
    List<Arrival> pairs = new ArrayList<>();
    for (int panel = 1; panel <= 3; panel++) {
      for (int s = 0; s < (panel == 1 ? 58 : 28); s++) {
        for (int r = 0; r < (panel == 3 ? 59 : 60); r++) {
          Station from = (panel == 1 ? east : tunnel).apply(s);
          Station to = (panel == 3 ? east : west).apply(r);
          if (panel > 1 || r >= 13 || s < 44 + r) {
            pairs.add(
                new Arrival(from.x(), from.y(), to.x(), to.y(), Double.NaN, Double.NaN, panel));
          }
        }
      }
    }
    return pairs;
  }
}
