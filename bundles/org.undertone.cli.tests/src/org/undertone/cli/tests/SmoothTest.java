package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;
import static org.undertone.cli.tests.Outcome.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.earth.LayerStack;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;

/** {@code invert-smooth}: its start, its refinement and its appraisal. */
class SmoothTest {
  private static final LayerStack SITE = GridField.ground(4, 170, 6, 240, 10, 340, 520);

  @TempDir Path folder;

  private Path curve(LayerStack ground, Wave wave, int mode, VelocityKind kind, double lowest)
      throws IOException {
    double[] frequencies = Spacing.logarithmic(lowest, 30, 20);
    double[] values = GridField.velocities(ground, wave, mode, kind, frequencies);
    List<String> lines = new ArrayList<>(List.of("wave,mode,frequency_hz," + kind + "_m_s"));
    IntStream.range(0, values.length)
        .forEach(i -> lines.add(wave + "," + mode + "," + frequencies[i] + "," + values[i]));
    return Files.write(folder.resolve(wave + "-" + mode + "-" + kind + ".csv"), lines);
  }

  private static JsonObject summary(Object... arguments) {
    return Outcome.of(
            Stream.concat(
                    Stream.of("invert-smooth", "--json", "--average-depth", 20),
                    Stream.of(arguments))
                .toArray())
        .json();
  }

  /** Each kernel, on the kind of ground that it was derived for, against the modal solver. */
  @ParameterizedTest
  @CsvSource({
    "rayleigh, phase, homogeneous, 0.4, 0.08",
    "rayleigh, group, homogeneous, 0.4, 0.08",
    "rayleigh, phase, power-law-25, 0.25, 0.3",
    "rayleigh, group, power-law-25, 0.25, 0.3",
    "rayleigh, phase, power-law-30, 0.3, 0.3",
    "rayleigh, group, power-law-30, 0.3, 0.3",
    "love, phase, auto, 0.3, 0.3",
    "love, group, auto, 0.3, 0.3"
  })
  void theStartAloneIsCloseToTheGround(
      String wave, String kind, String kernel, double poisson, double power) throws IOException {
    double[] edges = Spacing.logarithmic(0.05, 600, 70);
    double[][] rows = new double[edges.length][];
    for (int i = 0; i < rows.length; i++) {
      double top = i == 0 ? 0 : edges[i - 1];
      double vs = 150 * Math.pow((top + edges[i]) / 2, power);
      rows[i] =
          new double[] {
            edges[i] - top, vs * Math.sqrt((2 - 2 * poisson) / (1 - 2 * poisson)), vs, 2000
          };
    }
    LayerStack ground = LayerStack.ofRows(rows);
    JsonObject found =
        summary(
            curve(ground, Wave.get(wave), 0, VelocityKind.get(kind), 3),
            "--kernel",
            kernel,
            "--poisson",
            poisson,
            "--max-steps",
            0);
    assertEquals(0, found.get("iterations").getAsInt());
    assertEquals(1, found.get("vs_average_m_s").getAsDouble() / ground.averageVs(20), 0.06);
  }

  @Test
  void anyWavesModesAndVelocitiesAreFitted() throws IOException {
    Path phase = curve(SITE, Wave.RAYLEIGH, 0, VelocityKind.PHASE, 4);
    Path group = curve(SITE, Wave.RAYLEIGH, 0, VelocityKind.GROUP, 4);
    Path higher = curve(SITE, Wave.RAYLEIGH, 1, VelocityKind.PHASE, 12);
    Path love = curve(SITE, Wave.LOVE, 0, VelocityKind.PHASE, 4);
    Path loveGroup = curve(SITE, Wave.LOVE, 0, VelocityKind.GROUP, 4);
    for (List<?> arguments :
        List.of(
            List.of(group),
            List.of(love),
            List.of(loveGroup),
            List.of(phase, higher),
            List.of(phase, group, higher, love),
            List.of(phase, "--fixed", "vp"),
            List.of(phase, "--prior", "start", "--correlation-length", 10, "--prior-sigma", 0.3))) {
      JsonObject found = summary(arguments.toArray());
      assertTrue(found.get("chi2").getAsDouble() < 1, arguments + " " + found);
      assertEquals(
          1,
          found.get("vs_average_m_s").getAsDouble() / SITE.averageVs(20),
          0.05,
          arguments.toString());
    }
  }

  @Test
  void aSolverWithNoDerivativesGivesTheSameProfile() throws IOException {
    Path love = curve(SITE, Wave.LOVE, 0, VelocityKind.PHASE, 8);
    assertEquals(
        summary(love, "--layers-per-wavelength", 3).get("vs_average_m_s").getAsDouble(),
        summary(love, "--layers-per-wavelength", 3, "--dispersion-solver", "finite-elements")
            .get("vs_average_m_s")
            .getAsDouble(),
        1);
  }

  @Test
  void theAppraisalAgreesWithTheForwardCommands() throws IOException {
    Path out = folder.resolve("out");
    List<CSVRecord> layers =
        Outcome.of(
                "invert-smooth", curve(SITE, Wave.RAYLEIGH, 0, VelocityKind.PHASE, 4), "--out", out)
            .table();
    List<CSVRecord> fit = Outcome.read(out.resolve("dispersion-fit.csv"));
    List<CSVRecord> forward =
        Outcome.of("dispersion", out.resolve("profile.csv"), "--frequencies", "4:30:20").table();
    assertArrayEquals(column(forward, "phase_m_s"), column(fit, "predicted_m_s"), 1e-6);

    // Scaling every velocity by a changes c by the factor a^(c / U), so the kernel adds up to c /
    // U.
    List<CSVRecord> kernel = Outcome.read(out.resolve("kernel.csv"));
    for (int i = 0; i < forward.size(); i++) {
      double sum =
          Arrays.stream(
                  column(
                      kernel.subList(i * layers.size(), (i + 1) * layers.size()),
                      "d_ln_velocity_d_ln_vs"))
              .sum();
      assertEquals(
          number(forward.get(i), "phase_m_s") / number(forward.get(i), "group_m_s"), sum, 1e-6);
    }
    CSVRecord sensed =
        layers.stream().filter(row -> number(row, "top_m") > 5).findFirst().orElseThrow();
    CSVRecord deep = layers.get(layers.size() - 2);
    assertTrue(number(sensed, "resolution") > 10 * number(deep, "resolution"));
    assertTrue(
        number(sensed, "vs_sigma_m_s") / number(sensed, "vs_m_s")
            < 0.5 * number(deep, "vs_sigma_m_s") / number(deep, "vs_m_s"));
    for (String figure : List.of("fit", "profile", "kernel", "resolution")) {
      assertTrue(Files.size(out.resolve("smooth-" + figure + ".png")) > 0);
    }
  }
}
