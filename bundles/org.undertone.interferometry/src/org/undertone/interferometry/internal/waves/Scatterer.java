package org.undertone.interferometry.internal.waves;

import org.apache.commons.math3.complex.Complex;

/**
 * A plane wave that meets an upright cylinder of another phase velocity: the exact solution of the
 * membrane equation, with the delay, focusing, diffraction and echoes that rays leave out.
 */
final class Scatterer {
  /** What the cylinder does at one distance from its axis: a series in cos(n angle). */
  record Response(double[] real, double[] imaginary, double incidentRad) {
    /**
     * Adds to one term of a packed spectrum the wave that has this term at the axis with no
     * cylinder.
     */
    void add(double[] cosines, double waveReal, double waveImaginary, double[] spectrum, int term) {
      boolean outside = incidentRad > 0;
      double re = outside ? Math.cos(incidentRad * cosines[1]) : 0;
      double im = outside ? -Math.sin(incidentRad * cosines[1]) : 0;
      for (int n = 0; n < real.length; n++) {
        re += real[n] * cosines[n];
        im += imaginary[n] * cosines[n];
      }
      spectrum[2 * term] += re * waveReal - im * waveImaginary;
      spectrum[2 * term + 1] += re * waveImaginary + im * waveReal;
    }
  }

  private final double radius;
  private final double outer;
  private final double inner;
  private final Complex[] scattered;
  private final Complex[] transmitted;

  /**
   * Takes the wavenumbers outside and inside. The motion and its slope are continuous at the wall.
   */
  Scatterer(double radius, double outer, double inner) {
    this.radius = radius;
    this.outer = outer;
    this.inner = inner;
    double size = Math.max(outer, inner) * radius;
    int orders = (int) (size + 3 * Math.cbrt(size)) + 3;
    scattered = new Complex[orders];
    transmitted = new Complex[orders];
    var out = new Cylindrical(outer * radius, orders);
    var in = new Cylindrical(inner * radius, orders);
    Complex turn = Complex.ONE;
    for (int n = 0; n < orders; n++) {
      double inSlope = inner * in.slope(n).getReal();
      Complex outSlope = out.slope(n).multiply(outer);
      Complex factor =
          turn.multiply(n == 0 ? 1 : 2)
              .divide(outSlope.multiply(in.j(n)).subtract(out.outgoing(n).multiply(inSlope)));
      scattered[n] = factor.multiply(inSlope * out.j(n) - in.j(n) * outSlope.getReal());
      // The numerator is the Wronskian of J and J - iY.
      transmitted[n] = factor.multiply(new Complex(0, -2 / (Math.PI * radius)));
      turn = turn.multiply(Complex.I.negate());
    }
  }

  int orders() {
    return scattered.length;
  }

  Response at(double distance) {
    boolean outside = distance > radius;
    var functions = new Cylindrical(Math.max(1e-3, distance * (outside ? outer : inner)), orders());
    double[] real = new double[orders()];
    double[] imaginary = new double[orders()];
    for (int n = 0; n < real.length; n++) {
      Complex term =
          outside
              ? scattered[n].multiply(functions.outgoing(n))
              : transmitted[n].multiply(functions.j(n));
      real[n] = term.getReal();
      imaginary[n] = term.getImaginary();
    }
    return new Response(real, imaginary, outside ? outer * distance : 0);
  }
}
