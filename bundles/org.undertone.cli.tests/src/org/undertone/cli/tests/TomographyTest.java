package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;
import static org.undertone.cli.tests.Outcome.number;
import static org.undertone.cli.tests.TomographyRun.between;
import static org.undertone.cli.tests.TomographySurvey.distance;
import static org.undertone.cli.tests.TomographySurvey.hole;
import static org.undertone.cli.tests.TomographySurvey.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.rays.Material;

/** {@code tomography} and {@code traveltimes}, on known ground. */
class TomographyTest {
  @TempDir Path folder;

  private static double bump(double x, double y, double width) {
    return Math.exp(-(x * x + y * y) / (2 * width * width));
  }

  /** A slow and a fast body; a uniform guess is 3.0 % off. */
  private static double bodies(double x, double y) {
    return 2000 * (1 - 0.15 * bump(x - 12, y + 20, 5) + 0.12 * bump(x - 20, y + 42, 5));
  }

  private TomographySurvey crossHole(DoubleBinaryOperator velocity) {
    return new TomographySurvey(folder, velocity).panel(hole(0, 18, 60), hole(30, 18, 60));
  }

  /** Layers with the slowness 0.5 + 0.05 sin(y / 8) ms/m, whose straight rays have exact times. */
  private TomographySurvey waves() {
    return crossHole((x, y) -> 1e3 / (0.5 + 0.05 * Math.sin(y / 8)))
        .withTimes(
            p ->
                distance(p)
                    * (0.5
                        + 0.05
                            * (Math.abs(p[3] - p[1]) < 1e-9
                                ? Math.sin(p[1] / 8)
                                : 8 * (Math.cos(p[1] / 8) - Math.cos(p[3] / 8)) / (p[3] - p[1]))));
  }

  @Test
  void bodiesAreFoundWithinTheirStandardErrorsOnAnyThreads() throws IOException {
    TomographySurvey survey = crossHole(TomographyTest::bodies).trace(5);
    Path picks = survey.picks(0.1, false);
    var found = TomographyRun.of(picks, "threads", "3");
    assertEquals(0.1, found.get("error_ms"), 0.012);
    assertEquals("eikonal", found.summary().get("rays").getAsString());
    assertTrue(survey.errorPercent(found.cells()) < 1.7);
    double[] misses =
        found.cells().stream()
            .mapToDouble(
                cell ->
                    Math.abs(number(cell, "velocity_m_s") - survey.truth(cell))
                        / number(cell, "sigma_m_s"))
            .sorted()
            .toArray();
    assertTrue(misses[misses.length * 9 / 10] < 2 && misses[misses.length / 2] > 0.25);
    assertTrue(found.get("checkerboard_correlation") > 0.4);
    assertEquals(
        Arrays.stream(column(found.cells(), "resolution")).sum(),
        Arrays.stream(column(found.table("fit"), "importance")).sum(),
        0.05);
    assertArrayEquals(
        column(found.cells(), "velocity_m_s"),
        column(Outcome.of("tomography", picks, "--threads", 1).table(), "velocity_m_s"));
  }

  @Test
  void theOtherNonLinearMethodsFindThemToo() throws IOException {
    TomographySurvey survey = crossHole(TomographyTest::bodies).trace(5);
    for (String method : List.of("jumping", "creeping", "iterated")) {
      var found = TomographyRun.of(survey.picks(0.1, true), "method", method, "cells", "8:16");
      assertEquals(1, found.get("chi2"), 0.3, method);
      assertTrue(survey.errorPercent(found.cells()) < 2.2, method);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lsqr, 1.5",
    "damped, 2",
    "bounded, 2",
    "truncated-svd, 2",
    "weighted, 3.5",
    "pseudoinverse, 3.5",
    "qr, 3.5",
    "art, 2",
    "sirt, 2",
    "backprojection, 5",
    "weighted-backprojection, 5"
  })
  void everyLinearMethodBeatsAUniformGuess(String method, double mostPercent) throws IOException {
    // A uniform guess is 6.3 % off.
    TomographySurvey survey = waves();
    double error =
        survey.errorPercent(TomographyRun.of(survey.picks(0.1, true), "method", method).cells());
    assertTrue(error < mostPercent, error + " %");
  }

  @Test
  void twoHolesLeaveANullSpaceOfUprightStripes() throws IOException {
    var found =
        TomographyRun.of(waves().picks(0.1, true), "method", "pseudoinverse", "cells", "4:6");
    assertEquals("rank-deficient", found.summary().get("system").getAsString());
    // Every ray crosses each column for the same share of its length.
    assertTrue(found.get("null_space") >= 3);
    assertEquals(found.get("rank"), Arrays.stream(column(found.cells(), "resolution")).sum(), 1e-6);
    double length =
        found.table("fit").stream()
            .mapToDouble(
                pick ->
                    number(pick, "used")
                        * Math.hypot(30, number(pick, "source_y_m") - number(pick, "receiver_y_m")))
            .sum();
    assertEquals(length, Arrays.stream(column(found.cells(), "coverage_m")).sum(), 1e-6);
  }

