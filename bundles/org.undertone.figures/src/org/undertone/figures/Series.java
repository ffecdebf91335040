package org.undertone.figures;

import java.util.List;
import java.util.stream.IntStream;

/** Points or a line in a figure. NaN breaks a line. Immutable. */
public final class Series {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    /**
     * A fine, translucent line: one of many. Join those of one colour with NaN, which is faster.
     */
    THIN,
    /** Large points, which may have names. */
    MARKERS,
    /** A translucent polygon with these corners. */
    AREA
  }

  /**
   * As a colour: grey, for data and guides. Colours from 0 up come from a colour-blind-safe set.
   */
  public static final int NEUTRAL = -1;

  private final String label;
  private final Style style;
  private final int colour;
  private final double[] x;
  private final double[] y;
  private final double[] errors;
  private final double[] values;
  private final List<String> names;

  /** A series with an empty label stays out of the legend. */
  public Series(String label, Style style, int colour, double[] x, double[] y) {
    this(label, style, colour, x.clone(), y.clone(), new double[x.length], null, List.of());
  }

  private Series(
      String label,
      Style style,
      int colour,
      double[] x,
      double[] y,
      double[] errors,
      double[] values,
      List<String> names) {
    if (y.length != x.length || errors.length != x.length) {
      throw new IllegalArgumentException("The arrays of series '" + label + "' differ in length");
    }
    this.label = label;
    this.style = style;
    this.colour = colour;
    this.x = x;
    this.y = y;
    this.errors = errors;
    this.values = values;
    this.names = names;
  }

  /** With bars of plus and minus these errors in y; points too many for bars get a band. */
  public Series withErrors(double[] halfHeights) {
    return new Series(label, style, colour, x, y, halfHeights.clone(), values, names);
  }

  /** In the figure's colour scale: a value for each marker, or just one for any other style. */
  public Series colouredBy(double... scaleValues) {
    return new Series(label, style, colour, x, y, errors, scaleValues.clone(), names);
  }

  /** With a name above each marker. */
  public Series named(List<String> pointNames) {
    return new Series(label, style, colour, x, y, errors, values, List.copyOf(pointNames));
  }

  public boolean hasValues() {
    return values != null;
  }

  public double value(int index) {
    return values[index];
  }

  /** Empty where there is none. */
  public String name(int index) {
    return index < names.size() ? names.get(index) : "";
  }

  /** Whether x never falls, so that the points can be read as a curve. */
  public boolean isOrdered() {
    return IntStream.range(1, x.length).noneMatch(i -> x[i] < x[i - 1]);
  }

  public String label() {
    return label;
  }

  public Style style() {
    return style;
  }

  public int colour() {
    return colour;
  }

  public int size() {
    return x.length;
  }

  public double x(int index) {
    return x[index];
  }

  public double y(int index) {
    return y[index];
  }

  /** Zero where there is none. */
  public double error(int index) {
    return errors[index];
  }
}
