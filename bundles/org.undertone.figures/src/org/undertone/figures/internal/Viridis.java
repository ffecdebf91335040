package org.undertone.figures.internal;

/** The viridis colours of van der Walt and Smith (CC0), between nine of their samples. */
public final class Viridis {
  private static final int[] STOPS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private Viridis() {}

  /** The colour at a fraction of the scale, from 0 to 1. */
  public static int along(double fraction) {
    double place = fraction * (STOPS.length - 1);
    int below = Math.min((int) place, STOPS.length - 2);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = STOPS[below] >> shift & 0xFF;
      int to = STOPS[below + 1] >> shift & 0xFF;
      rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return rgb;
  }
}
