package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;
import static org.undertone.cli.tests.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.io.Imports;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Recordings;
import org.undertone.model.survey.Recording;

/**
 * From noise to a volume, on simulated ground and on field records. With {@code
 * -Dundertone.studies=true} the body is sought with 70 geophones and an hour.
 */
class InterferometryTest {
  private static final boolean IN_FULL = Boolean.getBoolean("undertone.studies");

  @TempDir static Path scratch;
  private static Path model;

  @BeforeAll
  static void correlateEvenGround() throws IOException {
    model =
        Files.writeString(
            scratch.resolve("model.txt"),
            "4\n3 320 160 1700\n5 440 220 1800\n12 640 320 1900\n0 1000 500 2000\n");
    Path stations = lattice("even.csv", 4, 3, 11);
    Outcome.of(
            "simulate-body",
            model,
            "--stations",
            stations,
            "--body-contrast",
            0,
            "--duration",
            900,
            "--rate",
            64,
            "--out",
            at("even"))
        .table();
    assertEquals(
        66,
        Outcome.of("correlate", at("even"), "--stations", stations, "--out", at("correlate"))
            .table()
            .size());
  }

  private static Path at(String name) {
    return scratch.resolve(name);
  }

  private static Path lattice(String name, int columns, int rows, double spacing)
      throws IOException {
    var text = new StringBuilder("name,x_m,y_m\n");
    for (int i = 0; i < columns * rows; i++) {
      text.append(
          "G"
              + i
              + ","
              + spacing * (i % columns)
              + ","
              + spacing * Math.floorDiv(i, columns)
              + "\n");
    }
    return Files.writeString(at(name), text);
  }

