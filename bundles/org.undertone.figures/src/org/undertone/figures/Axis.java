package org.undertone.figures;

/** One axis of a figure. Immutable. */
public final class Axis {
  private final String label;
  private final boolean logarithmic;
  private final boolean downwards;
  private final double min;
  private final double max;

  private Axis(String label, boolean logarithmic, boolean downwards, double min, double max) {
    this.label = label;
    this.logarithmic = logarithmic;
    this.downwards = downwards;
    this.min = min;
    this.max = max;
  }

  /** The label should name the unit, as in "Depth (m)". */
  public static Axis linear(String label) {
    return new Axis(label, false, false, Double.NaN, Double.NaN);
  }

  /** Points that are not positive are left out. */
  public static Axis logarithmic(String label) {
    return new Axis(label, true, false, Double.NaN, Double.NaN);
  }

  /** With values that grow down the page, as depth does. */
  public Axis downwards() {
    return new Axis(label, logarithmic, true, min, max);
  }

  /** With fixed limits; one that is NaN follows the data. */
  public Axis between(double lower, double upper) {
    return new Axis(label, logarithmic, downwards, lower, upper);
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

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }
}
