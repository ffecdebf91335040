package org.undertone.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++[.,]?+\\d*+|[.,]\\d++)([eEdD][+-]?+\\d++)?+");

  private Numbers() {}

  /** With a point, and enough digits to be read back exactly; NaN is empty. */
  public static String exact(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    if (value == Math.rint(value) && Math.abs(value) >= 1 && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** For people to read: so many significant digits, and no exponent unless it is tiny. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return exact(value);
    }
    int whole = (int) Math.log10(Math.max(1, Math.abs(value))) + 1;
    BigDecimal cut =
        BigDecimal.valueOf(value)
            .round(new MathContext(Math.max(digits, whole)))
            .stripTrailingZeros();
    return Math.abs(value) < 1e-6 ? cut.toString() : cut.toPlainString();
  }

  /** Reads a finite number with a decimal point or comma, and an E or Fortran D exponent. */
  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace('\u2212', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
