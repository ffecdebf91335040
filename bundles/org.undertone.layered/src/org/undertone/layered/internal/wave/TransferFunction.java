package org.undertone.layered.internal.wave;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;

/**
 * The amplification of vertically travelling waves by a stack with quality factors: the motion of
 * its surface over that of its half-space where that crops out.
 */
public final class TransferFunction {
  private TransferFunction() {}

  public static double ofS(LayerStack stack, double frequencyHz) {
    return amplification(
        stack,
        stack.values(LayerProperty.VS),
        stack.values(LayerProperty.QS),
        2 * Math.PI * frequencyHz,
        0);
  }

  public static double ofP(LayerStack stack, double frequencyHz) {
    double omega = 2 * Math.PI * frequencyHz;
    double load =
        LayerStack.WATER_DENSITY
            * LayerStack.WATER_VP
            * Math.tan(omega * stack.waterDepth() / LayerStack.WATER_VP);
    return amplification(
        stack, stack.values(LayerProperty.VP), stack.values(LayerProperty.QP), omega, load);
  }

  /**
   * Carries the ratio of the downgoing to the upgoing wave from the surface down, which cannot
   * overflow. Each modulus is its real value times 1 + i / Q, for time going as exp(i w t).
   *
   * @param load the size of the impedance of what lies on the surface
   */
  private static double amplification(
      LayerStack stack, double[] velocities, double[] qualities, double omega, double load) {
    Complex[] velocity = new Complex[stack.size()];
    Arrays.setAll(velocity, i -> new Complex(1, 1 / qualities[i]).sqrt().multiply(velocities[i]));
    Complex above = new Complex(0, load).divide(velocity[0].multiply(stack.density(0)));
    Complex reflected = Complex.ONE.subtract(above).divide(Complex.ONE.add(above));
    double amplification = reflected.add(1).abs() / 2;
    for (int i = 0; i < stack.size() - 1; i++) {
      Complex passage = new Complex(0, -omega * stack.thickness(i)).divide(velocity[i]).exp();
      Complex echo = reflected.multiply(passage).multiply(passage);
      Complex contrast =
          velocity[i]
              .multiply(stack.density(i))
              .divide(velocity[i + 1].multiply(stack.density(i + 1)));
      Complex stress = contrast.multiply(Complex.ONE.subtract(echo));
      Complex upgoing = echo.add(1).add(stress);
      reflected = echo.add(1).subtract(stress).divide(upgoing);
      amplification *= 2 * passage.abs() / upgoing.abs();
    }
    return amplification;
  }
}
