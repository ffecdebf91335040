package org.undertone.layered.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/** The solvers against brute force. The system property {@code models} sets how many are tried. */
class RandomModelsTest {
  private static final int MODELS = Integer.getInteger("models", 16);
  private static final int FREQUENCIES = 24;

  @Test
  void hvMatchesIntegrationAlongTheRealAxis() {
    double worst =
        IntStream.range(0, MODELS)
            .parallel()
            .mapToDouble(RandomModelsTest::worstHvError)
            .max()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT, "Worst H/V error of %d values: %.2g%n", MODELS * FREQUENCIES, worst);
  }

  private static double worstHvError(int seed) {
    LayerStack stack = Sites.random(seed);
    double[] frequencies = Sites.band(stack, FREQUENCIES);
    double[] fast = DiffuseField.of(stack, frequencies, Workers.serial()).hv();
    double worst = 0;
    for (int i = 0; i < fast.length; i++) {
      double error = Math.abs(fast[i] / SlowMethods.hv(stack, frequencies[i]) - 1);
      assertEquals(0, error, 0.005, "model " + seed + " at " + frequencies[i] + " Hz");
      worst = Math.max(worst, error);
    }
    return worst;
  }

  @Test
  void modesAreThoseOfADenseScan() {
    IntStream.range(0, MODELS).parallel().forEach(RandomModelsTest::compareModes);
  }

  private static void compareModes(int seed) {
    LayerStack stack = Sites.random(seed);
    double[] frequencies = Sites.band(stack, 8);
    int modes = 1 + seed % 7;
    for (boolean love : new boolean[] {false, true}) {
      Dispersion found =
          Dispersion.of(
              love ? Wave.LOVE : Wave.RAYLEIGH,
              stack,
              modes,
              frequencies,
              Detail.PHASE,
              Workers.serial());
      for (int i = 0; i < frequencies.length; i++) {
        int frequency = i;
        double[] fast =
            IntStream.range(0, found.modeCount(i))
                .mapToDouble(m -> found.phase(m, frequency))
                .toArray();
        // A coarse scan can step over two close modes, so a disagreement earns a finer one.
        assertTrue(
            IntStream.of(1000, 30_000, 1_000_000)
                .mapToObj(samples -> SlowMethods.scan(stack, love, frequencies[frequency], samples))
                .anyMatch(slow -> agree(Arrays.copyOf(slow, Math.min(modes, slow.length)), fast)),
            "model " + seed + (love ? ", Love" : ", Rayleigh") + " at " + frequencies[i] + " Hz");
      }
    }
  }

  private static boolean agree(double[] a, double[] b) {
    return a.length == b.length
        && IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] / b[i] - 1) < 1e-7);
  }
}
