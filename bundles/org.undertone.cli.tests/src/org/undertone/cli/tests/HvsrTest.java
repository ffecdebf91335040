package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.io.Imports;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.signal.Recordings;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Recording;

/** The operations on records, with noise whose answer is known. */
class HvsrTest {
  /** H/V peaks at 1.98 Hz with a height of 5.05. */
  private final Noise noise = new Noise(1, 2, 0.1);

  @TempDir Path scratch;

  private static JsonObject summary(Path record, Object... settings) {
    return Outcome.of(
            Stream.concat(Stream.of("hvsr", record, "--json", "--window", 30), Stream.of(settings))
                .toArray())
        .json();
  }

  private static double value(JsonObject summary, String key) {
    return summary.get(key).getAsDouble();
  }

  /**
   * Amplitudes are combined before smoothing, which raises their quadratic mean by 6 % and lowers
   * their geometric by 7.
   */
  @ParameterizedTest
  @CsvSource({
    "quadratic, 1.061, quadratic",
    "geometric, 0.927, geometric",
    "total, 1.5, total",
    "diffuse, 1.414, total",
    "45, 1, quadratic"
  })
  void theOscillatorsPeakIsFoundInEveryConvention(
      String horizontal, double factor, String convention) throws IOException {
    JsonObject summary = summary(noise.save(scratch, "A"), "--horizontal", horizontal);
    // Twenty windows place a peak of this width to about a quarter of that width, 0.4 Hz.
    assertEquals(1.98, value(summary, "f0_hz"), 0.1);
    // Smoothing takes 7 % off a peak this narrow.
    assertEquals(0.93 * 5.05 * factor, value(summary, "a0"), 0.35 * factor);
    assertEquals(convention, summary.get("convention").getAsString());
    assertTrue(
        summary.get("sesame_reliable").getAsBoolean() && summary.get("sesame_clear").getAsBoolean(),
        summary.toString());
  }

  @Test
  void windowsOfSoManyCyclesFindItToo() throws IOException {
    JsonObject summary =
        summary(
            noise.save(scratch, "A"),
            "--cycles",
            50,
            "--frequencies",
            "0.5:15:100",
            "--overlap",
            0.5);
    assertEquals(11, value(summary, "windows"));
    assertEquals(1.98, value(summary, "f0_hz"), 0.06);
    assertEquals(5, value(summary, "a0"), 0.4);
  }

  @Test
  void whiteNoiseHasNoClearPeak() throws IOException {
    System.arraycopy(new Noise(2, 2, 0.1).vertical, 0, noise.north, 0, Noise.SAMPLES);
    System.arraycopy(new Noise(3, 2, 0.1).vertical, 0, noise.east, 0, Noise.SAMPLES);
    JsonObject summary = summary(noise.save(scratch, "A"));
    for (int criterion : new int[] {1, 2, 3, 5}) {
      assertFalse(
          summary.get("sesame_clarity_" + criterion).getAsBoolean(), "criterion " + criterion);
    }
  }

  @Test
  void anOrientationTurnsTheAzimuths() throws IOException {
    Arrays.setAll(noise.east, i -> noise.east[i] / 10);
    Path record = noise.save(scratch, "A");
    assertEquals(
        value(summary(record, "--horizontal", 0), "a0"),
        value(summary(record, "--orientation", 70, "--horizontal", 70), "a0"),
        1e-4);
  }

  @Test
  void eachKindOfBadWindowIsRejectedAndCounted() throws IOException {
    int window = 30 * Noise.RATE;
    double[] higher = new Noise(5, 7, 0.01).north;
    for (int i = 0; i < window; i++) {
      noise.vertical[2 * window + i] *= i > 500 && i < 600 ? 20 : 1;
      noise.east[5 * window + i] = 17;
      noise.north[7 * window + i] = Math.max(-1200, Math.min(1200, noise.north[7 * window + i]));
      noise.north[9 * window + i] += 2 * higher[9 * window + i];
    }
    Path record = noise.save(scratch, "A");
    JsonObject summary =
        summary(record, "--reject", "sta-lta", "--sta-lta", "0:4", "--exclude", "0:30");
    assertEquals(
        List.of(20.0, 4.0, 1.0, 1.0, 1.0, 1.0),
        Stream.of(
                "windows",
                "windows_rejected",
                "rejected_sta_lta",
                "rejected_dead",
                "rejected_clipped",
                "rejected_by_hand")
            .map(key -> value(summary, key))
            .toList());
    String warnings = summary.get("warnings").toString();
    assertTrue(
        warnings.contains("A E is dead in 1") && warnings.contains("A N is clipped in 1"),
        warnings);

    summary(record, "--reject", "frequency", "--out", scratch);
    assertEquals("frequency", Outcome.read(scratch.resolve("windows.csv")).get(9).get("state"));
  }

