package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;
import static org.undertone.cli.tests.Outcome.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.io.Imports;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Provenance;
import org.undertone.core.operation.Revisions;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Run;

/**
 * Dispersion from noise and shots: on a simulated site, and on field records with a published
 * curve.
 */
class ArraysTest {
  private static final String ARRAY = "data/array/wghs_c50";

  @TempDir static Path scratch;
  private static Path model;
  private static DoubleUnaryOperator truth;

  @BeforeAll
  static void simulate() throws IOException {
    model =
        Files.writeString(
            scratch.resolve("model.txt"),
            "4\n3 320 150 1700\n7 520 230 1800\n25 1500 380 1900\n0 2300 900 2200\n");
    truth = curveOf(model);
    for (String kind : List.of("noise", "line", "shot")) {
      assertEquals(
          kind.equals("noise") ? 9 : 24,
          Outcome.of("simulate", model, "--kind", kind, "--out", scratch.resolve(kind))
              .table()
              .size());
    }
  }

  private static DoubleUnaryOperator curveOf(Path layers) throws IOException {
    List<CSVRecord> rows = Outcome.of("dispersion", layers, "--frequencies", "0.9:110:600").table();
    return between(column(rows, "frequency_hz"), column(rows, "phase_m_s"));
  }

  private static DoubleUnaryOperator published() {
    DispersionCurve curve =
        Imports.read(
                Folders.shared("data/array/nz_wghs_rayleigh_0.txt"),
                DispersionCurve.class,
                warning -> {})
            .get(0);
    return between(curve.getFrequenciesHz().toArray(), curve.getValues().toArray());
  }

  private static DoubleUnaryOperator between(double[] frequencies, double[] values) {
    return frequency -> {
      int i = 1;
      while (i < values.length - 1 && frequencies[i] < frequency) {
        i++;
      }
      return values[i - 1]
          + (values[i] - values[i - 1])
              * Math.log(frequency / frequencies[i - 1])
              / Math.log(frequencies[i] / frequencies[i - 1]);
    };
  }

  private static Outcome run(String command, Path records, Object... more) {
    return Outcome.of(
        Stream.of(
                Stream.<Object>of((Object[]) command.split(" ")),
                Stream.of(records),
                Stream.of(more))
            .flatMap(part -> part)
            .toArray());
  }

  private static Outcome onNoise(String command, Object... more) {
    return run(
        command + " --stations " + scratch.resolve("noise/stations.csv"),
        scratch.resolve("noise"),
        more);
  }

  /**
   * The picks must span the band to within a step, and all those in it must be within the
   * tolerance.
   */
  private static void assertPicks(
      String what,
      List<CSVRecord> picks,
      DoubleUnaryOperator expected,
      double from,
      double to,
      double percent) {
    double[] frequencies = column(picks, "frequency_hz");
    assertTrue(
        frequencies[0] < 1.05 * from && frequencies[frequencies.length - 1] > to / 1.05,
        what + " covers too little: " + picks);
    double worst = 0;
    for (CSVRecord pick : picks) {
      double frequency = number(pick, "frequency_hz");
      double off = Math.abs(number(pick, "phase_m_s") - expected.applyAsDouble(frequency));
      assertTrue(off < 2 * number(pick, "sigma_m_s"), what + " understates its error: " + pick);
      worst =
          frequency >= from && frequency <= to
              ? Math.max(worst, 100 * off / expected.applyAsDouble(frequency))
              : worst;
    }
    System.out.println(
        what
            + ": "
            + worst
            + " % at worst; picks from "
            + frequencies[0]
            + " to "
            + frequencies[frequencies.length - 1]
            + " Hz");
    assertTrue(worst <= percent, what + " is off by " + worst + " %");
  }

  @ParameterizedTest
  @CsvSource({
    "spac, noise, 5",
    "spac --method mspac, noise, 5",
    "fk, noise, 5",
    "fk --method conventional, noise, 5",
    "remi, line, 10",
    "masw, shot, 5",
    "sasw, shot, 5"
  })
  void everyPickOnTheSimulatedSiteIsRight(String command, String kind, double percent)
      throws IOException {
    Path folder = scratch.resolve(kind);
    List<CSVRecord> picks =
        (kind.equals("shot")
                ? run(command, folder)
                : run(command, folder, "--stations", folder.resolve("stations.csv")))
            .table();
    assertEquals(
        List.of("frequency_hz", "phase_m_s", "sigma_m_s"),
        picks.get(0).getParser().getHeaderNames());
    double[] frequencies = column(picks, "frequency_hz");
    assertTrue(frequencies[frequencies.length - 1] > 1.5 * frequencies[0], picks.toString());
    assertPicks(
        command, picks, truth, frequencies[0], frequencies[frequencies.length - 1], percent);
  }