  @Test
  void rulesStartsWeightsAndSolversAllGiveTheLayers() throws IOException {
    TomographySurvey survey = waves();
    Path picks = survey.picks(0.1, false);
    for (String choice :
        List.of(
            "regularisation gcv",
            "regularisation l-curve",
            "regularisation likelihood",
            "regularisation 20",
            "start zones",
            "start backprojection",
            "start straight-rays",
            "weights berryman",
            "weights equal")) {
      String[] words = choice.split(" ");
      double error =
          survey.errorPercent(
              TomographyRun.of(picks, words[0], words[1], "rays", "straight").cells());
      assertTrue(error < 2, choice + ": " + error + " %");
    }
    TomographySurvey bent =
        new TomographySurvey(folder, TomographyTest::bodies)
            .panel(hole(0, 10, 60), hole(30, 10, 60))
            .trace(5);
    for (String rays : List.of("snell", "ray-equation", "bending")) {
      var found =
          TomographyRun.of(
              bent.picks(0.1, true), "rays", rays, "cells", "6:12", "shooting-step", "2");
      assertEquals(1, found.get("chi2"), 0.25, rays);
      assertTrue(bent.errorPercent(found.cells()) < 2.2, rays);
    }
  }

  @Test
  void fixedRegionsAndBoundsHold() throws IOException {
    Path picks = waves().picks(0.1, true);
    for (String method : List.of("gauss-newton", "bounded")) {
      var found =
          TomographyRun.of(
              picks,
              "method",
              method,
              "rays",
              "straight",
              "bounds",
              "1900:2100",
              "fixed",
              "-1:31:-4:0=2060");
      assertEquals(2060, found.mean("velocity_m_s", between(-4, 0)), 1e-9);
      assertEquals(0, found.mean("sigma_m_s", between(-4, 0)));
      assertEquals(1901, found.get("min_velocity_m_s"), 1.001, method);
      assertEquals(2099, found.get("max_velocity_m_s"), 1.001, method);
    }
  }

  @Test
  void anEllipseIsFoundInAGradient() throws IOException {
    // The slowness changes so gently with depth that the rays are straight.
    var ellipse = new Material(2000, 0.9, 120, 0);
    TomographySurvey survey =
        crossHole((x, y) -> 2000 / (1 + 0.002 * (y + 30)))
            .withTimes(
                p ->
                    1e3
                        * distance(p)
                        * ellipse.slowness(30 / distance(p), (p[3] - p[1]) / distance(p))
                        * (1 + 0.002 * ((p[1] + p[3]) / 2 + 30)));
    var bare = TomographyRun.of(survey.picks(0.05, true));
    assertEquals(0.9, bare.get("ratio"), 0.015);
    assertTrue(survey.errorPercent(bare.cells()) < 1);
    var found = TomographyRun.of(survey.picks(0.05, true), "anisotropy", "true");
    assertEquals(0.9, found.get("ratio"), 0.015);
    assertEquals(120, found.get("direction_deg"), 4);
    assertTrue(survey.errorPercent(found.cells()) < 1);
  }

  @Test
  void plantedErrorsAreLeftOutButAStrongBoundaryIsNot() throws IOException {
    TomographySurvey survey =
        crossHole(TomographyTest::bodies)
            .trace(5)
            .delay(pick -> pick / 18 == 9, 1)
            .delay(pick -> pick % 67 == 5, 2);
    var found = TomographyRun.of(survey.picks(0.05, true));
    assertEquals(1, found.get("chi2"), 0.1);
    assertTrue(survey.errorPercent(found.cells()) < 1.7);
    assertEquals(324 - 18 - 5, found.get("picks_fitted"), 3);

    var rock =
        TomographyRun.of(
            crossHole((x, y) -> y > -33 + 0.2 * x ? 1900 : 5600).trace(5).picks(0.1, true));
    assertFalse(rock.summary().has("ratio"));
    assertEquals(1900, rock.mean("velocity_m_s", between(-22, 0)), 100);
    assertEquals(5600, rock.mean("velocity_m_s", between(-60, -38)), 300);
  }

