package org.undertone.numerics.internal.lanes;

import java.util.Arrays;

/** A block of independent complex numbers, laid out for SIMD: the operand of every kernel. */
public final class Lanes {
  /** Small enough that a formula's operands stay in the first-level cache. */
  public static final int CAPACITY = 128;

  /** Real parts. */
  public final double[] re = new double[CAPACITY];

  /** Imaginary parts. */
  public final double[] im = new double[CAPACITY];

  /** Sets one lane. */
  public void set(int lane, double real, double imaginary) {
    re[lane] = real;
    im[lane] = imaginary;
  }

  /** Sets every real part, and leaves the imaginary parts as they are. */
  public void fillReal(double value) {
    Arrays.fill(re, value);
  }

  /** Copies the first {@code count} lanes of another block. */
  public void copy(Lanes source, int count) {
    System.arraycopy(source.re, 0, re, 0, count);
    System.arraycopy(source.im, 0, im, 0, count);
  }
}
