package org.undertone.numerics.internal.lanes;

/** The kernels in plain Java, one lane at a time. */
final class ScalarKernels implements Kernels {
  @Override
  public void sum(Lanes out, double s, Lanes a, double t, Lanes b, int n) {
    for (int i = 0; i < n; i++) {
      out.set(i, a.re[i] * s + b.re[i] * t, a.im[i] * s + b.im[i] * t);
    }
  }

  @Override
  public void product(Lanes out, Lanes a, Lanes b, int n) {
    for (int i = 0; i < n; i++) {
      out.set(i, real(a, b, i), imaginary(a, b, i));
    }
  }

  @Override
  public void productSum(Lanes out, double s, Lanes a, Lanes b, double t, Lanes c, int n) {
    for (int i = 0; i < n; i++) {
      out.set(i, real(a, b, i) * s + c.re[i] * t, imaginary(a, b, i) * s + c.im[i] * t);
    }
  }

  @Override
  public void twoProducts(
      Lanes out, double s, Lanes a, Lanes b, double t, Lanes c, Lanes d, int n) {
    for (int i = 0; i < n; i++) {
      out.set(
          i,
          real(a, b, i) * s + real(c, d, i) * t,
          imaginary(a, b, i) * s + imaginary(c, d, i) * t);
    }
  }

  @Override
  public void reciprocal(Lanes out, Lanes a, int n) {
    for (int i = 0; i < n; i++) {
      double x = a.re[i];
      double y = a.im[i];
      double scale = 1 / (x * x + y * y);
      out.set(i, x * scale, -(y * scale));
    }
  }

  @Override
  public void sqrt(Lanes out, Lanes a, int n) {
    for (int i = 0; i < n; i++) {
      double x = a.re[i];
      double y = a.im[i];
      double larger = Math.sqrt((Math.sqrt(x * x + y * y) + Math.abs(x)) * 0.5);
      double smaller = Math.abs(y) * 0.5 / (larger + Double.MIN_NORMAL);
      double imaginary = hasMinusSign(x) ? larger : smaller;
      out.set(i, hasMinusSign(x) ? smaller : larger, y > 0 ? imaginary : -imaginary);
    }
  }

  @Override
  public void exp(Lanes out, double s, Lanes a, int n) {
    for (int i = 0; i < n; i++) {
      double x =
          Math.min(Math.max(a.re[i] * s, Elementary.LEAST_EXPONENT), Elementary.GREATEST_EXPONENT);
      double shifted = x * (1 / (Elementary.LN2_HIGH + Elementary.LN2_LOW)) + Elementary.ROUNDER;
      double doublings = shifted - Elementary.ROUNDER;
      double rest = x - doublings * Elementary.LN2_HIGH - doublings * Elementary.LN2_LOW;
      double size =
          horner(Elementary.EXP, rest)
              * Double.longBitsToDouble(Double.doubleToRawLongBits(shifted) + 1023 << 52);

      double y = a.im[i] * s;
      double turned = y * (1 / Math.PI) + Elementary.ROUNDER;
      double halfTurns = turned - Elementary.ROUNDER;
      double angle = y - halfTurns * Elementary.PI_HIGH - halfTurns * Elementary.PI_LOW;
      double signed = (Double.doubleToRawLongBits(turned) & 1) == 0 ? size : -size;
      double square = angle * angle;
      out.set(
          i,
          horner(Elementary.COS, square) * signed,
          horner(Elementary.SIN, square) * angle * signed);
    }
  }

  @Override
  public void lowerArg(Lanes out, Lanes determinant, Lanes pivot, int n) {
    for (int i = 0; i < n; i++) {
      double x = determinant.re[i];
      double y = determinant.im[i];
      double height = Math.abs(y);
      double slope = (height - Math.abs(x)) / (height + Math.abs(x) + Double.MIN_NORMAL);
      double side = y > 0 ? 1 : -1;
      double diagonal = side * (hasMinusSign(x) ? 0.75 : 0.25) * Math.PI;
      double rest = hasMinusSign(x) ? -side * slope : side * slope;
      boolean turned = x > height ? hasMinusSign(pivot.re[i]) : y > 0;
      out.set(
          i,
          horner(Elementary.ATAN, rest * rest) * rest
              + (turned ? diagonal - 2 * Math.PI : diagonal),
          0);
    }
  }

  /** True of -0 too, as in the vector kernels. */
  private static boolean hasMinusSign(double value) {
    return Double.doubleToRawLongBits(value) < 0;
  }

  private static double real(Lanes a, Lanes b, int i) {
    return a.re[i] * b.re[i] - a.im[i] * b.im[i];
  }

  private static double imaginary(Lanes a, Lanes b, int i) {
    return a.re[i] * b.im[i] + a.im[i] * b.re[i];
  }

  private static double horner(double[] coefficients, double x) {
    double value = coefficients[0];
    for (int k = 1; k < coefficients.length; k++) {
      value = value * x + coefficients[k];
    }
    return value;
  }
}
