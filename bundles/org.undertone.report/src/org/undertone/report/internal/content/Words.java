package org.undertone.report.internal.content;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Caption;

/** Keys and numbers as a client should read them. */
final class Words {
  static final String NONE = "\u2013";

  private Words() {}

  /** Such as "Bedrock depth (m)" for {@code bedrock_depth_m}. */
  static String label(String key) {
    Caption caption = Caption.of(key);
    return withUnit(caption.label(), caption.unit());
  }

  static String withUnit(String label, String unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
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

  /** Such as " (the first 60 of 200 rows)"; empty if all are shown. */
  static String excerpt(int shown, int all, String things) {
    return shown >= all ? "" : " (the first " + shown + " of " + all + " " + things + ")";
  }

  /** An ISO 8601 instant, to the minute. */
  static String time(String instant) {
    return instant == null ? NONE : instant.replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
  }

  static String orNone(String text) {
    return text == null || text.isEmpty() ? NONE : text;
  }
}
