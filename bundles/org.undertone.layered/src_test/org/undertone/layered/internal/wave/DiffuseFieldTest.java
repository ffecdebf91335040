package org.undertone.layered.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.layered.internal.wave.DiffuseField.ALL_MODES;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.DiffuseField.Waves;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;

/** Closed forms, the contour's trap, and the parts by wave type. */
class DiffuseFieldTest {
  private static final LayerStack ROCK =
      LayerStack.ofRows(new double[] {0, 1000 * Math.sqrt(3), 1000, 2000});

  private static DiffuseField solve(
      LayerStack stack, Waves waves, int modes, double... frequencies) {
    return new DiffuseField(stack, waves, modes, frequencies, false, Workers.serial());
  }

  @Test
  void aPoissonHalfSpaceHasTheKnownRatioAndPartition() {
    DiffuseField all = solve(ROCK, Waves.ALL, ALL_MODES, 0.1, 50);
    assertEquals(1.3289, all.hv(0), 5e-5);
    assertEquals(1.3289, all.hv(1), 5e-5);
    // SH: w / (4 pi rho Vs^3) exactly. Miller and Pursey: 67.4 % of a vertical force's power is
    // Rayleigh's.
    assertEquals(1, all.transverse(1) / (2 * Math.PI * 50 / (4 * Math.PI * 2000 * 1e9)), 1e-6);
    assertEquals(
        0.674, solve(ROCK, Waves.SURFACE, ALL_MODES, 50).vertical(0) / all.vertical(1), 1e-3);
  }

  @Test
  void complexPolesAndBackwardModesDoNotTrapTheContour() {
    double[] frequencies = Spacing.logarithmic(1.8, 3.2, 120);
    double[] hv = solve(Sites.CLAY_ON_ROCK, Waves.ALL, ALL_MODES, frequencies).hv();
    for (int i = 0; i < hv.length; i++) {
      assertEquals(
          1,
          hv[i] / SlowMethods.hv(Sites.CLAY_ON_ROCK, frequencies[i]),
          1e-3,
          frequencies[i] + " Hz");
    }
  }

  @Test
  void surfaceAndBodyWavesAddUpToTheWhole() {
    for (int seed = 0; seed < 30; seed++) {
      LayerStack stack = Sites.random(seed);
      double[] frequencies = Sites.band(stack, 12);
      DiffuseField all = solve(stack, Waves.ALL, ALL_MODES, frequencies);
      DiffuseField surface = solve(stack, Waves.SURFACE, ALL_MODES, frequencies);
      DiffuseField body = solve(stack, Waves.BODY, ALL_MODES, frequencies);
      for (int i = 0; i < frequencies.length; i++) {
        double horizontal = all.radial(i) + all.transverse(i);
        assertEquals(all.radial(i), surface.radial(i) + body.radial(i), 2e-3 * horizontal);
        assertEquals(
            all.transverse(i), surface.transverse(i) + body.transverse(i), 2e-3 * horizontal);
        assertEquals(
            all.vertical(i), surface.vertical(i) + body.vertical(i), 2e-3 * all.vertical(i));
      }
    }
  }

  @Test
  void aSetNumberOfLoveModesHasTheEnergyOfTheirShapes() {
    double frequency = 9;
    Dispersion love =
        Dispersion.of(
            Wave.LOVE,
            Sites.CLAY_ON_ROCK,
            3,
            new double[] {frequency},
            Detail.GROUP,
            Workers.serial());
    double sum = 0;
    for (int mode = 0; mode < 3; mode++) {
      double p = 1 / love.phase(mode, 0);
      double inLayer = 2 * Math.PI * frequency * Math.sqrt(1 / 6400.0 - p * p);
      double below = 2 * Math.PI * frequency * Math.sqrt(p * p - 1 / 4e6);
      double mass =
          1400 * (10 + Math.sin(40 * inLayer) / (4 * inLayer))
              + 2500 * Math.pow(Math.cos(20 * inLayer), 2) / (2 * below);
      sum += p / (8 * love.group(mode, 0) * mass);
      assertEquals(
          1,
          solve(Sites.CLAY_ON_ROCK, Waves.SURFACE, mode + 1, frequency).transverse(0) / sum,
          1e-3);
    }
  }

  @Test
  void surfaceWavesAloneHaveNoRatioWhereThereAreNone() {
    LayerStack paved =
        LayerStack.ofRows(new double[] {0.5, 3500, 2000, 2400}, new double[] {0, 500, 200, 1800});
    assertTrue(Double.isNaN(solve(paved, Waves.SURFACE, ALL_MODES, 300).hv(0)));
    assertEquals(
        1, solve(paved, Waves.ALL, ALL_MODES, 300).hv(0) / SlowMethods.hv(paved, 300), 1e-3);
  }

  @Test
  void farAboveResonanceOnlyTheTopLayerCounts() {
    LayerStack top = LayerStack.ofRows(new double[] {0, 320, 150, 1700});
    assertEquals(
        solve(top, Waves.ALL, ALL_MODES, 1).hv(0),
        solve(Sites.SOIL, Waves.ALL, ALL_MODES, 1e5).hv(0),
        1e-3);
  }

  @Test
  void derivativesMatchDifferences() {
    for (LayerStack stack : List.of(Sites.SOIL, Sites.CLAY_ON_ROCK, Sites.random(13))) {
      double[] frequencies =
          stack == Sites.CLAY_ON_ROCK ? new double[] {1.1, 2.3, 2.45} : Sites.band(stack, 6);
      // A backward mode makes the curve sharp; buried modes barely move the surface, which makes it
      // noisy.
      double step = stack == Sites.CLAY_ON_ROCK ? 1e-7 : 1e-4;
      for (Waves waves : List.of(Waves.ALL, Waves.SURFACE)) {
        for (int modes : waves == Waves.ALL ? new int[] {ALL_MODES} : new int[] {ALL_MODES, 2}) {
          var field = new DiffuseField(stack, waves, modes, frequencies, true, Workers.serial());
          Differences.check(
              stack,
              model -> solve(model, waves, modes, frequencies).hv(),
              field::derivatives,
              step,
              2e-3);
        }
      }
    }
  }
}
