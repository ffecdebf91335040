package org.undertone.numerics.internal.lanes;

import org.undertone.numerics.internal.lanes.Node.Kind;

/**
 * A complex formula over {@link Lanes}. Building one computes nothing: a {@link Program} runs it on
 * vector or scalar kernels and a {@link Gradient} differentiates it, so physics is written once.
 */
public final class Expr {
  /** A real factor, carried along for free until a kernel can absorb it. */
  final double factor;

  final Node node;

  Expr(double factor, Node node) {
    this.factor = factor;
    this.node = node;
  }

  /** The contents of a block when the program starts. */
  public static Expr of(Lanes source) {
    return new Expr(1, new Node(source));
  }

  public Expr plus(Expr other) {
    return new Expr(1, new Node(Kind.SUM, this, other));
  }

  public Expr minus(Expr other) {
    return plus(other.times(-1));
  }

  public Expr times(double constant) {
    return new Expr(factor * constant, node);
  }

  public Expr times(Expr other) {
    return new Expr(factor * other.factor, new Node(Kind.PRODUCT, bare(), other.bare()));
  }

  /** 1 / this, for sizes between 1e-150 and 1e150. */
  public Expr reciprocal() {
    return new Expr(1 / factor, new Node(Kind.RECIPROCAL, bare()));
  }

  /** The root with a positive real part; for a negative number, the one below the real axis. */
  public Expr sqrt() {
    return new Expr(1, new Node(Kind.SQRT, multipliedOut()));
  }

  /** The exponential; sizes below e^-80 are returned as e^-80. */
  public Expr exp() {
    return new Expr(1, new Node(Kind.EXP, this));
  }

  /**
   * Taking this as the determinant of a symmetric 1 x 1 or 2 x 2 matrix whose imaginary part is
   * negative semi-definite, its argument on the branch from -2 pi to 0, to 2e-5. Both ends of that
   * range are positive numbers; the sign of the matrix's first element tells them apart. For any
   * other number the result is still its argument, give or take a turn. It has no derivative.
   */
  public Expr lowerArg(Expr firstElement) {
    return new Expr(1, new Node(Kind.LOWER_ARG, multipliedOut(), firstElement.multipliedOut()));
  }

  /** The same value, with a factor of 1. */
  Expr multipliedOut() {
    return factor == 1 ? this : plus(times(0));
  }

  private Expr bare() {
    return new Expr(1, node);
  }
}
