package org.undertone.core.table;

import java.util.regex.Pattern;
import org.undertone.core.Numbers;

/** The forms that a number takes in a cell. */
final class Numerals {
  /** A number, and then a unit. */
  static final Pattern WITH_UNIT =
      Pattern.compile(
          "([-+\u2212]?+[\\d.,]++(?:[eE][-+]?+\\d++)?+) ?+([\\p{L}%\u00B0][\\p{L}/^\u00B2\u00B33]{0,9}+)");

  private static final int LONGEST = 400;
  private static final String LEADING = "[-+\u2212]?+[1-9]\\d{0,2}+";
  private static final Pattern BY_POINTS =
      Pattern.compile(LEADING + "(?:\\.\\d{3}){1,5}+(?:,\\d++)?+");
  private static final Pattern BY_COMMAS =
      Pattern.compile(LEADING + "(?:,\\d{3}){1,5}+(?:\\.\\d++)?+");
  private static final Pattern BY_SPACES =
      Pattern.compile(LEADING + "(?:[ '\u2019]\\d{3}){1,5}+(?:[.,]\\d++)?+");

  private Numerals() {}

  /** With no-break and thin spaces as ordinary ones. */
  static String plainSpaces(String text) {
    return text.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u2009', ' ');
  }

  static boolean isNumber(String cell) {
    return mayBeNumber(cell)
        && (Numbers.parse(cell).isPresent()
            || isGrouped(cell, '.')
            || isGrouped(cell, ',')
            || BY_SPACES.matcher(cell).matches());
  }

  /**
   * Whether a cell is a number, with or without a unit, and not one with a separator left on it.
   */
  static boolean isAmount(String cell, boolean spacesMayGroup) {
    return mayBeNumber(cell)
        && !cell.endsWith(",")
        && !cell.startsWith(",")
        && (isNumber(cell) && (spacesMayGroup || cell.indexOf(' ') < 0)
            || WITH_UNIT.matcher(cell).matches());
  }

  private static boolean mayBeNumber(String cell) {
    return !cell.isEmpty() && cell.length() <= LONGEST && !Character.isLetter(cell.charAt(0));
  }

  /** Whether a mark could be grouping the thousands of a cell, as in 1.250 or 1.250,5. */
  static boolean isGrouped(String cell, char mark) {
    int at = cell.indexOf(mark);
    return at > 0
        && at <= 4
        && (cell.length() == at + 4
            || cell.length() > at + 4 && !Character.isDigit(cell.charAt(at + 4)))
        && (mark == '.' ? BY_POINTS : BY_COMMAS).matcher(cell).matches();
  }

  /** A cell less the spaces or apostrophes that group its thousands, if it has any. */
  static String unspaced(String cell) {
    boolean may = cell.indexOf(' ') > 0 || cell.indexOf('\'') > 0 || cell.indexOf('\u2019') > 0;
    return may && BY_SPACES.matcher(cell).matches() ? cell.replaceAll("[ '\u2019]", "") : cell;
  }
}
