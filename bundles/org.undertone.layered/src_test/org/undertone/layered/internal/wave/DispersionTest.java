package org.undertone.layered.internal.wave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;

/** Closed forms, and the models on which scanning for roots goes wrong. */
class DispersionTest {
  private static Dispersion solve(Wave wave, LayerStack stack, int modes, double... frequencies) {
    return Dispersion.of(wave, stack, modes, frequencies, Detail.GROUP, Workers.serial());
  }

  private static double[] phases(Dispersion found, int frequency) {
    return IntStream.range(0, found.modeCount(frequency))
        .mapToDouble(mode -> found.phase(mode, frequency))
        .toArray();
  }

  @Test
  void aHalfSpaceHasOneRayleighWaveAndNoLoveWave() {
    LayerStack rock = LayerStack.ofRows(new double[] {0, 1000 * Math.sqrt(3), 1000, 2000});
    double speed = 1000 * Math.sqrt(2 - 2 / Math.sqrt(3));
    Dispersion found = solve(Wave.RAYLEIGH, rock, 3, 7);
    assertArrayEquals(new double[] {speed}, phases(found, 0), 1e-8);
    assertEquals(speed, found.group(0, 0), 1e-8);
    assertEquals(0, solve(Wave.LOVE, rock, 3, 7).modeCount(0));
  }

  @Test
  void loveModesOfOneLayerMeetTheirEquationAtAnyFrequency() {
    for (double frequency : new double[] {0.01, 3, 400, 20_000}) {
      Dispersion found = solve(Wave.LOVE, Sites.CLAY_ON_ROCK, 300, frequency);
      double halfTurns = 2 * frequency * 20 * Math.sqrt(1 / 6400.0 - 1 / 4e6);
      assertEquals(Math.min(300, 1 + (int) halfTurns), found.modeCount(0));
      for (int mode = 0; mode < found.modeCount(0); mode++) {
        double p = 1 / found.phase(mode, 0);
        double inLayer = Math.sqrt(1 / 6400.0 - p * p);
        double reflection =
            Math.atan(2500 * 4e6 * Math.sqrt(p * p - 1 / 4e6) / (1400 * 6400 * inLayer));
        assertEquals(mode * Math.PI + reflection, 2 * Math.PI * frequency * 20 * inLayer, 1e-3);
      }
    }
  }

  @Test
  void backwardModesAreFoundAndNumberedInOrder() {
    double[] frequencies = Spacing.logarithmic(2.3, 2.5, 60);
    Dispersion found = solve(Wave.RAYLEIGH, Sites.CLAY_ON_ROCK, 6, frequencies);
    int backward = 0;
    for (int i = 0; i < frequencies.length; i++) {
      assertArrayEquals(
          SlowMethods.scan(Sites.CLAY_ON_ROCK, false, frequencies[i], 4000),
          phases(found, i),
          1e-5);
      for (int mode = 0; mode < found.modeCount(i); mode++) {
        backward += found.group(mode, i) < 0 ? 1 : 0;
      }
    }
    assertTrue(backward > 5, backward + " backward points");
  }

  @Test
  void aBackwardPairIsFoundFromTheMomentItIsBorn() {
    double before = 2.3;
    double after = 2.45;
    int modes = solve(Wave.RAYLEIGH, Sites.CLAY_ON_ROCK, 9, before).modeCount(0);
    while (after - before > 1e-9) {
      double middle = (before + after) / 2;
      if (solve(Wave.RAYLEIGH, Sites.CLAY_ON_ROCK, 9, middle).modeCount(0) > modes) {
        after = middle;
      } else {
        before = middle;
      }
    }
    // Born together at zero group velocity: had any been missed, these two would already be apart.
    Dispersion found = solve(Wave.RAYLEIGH, Sites.CLAY_ON_ROCK, 9, after);
    assertEquals(modes + 2, found.modeCount(0));
    assertEquals(
        2,
        IntStream.range(0, modes + 2)
            .filter(mode -> Math.abs(found.group(mode, 0)) < 0.05)
            .count());
  }

