package org.undertone.numerics.internal.lanes;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the widest vectors that the processor has.
 *
 * <p>No vector is passed to or returned from a method of ours, and no loop body is long: where the
 * JIT compiler declines to inline, it puts vectors on the heap and the kernel runs ten times
 * slower. The {@code gc} profiler of the benchmarks shows it when that happens. It does for masks
 * on 128-bit vectors and for min and max without AVX, so choices are made with sign bits.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = S.length();
  private static final DoubleVector ZERO = DoubleVector.zero(S);

  /** Shifting a double's bits right by this spreads its sign over them all. */
  private static final long SIGN_PLACE = 63;

  // The bits of doubles.
  private static final long SIGN = Long.MIN_VALUE;
  private static final long LEAST_BITS = Double.doubleToLongBits(Elementary.LEAST_EXPONENT);
  private static final long GREATEST_BITS = Double.doubleToLongBits(Elementary.GREATEST_EXPONENT);
  private static final long ONE_EIGHTH_TURN = Double.doubleToLongBits(0.25 * Math.PI);
  private static final long THREE_EIGHTHS_TURN = Double.doubleToLongBits(0.75 * Math.PI);
  private static final long TURN = Double.doubleToLongBits(2 * Math.PI);

  /** False where the JVM would only emulate vectors. */
  static boolean isAccelerated() {
    return STEP > 1;
  }

  @Override
  public void sum(Lanes out, double s, Lanes a, double t, Lanes b, int n) {
    for (int i = 0; i < n; i += STEP) {
      fromArray(S, a.re, i).mul(s).add(fromArray(S, b.re, i).mul(t)).intoArray(out.re, i);
      fromArray(S, a.im, i).mul(s).add(fromArray(S, b.im, i).mul(t)).intoArray(out.im, i);
    }
  }

  @Override
  public void product(Lanes out, Lanes a, Lanes b, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector ar = fromArray(S, a.re, i);
      DoubleVector ai = fromArray(S, a.im, i);
      DoubleVector br = fromArray(S, b.re, i);
      DoubleVector bi = fromArray(S, b.im, i);
      ar.mul(br).sub(ai.mul(bi)).intoArray(out.re, i);
      ar.mul(bi).add(ai.mul(br)).intoArray(out.im, i);
    }
  }

  @Override
  public void productSum(Lanes out, double s, Lanes a, Lanes b, double t, Lanes c, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector ar = fromArray(S, a.re, i);
      DoubleVector ai = fromArray(S, a.im, i);
      DoubleVector br = fromArray(S, b.re, i);
      DoubleVector bi = fromArray(S, b.im, i);
      ar.mul(br).sub(ai.mul(bi)).mul(s).add(fromArray(S, c.re, i).mul(t)).intoArray(out.re, i);
      ar.mul(bi).add(ai.mul(br)).mul(s).add(fromArray(S, c.im, i).mul(t)).intoArray(out.im, i);
    }
  }

  @Override
  public void twoProducts(
      Lanes out, double s, Lanes a, Lanes b, double t, Lanes c, Lanes d, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector ar = fromArray(S, a.re, i);
      DoubleVector ai = fromArray(S, a.im, i);
      DoubleVector br = fromArray(S, b.re, i);
      DoubleVector bi = fromArray(S, b.im, i);
      DoubleVector real = ar.mul(br).sub(ai.mul(bi)).mul(s);
      DoubleVector imaginary = ar.mul(bi).add(ai.mul(br)).mul(s);
      DoubleVector cr = fromArray(S, c.re, i);
      DoubleVector ci = fromArray(S, c.im, i);
      DoubleVector dr = fromArray(S, d.re, i);
      DoubleVector di = fromArray(S, d.im, i);
      real.add(cr.mul(dr).sub(ci.mul(di)).mul(t)).intoArray(out.re, i);
      imaginary.add(cr.mul(di).add(ci.mul(dr)).mul(t)).intoArray(out.im, i);
    }
  }

  @Override
  public void reciprocal(Lanes out, Lanes a, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = fromArray(S, a.re, i);
      DoubleVector y = fromArray(S, a.im, i);
      DoubleVector scale = DoubleVector.broadcast(S, 1.0).div(x.mul(x).add(y.mul(y)));
      x.mul(scale).intoArray(out.re, i);
      y.mul(scale).neg().intoArray(out.im, i);
    }
  }

  @Override
  public void sqrt(Lanes out, Lanes a, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = fromArray(S, a.re, i);
      DoubleVector y = fromArray(S, a.im, i);
      DoubleVector root = x.mul(x).add(y.mul(y)).sqrt().add(x.abs()).mul(0.5).sqrt();
      LongVector larger = root.reinterpretAsLongs();
      LongVector smaller = y.abs().mul(0.5).div(root.add(Double.MIN_NORMAL)).reinterpretAsLongs();
      LongVector swap =
          larger.lanewise(XOR, smaller).and(x.reinterpretAsLongs().lanewise(ASHR, SIGN_PLACE));
      LongVector below = ZERO.sub(y).reinterpretAsLongs().lanewise(XOR, SIGN).and(SIGN);
      larger.lanewise(XOR, swap).reinterpretAsDoubles().intoArray(out.re, i);
      smaller.lanewise(XOR, swap).lanewise(XOR, below).reinterpretAsDoubles().intoArray(out.im, i);
    }
  }

  @Override
  public void exp(Lanes out, double s, Lanes a, int n) {
    clamp(out.re, s, a.re, n);
    realExp(out.re, n);
    reduceAngle(out, s, a.im, n);
    rotate(out, n);
  }

  private static void clamp(double[] out, double s, double[] in, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = fromArray(S, in, i).mul(s);
      LongVector bits = x.reinterpretAsLongs();
      LongVector low =
          x.sub(Elementary.LEAST_EXPONENT).reinterpretAsLongs().lanewise(ASHR, SIGN_PLACE);
      LongVector high =
          x.neg().add(Elementary.GREATEST_EXPONENT).reinterpretAsLongs().lanewise(ASHR, SIGN_PLACE);
      bits.lanewise(XOR, bits.lanewise(XOR, LEAST_BITS).and(low))
          .lanewise(XOR, bits.lanewise(XOR, GREATEST_BITS).and(high))
          .reinterpretAsDoubles()
          .intoArray(out, i);
    }
  }

  private static void realExp(double[] values, int n) {
    double[] c = Elementary.EXP;
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = fromArray(S, values, i);
      DoubleVector shifted =
          x.mul(1 / (Elementary.LN2_HIGH + Elementary.LN2_LOW)).add(Elementary.ROUNDER);
      DoubleVector doublings = shifted.sub(Elementary.ROUNDER);
      DoubleVector r =
          x.sub(doublings.mul(Elementary.LN2_HIGH)).sub(doublings.mul(Elementary.LN2_LOW));
      DoubleVector power =
          shifted.reinterpretAsLongs().add(1023L).lanewise(LSHL, 52L).reinterpretAsDoubles();
      DoubleVector value = r.mul(c[0]).add(c[1]);
      for (int k = 2; k < Elementary.EXP_TERMS; k++) {
        value = value.mul(r).add(c[k]);
      }
      value.mul(power).intoArray(values, i);
    }
  }

  /** Leaves the angle, less its half turns, in out.im, and their sign on out.re. */
  private static void reduceAngle(Lanes out, double s, double[] in, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector y = fromArray(S, in, i).mul(s);
      DoubleVector turned = y.mul(1 / Math.PI).add(Elementary.ROUNDER);
      DoubleVector halfTurns = turned.sub(Elementary.ROUNDER);
      y.sub(halfTurns.mul(Elementary.PI_HIGH))
          .sub(halfTurns.mul(Elementary.PI_LOW))
          .intoArray(out.im, i);
      turned
          .reinterpretAsLongs()
          .lanewise(LSHL, SIGN_PLACE)
          .lanewise(XOR, fromArray(S, out.re, i).reinterpretAsLongs())
          .reinterpretAsDoubles()
          .intoArray(out.re, i);
    }
  }

  /** From (size, angle) to (real, imaginary). */
  private static void rotate(Lanes polar, int n) {
    double[] c = Elementary.COS;
    double[] s = Elementary.SIN;
    for (int i = 0; i < n; i += STEP) {
      DoubleVector size = fromArray(S, polar.re, i);
      DoubleVector angle = fromArray(S, polar.im, i);
      DoubleVector square = angle.mul(angle);
      DoubleVector cos = square.mul(c[0]).add(c[1]);
      DoubleVector sin = square.mul(s[0]).add(s[1]);
      for (int k = 2; k < Elementary.CIRCULAR_TERMS; k++) {
        cos = cos.mul(square).add(c[k]);
        sin = sin.mul(square).add(s[k]);
      }
      cos.mul(size).intoArray(polar.re, i);
      sin.mul(angle).mul(size).intoArray(polar.im, i);
    }
  }

  @Override
  public void lowerArg(Lanes out, Lanes determinant, Lanes pivot, int n) {
    quadrant(out, determinant, pivot, n);
    double[] c = Elementary.ATAN;
    for (int i = 0; i < n; i += STEP) {
      DoubleVector slope = fromArray(S, out.im, i);
      DoubleVector q = slope.mul(slope);
      DoubleVector series = q.mul(c[0]).add(c[1]).mul(q).add(c[2]).mul(q).add(c[3]);
      series.mul(q).add(c[4]).mul(slope).add(fromArray(S, out.re, i)).intoArray(out.re, i);
      ZERO.intoArray(out.im, i);
    }
  }

  /**
   * Leaves the argument of the quadrant's diagonal in out.re, and the tangent of the rest in
   * out.im.
   */
  private static void quadrant(Lanes out, Lanes determinant, Lanes pivot, int n) {
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = fromArray(S, determinant.re, i);
      DoubleVector y = fromArray(S, determinant.im, i);
      DoubleVector width = x.abs();
      DoubleVector height = y.abs();
      DoubleVector slope = height.sub(width).div(height.add(width).add(Double.MIN_NORMAL));
      LongVector above = ZERO.sub(y).reinterpretAsLongs();
      LongVector nearlyPositive = height.sub(x).reinterpretAsLongs();
      LongVector turned =
          fromArray(S, pivot.re, i)
              .reinterpretAsLongs()
              .lanewise(XOR, above)
              .and(nearlyPositive)
              .lanewise(XOR, above);
      LongVector left = x.reinterpretAsLongs();
      LongVector below = above.lanewise(XOR, SIGN).and(SIGN);
      left.lanewise(ASHR, SIGN_PLACE)
          .and(ONE_EIGHTH_TURN ^ THREE_EIGHTHS_TURN)
          .lanewise(XOR, ONE_EIGHTH_TURN)
          .lanewise(XOR, below)
          .reinterpretAsDoubles()
          .sub(turned.lanewise(ASHR, SIGN_PLACE).and(TURN).reinterpretAsDoubles())
          .intoArray(out.re, i);
      left.and(SIGN)
          .lanewise(XOR, below)
          .lanewise(XOR, slope.reinterpretAsLongs())
          .reinterpretAsDoubles()
          .intoArray(out.im, i);
    }
  }
}
