package org.undertone.inversion.internal.posterior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The diagnostics on chains whose behaviour is known. */
class ConvergenceTest {
  private static final int CHAINS = 40;
  private static final int LENGTH = 500;

  private static Convergence of(double memory, IntToDoubleFunction offset) {
    var random = new SplittableRandom(4);
    double[] draws = new double[CHAINS * LENGTH];
    double value = 0;
    for (int i = 0; i < draws.length; i++) {
      value = memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
      draws[i] = value + offset.applyAsDouble(i);
    }
    return Convergence.of(draws, CHAINS);
  }

  @Test
  void anAutoregressionHasItsKnownNumberOfEffectiveDraws() {
    Convergence mixed = of(0.8, i -> 0);
    assertEquals(1, mixed.rHat(), 0.03);
    assertEquals(1, mixed.effectiveDraws() / (CHAINS * LENGTH * 0.2 / 1.8), 0.4);
  }

  @Test
  void chainsThatStayApartOrDriftTogetherAreCaught() {
    assertTrue(of(0, i -> i / LENGTH % 2 * 2).rHat() > 1.3);
    assertTrue(of(0, i -> 4.0 * (i % LENGTH) / LENGTH).rHat() > 1.2);
  }
}
