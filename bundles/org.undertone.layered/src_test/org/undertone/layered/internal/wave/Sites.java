package org.undertone.layered.internal.wave;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.undertone.core.earth.LayerStack;
import org.undertone.numerics.Spacing;

/** Models for the tests. */
final class Sites {
  static final LayerStack SOIL =
      LayerStack.ofRows(
          new double[] {3, 320, 150, 1700},
          new double[] {7, 520, 230, 1800},
          new double[] {15, 1500, 340, 1900},
          new double[] {0, 2300, 1100, 2250});

  /** Has a backward Rayleigh mode just below 2.5 Hz. */
  static final LayerStack CLAY_ON_ROCK =
      LayerStack.ofRows(new double[] {20, 200, 80, 1400}, new double[] {0, 3600, 2000, 2500});

  private Sites() {}

  /** Up to 30 layers, Vs contrasts to 25, Poisson's ratio to 0.499; two in three have reversals. */
  static LayerStack random(long seed) {
    var random = new SplittableRandom(seed);
    int count = 2 + random.nextInt(random.nextBoolean() ? 5 : 29);
    double leastVs = random.nextDouble(50, 250);
    double contrast = random.nextDouble(1.2, 25);
    double[] vs =
        random.doubles(count).map(u -> leastVs * Math.pow(contrast, u)).sorted().toArray();
    vs[0] = leastVs;
    vs[count - 1] = leastVs * contrast;
    int swaps = new int[] {0, 1, count}[random.nextInt(3)];
    int swappable = random.nextInt(8) == 0 ? count : count - 1;
    for (int i = 0; i < swaps; i++) {
      int a = random.nextInt(swappable);
      int b = random.nextInt(swappable);
      double kept = vs[a];
      vs[a] = vs[b];
      vs[b] = kept;
    }
    double[] vp = new double[count];
    Arrays.setAll(
        vp,
        i -> {
          double poisson =
              random.nextInt(3) == 0
                  ? random.nextDouble(0.49, 0.499)
                  : random.nextDouble(0.1, 0.49);
          return vs[i] * Math.sqrt((2 - 2 * poisson) / (1 - 2 * poisson));
        });
    return new LayerStack(
        random.doubles(count).map(u -> Math.pow(50, u)).toArray(),
        vp,
        vs,
        random.doubles(count, 1200, 2700).toArray());
  }

  /** From well below the model's quarter-wavelength resonance to well above it. */
  static double[] band(LayerStack stack, int count) {
    double depth = stack.top(stack.size() - 1);
    double resonance = stack.averageVs(depth) / (4 * depth);
    return Spacing.logarithmic(0.3 * resonance, 20 * resonance, count);
  }
}
