package org.undertone.figures;

import org.undertone.figures.internal.Viridis;

/** The meaning of colours in a figure, shown as a bar beside it. The colours are viridis. */
public record ColourScale(String label, double min, double max, boolean logarithmic) {
  /** How far along the scale a value is, from 0 to 1. */
  public double fraction(double value) {
    double along =
        logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    return max > min ? Math.max(0, Math.min(1, along)) : 0.5;
  }

  /** A value's colour, as 0xRRGGBB. */
  public int rgb(double value) {
    // On a logarithmic scale, a negative value has no fraction.
    double fraction = fraction(value);
    return Viridis.along(Double.isNaN(fraction) ? 0 : fraction);
  }
}
