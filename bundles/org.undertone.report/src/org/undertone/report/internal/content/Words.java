package org.undertone.report.internal.content;

import static java.util.Map.entry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.undertone.core.Numbers;

/** Keys and numbers as a client should read them. */
final class Words {
  static final String NONE = "\u2013";

  /** The endings of keys, each before any shorter one that it ends with. */
  private static final List<Map.Entry<String, String>> UNITS =
      List.of(
          entry("_m_s", "m/s"),
          entry("_kg_m3", "kg/m\u00B3"),
          entry("_per_m", "1/m"),
          entry("_s_m", "s/m"),
          entry("_hz", "Hz"),
          entry("_m", "m"),
          entry("_s", "s"),
          entry("_ms", "ms"),
          entry("_us", "\u00B5s"),
          entry("_ns", "ns"),
          entry("_deg", "\u00B0"),
          entry("_db", "dB"),
          entry("_percent", "%"));

  private static final Map<String, String> TERMS =
      Map.ofEntries(
          entry("vs", "Vs"),
          entry("vp", "Vp"),
          entry("vs30", "Vs30"),
          entry("hv", "H/V"),
          entry("a0", "A0"),
          entry("chi2", "\u03C7\u00B2"),
          entry("p05", "5 %"),
          entry("p95", "95 %"),
          entry("rms", "RMS"),
          entry("snr", "SNR"),
          entry("nehrp", "NEHRP"),
          entry("sesame", "SESAME"),
          entry("eurocode8", "Eurocode 8"));

  private Words() {}

  /** Such as "Bedrock depth (m)" for {@code bedrock_depth_m}. */
  static String label(String key) {
    return UNITS.stream()
        .filter(unit -> key.endsWith(unit.getKey()))
        .findFirst()
        .map(
            unit ->
                name(key.substring(0, key.length() - unit.getKey().length()))
                    + " ("
                    + unit.getValue()
                    + ")")
        .orElseGet(() -> name(key));
  }

  private static String name(String key) {
    String words =
        Arrays.stream(key.replace("r_hat", "R-hat").split("_"))
            .map(word -> TERMS.getOrDefault(word, word))
            .collect(Collectors.joining(" "));
    return words.matches("[a-z]{2}.*") ? capitalised(words) : words;
  }

  static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** To three digits, or to the unit if it has more. */
  static String number(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 3) : NONE;
  }

  /** For a column: one number of decimals, unless the values differ too much in size. */
  static DoubleFunction<String> columnFormat(double[] values) {
    DoubleSummaryStatistics sizes =
        DoubleStream.of(values)
            .map(Math::abs)
            .filter(size -> size > 0 && Double.isFinite(size))
            .summaryStatistics();
    if (DoubleStream.of(values).noneMatch(value -> Math.abs(value % 1) > 0)
        || sizes.getMin() < Math.max(1e-5, sizes.getMax() / 100)) {
      return Words::number;
    }
    double typical = Math.sqrt(sizes.getMin() * sizes.getMax());
    return fixed(Math.max(0, 2 - (int) Math.floor(Math.log10(typical))));
  }

  static DoubleFunction<String> fixed(int decimals) {
    return value ->
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
            : NONE;
  }

  static String yesOrNo(boolean value) {
    return value ? "yes" : "no";
  }

  /** Such as "1 station" or "9 stations". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few, and how many more there are. */
  static String list(List<String> names, int most) {
    return names.size() <= most
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
  }

  /** An ISO 8601 instant, to the minute. */
  static String time(String instant) {
    return instant == null ? NONE : instant.replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
  }

  static String orNone(String text) {
    return text == null || text.isEmpty() ? NONE : text;
  }
}
