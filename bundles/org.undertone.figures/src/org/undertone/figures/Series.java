package org.undertone.figures;

/** Points or a line in a figure. NaN breaks a line. Immutable. */
public final class Series {
  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS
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

  /** A series with an empty label stays out of the legend. */
  public Series(String label, Style style, int colour, double[] x, double[] y) {
    this(label, style, colour, x.clone(), y.clone(), new double[x.length]);
  }

  private Series(String label, Style style, int colour, double[] x, double[] y, double[] errors) {
    if (y.length != x.length || errors.length != x.length) {
      throw new IllegalArgumentException("The arrays of series '" + label + "' differ in length");
    }
    this.label = label;
    this.style = style;
    this.colour = colour;
    this.x = x;
    this.y = y;
    this.errors = errors;
  }

  /** With bars of plus and minus these errors in y; points too many for bars get a band. */
  public Series withErrors(double[] halfHeights) {
    return new Series(label, style, colour, x, y, halfHeights.clone());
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
