package org.undertone.interferometry.internal.waves;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;

/** The Bessel functions J and Y of one positive argument, for orders from 0 up. */
final class Cylindrical {
  private static final double EULER = 0.5772156649015329;

  private final double x;
  private final double[] first;
  private final double[] second;

  /**
   * Y0 and Y1 come from Neumann's series in J, and the rest of Y by recurrence, which is stable.
   */
  Cylindrical(double x, int highestOrder) {
    this.x = x;
    int terms = (int) (x + 8 * Math.cbrt(x)) + 8;
    first = BesselJ.rjBesl(x, 0, Math.max(terms, highestOrder) + 2).getVals();
    second = new double[highestOrder + 2];
    double logarithm = Math.log(x / 2) + EULER;
    second[0] = logarithm * first[0];
    second[1] = logarithm * first[1] - first[0] / x;
    for (int k = 1; 2 * k <= terms; k++) {
      double factor = (k % 2 == 0 ? 1.0 : -1.0) / k;
      second[0] -= 2 * factor * first[2 * k];
      second[1] += factor * (first[2 * k - 1] - first[2 * k + 1]);
    }
    second[0] *= 2 / Math.PI;
    second[1] *= 2 / Math.PI;
    for (int n = 1; n <= highestOrder; n++) {
      second[n + 1] = 2 * n / x * second[n] - second[n - 1];
    }
  }

  double j(int order) {
    return first[order];
  }

  /** J - iY, which travels outwards where time goes as exp(iwt). */
  Complex outgoing(int order) {
    return new Complex(first[order], -second[order]);
  }

  /** The derivative of {@link #outgoing}, whose real part is that of J. */
  Complex slope(int order) {
    return outgoing(order).multiply(order / x).subtract(outgoing(order + 1));
  }
}
