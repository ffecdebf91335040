package org.undertone.interferometry.internal.waves;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** The special functions against tables, and the scattered wave against its limits. */
class WavesTest {
  /** Abramowitz and Stegun, tables 9.1 and 9.4. */
  @Test
  void theSecondKindMatchesItsTables() {
    assertEquals(0.0882569642, -new Cylindrical(1, 1).outgoing(0).getImaginary(), 1e-9);
    assertEquals(-0.7812128213, -new Cylindrical(1, 1).outgoing(1).getImaginary(), 1e-9);
    assertEquals(0.1354030477, -new Cylindrical(10, 5).outgoing(5).getImaginary(), 1e-9);
    assertEquals(-0.0980649955, -new Cylindrical(50, 0).outgoing(0).getImaginary(), 1e-9);
  }

  @Test
  void thePhaseIsAQuarterTurnAtEachZeroOfJ0AndCanBeUndone() {
    double[] zeros = {2.4048255577, 5.5200781103, 8.6537279129, 11.7915344391};
    for (int i = 0; i < zeros.length; i++) {
      assertEquals((i + 0.5) * Math.PI, Hankel.phase(zeros[i]), 1e-5);
      assertEquals(zeros[i], Hankel.nearest((i % 2 + 0.5) * Math.PI, zeros[i] + 1.5), 1e-5);
    }
  }

  private static Complex motion(Scatterer body, double distance, double angle) {
    double[] spectrum = new double[2];
    body.at(distance)
        .add(
            IntStream.range(0, body.orders()).mapToDouble(n -> Math.cos(n * angle)).toArray(),
            1,
            0,
            spectrum,
            0);
    return new Complex(spectrum[0], spectrum[1]);
  }

  @Test
  void aCylinderLikeItsHostLeavesThePlaneWave() {
    for (double distance : new double[] {0, 3, 20}) {
      Complex plane = new Complex(0, -0.7 * distance * Math.cos(1)).exp();
      assertEquals(0, motion(new Scatterer(6, 0.7, 0.7), distance, 1).subtract(plane).abs(), 1e-3);
    }
  }

  @Test
  void theMotionIsContinuousAtTheWallAndDelayedBehindIt() {
    var body = new Scatterer(200, 1, 1.004);
    assertEquals(0, motion(body, 199.9999, 2).subtract(motion(body, 200.0001, 2)).abs(), 2e-3);
    double delay = -motion(body, 201, 0).multiply(new Complex(0, 201).exp()).getArgument();
    assertEquals(2 * 200 * 0.004, delay, 0.1, "that of the ray along the diameter");
  }
}
