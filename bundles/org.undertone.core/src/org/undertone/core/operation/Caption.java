package org.undertone.core.operation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A summary's key or a column's name as people write it: {@code vs30_p05_m_s} is "Vs30 5 %" in m/s.
 *
 * @param unit empty if there is none
 */
public record Caption(String label, String unit) {
  /** An ending comes before those that it ends with. */
  private static final List<Map.Entry<String, String>> UNITS =
      List.of(
          Map.entry("_kg_m3", "kg/m³"),
          Map.entry("_m_s", "m/s"),
          Map.entry("_s_m", "s/m"),
          Map.entry("_per_m", "1/m"),
          Map.entry("_us", "µs"),
          Map.entry("_ns", "ns"),
          Map.entry("_hz", "Hz"),
          Map.entry("_ms", "ms"),
          Map.entry("_deg", "°"),
          Map.entry("_percent", "%"),
          Map.entry("_m", "m"),
          Map.entry("_s", "s"));

  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("vs", "Vs"),
          Map.entry("vp", "Vp"),
          Map.entry("vs30", "Vs30"),
          Map.entry("hv", "H/V"),
          Map.entry("chi2", "χ²"),
          Map.entry("snr", "SNR"),
          Map.entry("rms", "RMS"),
          Map.entry("nehrp", "NEHRP"),
          Map.entry("sesame", "SESAME"),
          Map.entry("eurocode8", "Eurocode 8"),
          Map.entry("p05", "5 %"),
          Map.entry("p95", "95 %"),
          Map.entry("a0", "A0"));

  public static Caption of(String key) {
    var unit = UNITS.stream().filter(ending -> key.endsWith(ending.getKey())).findFirst();
    String name =
        key.substring(0, key.length() - unit.map(ending -> ending.getKey().length()).orElse(0));
    String label =
        Stream.of(
                name.replace("r_hat", "R-hat")
                    .replaceAll("(?<=[a-z]{2})(?=[A-Z][a-z])", "_")
                    .split("_"))
            .map(word -> WORDS.getOrDefault(word, word))
            .collect(Collectors.joining(" "));
    return new Caption(
        label.matches("[a-z]{2}.*")
            ? label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1)
            : label,
        unit.map(Map.Entry::getValue).orElse(""));
  }

  /** A value with this unit, unless it is a word such as "none". */
  public String withUnit(String value) {
    return unit.isEmpty() || !value.matches(".*\\d") ? value : value + " " + unit;
  }
}
