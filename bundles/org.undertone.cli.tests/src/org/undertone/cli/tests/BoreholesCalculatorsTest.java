package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.MeanCurvesTest.HEADER;
import static org.undertone.cli.tests.MeanCurvesTest.observed;
import static org.undertone.cli.tests.MeanCurvesTest.run;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The closed forms, the sweeps and the other calculators, against analytic cases. */
class BoreholesCalculatorsTest {
  @TempDir Path folder;

  private static void assertTheory(String options, int row, String columns, double... expected)
      throws IOException {
    CSVRecord found = run("mtc-theory --velocity 5400 " + options).table().get(row);
    assertArrayEquals(
        expected,
        Arrays.stream(columns.split(" "))
            .mapToDouble(name -> Outcome.number(found, name + "_ms"))
            .toArray(),
        1e-4);
  }

  @Test
  void closedFormsMeetCaseA() throws IOException {
    String all = "mean std lq median uq mad min";
    assertTheory("--ratio 1", 0, all, 19.1715, 4.9542, 14.4930, 18.3324, 23.3693, 4.2927, 12.9630);
    assertTheory(
        "--ratio 1",
        70,
        all + " iqr",
        14.8788,
        1.6347,
        13.3619,
        14.4930,
        16.2037,
        1.3944,
        12.9630,
        2.8418);
    assertTheory(
        "--ratio 0.95 --direction 45",
        70,
        all + " iqr",
        15.2723,
        1.7058,
        13.7011,
        14.8637,
        16.6216,
        1.4453,
        13.2910,
        2.9205);
    assertTheory(
        "--ratio 0.95 --direction 120",
        0,
        all,
        20.0380,
        5.0946,
        15.2532,
        19.2341,
        24.3626,
        4.4171,
        13.4779);
    assertTheory("--ratio 0.8 --direction 45", 55, "iqr", 3.2786);
    assertTheory(
        "--ratio 0.85 --direction 45 --receiver-line 66:-5:50:185",
        0,
        "mean std median",
        21.6267,
        7.7045,
        19.9971);
    Map.of(
            "0.95 --direction 45",
            66.413,
            "0.95 --direction 120",
            73.188,
            "0.8 --direction 45",
            54.634)
        .forEach(
            (medium, place) ->
                assertEquals(
                    place,
                    run("mtc-theory --json --ratio " + medium)
                        .json()
                        .get("least_mean_position_m")
                        .getAsDouble(),
                    1e-3));
  }

  @Test
  void closedFormsAreTheLimitOfDiscreteCurves() throws IOException {
    var text = new StringBuilder(HEADER);
    for (int i = 0; i < 2000; i++) {
      double y = (i + 0.5) * 0.07;
      text.append("0,30,70," + y + "," + Math.hypot(70, y - 30) / 5.4 + "\n");
    }
    String statistics = "mad-mean,p10,p10-90";
    Map<String, Double> discrete =
        observed(Files.writeString(folder.resolve("line.csv"), text), statistics);
    assertTheory(
        "--statistics " + statistics,
        30,
        "mad_mean p10 p10_90",
        Arrays.stream(statistics.split(","))
            .mapToDouble(name -> discrete.get("source " + name + " 30"))
            .toArray());
  }

  @Test
  void theSweepShowsNoiseLoweringTheSpreadsVelocity() throws IOException {
    double[] velocities =
        Outcome.column(
            run("simulate-picks --sweep noise --stations 20 --spacing 7").table(),
            "std_isotropic_m_s");
    assertEquals(5300, velocities[0], 1e-6);
    assertTrue(velocities[12] < 4700);
  }

  @Test
  void theCalculatorsMeetAnalyticCases() throws IOException {
    JsonObject poisson =
        run("elastic --stiffness 10:10 --density 2500 --beyond 6928.2032:2500 --json").json();
    assertEquals(2000, poisson.get("vs_m_s").getAsDouble(), 1e-9);
    assertEquals(2000 * Math.sqrt(3), poisson.get("vp_m_s").getAsDouble(), 1e-9);
    assertEquals(1 / 3.0, poisson.get("reflection").getAsDouble(), 1e-7);
    // With (C13 + C44)^2 = (C11 - C44)(C33 - C44), P is elliptical and SV does not vary.
    String elliptical = "elastic --stiffness 46:20:35:10:12 --density 2500";
    assertEquals(11 / 70.0, run(elliptical + " --json").json().get("delta").getAsDouble(), 1e-12);
    CSVRecord oblique = run(elliptical).table().get(30);
    assertEquals(
        Math.sqrt((46e9 / 4 + 35e9 * 3 / 4) / 2500), Outcome.number(oblique, "p_m_s"), 1e-6);
    assertEquals(2000, Outcome.number(oblique, "sv_m_s"), 1e-6);
    assertEquals(
        1, Outcome.number(oblique, "weak_p_m_s") / Outcome.number(oblique, "p_m_s"), 0.002);
    List<CSVRecord> sinogram =
        Outcome.of("radon", "--bodies", "10:0:20:30:4000", "--velocity", 5000, "--out", folder)
            .table();
    assertEquals(30 * 0.05, Outcome.number(sinogram.get(60), "delay_ms"), 1e-9);
    assertEquals(
        4000,
        Outcome.number(
            Outcome.read(folder.resolve("backprojection.csv")).get(60 * 101 + 50), "velocity_m_s"),
        40);
  }
}