  /** The sorted relative errors of all picks in a column, against the forward solver. */
  private static double[] errors(List<CSVRecord> picks, String name) throws IOException {
    Map<String, Double> truth = new HashMap<>();
    String frequencies =
        picks.stream()
            .map(row -> row.get("frequency_hz"))
            .distinct()
            .collect(Collectors.joining(","));
    Outcome.of("dispersion", model, "--frequencies", frequencies)
        .table()
        .forEach(row -> truth.put(row.get("frequency_hz"), number(row, name)));
    return picks.stream()
        .filter(row -> !row.get(name).isEmpty())
        .mapToDouble(row -> Math.abs(number(row, name) / truth.get(row.get("frequency_hz")) - 1))
        .sorted()
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"gaussian", "butterworth"})
  void picksOnEvenGroundAreTheModelsVelocities(String filter) throws IOException {
    List<CSVRecord> picks = Outcome.of("ftan", at("correlate"), "--filter", filter).table();
    double[] phase = errors(picks, "phase_m_s");
    double[] group = errors(picks, "group_m_s");
    System.out.println(
        filter
            + ": "
            + phase.length
            + " phase picks, median "
            + phase[phase.length / 2]
            + ", worst "
            + phase[phase.length - 1]
            + "; "
            + group.length
            + " group picks, median "
            + group[group.length / 2]
            + ", 95 % "
            + group[group.length * 95 / 100]);
    assertTrue(phase.length > 400 && group.length > 150);
    assertTrue(
        phase[phase.length / 2] < 0.01 && phase[phase.length - 1] < 0.08, "no cycle is skipped");
    assertTrue(group[group.length / 2] < 0.03 && group[group.length * 95 / 100] < 0.12);
  }

  @Test
  void eachStepTakesTheLastOnesFolderOrTableAndTheChainAgrees() throws IOException {
    Outcome.of("ftan", at("correlate/correlate.undertone"), "--out", at("ftan")).table();
    List<CSVRecord> maps =
        Outcome.of("velocity-maps", at("ftan"), "--cell", 11, "--out", at("maps")).table();
    assertArrayEquals(
        column(maps, "phase_m_s"),
        column(
            Outcome.of("velocity-maps", at("ftan/picks.csv"), "--cell", 11).table(), "phase_m_s"),
        0.01);
    double[] local =
        errors(Outcome.of("local-curves", at("maps"), "--out", at("curves")).table(), "phase_m_s");
    assertTrue(local[local.length * 95 / 100] < 0.03);
    List<CSVRecord> nodes = Outcome.of("invert-grid", at("curves"), "--out", at("grid")).table();
    assertEquals(6, nodes.size());
    assertArrayEquals(
        column(nodes, "chi2"),
        column(Outcome.of("invert-grid", at("curves/curves.csv")).table(), "chi2"),
        1e-9);
    assertEquals(
        Outcome.of("volume", at("grid")).out(),
        Outcome.of(
                "noise-volume",
                at("even"),
                "--stations",
                at("even.csv"),
                "--cell",
                11,
                "--threads",
                1)
            .out());
    double[] group =
        errors(
            Outcome.of("velocity-maps", at("ftan"), "--velocity", "group", "--cell", 11).table(),
            "group_m_s");
    assertTrue(group[group.length / 2] < 0.03);
  }

  @Test
  void theVolumeShowsASlowBodyInItsPlace() throws IOException {
    Path stations = IN_FULL ? lattice("body.csv", 10, 7, 4) : lattice("body.csv", 6, 5, 6);
    Outcome.of(
            "simulate-body",
            model,
            "--stations",
            stations,
            "--body-x",
            19,
            "--body-y",
            10,
            "--duration",
            IN_FULL ? 3600 : 400,
            "--rate",
            IN_FULL ? 100 : 80,
            "--out",
            at("body"))
        .table();
    List<CSVRecord> cells = Outcome.of("noise-volume", at("body"), "--stations", stations).table();
    ToDoubleFunction<CSVRecord> radius =
        row -> Math.hypot(number(row, "x_m") - 19, number(row, "y_m") - 10);
    Predicate<CSVRecord> inside = row -> radius.applyAsDouble(row) < 4;
    Predicate<CSVRecord> outside = row -> radius.applyAsDouble(row) > 10;
    DoubleBinaryOperator contrast =
        (top, base) ->
            meanVs(between(cells, top, base), inside) / meanVs(between(cells, top, base), outside)
                - 1;
    // The body is 25 % slow from 2 to 7 m. Its outline is where half of what is found has gone.
    double within = contrast.applyAsDouble(2, 7);
    double edge = (1 + within / 2) * meanVs(between(cells, 2, 7), outside);
    List<CSVRecord> slow =
        between(cells, 2, 7).stream()
            .collect(Collectors.groupingBy(row -> row.get("x_m") + " " + row.get("y_m")))
            .values()
            .stream()
            .filter(column -> meanVs(column, row -> true) < edge)
            .map(column -> column.get(0))
            .toList();
    double east = Arrays.stream(column(slow, "x_m")).average().orElseThrow();
    double north = Arrays.stream(column(slow, "y_m")).average().orElseThrow();
    double reach = slow.stream().mapToDouble(radius).max().orElseThrow();
    double host = meanVs(between(cells, 3, 8), outside);
    System.out.println(
        "body at "
            + east
            + ", "
            + north
            + ", reaching "
            + reach
            + " m; host "
            + host
            + " m/s; contrast above "
            + contrast.applyAsDouble(0, 1.5)
            + ", within "
            + within
            + ", below "
            + contrast.applyAsDouble(8, 14));
    assertEquals(0, Math.hypot(east - 19, north - 10), 1.5);
    assertEquals(6, reach, 3, "nothing else is slow");
    assertEquals(220, host, 0.06 * 220);
    assertEquals(-0.25, within, 0.125);
    assertEquals(0, contrast.applyAsDouble(0, 1.5), -within / 2);
    assertEquals(0, contrast.applyAsDouble(8, 14), -within / 2);
  }

  private static List<CSVRecord> between(List<CSVRecord> cells, double top, double base) {
    return cells.stream()
        .filter(
            row ->
                number(row, "depth_m") > top
                    && number(row, "depth_m") < base
                    && !row.get("vs_m_s").isEmpty())
        .toList();
  }

  private static double meanVs(List<CSVRecord> cells, Predicate<CSVRecord> where) {
    return cells.stream()
        .filter(where)
        .mapToDouble(row -> number(row, "vs_m_s"))
        .average()
        .orElseThrow();
  }

  @Test
  void theWghsArrayGivesThePublishedCurve() throws IOException {
    Path array = Folders.shared("data/array/wghs_c50");
    Outcome.of(
            "correlate", array, "--stations", array.resolve("nz_wghs_c50.txt"), "--out", at("wghs"))
        .table();
    Path published = Folders.shared("data/array/nz_wghs_rayleigh_0.txt");
    Map<Double, Double> truth = new LinkedHashMap<>();
    Files.readAllLines(published).stream()
        .map(line -> line.split("\t"))
        .forEach(cells -> truth.put(Double.valueOf(cells[0]), 1 / Double.parseDouble(cells[1])));
    Map<Double, List<CSVRecord>> picks =
        Outcome.of(
                "ftan",
                at("wghs"),
                "--frequencies",
                truth.keySet().stream().map(String::valueOf).collect(Collectors.joining(",")))
            .table()
            .stream()
            .filter(row -> !row.get("phase_m_s").isEmpty())
            .collect(Collectors.groupingBy(row -> number(row, "frequency_hz")));
    int near = 0;
    int all = 0;
    for (Map.Entry<Double, List<CSVRecord>> entry : picks.entrySet()) {
      double[] ratios =
          Arrays.stream(column(entry.getValue(), "phase_m_s"))
              .map(velocity -> velocity / truth.get(entry.getKey()))
              .sorted()
              .toArray();
      System.out.println(
          "WGHS at "
              + entry.getKey()
              + " Hz: "
              + ratios.length
              + " pairs, median ratio "
              + ratios[ratios.length / 2]);
      assertEquals(
          1,
          ratios[ratios.length / 2],
          0.1,
          "twice the published deviation, at " + entry.getKey() + " Hz");
      near += (int) Arrays.stream(ratios).filter(ratio -> Math.abs(ratio - 1) < 0.15).count();
      all += ratios.length;
    }
    System.out.println("WGHS: " + near + " of " + all + " picks within 15 %");
    assertTrue(picks.size() >= 5 && all > 100 && near > 0.85 * all);
  }

  @Test
  void aReversedGeophoneIsNamedAndASilentOneLeftOut() throws IOException {
    Path folder = Files.createDirectories(at("faulty"));
    for (Recording recording : Imports.read(at("even"), Recording.class, warning -> {})) {
      String name = recording.getStation();
      int gain = name.equals("G5") ? -1 : name.equals("G7") ? 0 : 1;
      double[] samples = new double[300 * 64];
      Channel.of(Recordings.open(recording))
          .get(0)
          .stretches()
          .get(0)
          .read(0, samples, 0, samples.length);
      Files.writeString(
          folder.resolve(name + ".saf"),
          "SESAME ASCII data format (saf) v. 1\nSTA_CODE = "
              + name
              + "\nSTART_TIME = 2024 03 01 10 00 00.000\nSAMP_FREQ = 64\nNDAT = "
              + samples.length
              + "\nCH0_ID = V\nCH1_ID = N\nCH2_ID = E\n####------\n"
              + Arrays.stream(samples)
                  .mapToObj(sample -> gain * (long) sample + " 0 0\n")
                  .collect(Collectors.joining()));
    }
    Outcome outcome =
        Outcome.of("noise-volume", folder, "--stations", at("even.csv"), "--cell", 11);
    assertEquals(0, outcome.code(), outcome.err());
    assertTrue(outcome.err().contains("G7 in "), outcome.err());
    assertEquals(
        List.of("G5"),
        outcome
            .err()
            .lines()
            .filter(line -> line.contains("out of step"))
            .map(line -> line.split(" ")[1])
            .toList());
  }

  @Test
  void noiseThatTheStationsDoNotShareGivesNoPicks() throws IOException {
    Outcome.of(
            "simulate-body",
            model,
            "--stations",
            at("even.csv"),
            "--noise",
            1000,
            "--duration",
            200,
            "--rate",
            64,
            "--out",
            at("local"))
        .table();
    Outcome outcome = Outcome.of("noise-volume", at("local"), "--stations", at("even.csv"));
    assertEquals(2, outcome.code());
    assertTrue(outcome.err().contains("No wave stands out"), outcome.err());
  }

  @ParameterizedTest
  @CsvSource({
    "--window,5000,shorter --window",
    "--band,40:60,as high as these records go",
    "--distances,500:600,that far apart",
    "--max-lag,0.01,at least"
  })
  void settingsThatDoNotSuitTheRecordsAreRefused(String flag, String value, String message) {
    Outcome outcome =
        Outcome.of("correlate", at("even"), "--stations", at("even.csv"), flag, value);
    assertEquals(2, outcome.code());
    assertTrue(outcome.err().contains(message), outcome.err());
  }
}
