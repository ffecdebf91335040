package org.undertone.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Ten minutes of three-component noise whose H/V is known, to be spoilt and saved by a test. */
final class Noise {
  static final int RATE = 50;
  static final int SAMPLES = 600 * RATE;

  final double[] vertical;
  final double[] north;
  final double[] east;

  /** White on the vertical; on each horizontal, white noise through a damped oscillator. */
  Noise(long seed, double resonanceHz, double damping) {
    var random = new SplittableRandom(seed);
    vertical = white(random);
    north = ring(white(random), resonanceHz, damping);
    east = ring(white(random), resonanceHz, damping);
  }

  private static double[] white(SplittableRandom random) {
    double[] samples = new double[SAMPLES];
    Arrays.setAll(samples, i -> 1000 * random.nextGaussian());
    return samples;
  }

  /**
   * The oscillator's exact recursion, with a gain of 1 at 0 Hz and about 1 / (2 damping) at its
   * peak.
   */
  private static double[] ring(double[] force, double frequency, double damping) {
    double step = 2 * Math.PI * frequency / RATE;
    double a = 2 * Math.exp(-damping * step) * Math.cos(step * Math.sqrt(1 - damping * damping));
    double b = -Math.exp(-2 * damping * step);
    double[] motion = new double[SAMPLES];
    for (int i = 2; i < SAMPLES; i++) {
      motion[i] = a * motion[i - 1] + b * motion[i - 2] + (1 - a - b) * force[i];
    }
    return motion;
  }

  /** Writes a SESAME ASCII file named after the station. */
  Path save(Path folder, String station) throws IOException {
    var text =
        new StringBuilder(
                "SESAME ASCII data format (saf) v. 1\nSTA_CODE = "
                    + station
                    + "\nSTART_TIME = 2024 03 01 10 00 00.000\n")
            .append(
                "SAMP_FREQ = "
                    + RATE
                    + "\nNDAT = "
                    + SAMPLES
                    + "\nCH0_ID = V\nCH1_ID = N\nCH2_ID = E\n####------\n");
    for (int i = 0; i < SAMPLES; i++) {
      text.append(Math.round(vertical[i]))
          .append(' ')
          .append(Math.round(north[i]))
          .append(' ')
          .append(Math.round(east[i]))
          .append('\n');
    }
    return Files.writeString(Files.createDirectories(folder).resolve(station + ".saf"), text);
  }
}
