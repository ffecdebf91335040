package org.undertone.volume.internal.smooth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.undertone.volume.internal.smooth.DixKernel.Background;

/** The kernels against published values and the half-space's Rayleigh velocity. */
class DixKernelTest {
  @Test
  void theHomogeneousKernelIsThePublishedOneAtAPoissonRatioOfAQuarter() {
    DixKernel kernel = DixKernel.of(false, Background.HOMOGENEOUS, 0.25);
    for (double x = 0; x < 8; x += 0.25) {
      double published =
          -2.8450 * Math.exp(-1.6950 * x)
              + 6.3086 * Math.exp(-1.2408 * x)
              - 4.3089 * Math.exp(-0.7866 * x);
      assertEquals(published, kernel.at(x, false), 3e-4);
    }
  }

  @Test
  void aHalfSpaceGivesItsRayleighVelocityAsPhaseAndAsGroup() {
    double[] tops = {0, 1, 3, 10};
    Map.of(0.0, 0.874032, 0.25, 0.919402, 0.499, 0.955191)
        .forEach(
            (poisson, speed) -> {
              DixKernel kernel = DixKernel.of(false, Background.HOMOGENEOUS, poisson);
              assertEquals(
                  speed, Math.sqrt(Arrays.stream(kernel.weights(0.4, tops, false)).sum()), 1e-4);
              assertEquals(
                  speed, Math.sqrt(Arrays.stream(kernel.weights(0.4, tops, true)).sum()), 1e-4);
            });
  }

  @Test
  void theGroupKernelIsTheDerivativeOfXTimesThePhaseKernel() {
    DixKernel kernel = DixKernel.of(false, Background.HOMOGENEOUS, 0.4);
    for (double x = 0.1; x < 6; x += 0.5) {
      double slope =
          ((x + 1e-5) * kernel.at(x + 1e-5, false) - (x - 1e-5) * kernel.at(x - 1e-5, false))
              / 2e-5;
      assertEquals(slope, kernel.at(x, true), 1e-7);
    }
  }
}
