package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;
import static org.undertone.cli.tests.Outcome.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inversions of field data, and of curves whose model is known. */
class InvertTest {
  private static final String TWO_LAYERS = "2\n12 450 200 1800\n0 1400 650 2100\n";
  private static final String BOUNDS =
      """
      min_thickness_m,max_thickness_m,min_vs_m_s,max_vs_m_s,min_vp_m_s,max_vp_m_s,min_density_kg_m3,max_density_kg_m3
      3,40,100,500,450,450,1800,1800
      ,,300,850,1400,1400,2100,2100
      """;

  private final SplittableRandom random = new SplittableRandom(2);
  @TempDir Path scratch;

  private static double value(JsonObject summary, String key) {
    return summary.get(key).getAsDouble();
  }

  /** Writes a column of some rows, times a factor and with noise, as a curve with 3 % errors. */
  private Path curve(String file, List<CSVRecord> rows, String column, double factor, double noise)
      throws IOException {
    var text = new StringBuilder("frequency_hz," + column + ",sigma\n");
    for (CSVRecord row : rows) {
      if (!row.get(column).isEmpty()) {
        double exact = factor * number(row, column);
        text.append(
            row.get("frequency_hz")
                + ","
                + exact * (1 + noise * random.nextGaussian())
                + ","
                + 0.03 * exact
                + "\n");
      }
    }
    return Files.writeString(scratch.resolve(file), text);
  }

  private Path model() throws IOException {
    return Files.writeString(scratch.resolve("model.txt"), TWO_LAYERS);
  }

  private Path bounds() throws IOException {
    return Files.writeString(scratch.resolve("bounds.csv"), BOUNDS);
  }

  private List<CSVRecord> mode(String wave, int mode, String frequencies) throws IOException {
    return Outcome.of(
            "dispersion",
            model(),
            "--wave",
            wave,
            "--modes",
            mode + 1,
            "--frequencies",
            frequencies)
        .table()
        .stream()
        .filter(row -> number(row, "mode") == mode)
        .toList();
  }

  private static void assertIsTwoLayers(List<CSVRecord> profile, double tolerance) {
    assertArrayEquals(new double[] {12, 0}, column(profile, "thickness_m"), 12 * tolerance);
    assertEquals(200, number(profile.get(0), "vs_m_s"), 200 * tolerance);
    assertEquals(650, number(profile.get(1), "vs_m_s"), 650 * tolerance);
  }

  @ParameterizedTest
  @CsvSource({"soil5, 287.8", "gradient10, 288.4", "low_velocity_zone, 269.2"})
  void jointInversionOfNoisyCurvesRecoversVs30(String name, double vs30) throws IOException {
    Path folder = Folders.shared("reference/layered/" + name);
    List<CSVRecord> fundamental =
        Outcome.read(folder.resolve("dispersion.csv")).stream()
            .filter(row -> row.get("wave").equals("rayleigh") && row.get("mode").equals("0"))
            .toList();
    Path dispersion = curve("dispersion.csv", fundamental, "phase_m_s", 1, 0.03);
    Path hv = curve("hv.csv", Outcome.read(folder.resolve("hv.csv")), "hv", 1, 0.03);
    JsonObject summary =
        Outcome.of("invert", "--dispersion", dispersion, "--hv", hv, "--json").json();
    assertEquals(vs30, value(summary, "vs30_m_s"), 0.05 * vs30);
    assertEquals(1, value(summary, "chi2"), 0.3);
    assertEquals(
        name.equals("low_velocity_zone"), summary.get("warnings").toString().contains("reversals"));
  }

  @Test
  void wghsIsFittedWithinItsErrors() {
    JsonObject summary =
        Outcome.of(
                "invert",
                "--dispersion",
                Folders.shared("data/dispersion/wghs/nz_wghs_rayleigh_0.txt"),
                "--json")
            .json();
    assertTrue(value(summary, "chi2") <= 1, summary.toString());
    // The rule of Brown et al. (2000): 1.045 times the phase velocity at a wavelength of 40 m.
    assertEquals(1.045 * 249, value(summary, "vs30_m_s"), 26);
    assertEquals("[]", summary.get("warnings").toString());
  }

  @Test
  void mirandolaHasSoftSoilOnBedrockNearTheBoreholesDepth() throws IOException {
    Path data = Folders.shared("data/dispersion/mirandola/Average_interp60_cuttoff.txt");
    JsonObject summary =
        Outcome.of("invert", "--dispersion", data, "--json", "--out", scratch).json();
    assertTrue(value(summary, "chi2") <= 1, summary.toString());
    assertEquals(210, value(summary, "vs30_m_s"), 20);
    List<CSVRecord> profile = Outcome.read(scratch.resolve("profile.csv"));
    double[] vs = column(profile, "vs_m_s");
    assertArrayEquals(Arrays.stream(vs).sorted().toArray(), vs);
    assertEquals(
        118,
        number(
            profile.stream().filter(row -> number(row, "vs_m_s") > 600).findFirst().orElseThrow(),
            "top_m"),
        35);
  }

