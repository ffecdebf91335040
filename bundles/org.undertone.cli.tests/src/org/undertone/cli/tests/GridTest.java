package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.GridField.USUAL_BAND;
import static org.undertone.cli.tests.GridField.ground;
import static org.undertone.cli.tests.Outcome.column;
import static org.undertone.cli.tests.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.io.Imports;
import org.undertone.model.survey.Item;
import org.undertone.numerics.Spacing;

/** {@code invert-grid} on known ground, and on what users' tables and folders hold. */
class GridTest {
  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(3);

  private List<CSVRecord> invert(Object input, Object... options) throws IOException {
    return Outcome.of(Stream.concat(Stream.of("invert-grid", input), Stream.of(options)).toArray())
        .table();
  }

  private static List<String> texts(List<CSVRecord> rows, String column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  @Test
  void everySharedCurveIsFitted() throws IOException {
    List<CSVRecord> rows = invert(Folders.shared("data/grid/curves.csv"), "--average-depth", 20);
    List<CSVRecord> truth = Outcome.read(Folders.shared("data/grid/truth.csv"));
    for (String place : List.of("node", "x_m", "y_m")) {
      assertArrayEquals(column(truth, place), column(rows, place));
    }
    rows.forEach(
        row ->
            assertTrue(number(row, "chi2") <= 2 && row.get("status").equals("ok"), row.toString()));
    double[] found = column(rows, "vs_average_m_s");
    double[] real = column(truth, "vs20_m_s");
    double[] sigmas = column(rows, "vs_average_sigma_m_s");
    var errors =
        new Draws(
            IntStream.range(0, 798).mapToDouble(i -> Math.abs(found[i] / real[i] - 1)).toArray());
    assertTrue(errors.percentile(50) < 0.02, "median error " + errors.percentile(50));
    long covered =
        IntStream.range(0, 798)
            .filter(i -> Math.abs(found[i] - real[i]) < 1.645 * sigmas[i])
            .count();
    assertEquals(0.9, covered / 798.0, 0.09, "the share within the 90 % interval");
  }

  private double near(double value) {
    return value * random.nextDouble(0.85, 1.15);
  }

  @ParameterizedTest
  @CsvSource({
    "reversal, 4, 16, 20",
    "deep reversal, 4, 16, 20",
    "crust, 5, 40, 30",
    "flat, 4, 16, 20",
    "soil, 8, 40, 10",
    "clay, 0.8, 10, 30",
    "crustal, 0.05, 0.5, 3000"
  })
  void otherGroundIsFittedWithNoSettings(String kind, double lowest, double highest, double depth)
      throws IOException {
    var field = new GridField(Spacing.logarithmic(lowest, highest, 18), 0.015);
    for (int i = 0; i < 20; i++) {
      double flat = near(300);
      field.add(
          i,
          0,
          switch (kind) {
            case "reversal" ->
                ground(
                    near(2), near(220), near(4), near(140), near(4), near(280), near(7), near(430),
                    near(700));
            case "deep reversal" ->
                ground(
                    near(2), near(200), near(4), near(300), near(5), near(180), near(7), near(430),
                    near(700));
            case "crust" ->
                ground(near(2), near(380), near(4), near(150), near(11), near(350), near(700));
            case "flat" -> ground(10, flat, 1.01 * flat);
            case "soil" ->
                ground(near(2), near(140), near(4), near(200), near(5), near(290), near(600));
            case "clay" ->
                ground(near(3), near(130), near(22), near(70), near(10), near(250), near(600));
            default ->
                ground(
                    near(600),
                    near(900),
                    near(1500),
                    near(1600),
                    near(3000),
                    near(2300),
                    near(3300));
          });
    }
    List<CSVRecord> rows =
        invert(field.write(folder.resolve("field.csv")), "--average-depth", depth);
    rows.forEach(row -> assertTrue(number(row, "chi2") <= 2, row.toString()));
    assertTrue(
        field.medianError(rows, depth) < 0.05, "median error " + field.medianError(rows, depth));
  }

  private static GridField line(int nodes, double noise) {
    var field = new GridField(USUAL_BAND, noise);
    for (int i = 0; i < nodes; i++) {
      field.add(2 * i, 5, ground(6, 180 + 10 * i, 10, 350, 600));
    }
    return field;
  }

  @Test
  void badRowsAndCurvesCostOnlyTheirOwnNodes() throws IOException {
    GridField field = line(3, 0.01);
    List<CSVRecord> clean = invert(field.write(folder.resolve("clean.csv")), "--threads", 1);
    field.table.append("2,2,5,17,oops,3\n2,2,5,18,200,3,9,9\n2,40,5,19,200,3\n2,2,5,-4,200,3\n");
    for (double frequency : USUAL_BAND) {
      field
          .table
          .append("empty,6,5," + frequency + ",NaN,1\n")
          .append("negative,8,5," + frequency + ",-200,1\n")
          .append("nowhere,,," + frequency + ",200,3\n")
          .append("noise,10,5," + frequency + "," + random.nextInt(100, 900) + ",2\n");
    }
    field.table.append(
        "short,12,5,5,300,4\n=wild,14,5,0.00001,300,4\n=wild,14,5,5,300,4\n=wild,14,5,900000,300,4\n");
    List<CSVRecord> rows = invert(field.write(folder.resolve("dirty.csv")), "--threads", 3);
    assertEquals(
        List.of("1", "2", "3", "empty", "negative", "nowhere", "noise", "short", "'=wild"),
        texts(rows, "node"));
    assertEquals(
        List.of("ok", "ok", "ok", "failed", "failed", "failed", "poor-fit", "failed", "failed"),
        texts(rows, "status"));
    assertEquals(texts(clean, "vs_average_m_s"), texts(rows.subList(0, 3), "vs_average_m_s"));
    assertTrue(
        rows.get(1).get("message").matches("4 rows were left out.*dirty.csv, line 56: .*oops.*"),
        rows.get(1).get("message"));
    assertEquals("", rows.get(3).get("vs_average_m_s"));
  }

  @Test
  void aTableThatCannotBeAGridIsRefused() throws IOException {
    Map<String, String> faults =
        Map.of(
            "node,x_m,frequency_hz,phase_m_s\n1,0,4,300\n",
            "no column is headed y_m",
            GridField.HEADER + "1,0,0,4,0.3,0.01\n",
            "line 2: 0.3 is not a velocity in m/s",
            GridField.HEADER + "1,0,0,4,300,4\n",
            "No node could be inverted",
            "# EPSG:4326\n" + GridField.HEADER + "1,0,0,4,300,4\n",
            "not a projected coordinate system");
    for (var fault : faults.entrySet()) {
      Outcome outcome =
          Outcome.of("invert-grid", Files.writeString(folder.resolve("bad.csv"), fault.getKey()));
      assertEquals(2, outcome.code());
      assertTrue(outcome.err().contains(fault.getValue()), outcome.err());
    }
  }

  @Test
  void aFolderIsReadInNaturalOrderAndSurvivesItsBadFiles() throws IOException {
    Path table = line(12, 0).write(folder.resolve("table.csv"));
    Path curves = Files.createDirectory(folder.resolve("curves"));
    for (CSVRecord row : Outcome.read(table)) {
      Files.writeString(
          curves.resolve("vdisp (" + row.get("node") + ").smooth"),
          row.get("frequency_hz") + " " + row.get("phase_m_s") + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
    Path places = curves.resolve("coord.txt");
    Files.write(places, IntStream.range(0, 12).mapToObj(i -> 2 * i + "\t5").toList());
    Files.writeString(curves.resolve("README.txt"), "Measured in May.");
    List<CSVRecord> expected = invert(table);
    List<CSVRecord> rows = invert(curves);
    for (String name : List.of("node", "x_m", "y_m", "vs_average_m_s")) {
      assertArrayEquals(column(expected, name), column(rows, name), 1e-3);
    }
    assertEquals(
        1,
        Imports.read(curves, Item.class, warning -> {}).size(),
        "the window takes it as one item");

    Files.delete(curves.resolve("vdisp (2).smooth"));
    Files.writeString(curves.resolve("vdisp (5).smooth"), "");
    Files.write(curves.resolve("vdisp (7).smooth"), new byte[] {0, 1, 2, -1});
    List<CSVRecord> damaged = invert(curves);
    for (int i = 0; i < 12; i++) {
      assertEquals(
          Set.of(1, 4, 6).contains(i) ? "" : rows.get(i).get("vs_average_m_s"),
          damaged.get(i).get("vs_average_m_s"));
    }
    assertEquals(texts(rows, "node"), texts(damaged, "node"));

    Files.writeString(places, "name;x;y\nvdisp (10);1,5;7\nvdisp (3);2,5;7\n");
    assertEquals(
        List.of(rows.get(9).get("chi2"), rows.get(2).get("chi2")), texts(invert(curves), "chi2"));
    Files.writeString(places, "0 0\n2 0\n4 0\n");
    assertTrue(Outcome.of("invert-grid", curves).err().contains("it has 3 rows for 11 curves"));
    Files.delete(places);
    assertTrue(Outcome.of("invert-grid", curves).err().contains("no coordinates file"));
  }

  @Test
  void curvesInASubfolderMayHaveNamesOfSeveralKinds() throws IOException {
    Path curves = Files.createDirectories(folder.resolve("site/curves"));
    List<String> names = List.of("base", "p9", "p10", "p11");
    for (int i = 0; i < names.size(); i++) {
      int velocity = 200 + 100 * i;
      Files.write(
          curves.resolve(names.get(i) + ".txt"),
          Stream.of(5, 10, 20).map(hertz -> hertz + " " + velocity).toList());
    }
    Files.writeString(folder.resolve("site/coord.txt"), "10 0\n20 0\n30 0\n40 0\n");
    assertArrayEquals(
        new double[] {211, 316, 421, 527},
        column(invert(folder.resolve("site"), "--average-depth", 5), "vs_average_m_s"),
        8);
    Files.delete(curves.resolve("base.txt"));
    Files.writeString(folder.resolve("site/coord.txt"), "11 40 0\n9 20 0\n10 30 0\n");
    assertArrayEquals(new double[] {40, 20, 30}, column(invert(folder.resolve("site")), "x_m"));
  }

  @Test
  void understatedErrorsGivePoorFitsButSoundProfiles() throws IOException {
    GridField field = line(15, 0.05);
    List<CSVRecord> rows = invert(field.write(folder.resolve("field.csv")), "--average-depth", 20);
    assertEquals(Set.of("poor-fit"), Set.copyOf(texts(rows, "status")));
    assertTrue(field.medianError(rows, 20) < 0.05, "median error " + field.medianError(rows, 20));
  }

  @Test
  void lateralSmoothingCalmsTheNoiseAndKeepsAStep() throws IOException {
    var field = new GridField(USUAL_BAND, 0.015);
    for (int i = 0; i < 40; i++) {
      int column = i / 4;
      field.add(2 * column, 2 * (i % 4), ground(6, i < 28 ? 220 : 150, 10, 350, 600));
    }
    Path table = field.write(folder.resolve("field.csv"));
    List<CSVRecord> smoothed = invert(table, "--average-depth", 20, "--lateral-smoothing", 3);
    double before =
        new Draws(column(invert(table, "--average-depth", 20).subList(0, 16), "vs_average_m_s"))
            .deviation();
    double after = new Draws(column(smoothed.subList(0, 16), "vs_average_m_s")).deviation();
    assertTrue(after < 0.6 * before, after + " against " + before);
    smoothed.forEach(row -> assertTrue(number(row, "chi2") <= 2));
    assertTrue(
        number(smoothed.get(29), "vs_average_m_s")
            < 0.9 * number(smoothed.get(25), "vs_average_m_s"));
  }

  @Test
  void aParametricAlgorithmUsesTheRatioWhereANodeHasOne() throws IOException {
    // The curves reach 12 m or so, and the rock at 40 m shows in H/V alone.
    LayerStack site = ground(40, 250, 900);
    var field = new GridField(Spacing.logarithmic(10, 30, 8), 0).add(0, 0, site).add(5, 0, site);
    var text =
        new StringBuilder(field.table.toString().replace("sigma_m_s", "sigma_m_s,hv,hv_sigma"));
    Outcome ratio =
        Outcome.of("hv-forward", new Synthetic(folder, 1).model(site), "--frequencies", "0.7:4:20");
    for (CSVRecord row : ratio.table()) {
      text.append(
          "1,0,0,"
              + row.get("frequency_hz")
              + ",,,"
              + row.get("hv")
              + ","
              + 0.1 * number(row, "hv")
              + "\n");
    }
    Path table = Files.writeString(folder.resolve("joint.csv"), text);
    List<CSVRecord> rows =
        invert(
            table,
            "--algorithm",
            "gauss-newton",
            "--layers",
            2,
            "--average-depth",
            60,
            "--effort",
            0.3);
    assertEquals(1, number(rows.get(0), "vs_average_m_s") / site.averageVs(60), 0.03);
    assertTrue(
        number(rows.get(0), "resolved_depth_m") > 40
            && number(rows.get(1), "resolved_depth_m") < 15);
    assertTrue(Outcome.of("invert-grid", table).err().contains("leaves out the H/V"));

    Path second = Files.writeString(folder.resolve("2.csv"), ratio.out());
    rows =
        invert(
            table, "--hv", second, "--algorithm", "gauss-newton", "--layers", 2, "--effort", 0.3);
    assertTrue(number(rows.get(1), "resolved_depth_m") > 40, "a file joins the node of its name");
  }

  @Test
  void anyAlgorithmCanBeSmoothedLaterally() throws IOException {
    GridField field = line(3, 0.01);
    Path table = field.write(folder.resolve("field.csv"));
    List<CSVRecord> rows =
        invert(
            table,
            "--algorithm",
            "pso,simplex",
            "--layers",
            3,
            "--effort",
            0.1,
            "--average-depth",
            20,
            "--lateral-smoothing",
            3);
    assertEquals(List.of("ok", "ok", "ok"), texts(rows, "status"));
    assertTrue(field.medianError(rows, 20) < 0.05);
    assertEquals(2, Outcome.of("invert-grid", table, "--algorithm", "pso,smooth").code());
  }
}