  @ParameterizedTest
  @CsvSource({"spac, 8", "fk, 10"})
  void theWghsArrayGivesThePublishedCurveAndNamesItsDisturbedStations(
      String command, double percent) throws IOException {
    Path folder = Folders.shared(ARRAY);
    Outcome outcome = run(command, folder, "--stations", folder.resolve("nz_wghs_c50.txt"));
    assertPicks("WGHS " + command, outcome.table(), published(), 3, 10, percent);
    assertTrue(
        outcome.err().contains("UT.STN14 in") && outcome.err().contains("UT.STN18 in"),
        outcome.err());
  }

  @Test
  void theWghsShotGivesThePublishedCurveAndDoesNotJumpToFasterEnergy() throws IOException {
    List<CSVRecord> picks = run("masw", Folders.shared("data/formats/seg2/wghs_11.dat")).table();
    assertPicks("WGHS masw", picks, published(), 12, 35, 5);
    assertTrue(
        picks.stream()
            .filter(pick -> number(pick, "frequency_hz") > 35)
            .allMatch(pick -> number(pick, "phase_m_s") < 195));
  }

  @Test
  void aFullWavefieldShotGivesItsModelsFundamentalMode() throws IOException {
    Path layers =
        Files.writeString(
            scratch.resolve("mod1.txt"),
            "2 360 80 1800\n4 1000 120 1800\n8 1400 180 1800\n0 1400 360 1800\n");
    assertPicks(
        "SU masw",
        run("masw", Folders.shared("data/formats/segy/model1_46m_2m_-10m.su")).table(),
        curveOf(layers),
        8.5,
        30,
        3);
  }

  @Test
  void twoReceiversSufficeForSaswAndAHigherModeDoesNotDrawMaswAway() throws IOException {
    Outcome.of(
            "simulate",
            model,
            "--kind",
            "shot",
            "--receivers",
            2,
            "--spacing",
            8,
            "--source",
            -8,
            "--out",
            scratch.resolve("pair"))
        .table();
    assertPicks("two receivers", run("sasw", scratch.resolve("pair")).table(), truth, 15, 35, 5);
    Outcome.of("simulate", model, "--kind", "shot", "--modes", 3, "--out", scratch.resolve("modes"))
        .table();
    assertPicks("three modes", run("masw", scratch.resolve("modes")).table(), truth, 15, 50, 5);
  }

  @Test
  void aTraceWithASampleThatIsNotANumberIsLeftOutOfMasw() throws IOException {
    byte[] bytes = Files.readAllBytes(Folders.shared("data/formats/segy/model1_46m_2m_-10m.su"));
    Path file = Files.write(scratch.resolve("shot.su"), bytes);
    List<CSVRecord> whole = run("masw", file).table();
    // NaN in either byte order, in the first trace.
    ByteBuffer.wrap(bytes).putInt(240 + 4 * 100, 0x7FFFFF7F);
    Outcome spoilt = run("masw", Files.write(file, bytes));
    assertTrue(spoilt.err().contains("not finite, and was left out"), spoilt.err());
    assertPicks(
        "masw with NaN",
        spoilt.table(),
        between(column(whole, "frequency_hz"), column(whole, "phase_m_s")),
        15,
        30,
        3);
  }

  @Test
  void subArraysAreMerged() throws IOException {
    assertPicks(
        "sub-arrays",
        onNoise("spac", "--subarrays", "S01,S02,S03,S04/S01,S05,S06,S07,S08,S09").table(),
        truth,
        4,
        11,
        5);
  }