  @Test
  void theSlowestOfAFoldedFundamentalIsFoundAloneOrAmongOtherFrequencies() {
    LayerStack crustOnClay =
        LayerStack.ofRows(
            new double[] {5, 1000, 500, 2200},
            new double[] {10, 200, 60, 1400},
            new double[] {0, 3600, 2000, 2500});
    double[] frequencies = new SplittableRandom(1).doubles(40, 2.1, 2.6).toArray();
    Dispersion three = solve(Wave.RAYLEIGH, crustOnClay, 3, frequencies);
    assertTrue(IntStream.range(0, 40).filter(i -> three.group(1, i) < 0).count() > 5);
    Dispersion together = solve(Wave.RAYLEIGH, crustOnClay, 1, frequencies);
    for (int i = 0; i < frequencies.length; i++) {
      assertEquals(
          SlowMethods.scan(crustOnClay, false, frequencies[i], 2000)[0],
          together.phase(0, i),
          1e-5);
      assertEquals(
          solve(Wave.RAYLEIGH, crustOnClay, 1, frequencies[i]).phase(0, 0), together.phase(0, i));
    }
  }

  @Test
  void twinChannelsGiveTwoModesThatAlmostTouch() {
    double[] wall = {40, 1200, 600, 2000};
    double[] channel = {5, 400, 150, 1700};
    double[] rock = {0, 1200, 600, 2000};
    for (Wave wave : Wave.VALUES) {
      double[] single = phases(solve(wave, LayerStack.ofRows(wall, channel, rock), 2, 70), 0);
      double[] twin =
          phases(solve(wave, LayerStack.ofRows(wall, channel, wall, channel, rock), 4, 70), 0);
      assertArrayEquals(new double[] {single[0], single[0], single[1], single[1]}, twin, 1e-5);
    }
  }

  @Test
  void aStiffCrustLosesItsModeAboveTheCutOff() {
    LayerStack paved =
        LayerStack.ofRows(new double[] {0.5, 3500, 2000, 2400}, new double[] {0, 500, 200, 1800});
    Dispersion found = solve(Wave.RAYLEIGH, paved, 2, 0.05, 300);
    assertArrayEquals(SlowMethods.scan(paved, false, 0.05, 2000), phases(found, 0), 1e-5);
    assertEquals(1, found.modeCount(0));
    assertEquals(0, found.modeCount(1));
  }

  @Test
  void aThousandThinLayersEqualOneThickOne() {
    double[][] rows = new double[1001][];
    Arrays.setAll(
        rows,
        i -> i < 1000 ? new double[] {0.02, 200, 80, 1400} : new double[] {0, 3600, 2000, 2500});
    assertArrayEquals(
        phases(solve(Wave.RAYLEIGH, Sites.CLAY_ON_ROCK, 4, 9), 0),
        phases(solve(Wave.RAYLEIGH, LayerStack.ofRows(rows), 4, 9), 0),
        1e-6);
  }

  @Test
  void groupVelocityIsTheSlopeOfTheCurve() {
    double[] frequencies = {2.45 * (1 - 1e-7), 2.45, 2.45 * (1 + 1e-7)};
    Dispersion found = solve(Wave.RAYLEIGH, Sites.CLAY_ON_ROCK, 5, frequencies);
    for (int mode = 0; mode < found.modeCount(1); mode++) {
      double slope =
          (frequencies[2] - frequencies[0])
              / (frequencies[2] / found.phase(mode, 2) - frequencies[0] / found.phase(mode, 0));
      assertEquals(slope, found.group(mode, 1), 1e-4 * Math.abs(slope));
    }
  }

  @Test
  void derivativesMatchDifferences() {
    for (LayerStack stack : List.of(Sites.SOIL, Sites.random(13), Sites.random(47))) {
      double[] frequencies = Sites.band(stack, 7);
      for (Wave wave : Wave.VALUES) {
        Dispersion found =
            Dispersion.of(wave, stack, 2, frequencies, Detail.GROUP_DERIVATIVES, Workers.serial());
        for (VelocityKind kind : VelocityKind.VALUES) {
          for (int mode : new int[] {0, 1}) {
            Differences.check(
                stack,
                model -> solve(wave, model, 2, frequencies).velocities(kind, mode),
                i -> found.derivatives(kind, mode, i),
                1e-6,
                1e-4);
          }
        }
      }
    }
  }

  @Test
  void resultsDependOnNeitherThreadsNorOtherFrequencies() {
    double[] frequencies = Spacing.logarithmic(1, 60, 700);
    try (var workers = new Workers(3, () -> false)) {
      Dispersion together =
          Dispersion.of(Wave.RAYLEIGH, Sites.SOIL, 3, frequencies, Detail.GROUP, workers);
      for (int i = 0; i < frequencies.length; i += 37) {
        assertArrayEquals(
            phases(solve(Wave.RAYLEIGH, Sites.SOIL, 3, frequencies[i]), 0), phases(together, i));
      }
    }
  }
}
