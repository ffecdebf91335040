package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.MeanCurvesTest.assertEllipse;
import static org.undertone.cli.tests.MeanCurvesTest.mtc;
import static org.undertone.cli.tests.MeanCurvesTest.observed;
import static org.undertone.cli.tests.Outcome.number;
import static org.undertone.cli.tests.TomographyRun.between;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** {@code mtc} and {@code tomography} on published surveys. */
class FieldTraveltimesTest {
  @Test
  void arrenaesGivesItsKnownValues() {
    Path file = Folders.shared("data/traveltime/arrenaes/AM13_data.eas");
    JsonObject summary = mtc(file, "--anisotropy --json").json();
    assertEllipse(summary, 0.144354e9, 0.137090 / 0.144354, 180 - 15.51, 1e-5);
    assertEquals(0.142298e9, summary.get("isotropic_velocity_m_s").getAsDouble(), 1e3);
    assertEquals(2.4665, summary.get("rms_ns").getAsDouble(), 1e-4);
    assertEllipse(
        mtc(file, "--anisotropy --direction 0:0 --json").json(),
        0.143794e9,
        0.137609 / 0.143794,
        0,
        1e-5);
    Map<String, Double> values = observed(file, "std");
    assertEquals(41.0506, values.get("source mean -2"), 1e-4);
    assertEquals(36.4167, values.get("receiver mean -11"), 1e-4);
    assertEquals(4.2539 * Math.sqrt(51.0 / 50), values.get("source std -6"), 1e-4);
  }

  @Test
  void arrenaesFitsItsErrorsWithTheKnownLayers() throws IOException {
    var found = TomographyRun.of(Folders.shared("data/traveltime/arrenaes/AM13_data.eas"));
    assertEquals(1, found.get("chi2"), 0.02);
    assertEquals(0.8, found.get("rms_ns"), 0.01);
    double[][] bands = {{1, 4, 0.1345}, {4, 7, 0.1357}, {7, 9, 0.146}, {9, 12, 0.1555}};
    for (double[] band : bands) {
      assertEquals(band[2], found.mean("velocity_m_s", between(-band[1], -band[0])) / 1e9, 0.0015);
    }
  }

  @Test
  void koenigseeFitsThePublishedErrorBeneathItsTopography() throws IOException {
    var found =
        TomographyRun.of(
            Folders.shared("data/traveltime/koenigsee/koenigsee.sgt"), "error", "0.8ms");
    assertEquals("surface", found.summary().get("layout").getAsString());
    assertEquals(1, found.get("chi2"), 0.05);
    assertEquals(714, found.get("picks_fitted"));
    // The ground is at -0.4 m from x = 2 to 18 m, and rises to 1 m at 45 m.
    assertTrue(
        found.cells().stream()
            .noneMatch(
                cell -> Math.abs(number(cell, "x_m") - 10) < 8 && number(cell, "y_m") > -0.4));
    assertTrue(found.mean("velocity_m_s", between(0.3, 2)) < 800);
    assertTrue(found.mean("velocity_m_s", between(-15, -8)) > 2000);
  }

  @Test
  void theNoiseAndTheBodiesOfTheTextbookCrossWellAreFound() throws IOException {
    var found = TomographyRun.of(Folders.shared("data/traveltime/peip/crosswell.csv"));
    assertEquals(1.055e-3, found.get("error_s"), 0.2e-3);
    List<CSVRecord> cells = found.cells();
    List<CSVRecord> nodes =
        Outcome.read(Folders.shared("data/traveltime/peip/crosswell_model.csv"));
    Comparator<CSVRecord> byFound =
        Comparator.comparingDouble(cell -> number(cell, "velocity_m_s"));
    Comparator<CSVRecord> byTruth = Comparator.comparingDouble(node -> number(node, "v_m_per_s"));
    CSVRecord slowest = Collections.min(cells, byFound);
    assertEquals(number(Collections.min(nodes, byTruth), "x_m"), number(slowest, "x_m"), 100);
    assertEquals(number(Collections.min(nodes, byTruth), "z_m"), -number(slowest, "y_m"), 100);
    assertEquals(
        number(Collections.max(nodes, byTruth), "z_m"),
        -number(Collections.max(cells, byFound), "y_m"),
        100);
  }
}