  @Test
  void aStationWithNoCoordinatesIsNamedAndTwoInOnePlaceAreRefused() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(scratch.resolve("noise/stations.csv")));
    lines.removeIf(line -> line.startsWith("S05"));
    Outcome without =
        run(
            "spac",
            scratch.resolve("noise"),
            "--stations",
            Files.write(scratch.resolve("fewer.csv"), lines),
            "--json");
    assertEquals(8, without.json().get("stations").getAsInt());
    assertTrue(without.err().contains("S05 has no coordinates"));
    lines.add("S05,0,0");
    Outcome twice =
        run(
            "spac",
            scratch.resolve("noise"),
            "--stations",
            Files.write(scratch.resolve("twice.csv"), lines));
    assertEquals(2, twice.code());
    assertTrue(twice.err().contains("one place"), twice.err());
  }

  @Test
  void noiseThatTheStationsDoNotShareGivesNoCurve() throws IOException {
    Path folder = scratch.resolve("local");
    Outcome.of("simulate", model, "--noise", 10, "--duration", 300, "--out", folder).table();
    for (String command : List.of("spac", "fk")) {
      assertEquals(
          2, run(command, folder, "--stations", folder.resolve("stations.csv")).code(), command);
    }
  }

  @Test
  void mergingKeepsErrorsWhereCurvesAgreeAndWidensThemWhereNot() throws IOException {
    Path low =
        Files.writeString(
            scratch.resolve("low.csv"),
            "frequency_hz,phase_m_s,sigma_m_s\n4,400,20\n5,300,15\n6,200,10\n");
    Path high =
        Files.writeString(
            scratch.resolve("high.csv"),
            "frequency_hz,phase_m_s,sigma_m_s\n5,300,15\n6,288,14.4\n7,150,7.5\n");
    Outcome outcome = Outcome.of("merge", low, high, "--frequencies", "4,5,6,7,8");
    List<CSVRecord> rows = outcome.table();
    assertArrayEquals(new double[] {400, 300, 240, 150}, column(rows, "phase_m_s"), 1e-9);
    assertArrayEquals(
        new double[] {20, 15, 240 * Math.hypot(0.05, Math.log(1.2)), 7.5},
        column(rows, "sigma_m_s"),
        1e-9);
    assertTrue(outcome.err().contains("high disagrees"));
    Path listed = Files.writeString(scratch.resolve("frequencies.txt"), "4\n5\n6\n");
    Run run =
        new Invocation(
                ExtensionPoint.OPERATIONS.find("merge").orElseThrow(),
                Map.of(
                    "curve", List.copyOf(Imports.read(low, DispersionCurve.class, warning -> {}))),
                new Settings(Map.of("frequencies", listed.toString())))
            .run(new RunMonitor() {}, List.of());
    assertEquals("4,5,6", Revisions.setting(run, "frequencies"), "the run must not need the file");
  }

  @Test
  void theWghsSiteGivesAProfileThatFitsBothCurvesAndAProjectOfItsSteps() {
    Path folder = Folders.shared(ARRAY);
    Path out = scratch.resolve("site");
    JsonObject summary =
        run("site", folder, "--stations", folder.resolve("nz_wghs_c50.txt"), "--out", out, "--json")
            .json();
    assertEquals(2, summary.getAsJsonArray("curves").size());
    summary
        .getAsJsonArray("curves")
        .forEach(
            curve ->
                assertTrue(
                    curve.getAsJsonObject().get("chi2").getAsDouble() <= 1, curve.toString()));
    assertEquals(1.045 * 249, summary.get("vs30_m_s").getAsDouble(), 26);
    Run site =
        Items.ofType(ProjectFile.open(out.resolve("site.undertone")).getItems(), Run.class).get(0);
    List<Run> steps = Items.ofType(site.getResults(), Run.class);
    assertEquals(List.of("hvsr", "spac", "invert"), steps.stream().map(Run::getOperation).toList());
    steps.forEach(step -> assertFalse(Provenance.isOutOfDate(step), step.getName()));
    assertEquals(steps.get(1), steps.get(2).getInputs().get(0).getItem().eContainer());
    assertTrue(
        Files.exists(out.resolve("profile.png"))
            && Files.exists(out.resolve("spac/coherency.csv")));
  }

  @Test
  void aSimulationPrintsOnlyThePlacesOfItsStations() throws IOException {
    Path stations =
        Files.writeString(
            scratch.resolve("high.csv"),
            "name,x_m,y_m,elevation_m,azimuth_deg\nA,0,0,900,10\nB,5,0,901,20\nC,9,0,902,30\n");
    Outcome outcome = Outcome.of("simulate", model, "--stations", stations, "--duration", 10);
    assertEquals("name,x_m,y_m\nA,0,0\nB,5,0\nC,9,0\n", outcome.out(), outcome.err());
  }
}
