package org.undertone.layered.internal.wave;

import org.undertone.core.earth.LayerProperty;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.numerics.internal.lanes.Lanes;

/**
 * How a mode's slowness p moves with each layer parameter q, from the secular function D by the
 * implicit function theorem: dp/dq = -(dD/dq) / (dD/dp). It belongs to one thread.
 */
final class RootDerivatives {
  private static final ThreadLocal<RootDerivatives> P_SV =
      ThreadLocal.withInitial(() -> new RootDerivatives(Motion.P_SV));
  private static final ThreadLocal<RootDerivatives> SH =
      ThreadLocal.withInitial(() -> new RootDerivatives(Motion.SH));

  /** The relative size of the imaginary step in frequency; the error goes as its square. */
  private static final double COMPLEX_STEP = 1e-6;

  private final AdjointSweep sweep;

  private RootDerivatives(Motion motion) {
    sweep = AdjointSweep.ofSecularFunction(motion);
  }

  static RootDerivatives own(Motion motion) {
    return (motion == Motion.SH ? SH : P_SV).get();
  }

  /** dp/dq for each root, in the order of the stack's parameters. */
  double[][] first(Medium medium, double[] omegas, double[] slownesses) {
    return evaluate(medium, omegas, slownesses, null);
  }

  /**
   * w d/dw of dp/dq, by a complex step along each mode's own curve.
   *
   * @param slopes w dp/dw of each root
   */
  double[][] mixed(Medium medium, double[] omegas, double[] slownesses, double[] slopes) {
    return evaluate(medium, omegas, slownesses, slopes);
  }

  /** w dp/dw from dp/dq: frequency enters only as a factor of every thickness. */
  static double slope(Medium medium, double[] derivatives) {
    double slope = medium.stack.waterDepth() * derivatives[medium.waterDepthIndex()];
    for (int i = 0; i < medium.size(); i++) {
      int index = medium.stack.parameterIndex(LayerProperty.THICKNESS, i);
      slope += medium.stack.thickness(i) * derivatives[index];
    }
    return slope;
  }

  private double[][] evaluate(
      Medium medium, double[] omegas, double[] slownesses, double[] slopes) {
    int parameters = medium.stack.parameterCount();
    double[][] real = new double[omegas.length][parameters];
    double[][] imaginary = new double[omegas.length][parameters];
    for (int first = 0; first < omegas.length; first += Lanes.CAPACITY) {
      int lanes = Math.min(Lanes.CAPACITY, omegas.length - first);
      for (int lane = 0; lane < lanes; lane++) {
        int i = first + lane;
        // Just off the root, where the logarithm of the secular function is finite.
        double offset = slopes == null ? -1e-13 * slownesses[i] : COMPLEX_STEP * slopes[i];
        sweep.slowness.set(lane, slownesses[i], offset);
        sweep.omega.set(lane, omegas[i], slopes == null ? 0 : COMPLEX_STEP * omegas[i]);
      }
      int offset = first;
      sweep.run(medium, lanes, layer -> collect(medium, layer, offset, lanes, real, imaginary));
      for (int lane = 0; lane < lanes; lane++) {
        double x = sweep.bySlowness.re[lane];
        double y = sweep.bySlowness.im[lane];
        double scale = -1 / (x * x + y * y);
        double[] re = real[first + lane];
        double[] im = imaginary[first + lane];
        for (int q = 0; q < parameters; q++) {
          re[q] =
              scale
                  * (slopes == null
                      ? re[q] * x + im[q] * y
                      : (im[q] * x - re[q] * y) / COMPLEX_STEP);
        }
      }
    }
    return real;
  }

  private void collect(
      Medium medium, int layer, int first, int lanes, double[][] real, double[][] imaginary) {
    double[] re = new double[Medium.COEFFICIENTS];
    double[] im = new double[Medium.COEFFICIENTS];
    for (int lane = 0; lane < lanes; lane++) {
      for (int c = 0; c < re.length; c++) {
        re[c] = sweep.byCoefficient.get(c).re[lane];
        im[c] = sweep.byCoefficient.get(c).im[lane];
      }
      medium.addDerivatives(layer, re, real[first + lane]);
      medium.addDerivatives(layer, im, imaginary[first + lane]);
    }
  }
}
