package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** Known ground at some nodes, and the table of its noisy curves. */
final class GridField {
  static final String HEADER = "node,x_m,y_m,frequency_hz,phase_m_s,sigma_m_s\n";
  static final double[] USUAL_BAND =
      IntStream.range(0, 18).mapToDouble(i -> 4 + 12.0 * i / 17).toArray();

  final List<LayerStack> truth = new ArrayList<>();
  final StringBuilder table = new StringBuilder(HEADER);
  private final SplittableRandom random = new SplittableRandom(7);
  private final double[] frequencies;
  private final double noise;

  /** The stated errors are 1.5 %, whatever the noise. */
  GridField(double[] frequencies, double noise) {
    this.frequencies = frequencies.clone();
    this.noise = noise;
  }

  /** With a Poisson's ratio of 0.45, from thickness and Vs in turn, and the half-space's Vs. */
  static LayerStack ground(double... values) {
    double[][] rows = new double[values.length / 2 + 1][];
    for (int i = 0; i < rows.length; i++) {
      double vs = values[Math.min(2 * i + 1, values.length - 1)];
      rows[i] = new double[] {values[2 * i], Math.sqrt(11) * vs, vs, 2000};
    }
    return LayerStack.ofRows(rows);
  }

  static double[] velocities(
      LayerStack ground, Wave wave, int mode, VelocityKind kind, double[] frequencies) {
    return ExtensionPoint.FORWARD_SOLVERS
        .find("modal")
        .orElseThrow()
        .get()
        .predictor(
            LayerStack.class,
            Curves.dispersion(wave, mode, kind, frequencies, frequencies),
            Settings.DEFAULTS)
        .predict(ground);
  }

  GridField add(double x, double y, LayerStack ground) {
    truth.add(ground);
    double[] exact = velocities(ground, Wave.RAYLEIGH, 0, VelocityKind.PHASE, frequencies);
    for (int i = 0; i < exact.length; i++) {
      double measured = exact[i] * (1 + noise * random.nextGaussian());
      table.append(
          truth.size()
              + ","
              + x
              + ","
              + y
              + ","
              + frequencies[i]
              + ","
              + measured
              + ","
              + 0.015 * exact[i]
              + "\n");
    }
    return this;
  }

  Path write(Path file) throws IOException {
    return Files.writeString(file, table);
  }

  /** The median relative error of the average Vs in a table of these nodes. */
  double medianError(List<CSVRecord> rows, double depth) {
    assertEquals(truth.size(), rows.size());
    return new Draws(
            IntStream.range(0, rows.size())
                .mapToDouble(
                    i ->
                        Math.abs(
                            Outcome.number(rows.get(i), "vs_average_m_s")
                                    / truth.get(i).averageVs(depth)
                                - 1))
                .toArray())
        .percentile(50);
  }
}
