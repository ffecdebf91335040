package org.undertone.numerics.internal.lanes;

/** Constants of the elementary functions, shared by the scalar and vector kernels. */
final class Elementary {
  /** Adding this rounds to an integer, which then stands in the low bits of the sum. */
  static final double ROUNDER = 0x1.8p52;

  /** Smaller exponents are raised to this, which keeps products clear of slow subnormals. */
  static final double LEAST_EXPONENT = -80;

  static final double GREATEST_EXPONENT = 700;

  // ln 2 and pi in two parts; multiples of the short first part are exact (Cody and Waite).
  static final double LN2_HIGH = 0x1.62e42feep-1;
  static final double LN2_LOW = 0x1.a39ef35793c76p-33;
  static final double PI_HIGH = 0x1.921fb544p1;
  static final double PI_LOW = 0x1.0b4611a626331p-33;

  // Taylor series, highest power first, to rounding error for |x| <= ln 2 / 2 and |x| <= pi / 2.
  static final int EXP_TERMS = 13;
  static final int CIRCULAR_TERMS = 11;
  static final double[] EXP = taylor(EXP_TERMS, 0, 1, 1);
  static final double[] COS = taylor(CIRCULAR_TERMS, 0, 2, -1);
  static final double[] SIN = taylor(CIRCULAR_TERMS, 1, 2, -1);

  /** atan(x) / x in x^2, to 1e-5 on [-1, 1] (Abramowitz and Stegun 4.4.47). */
  static final double[] ATAN = {0.0208351, -0.0851330, 0.1801410, -0.3302995, 0.9998660};

  private Elementary() {}

  private static double[] taylor(int terms, int firstPower, int powerStep, int signStep) {
    double[] coefficients = new double[terms];
    double coefficient = 1;
    int power = firstPower;
    for (int i = terms - 1; i >= 0; i--) {
      coefficients[i] = coefficient;
      coefficient *= signStep;
      for (int j = 0; j < powerStep; j++) {
        coefficient /= ++power;
      }
    }
    return coefficients;
  }
}
