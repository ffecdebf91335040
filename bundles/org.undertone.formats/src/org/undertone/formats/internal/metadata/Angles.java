package org.undertone.formats.internal.metadata;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.Numbers;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;

/** Latitudes and longitudes as people copy them from a receiver or a map. */
final class Angles {
  private static final String PART = "(\\d{1,3}+(?:[.,]\\d++)?+)";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "([-NSEWO]?+) ?+"
              + PART
              + " ?+[\u00B0\u00BA]?+(?: ?+"
              + PART
              + " ?+['\u2032\u2019](?: ?+"
              + PART
              + " ?+(?:[\"\u2033\u201D]|'')?+)?+)?+ ?+([NSEWO]?+)");

  private Angles() {}

  /**
   * Decimal degrees, or degrees, minutes and seconds with their signs.
   *
   * @param positive the letter of the hemisphere that counts as positive
   * @param negative the letters of the other one
   */
  static double degrees(
      Columns columns, Row row, Quantity column, String positive, String negative) {
    String text = columns.text(row, column).toUpperCase(Locale.ROOT);
    Matcher parts = SEXAGESIMAL.matcher(text);
    if (Numbers.parse(text).isPresent() || !parts.matches()) {
      return columns.number(row, column);
    }
    String side = parts.group(1) + parts.group(5);
    double minutes = part(parts.group(3));
    double seconds = part(parts.group(4));
    if (side.length() > 1
        || !("-" + positive + negative).contains(side)
        || minutes >= 60
        || seconds >= 60) {
      throw row.error(
          "'"
              + text
              + "' is not a "
              + column.name()
              + ". Give decimal degrees, and check the order of the columns.");
    }
    double size = part(parts.group(2)) + minutes / 60 + seconds / 3600;
    return side.isEmpty() || side.equals(positive) ? size : -size;
  }

  private static double part(String text) {
    return text == null ? 0 : Numbers.parse(text).orElse(Double.MAX_VALUE);
  }
}