  @Test
  void deviatedHolesAndSeveralPanelsShareOneSection() throws IOException {
    List<double[]> middle = line(14, 0, -60, y -> new double[] {18 - y / 10 + y * y / 900, y});
    TomographySurvey survey =
        new TomographySurvey(folder, TomographyTest::bodies)
            .panel(middle, line(14, 0, -55, y -> new double[] {y / 12, y}))
            .panel(middle, hole(45, 12, 50))
            .trace(5);
    var found = TomographyRun.of(survey.picks(0.05, true));
    assertEquals("panel", found.summary().get("layout").getAsString());
    assertEquals(1, found.get("chi2"), 0.05);
    assertTrue(survey.errorPercent(found.cells()) < 1.2);
  }

  @Test
  void aSlowBodyIsFoundBeneathHills() throws IOException {
    DoubleUnaryOperator hills = x -> 4 * Math.sin(x / 12);
    DoubleFunction<double[]> station = x -> new double[] {x, hills.applyAsDouble(x)};
    TomographySurvey survey =
        new TomographySurvey(
                folder,
                (x, y) ->
                    y > hills.applyAsDouble(x)
                        ? 0
                        : (500 + 80 * (hills.applyAsDouble(x) - y))
                            * (1 - 0.25 * bump(x - 30, y + 3, 4)))
            .panel(line(9, 0, 64, station), line(25, 0, 64, station))
            .trace(25);
    var found = TomographyRun.of(survey.picks(0.3, false));
    assertEquals(0.3, found.get("error_ms"), 0.05);
    assertTrue(survey.errorPercent(found.cells()) < 2.5);
    assertTrue(
        found.cells().stream()
            .allMatch(
                cell -> number(cell, "y_m") < hills.applyAsDouble(number(cell, "x_m")) + 0.05));
  }

  @Test
  void withStraightRaysTheRegionOfEquivalenceIsTheEllipse() throws IOException {
    var found =
        TomographyRun.of(
            waves().picks(0.1, true), "method", "lsqr", "equivalence", "2:12", "samples", "60");
    double first = number(found.table("spectrum").get(1), "half_length_percent");
    double second = number(found.table("spectrum").get(11), "half_length_percent");
    for (CSVRecord point : found.table("equivalence")) {
      double ellipse =
          Math.pow(number(point, "first_percent") / first, 2)
              + Math.pow(number(point, "second_percent") / second, 2);
      assertEquals(ellipse, number(point, "excess"), 0.02);
    }
    assertEquals(60, found.get("samples_kept"));
    for (CSVRecord cell : found.cells()) {
      assertTrue(number(cell, "sample_iqr_m_s") > 0);
      assertEquals(
          number(cell, "velocity_m_s"),
          number(cell, "sample_median_m_s"),
          3 * number(cell, "sample_std_m_s"));
    }
  }

  @Test
  void exactTimesOfUniformGroundAtMapCoordinatesGiveThatGround() throws IOException {
    Path picks =
        new TomographySurvey(folder, (x, y) -> 2000)
            .panel(hole(600_000, 5, 8), hole(600_006, 4, 8))
            .withTimes(pair -> distance(pair) / 2)
            .picks(0, false);
    for (String method : List.of("gauss-newton", "bounded", "truncated-svd", "qr", "sirt")) {
      TomographyRun found = TomographyRun.of(picks, "method", method, "samples", "3");
      assertEquals(2000, found.get("min_velocity_m_s"), 0.01, method);
      assertEquals(2000, found.get("max_velocity_m_s"), 0.01, method);
    }
  }

  @Test
  void aTomogramsTableGivesItsOwnTimesBack() throws IOException {
    Path picks = waves().picks(0.1, true);
    Path section =
        Files.writeString(
            folder.resolve("section.csv"),
            Outcome.of("tomography", picks, "--rays", "eikonal").out());
    assertEquals(
        0.1,
        Outcome.of("traveltimes", section, "--picks", picks, "--json")
            .json()
            .get("rms_ms")
            .getAsDouble(),
        0.002);
  }

  @Test
  void timesThatNoRayCouldBendToAreImagedWithStraightRays() throws IOException {
    TomographySurvey survey = waves();
    var found = TomographyRun.of(survey.picks(0.01, true));
    assertEquals("straight-smooth", found.summary().get("rays").getAsString());
    assertTrue(survey.errorPercent(found.cells()) < 1.5);
  }

  @Test
  void slightAnisotropyAndASharpZoneMakeNoWildImage() throws IOException {
    String picks =
        Outcome.of(
                "simulate-picks",
                "--stations",
                26,
                "--spacing",
                5,
                "--ratio",
                0.97,
                "--direction",
                120,
                "--noise",
                0.3,
                "--bodies",
                "35:-60:140:14:4700:25")
            .out();
    var found = TomographyRun.of(Files.writeString(folder.resolve("granite.csv"), picks));
    assertEquals(4700, found.get("min_velocity_m_s"), 350);
    assertEquals(5300, found.get("max_velocity_m_s"), 350);
  }
}
