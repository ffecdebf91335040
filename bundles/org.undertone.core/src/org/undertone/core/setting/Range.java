package org.undertone.core.setting;

/** The numbers from {@code min} to {@code max}, both included. */
public record Range(double min, double max) {
  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** The number in this range that is nearest to a value. */
  public double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }
}
