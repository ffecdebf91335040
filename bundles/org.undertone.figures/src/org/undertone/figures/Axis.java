package org.undertone.figures;

import java.util.List;

/** One axis of a figure. Immutable. */
public final class Axis {
  private final String label;
  private final boolean logarithmic;
  private final boolean downwards;
  private final double min;
  private final double max;
  private final boolean whole;
  private final List<String> names;

  private Axis(
      String label,
      boolean logarithmic,
      boolean downwards,
      double min,
      double max,
      boolean whole,
      List<String> names) {
    this.label = label;
    this.logarithmic = logarithmic;
    this.downwards = downwards;
    this.min = min;
    this.max = max;
    this.whole = whole;
    this.names = names;
  }

  /** The label should name the unit, as in "Depth (m)". */
  public static Axis linear(String label) {
    return new Axis(label, false, false, Double.NaN, Double.NaN, false, List.of());
  }

  /** Points that are not positive are left out. */
  public static Axis logarithmic(String label) {
    return new Axis(label, true, false, Double.NaN, Double.NaN, false, List.of());
  }

  /** Linear, with ticks at whole numbers only. */
  public static Axis counting(String label) {
    return named(label, List.of());
  }

  /** With these names in place of the numbers 1, 2 and so on. */
  public static Axis named(String label, List<String> names) {
    return new Axis(label, false, false, Double.NaN, Double.NaN, true, List.copyOf(names));
  }

  /** With values that grow down the page, as depth does. */
  public Axis downwards() {
    return new Axis(label, logarithmic, true, min, max, whole, names);
  }

  /** With fixed limits; one that is NaN follows the data. */
  public Axis between(double lower, double upper) {
    return new Axis(label, logarithmic, downwards, lower, upper, whole, names);
  }

  /**
   * Of an axis with fixed limits: the stretch between two fractions of its length, where 0 is its
   * lower limit and 1 its upper. Fractions beyond those widen it.
   */
  public Axis part(double from, double to) {
    return between(valueAt(from), valueAt(to));
  }

  private double valueAt(double fraction) {
    return logarithmic ? min * Math.pow(max / min, fraction) : min + fraction * (max - min);
  }

  /** Whether a value has a place on an axis of this kind, within its limits or not. */
  public boolean canShow(double value) {
    return Double.isFinite(value) && (value > 0 || !logarithmic);
  }

  public String label() {
    return label;
  }

  public boolean isLogarithmic() {
    return logarithmic;
  }

  public boolean isDownwards() {
    return downwards;
  }

  public boolean isCounting() {
    return whole;
  }

  /** Empty unless the axis is {@link #named}. */
  public List<String> names() {
    return names;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }
}
