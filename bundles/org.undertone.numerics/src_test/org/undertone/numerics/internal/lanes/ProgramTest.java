package org.undertone.numerics.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Formulas, on both kinds of kernel. */
class ProgramTest {
  private static final int N = Lanes.CAPACITY - 3;
  private final Lanes a = random(1, 30);
  private final Lanes b = random(2, 2);

  private static Lanes random(long seed, double size) {
    var random = new SplittableRandom(seed);
    var lanes = new Lanes();
    for (int i = 0; i < N; i++) {
      lanes.set(i, random.nextDouble(-size, size), i % 9 == 0 ? 0 : random.nextDouble(-size, size));
    }
    return lanes;
  }

  private static Lanes run(Expr formula, Kernels kernels) {
    var out = new Lanes();
    new Program.Builder().set(out, formula).build(kernels).run(N);
    return out;
  }

  private static Expr tangle(Expr x, Expr y) {
    Expr product = x.times(y);
    Expr root = product.minus(y.times(3)).sqrt();
    return root.times(x)
        .plus(y.times(product).times(-2))
        .times(y.times(0.5).exp())
        .plus(root.reciprocal());
  }

  @Test
  void vectorAndScalarKernelsAgreeToTheLastBit() {
    assertTrue(Program.isVectorised(), "the tests must run with the Vector API");
    Expr x = Expr.of(a);
    Expr y = Expr.of(b);
    for (Expr formula : List.of(tangle(x, y), x.sqrt(), x.exp(), x.times(9).exp(), x.lowerArg(y))) {
      Lanes vector = run(formula, new VectorKernels());
      Lanes scalar = run(formula, new ScalarKernels());
      assertArrayEquals(Arrays.copyOf(scalar.re, N), Arrays.copyOf(vector.re, N));
      assertArrayEquals(Arrays.copyOf(scalar.im, N), Arrays.copyOf(vector.im, N));
    }
  }

  @Test
  void theyAgreeOnTheAxesAndBeyondTheExponentsRange() {
    double[] parts = {0.0, -0.0, 1, -1, 1e-200, -1e-200, 79.9, -80, -80.1, 700, 701};
    for (int i = 0; i < N; i++) {
      a.set(i, parts[i % parts.length], parts[i / parts.length % parts.length]);
      b.set(i, parts[i % 4], 0);
    }
    vectorAndScalarKernelsAgreeToTheLastBit();
  }

  @Test
  void aKnownTermIsReadAndNotComputed() {
    Expr x = Expr.of(a);
    Expr root = x.sqrt();
    var out = new Lanes();
    new Program.Builder()
        .set(out, root.times(x).minus(root))
        .knowing(List.of(root), List.of(b))
        .build()
        .run(N);
    Lanes expected = run(Expr.of(b).times(x).minus(Expr.of(b)), Kernels.best());
    assertArrayEquals(Arrays.copyOf(expected.re, N), Arrays.copyOf(out.re, N));
  }

  @Test
  void exponentialMatchesTheLibrary() {
    a.set(1, -3, 123_456.789);
    Lanes out = run(Expr.of(a).exp(), Kernels.best());
    for (int i = 0; i < N; i++) {
      double size = Math.exp(a.re[i]);
      assertEquals(size * Math.cos(a.im[i]), out.re[i], 2e-15 * size);
      assertEquals(size * Math.sin(a.im[i]), out.im[i], 2e-15 * size);
    }
  }

  @Test
  void rootHasHalfTheArgumentAndTakesNegativeNumbersDownwards() {
    Lanes out = run(Expr.of(a).sqrt(), Kernels.best());
    for (int i = 0; i < N; i++) {
      double angle = Math.atan2(a.im[i] == 0 ? -0.0 : a.im[i], a.re[i]) / 2;
      double size = Math.sqrt(Math.hypot(a.re[i], a.im[i]));
      assertEquals(size * Math.cos(angle), out.re[i], 1e-14);
      assertEquals(size * Math.sin(angle), out.im[i], 1e-14);
    }
  }

  @Test
  void lowerArgumentIsTheSumOfThePivotsArguments() {
    var random = new SplittableRandom(3);
    double[] expected = new double[N];
    for (int i = 0; i < N; i++) {
      double first = i < 4 ? -Math.PI * (i & 1) : -random.nextDouble(Math.PI);
      double second = i < 4 ? -Math.PI * (i >> 1) : -random.nextDouble(Math.PI);
      expected[i] = first + second;
      a.set(i, Math.cos(expected[i]), Math.sin(expected[i]));
      b.set(i, Math.cos(first), Math.sin(first));
    }
    Lanes out = run(Expr.of(a).lowerArg(Expr.of(b)), Kernels.best());
    assertArrayEquals(expected, Arrays.copyOf(out.re, N), 2e-5);
  }

  @Test
  void assignmentsSeeTheOldValues() {
    double x = a.re[5];
    double y = b.re[5];
    new Program.Builder()
        .set(a, Expr.of(a).plus(Expr.of(b)))
        .set(b, Expr.of(a).minus(Expr.of(b)))
        .build()
        .run(N);
    assertEquals(x + y, a.re[5]);
    assertEquals(x - y, b.re[5]);
  }

  @Test
  void gradientMatchesCentralDifferences() {
    Expr x = Expr.of(a);
    Expr y = Expr.of(b);
    var one = new Lanes();
    one.fillReal(1);
    Expr step = Expr.of(one).times(1e-6);
    Lanes exact =
        run(
            new Gradient(List.of(tangle(x, y)), List.of(Expr.of(one))).withRespectTo(y),
            Kernels.best());
    Lanes differenced =
        run(tangle(x, y.plus(step)).minus(tangle(x, y.minus(step))).times(0.5e6), Kernels.best());
    for (int i = 0; i < N; i++) {
      double tolerance = 1e-6 * Math.hypot(exact.re[i], exact.im[i]);
      assertEquals(differenced.re[i], exact.re[i], tolerance);
      assertEquals(differenced.im[i], exact.im[i], tolerance);
    }
  }
}
