package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;
import static org.undertone.cli.tests.TomographySurvey.hole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.io.Imports;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Item;
import org.undertone.model.tomography.Section;

/** Sections and stations as users give them, well or badly. */
class TomographyInputTest {
  @TempDir Path folder;

  @Test
  void timesArePredictedBetweenLinesOfStations() throws IOException {
    Path section =
        Files.writeString(folder.resolve("two.csv"), "x_m,depth_m,velocity_km_s\n5,5,1\n15,5,2\n");
    List<CSVRecord> times =
        Outcome.of(
                "traveltimes",
                section,
                "--rays",
                "snell",
                "--sources",
                "0:-5:0:-5:1",
                "--receivers",
                "10:-5:20:-5:2")
            .table();
    assertArrayEquals(new double[] {10, 15}, column(times, "time_ms"), 1e-9);
    assertEquals(400, Outcome.of("traveltimes", section).table().size());
  }

  @Test
  void aBareZIsDepthOnlyWhereItStartsNearZero() throws IOException {
    List<String> warnings = new ArrayList<>();
    Path high = Files.writeString(folder.resolve("high.csv"), "x,z,v\n0,100,900\n0,110,500\n");
    assertEquals(
        Doubles.of(900, 500),
        ((Section) Imports.read(high, Item.class, warnings::add).get(0)).getVelocitiesMS());
    Path textbook = Folders.shared("data/traveltime/peip/crosswell_model.csv");
    var section = (Section) Imports.read(textbook, Item.class, warnings::add).get(0);
    // The slow body is at x = z = 664 m: in the fourth column, and the fifth row from below.
    assertEquals(2465, section.getVelocitiesMS().get(4 * 8 + 3));
    assertTrue(warnings.get(0).contains("z was taken to be elevation"), warnings.get(0));
    assertTrue(warnings.get(1).contains("z was taken to be depth"), warnings.get(1));
  }

  private static void assertRefused(String expected, Object... arguments) {
    Outcome outcome = Outcome.of(arguments);
    assertEquals(2, outcome.code(), outcome.err());
    assertTrue(outcome.err().contains(expected), outcome.err());
  }

  @Test
  void badInputIsRefusedWithAMend() throws IOException {
    Path picks =
        new TomographySurvey(folder, (x, y) -> 2000)
            .panel(hole(0, 18, 60), hole(30, 18, 60))
            .withTimes(TomographySurvey::distance)
            .picks(0.1, true);
    assertRefused("holds no cell's centre", "tomography", picks, "--fixed", "-5:5:10:20=2000");
    assertRefused("too fine", "tomography", picks, "--cell-size", 0.001);
    assertRefused("use lsqr", "tomography", picks, "--method", "qr", "--cells", "200:200");
    assertRefused(
        "isotropic cells only", "tomography", picks, "--anisotropy", "--rays", "ray-equation");
    Path section = folder.resolve("bad.csv");
    String header = "x_m,y_m,velocity_m_s\n";
    assertRefused(
        "line 3", "traveltimes", Files.writeString(section, header + "0,0,1000\n1,0,-5\n"));
    assertRefused(
        "also on line 2",
        "traveltimes",
        Files.writeString(section, header + "0,0,900\n1,0,900\n0,0,900\n"));
    assertRefused(
        "regular grid",
        "traveltimes",
        Files.writeString(section, header + "0,0,9\n1,0,9\n2,0,9\n3.4,0,9\n"));
    assertRefused(
        "outside the section",
        "traveltimes",
        Files.writeString(section, header + "0,0,900\n1,0,900\n"),
        "--picks",
        picks);
    Path well =
        new TomographySurvey(folder, (x, y) -> 1000)
            .panel(hole(0, 3, 10), hole(0, 8, 30))
            .withTimes(TomographySurvey::distance)
            .picks(0, false);
    assertRefused("undertone vsp", "tomography", well);
  }
}
