package org.undertone.interferometry.internal.waves;

import org.undertone.numerics.Sampled;

/**
 * The unwrapped phase of J0(x) + i Y0(x): the delay of a surface wave x radians from its source.
 * Its far-field form, x - pi/4, would put pairs of one wavelength 0.3 % out, and of half 1.2 %.
 */
public final class Hankel {
  private static final double TABLE_END = 8;
  private static final double STEP = 0.01;
  private static final double[] TABLE = new double[2 + (int) (TABLE_END / STEP)];

  static {
    TABLE[0] = -Math.PI / 2;
    for (int i = 1; i < TABLE.length; i++) {
      double wrapped = -new Cylindrical(i * STEP, 0).outgoing(0).getArgument();
      TABLE[i] = TABLE[i - 1] + Math.IEEEremainder(wrapped - TABLE[i - 1], 2 * Math.PI);
    }
  }

  private Hankel() {}

  public static double phase(double x) {
    if (x >= TABLE_END) {
      return x - Math.PI / 4 - 1 / (8 * x) + 25 / (384 * x * x * x);
    }
    return Sampled.at(TABLE, x / STEP);
  }

  /**
   * The x nearest to a guess whose phase is the given one but for whole cycles; NaN if it is under
   * 0.5.
   */
  public static double nearest(double wrappedPhase, double guess) {
    double goal = phase(guess) + Math.IEEEremainder(wrappedPhase - phase(guess), 2 * Math.PI);
    if (!(goal > phase(0.5))) {
      return Double.NaN;
    }
    // The slope is between 1 and 1.25, so each step gains a factor of four or more.
    double x = goal + Math.PI / 4;
    for (int i = 0; i < 12; i++) {
      x += goal - phase(x);
    }
    return x;
  }
}
