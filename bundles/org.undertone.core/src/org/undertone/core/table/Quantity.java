package org.undertone.core.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that a column can hold, with the names that people head it with and its units. Case,
 * accents and punctuation do not count, so "Vs [km/s]" is {@code vs_km_s}. Immutable.
 */
public final class Quantity {
  public static final Map<String, Double> NO_UNITS = Map.of();
  public static final Map<String, Double> LENGTHS =
      Map.of("m", 1.0, "km", 1e3, "cm", 1e-2, "ft", 0.3048);
  public static final Map<String, Double> VELOCITIES =
      Map.of("m_s", 1.0, "m_sec", 1.0, "m_seg", 1.0, "mps", 1.0, "km_s", 1e3, "ft_s", 0.3048);
  public static final Map<String, Double> DENSITIES =
      Map.of("kg_m3", 1.0, "kg_m_3", 1.0, "g_cm3", 1e3, "g_cm_3", 1e3, "g_cc", 1e3, "t_m3", 1e3);

  public static final Quantity FREQUENCY =
      new Quantity(
          Map.of("hz", 1.0, "khz", 1e3), "frequency", "frequencies", "freq", "f", "frecuencia");

  private final Map<String, Double> units;
  private final List<String> names;

  /** Takes the factors that convert each unit to SI, and names in lower case with underscores. */
  public Quantity(Map<String, Double> units, String... names) {
    this.units = Map.copyOf(units);
    this.names = List.of(names);
  }

  /** The same quantity with a word before or after each of its names, such as "min". */
  public Quantity qualified(String word) {
    return new Quantity(
        units,
        names.stream()
            .flatMap(name -> Stream.of(word + "_" + name, name + "_" + word))
            .toArray(String[]::new));
  }

  /** The first of its names. */
  public String name() {
    return names.get(0);
  }

  /** The unit that a heading states, "" if it states none; empty if it is not of this quantity. */
  Optional<String> unitIn(String heading) {
    for (String name : names) {
      if (heading.equals(name)) {
        return Optional.of("");
      }
      if (heading.startsWith(name + "_")
          && units.containsKey(heading.substring(name.length() + 1))) {
        return Optional.of(heading.substring(name.length() + 1));
      }
    }
    return Optional.empty();
  }

  double factor(String unit) {
    return units.getOrDefault(unit, 1.0);
  }

  static String normalise(String heading) {
    return Normalizer.normalize(heading, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replace("%", " percent")
        .replace('\u03BC', 'u')
        .replaceAll("[^a-z0-9]+", "_")
        .replaceAll("^_|_$", "");
  }
}