  @Test
  void aDeadChannelIsNamed() throws IOException {
    Arrays.fill(noise.north, 0);
    Outcome outcome = Outcome.of("hvsr", noise.save(scratch, "A"));
    assertEquals(2, outcome.code());
    assertTrue(outcome.err().contains("A N is dead"), outcome.err());
  }

  @Test
  void aFolderOfStationsGivesAMapAGroupMeanAndTheOddOne() throws IOException {
    Path folder = scratch.resolve("survey");
    for (int i = 1; i <= 4; i++) {
      new Noise(i, i == 3 ? 5 : 2, 0.1).save(folder, "S" + i);
    }
    Arrays.fill(noise.vertical, 3);
    noise.save(folder, "S5");
    Files.writeString(folder.resolve("notes.txt"), "Windy afternoon.");
    Path table =
        Files.writeString(
            scratch.resolve("stations.csv"), "name,x_m,y_m\nS1,0,0\nS2,40,0\nS3,20,35\nS4,60,35\n");
    JsonObject summary =
        summary(
            folder,
            "--stations",
            table,
            "--frequencies",
            "0.5:15:40",
            "--out",
            scratch.resolve("out"));
    assertEquals(1.98, value(summary, "f0_hz"), 0.06);
    assertTrue(summary.get("warnings").toString().contains("S5 V is dead"));
    List<CSVRecord> stations = Outcome.read(scratch.resolve("out/stations.csv"));
    assertEquals(
        List.of("false", "false", "true", "false"),
        stations.stream().map(row -> row.get("odd")).toList());
    assertArrayEquals(new double[] {0, 40, 20, 60}, column(stations, "x_m"));
    for (String file :
        List.of("f0-map.png", "hv-time-S2.svg", "hv-azimuth-S2.pdf", "Group-mean.hv")) {
      assertTrue(Files.size(scratch.resolve("out").resolve(file)) > 1000, file);
    }
    assertEquals(
        4, Imports.read(scratch.resolve("out/hv.csv"), HvCurve.class, warning -> {}).size());
  }

  @Test
  void theCurveKeepsItsValuesAndConventionThroughBothExports() throws IOException {
    List<CSVRecord> rows =
        Outcome.of(
                "hvsr",
                noise.save(scratch, "A"),
                "--horizontal",
                "diffuse",
                "--frequencies",
                "1:5:20",
                "--out",
                scratch)
            .table();
    for (String file : List.of("hv.csv", "A.hv")) {
      HvCurve curve =
          Imports.read(scratch.resolve(file), HvCurve.class, warning -> assertEquals("", warning))
              .get(0);
      assertEquals("total", curve.getConvention().getLiteral());
      assertArrayEquals(column(rows, "hv"), curve.getValues().toArray());
      assertArrayEquals(column(rows, "sigma"), curve.getSigmas().toArray(), 1e-12);
    }
  }

  @Test
  void aProjectMovesWithItsRecords() throws IOException {
    Path before = scratch.resolve("before");
    summary(
        noise.save(before.resolve("data"), "A"),
        "--frequencies",
        "1:5:5",
        "--out",
        before.resolve("out"));
    Path after = Files.move(before, scratch.resolve("after"));
    var recording =
        (Recording) ProjectFile.open(after.resolve("out/hvsr.undertone")).getItems().get(0);
    assertEquals(3, Recordings.open(recording).size());
  }

  @Test
  void preparedRecordsAreWrittenAndKeepTheirRatio() throws IOException {
    Path record = noise.save(scratch, "A");
    List<CSVRecord> traces =
        Outcome.of(
                "prepare",
                record,
                "--high-pass",
                0.3,
                "--decimate",
                2,
                "--out",
                scratch.resolve("out"))
            .table();
    assertArrayEquals(new double[] {25, 25, 25}, column(traces, "rate_hz"));
    assertEquals(
        value(summary(record), "a0"),
        value(summary(scratch.resolve("out/A-prepared.mseed")), "a0"),
        0.02);
  }

  @ParameterizedTest
  @CsvSource({"0.003, machine", "0.03, natural", "0.06, natural"})
  void randomDecrementRecoversTheDamping(double damping, String origin) throws IOException {
    List<CSVRecord> rows =
        Outcome.of("damping", new Noise(4, 6, damping).save(scratch, "A"), "--frequency", 5.8)
            .table();
    assertEquals(
        List.of("natural", origin, origin), rows.stream().map(row -> row.get("origin")).toList());
    assertEquals(6, column(rows, "frequency_hz")[1], 0.06);
    assertEquals(
        100 * damping,
        (column(rows, "damping_percent")[1] + column(rows, "damping_percent")[2]) / 2,
        25 * damping);
  }
}
