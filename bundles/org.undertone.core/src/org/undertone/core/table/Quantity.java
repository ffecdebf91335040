package org.undertone.core.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a column can hold, with the names that people head it with and its units. Case,
 * accents, punctuation and the spelling of a unit do not count, so "Vs [km/sec]" is {@code
 * vs_km_s}. Immutable.
 */
public final class Quantity {
  public static final Map<String, Double> NO_UNITS = Map.of();
  public static final Map<String, Double> LENGTHS =
      Map.of("m", 1.0, "km", 1e3, "cm", 1e-2, "mm", 1e-3, "ft", 0.3048);
  public static final Map<String, Double> VELOCITIES =
      Map.of(
          "m_s", 1.0, "m_sec", 1.0, "m_seg", 1.0, "mps", 1.0, "km_s", 1e3, "cm_s", 1e-2, "ft_s",
          0.3048, "fps", 0.3048);
  public static final Map<String, Double> DENSITIES =
      Map.of(
          "kg_m3",
          1.0,
          "kg_m_3",
          1.0,
          "g_cm3",
          1e3,
          "g_cm_3",
          1e3,
          "g_cc",
          1e3,
          "t_m3",
          1e3,
          "mg_m3",
          1e3,
          "lb_ft3",
          16.018463,
          "kn_m3",
          1e3 / 9.80665,
          "pcf",
          16.018463);
  public static final Map<String, Double> SLOWNESSES =
      Map.of("s_m", 1.0, "s_km", 1e-3, "ms_m", 1e-3, "us_m", 1e-6, "s_ft", 1 / 0.3048);
  public static final Map<String, Double> TIMES =
      Map.of("s", 1.0, "ms", 1e-3, "us", 1e-6, "ns", 1e-9);

  public static final Quantity FREQUENCY =
      new Quantity(
          Map.of("hz", 1.0, "khz", 1e3, "1_s", 1.0, "cps", 1.0, "rad_s", 0.5 / Math.PI),
          "frequency",
          "frequencies",
          "freq",
          "f",
          "frecuencia",
          "frecuencias",
          "frec");

  public static final Quantity PERIOD =
      new Quantity(TIMES, "period", "periods", "periodo", "periodos", "t");

  private static final int LONGEST_HEADING = 80;

  private static final Pattern HUMPS = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Map<Character, String> SYMBOLS =
      Map.of(
          '%', "percent", '\u00B0', "deg", '\u03BC', "u", '\u03C1', "rho", '\u03BB', "lambda",
          '\u03BD', "nu", '\u03C3', "sigma", '\u0131', "i");
  private static final Map<String, String> SPELLINGS =
      spellings(
          "m meter meters metre metres metro metros mts msnm masl",
          "km kilometers kilometres kilometros",
          "ft feet foot pies",
          "s sec secs second seconds seg segundo segundos",
          "ms msec mseg milliseconds milisegundos",
          "us usec microseconds microsegundos",
          "hz hertz hercios",
          "g gr",
          "t ton",
          "percent pct porcentaje");

  private final Map<String, Double> units;
  private final List<String> names;
  private final Set<String> nameSet;
  private final Set<String> unspacedNames;

  /** Takes the factors that convert each unit to SI, and names in lower case with underscores. */
  public Quantity(Map<String, Double> units, String... names) {
    this.units = Map.copyOf(units);
    this.names = List.of(names);
    nameSet = Set.copyOf(this.names);
    unspacedNames =
        this.names.stream()
            .map(name -> name.replace("_", ""))
            .collect(Collectors.toUnmodifiableSet());
  }

  private static Map<String, String> spellings(String... groups) {
    Map<String, String> usual = new HashMap<>();
    for (String group : groups) {
      String[] words = group.split(" ");
      Arrays.stream(words).forEach(word -> usual.put(word, words[0]));
    }
    return Map.copyOf(usual);
  }

  /** The same quantity with a word before or after each of its names, such as "min". */
  public Quantity qualified(String word) {
    return qualified(List.of(word));
  }

  /** The same quantity with any one of some words before or after each of its names. */
  public Quantity qualified(List<String> words) {
    return new Quantity(
        units,
        words.stream()
            .flatMap(
                word ->
                    names.stream().flatMap(name -> Stream.of(word + "_" + name, name + "_" + word)))
            .toArray(String[]::new));
  }

