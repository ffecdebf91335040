package org.undertone.numerics.internal.lanes;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the widest vectors that the processor has.
 *
 * <p>No vector is passed to or returned from a method of ours, and no loop body is long: where the
 * JIT compiler declines to inline, it puts vectors on the heap and the kernel runs ten times
 * slower. The {@code gc} profiler of the benchmarks shows it when that happens.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int STEP = S.length();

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
      DoubleVector larger = x.mul(x).add(y.mul(y)).sqrt().add(x.abs()).mul(0.5).sqrt();
      DoubleVector smaller = y.abs().mul(0.5).div(larger.add(Double.MIN_NORMAL));
      VectorMask<Double> left = x.compare(VectorOperators.LT, 0.0);
      DoubleVector imaginary = smaller.blend(larger, left);
      larger.blend(smaller, left).intoArray(out.re, i);
      imaginary.neg().blend(imaginary, y.compare(VectorOperators.GT, 0.0)).intoArray(out.im, i);
    }
  }

  @Override
  public void exp(Lanes out, double s, Lanes a, int n) {
    realExp(out.re, s, a.re, n);
    reduceAngle(out, s, a.im, n);
    rotate(out, n);
  }

  private static void realExp(double[] out, double s, double[] in, int n) {
    double[] c = Elementary.EXP;
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x =
          fromArray(S, in, i)
              .mul(s)
              .max(Elementary.LEAST_EXPONENT)
              .min(Elementary.GREATEST_EXPONENT);
      DoubleVector shifted =
          x.mul(1 / (Elementary.LN2_HIGH + Elementary.LN2_LOW)).add(Elementary.ROUNDER);
      DoubleVector doublings = shifted.sub(Elementary.ROUNDER);
      DoubleVector r =
          x.sub(doublings.mul(Elementary.LN2_HIGH)).sub(doublings.mul(Elementary.LN2_LOW));
      DoubleVector power =
          shifted
              .reinterpretAsLongs()
              .add(1023L)
              .lanewise(VectorOperators.LSHL, 52L)
              .reinterpretAsDoubles();
      DoubleVector value = r.mul(c[0]).add(c[1]);
      for (int k = 2; k < Elementary.EXP_TERMS; k++) {
        value = value.mul(r).add(c[k]);
      }
      value.mul(power).intoArray(out, i);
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
          .lanewise(VectorOperators.LSHL, 63L)
          .lanewise(VectorOperators.XOR, fromArray(S, out.re, i).reinterpretAsLongs())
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
    double[] c = Elementary.ATAN;
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x = fromArray(S, determinant.re, i);
      DoubleVector y = fromArray(S, determinant.im, i);
      DoubleVector width = x.abs();
      DoubleVector height = y.abs();
      DoubleVector slope = height.sub(width).div(height.add(width).add(Double.MIN_NORMAL));
      DoubleVector q = slope.mul(slope);
      DoubleVector series = q.mul(c[0]).add(c[1]).mul(q).add(c[2]).mul(q).add(c[3]);
      DoubleVector acute = series.mul(q).add(c[4]).mul(slope).add(Math.PI / 4);
      DoubleVector upper =
          acute.blend(acute.neg().add(Math.PI), x.compare(VectorOperators.LT, 0.0));
      DoubleVector principal = upper.neg().blend(upper, y.compare(VectorOperators.GT, 0.0));
      DoubleVector turned =
          y.blend(fromArray(S, pivot.re, i).neg(), x.compare(VectorOperators.GT, height));
      principal
          .blend(principal.sub(2 * Math.PI), turned.compare(VectorOperators.GT, 0.0))
          .intoArray(out.re, i);
      DoubleVector.zero(S).intoArray(out.im, i);
    }
  }
}
