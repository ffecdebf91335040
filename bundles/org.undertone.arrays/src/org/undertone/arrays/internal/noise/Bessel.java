package org.undertone.arrays.internal.noise;

import org.apache.commons.math3.special.BesselJ;
import org.undertone.numerics.Sampled;

/** J0 and J1, fast: a table of the library's values below 25, and the asymptotic series above. */
public final class Bessel {
  private static final double STEP = 0.005;
  private static final double TABLE_END = 25;

  /** By order. */
  private static final double[][] TABLES = new double[2][2 + (int) (TABLE_END / STEP)];

  static {
    for (int i = 0; i < TABLES[0].length; i++) {
      double[] both = BesselJ.rjBesl(i * STEP, 0, 2).getVals();
      TABLES[0][i] = both[0];
      TABLES[1][i] = both[1];
    }
  }

  private Bessel() {}

  /** Of order 0 or 1, for x of 0 or more, to 1e-5. */
  public static double j(int order, double x) {
    if (x < TABLE_END) {
      return Sampled.at(TABLES[order], x / STEP);
    }
    double phase = x - Math.PI * (0.25 + 0.5 * order);
    return Math.sqrt(2 / (Math.PI * x))
        * (Math.cos(phase) - (4.0 * order - 1) / (8 * x) * Math.sin(phase));
  }

  /** The mean of J0(k r) over a ring's area (Bettig et al. 2001). */
  public static double ringMean(double wavenumber, double inner, double outer) {
    if (wavenumber * (outer - inner) < 0.3) {
      return j(0, wavenumber * (inner + outer) / 2);
    }
    return 2
        * (outer * j(1, wavenumber * outer) - inner * j(1, wavenumber * inner))
        / (wavenumber * (outer * outer - inner * inner));
  }
}