  @Test
  void wellingtonsPeakIsMatchedInFrequencyAndHeight() throws IOException {
    Path data = Folders.shared("data/hvsr/wellington/geopsy/UT_STN11_c050.hv");
    JsonObject summary = Outcome.of("invert", "--hv", data, "--json", "--out", scratch).json();
    CSVRecord peak =
        Outcome.read(scratch.resolve("hv-fit.csv")).stream()
            .max(Comparator.comparingDouble(row -> number(row, "predicted")))
            .orElseThrow();
    assertEquals(0.7076, number(peak, "frequency_hz"), 0.07);
    assertEquals(4.339, number(peak, "predicted"), 0.65);
    // Descents alone end near 6; a stiff crust, which a swarm finds, gives about 2.
    assertTrue(value(summary, "chi2") < 2.5, summary.toString());
    assertTrue(summary.get("warnings").toString().contains("H/V alone"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gauss-newton", "powell", "pso", "annealing"})
  void eachAlgorithmFindsAKnownModelWithinGivenBounds(String algorithm) throws IOException {
    Path data = curve("r0.csv", mode("rayleigh", 0, "2:40:20"), "phase_m_s", 1, 0);
    assertIsTwoLayers(
        Outcome.of("invert", "--dispersion", data, "--bounds", bounds(), "--algorithm", algorithm)
            .table(),
        0.02);
  }

  @Test
  void wavesModesAndVelocitiesCanBeMixed() throws IOException {
    String love = curve("l0.csv", mode("love", 0, "3:30:15"), "group_m_s", 1, 0) + ",wave=love";
    String overtone =
        curve("r1.csv", mode("rayleigh", 1, "4:40:15"), "phase_m_s", 1, 0) + ",mode=1";
    assertIsTwoLayers(
        Outcome.of("invert", "--dispersion", love, "--dispersion", overtone, "--bounds", bounds())
            .table(),
        0.001);
  }

  @ParameterizedTest
  @CsvSource({"total, 1", "quadratic, 0.70710678", "geometric, 0.70710678"})
  void theConventionScalesThePrediction(String convention, double factor) throws IOException {
    Path data =
        curve(
            "hv.csv",
            Outcome.of("hv-forward", model(), "--frequencies", "1:20:25").table(),
            "hv",
            factor,
            0);
    assertIsTwoLayers(
        Outcome.of("invert", "--hv", data, "--hv-convention", convention, "--bounds", bounds())
            .table(),
        0.001);
  }

  @Test
  void surfaceWavesAloneCanBeFitted() throws IOException {
    List<CSVRecord> rows =
        Outcome.of(
                "hv-forward",
                model(),
                "--frequencies",
                "1:20:15",
                "--wavefield",
                "surface",
                "--surface-modes",
                2)
            .table();
    Path data = curve("hv.csv", rows, "hv", 1, 0);
    assertIsTwoLayers(
        Outcome.of(
                "invert",
                "--hv",
                data,
                "--wavefield",
                "surface",
                "--surface-modes",
                2,
                "--bounds",
                bounds())
            .table(),
        0.001);
  }

  @Test
  void shortWavesAloneEarnAWarningAboutVs30() throws IOException {
    Path data = curve("r0.csv", mode("rayleigh", 0, "12:50:15"), "phase_m_s", 1, 0);
    Outcome outcome = Outcome.of("invert", "--dispersion", data, "--json", "--effort", 0.3);
    assertTrue(outcome.json().get("warnings").toString().contains("do not reach 30 m"));
    assertTrue(outcome.err().contains("do not reach 30 m"));
  }

  @Test
  void theSeedDecidesTheResultAndThreadsDoNot() throws IOException {
    Path data = curve("r0.csv", mode("rayleigh", 0, "2:40:20"), "phase_m_s", 1, 0.03);
    String once = Outcome.of("invert", "--dispersion", data, "--effort", 0.2, "--threads", 1).out();
    assertEquals(
        once, Outcome.of("invert", "--dispersion", data, "--effort", 0.2, "--threads", 3).out());
    assertFalse(
        once.equals(
            Outcome.of("invert", "--dispersion", data, "--effort", 0.2, "--seed", 5).out()));
  }
}