  /** The first of its names. */
  public String name() {
    return names.get(0);
  }

  /**
   * The unit in the words of a heading, joined by underscores; "" if it states none, and empty if
   * it is not of this quantity.
   */
  Optional<String> unitIn(String heading) {
    if (nameSet.contains(heading)) {
      return Optional.of("");
    }
    for (int end = heading.indexOf('_'); end > 0; end = heading.indexOf('_', end + 1)) {
      if (units.containsKey(heading.substring(end + 1))
          && nameSet.contains(heading.substring(0, end))) {
        return Optional.of(heading.substring(end + 1));
      }
    }
    return Optional.empty();
  }

  /**
   * As {@link #unitIn}, for freer wording: "PhaseVelocity", "Frequency, f, in hertz", "Vs (m/s)
   * min".
   */
  Optional<String> unitInFreeWording(List<String> words) {
    Optional<String> unit = unitAfterName(words, true);
    int last = words.size() - 1;
    if (unit.isEmpty() && last > 1 && isLimit(words.get(last))) {
      List<String> turned = new ArrayList<>(words.subList(0, last));
      turned.add(0, words.get(last));
      return unitAfterName(turned, false);
    }
    return unit;
  }

  static boolean isLimit(String word) {
    return word.startsWith("min") || word.startsWith("max");
  }

  private Optional<String> unitAfterName(List<String> words, boolean symbolMayFollow) {
    var name = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      if (unspacedNames.contains(name.append(words.get(i)).toString())) {
        List<String> rest = words.subList(i + 1, words.size());
        Optional<String> unit = rest.isEmpty() ? Optional.of("") : unit(rest);
        unit = unit.isEmpty() && symbolMayFollow ? unitAfterName(rest, false) : unit;
        if (unit.isPresent()) {
          return unit;
        }
      }
    }
    return Optional.empty();
  }

  /** Which of its units some words spell, such as "in metres per second" or "m s-1". */
  Optional<String> unit(List<String> words) {
    List<String> plain = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      boolean filler =
          i < words.size() - 1
              ? List.of("in", "en", "per", "por").contains(word)
              : i > 1 && word.equals("1");
      if (!filler) {
        plain.add(SPELLINGS.getOrDefault(word, word));
      }
    }
    return Stream.of(
            String.join("_", words),
            String.join("_", plain),
            String.join("_", plain).replaceFirst("m_3$", "m3"))
        .filter(units::containsKey)
        .findFirst();
  }

  /** Whether one of its names, other than a symbol, is among the words of a text. */
  boolean isNamedIn(String text) {
    String words =
        "_"
            + String.join("_", words(text.substring(0, Math.min(text.length(), LONGEST_HEADING))))
            + "_";
    return names.stream().anyMatch(name -> name.length() > 3 && words.contains("_" + name + "_"));
  }

  boolean hasUnits() {
    return !units.isEmpty();
  }

  /** The shortest name of the unit that needs no conversion. */
  String siUnit() {
    return units.keySet().stream()
        .min(
            Comparator.<String>comparingDouble(unit -> Math.abs(factor(unit) - 1))
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder()))
        .orElse("");
  }

  double factor(String unit) {
    return units.getOrDefault(unit, 1.0);
  }

  /** The words of a heading, in lower case and without accents; none if it is too long for one. */
  static List<String> words(String heading) {
    if (heading.length() > LONGEST_HEADING) {
      return List.of();
    }
    List<String> words = new ArrayList<>();
    var word = new StringBuilder();
    for (char given : (Normalizer.normalize(heading, Normalizer.Form.NFKD) + ' ').toCharArray()) {
      char letter = Character.toLowerCase(given);
      String symbol = letter > 'z' || letter == '%' ? SYMBOLS.get(letter) : null;
      if (symbol != null && symbol.length() == 1) {
        word.append(symbol);
      } else if (symbol == null && Character.isLetterOrDigit(letter)) {
        word.append(letter);
      } else if (Character.getType(letter) != Character.NON_SPACING_MARK) {
        if (!word.isEmpty()) {
          words.add(word.toString());
          word.setLength(0);
        }
        if (symbol != null) {
          words.add(symbol);
        }
      }
    }
    return words;
  }

  /** As {@link #words}, parted at capitals too, as in "FrequencyHz". */
  static List<String> freeWords(String heading) {
    return words(HUMPS.matcher(heading).replaceAll(" "));
  }
}
