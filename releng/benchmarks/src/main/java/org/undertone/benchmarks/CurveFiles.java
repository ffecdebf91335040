package org.undertone.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.DiffuseField;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;

/** The lines of tables of noisy curves. */
final class CurveFiles {
  private static final int ROWS = 21;
  private static final double NOISE = 0.015;
  private static final double SITE_NOISE = 0.03;

  private CurveFiles() {}

  /** The fundamental Rayleigh mode of soil5. */
  static List<String> dispersion(int points) {
    double[] band = Spacing.logarithmic(0.5, 30, points);
    Dispersion exact =
        Dispersion.of(Wave.RAYLEIGH, Sites.SOIL5, 1, band, Detail.PHASE, Workers.serial());
    List<String> lines = new ArrayList<>(List.of("frequency_hz,phase_m_s,sigma_m_s"));
    lines.addAll(
        rows("", band, exact.velocities(VelocityKind.PHASE, 0), SITE_NOISE, new Random(1)));
    return lines;
  }

  /** The H/V of soil5. */
  static List<String> hv(int points) {
    double[] band = Spacing.logarithmic(0.5, 30, points);
    double[] exact = DiffuseField.of(Sites.SOIL5, band, Workers.serial()).hv();
    List<String> lines = new ArrayList<>(List.of("frequency_hz,hv,sigma"));
    lines.addAll(rows("", band, exact, SITE_NOISE, new Random(2)));
    return lines;
  }

  /** A curve at each node of a grid. Two nodes in three have a reversal. */
  static List<String> grid(int nodes) {
    double[] band = IntStream.range(0, 18).mapToDouble(i -> 4 + 12.0 * i / 17).toArray();
    var random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("node,x_m,y_m,frequency_hz,phase_m_s,sigma_m_s"));
    for (int node = 0; node < nodes; node++) {
      Dispersion exact =
          Dispersion.of(
              Wave.RAYLEIGH, ground(node % 3 > 0, random), 1, band, Detail.PHASE, Workers.serial());
      String place = node + "," + 2 * (node / ROWS) + "," + 2 * (node % ROWS) + ",";
      lines.addAll(rows(place, band, exact.velocities(VelocityKind.PHASE, 0), NOISE, random));
    }
    return lines;
  }

  private static List<String> rows(
      String prefix, double[] band, double[] exact, double noise, Random random) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < band.length; i++) {
      double noisy = exact[i] * (1 + noise * random.nextGaussian());
      rows.add(prefix + band[i] + "," + noisy + "," + noise * exact[i]);
    }
    return rows;
  }

  private static LayerStack ground(boolean reversed, Random random) {
    double[] thickness = {2.2, 3.7, 4.5, 7, 0};
    double[] vs = {reversed ? 215 : 140, reversed ? 150 : 200, 285, 430, 700};
    Arrays.setAll(thickness, i -> thickness[i] * random.nextDouble(0.8, 1.2));
    Arrays.setAll(vs, i -> vs[i] * random.nextDouble(0.87, 1.13));
    return new LayerStack(
        thickness,
        Arrays.stream(vs).map(value -> Math.sqrt(11) * value).toArray(),
        vs,
        new double[] {2000, 2000, 2000, 2000, 2000});
  }
}
