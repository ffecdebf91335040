package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.io.Imports;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.setting.Settings;
import org.undertone.core.table.Tables;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.Run;
import org.undertone.model.tomography.Section;
import org.undertone.model.traveltime.EllipseSearch;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.model.traveltime.Picks;

/** Mean traveltime curves against the published cases and planted errors. */
class MeanCurvesTest {
  static final String HEADER = "source_x_m,source_y_m,receiver_x_m,receiver_y_m,time_ms\n";

  @TempDir Path folder;

  static Outcome run(String command) {
    return Outcome.of((Object[]) command.split(" "));
  }

  static Outcome mtc(Path file, String options) {
    return Outcome.of(
        Stream.concat(Stream.of("mtc", file), Arrays.stream(options.split(" "))).toArray());
  }

  private Path simulated(String options) throws IOException {
    return Files.writeString(folder.resolve("picks.csv"), run("simulate-picks " + options).out());
  }

  private static double fit(List<CSVRecord> table, String side, String statistic, String column) {
    return table.stream()
        .filter(row -> row.get("gathers").equals(side) && row.get("statistic").equals(statistic))
        .mapToDouble(row -> Outcome.number(row, column))
        .findFirst()
        .orElseThrow();
  }

  private static void assertMeanAndStd(
      List<CSVRecord> table, String side, double mean, double std) {
    assertEquals(mean, fit(table, side, "mean", "velocity_m_s"), 0.05);
    assertEquals(std, fit(table, side, "std", "velocity_m_s"), 0.05);
  }

  static void assertEllipse(
      JsonObject summary, double velocity, double ratio, double direction, double share) {
    assertEquals(velocity, summary.get("velocity_m_s").getAsDouble(), share * velocity);
    assertEquals(ratio, summary.get("ratio").getAsDouble(), share);
    assertEquals(direction, summary.get("direction_deg").getAsDouble(), 600 * share);
  }

  private static List<String> findings(JsonObject summary) {
    return summary.getAsJsonArray("findings").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            finding ->
                finding.get("gathers").getAsString() + ": " + finding.get("cause").getAsString())
        .toList();
  }

  /** For what the command line would give only along with all the figures. */
  private static Run invoked(Path file, Map<String, String> settings) {
    return new Invocation(
            ExtensionPoint.OPERATIONS.find("mtc").orElseThrow(),
            Map.of("picks", List.copyOf(Imports.read(file, Picks.class, warning -> {}))),
            new Settings(settings))
        .run(new RunMonitor() {}, List.of());
  }

  /** By side, statistic and y. */
  static Map<String, Double> observed(Path file, String statistics) {
    Run run = invoked(file, Map.of("statistics", statistics));
    List<Column> columns = run.getTables().get(2).getColumns();
    Map<String, Double> values = new HashMap<>();
    for (int row = 0; row < columns.get(0).getNumbers().size(); row++) {
      int at = row;
      values.putIfAbsent(
          IntStream.of(2, 3, 6)
              .mapToObj(c -> Tables.cell(columns.get(c), at, Numbers::exact))
              .collect(Collectors.joining(" ")),
          columns.get(8).getNumbers().get(row));
    }
    return values;
  }

  @Test
  void discreteCurvesMeetCaseB() throws IOException {
    Map<String, Double> values = observed(simulated("--noise 0"), "std,median,lq,uq,mad");
    Map.of(
            "mean", 20.1068, "std", 5.5710, "median", 19.1858, "lq", 14.8749, "uq", 24.8004, "mad",
            4.7917)
        .forEach(
            (name, value) -> assertEquals(value, values.get("source " + name + " 0"), 1e-4, name));
    List<CSVRecord> noisy = mtc(simulated("--noise 10"), "--zones none").table();
    assertEquals(14, noisy.size());
    assertEquals(5300, fit(noisy, "source", "mean", "velocity_m_s"), 30);
    assertEquals(4830, fit(noisy, "source", "std", "velocity_m_s"), 120);
    assertEquals(
        5170,
        fit(mtc(simulated("--noise 5"), "--zones none").table(), "source", "std", "velocity_m_s"),
        60);
    for (double[] known :
        new double[][] {{0, 5194.8, 4904.1}, {45, 5163.5, 5157.7}, {90, 5131.5, 5447.0}}) {
      List<CSVRecord> table =
          mtc(simulated("--ratio 0.95 --direction " + known[0]), "--statistics std").table();
      List.of("source", "receiver")
          .forEach(side -> assertMeanAndStd(table, side, known[1], known[2]));
    }
    Path delayed = simulated("--delay s1-10=1");
    List<CSVRecord> kept = mtc(delayed, "--keep-flagged").table();
    assertMeanAndStd(kept, "source", 5243.8, 5300);
    assertMeanAndStd(kept, "receiver", 5249.1, 5174.9);
    List<CSVRecord> screened = mtc(delayed, "--zones none").table();
    assertMeanAndStd(screened, "receiver", 5300, 5300);
    assertEquals(5174.9, fit(screened, "receiver", "std", "unscreened_m_s"), 0.05);
    assertEquals(
        5300,
        fit(mtc(simulated("--noise 0"), "--zones none").table(), "source", "median", "sill_m_s"),
        3);
  }

  @Test
  void bothSearchesMeetCaseC() throws IOException {
    Path file = simulated("--velocity 5400 --ratio 0.95 --direction 120");
    List<CSVRecord> table = mtc(file, "--anisotropy --statistics std --velocity 4500:6500").table();
    for (CSVRecord row : table) {
      assertEquals(5400, Outcome.number(row, "velocity_m_s"), 1e-3);
      assertEquals(0.95, Outcome.number(row, "ratio"), 1e-6);
      assertEquals(120, Outcome.number(row, "direction_deg"), 1e-3);
    }
    // The posterior's swarm starts from the isotropic medium, and knows no direct estimate.
    Run run =
        invoked(file, Map.of("anisotropy", "true", "statistics", "mean", "velocity", "4500:6500"));
    EllipseSearch swarm = ((MeanCurves) run.getResults().get(0)).getSearch();
    int best =
        IntStream.range(0, swarm.getErrors().size())
            .boxed()
            .min(Comparator.comparingDouble(swarm.getErrors()::get))
            .orElseThrow();

    assertEquals(5400, swarm.getVelocitiesMS().get(best), 1);
    assertEquals(0.95, swarm.getRatios().get(best), 3e-4);
    assertEquals(120, swarm.getDirectionsDeg().get(best), 0.2);
  }

  /**
   * The times are made here, in shuffled rows, so that the simulator's conventions do not count.
   */
  @Test
  void theDirectionIsRightWhicheverSideTheSourcesAreOn() throws IOException {
    for (double[] truth :
        new double[][] {{12, 0.6, 25}, {-12, 0.6, 25}, {12, 0.9, 178}, {-12, 0.9, 100}}) {
      List<String> rows = new ArrayList<>();
      for (int i = 0; i < 225; i++) {
        double dx = truth[0] + 0.1 * (i % 15);
        double dy = i % 15 - i / 15;
        double angle = Math.atan2(dy, dx) - Math.toRadians(truth[2]);
        rows.add(
            "0,"
                + i / 15
                + ","
                + dx
                + ","
                + i % 15
                + ","
                + Math.hypot(dx, dy)
                    * Math.hypot(Math.cos(angle), Math.sin(angle) / truth[1])
                    / 0.8);
      }
      Collections.shuffle(rows, new Random(1));
      JsonObject summary =
          mtc(
                  Files.writeString(folder.resolve("p.csv"), HEADER + String.join("\n", rows)),
                  "--anisotropy --json")
              .json();
      assertEllipse(summary, 800, truth[1], truth[2], 1e-6);
      assertEquals(List.of("all: anisotropy"), findings(summary));
      assertEquals(truth[2] == 25, summary.toString().contains("rises towards +x"));
    }
  }

  @Test
  void plantedErrorsAreFoundAndNamed() throws IOException {
    Map<String, List<String>> cases =
        Map.of(
            "--noise 3 --delay s1-10=1", List.of("sources 1-10: trigger delay", "all: noise"),
            "--noise 1 --delay s60=-1,r40-44=0.7 --missing 20",
                List.of("source 60: trigger delay", "receivers 40-44: receiver delay"),
            "--noise 1 --stations 12 --spacing 10 --delay s5=3", List.of("source 5: trigger delay"),
            "--noise 0.3 --move r20-23=2:0,s30-31=0:2",
                List.of("sources 30-31: misplaced stations", "receivers 20-23: misplaced stations"),
            "--noise 0.5 --noisy s30=1", List.of("source 30: noisy gather"),
            "--noise 0.3 --delay s1-60=1", List.of("all: constant delay"),
            "--noise 6 --noise-kind log-normal", List.of("all: noise"),
            "--noise 0.5 --bodies 35:-70:200:10:4000", List.of("sources 27-31: slow zone"),
            "--noise 0.5 --velocity 4000 --bodies 5:-70:5:10:400",
                List.of("sources 27-31: slow zone"),
            "--noise 1 --bodies 35:-150:200:151:4500 --delay s45-47=1",
                List.of(
                    "sources 45-47: trigger delay",
                    "sources 30-31: layer boundary",
                    "all: velocity gradient"));
    for (Map.Entry<String, List<String>> known : cases.entrySet()) {
      assertEquals(
          known.getValue(),
          findings(mtc(simulated(known.getKey()), "--json --statistics mean").json()),
          known.getKey());
    }
  }

  @Test
  void soundPicksAreNotFlagged() throws IOException {
    int flagged = 0;
    int surveys = Boolean.getBoolean("undertone.studies") ? 400 : 12;
    for (int seed = 0; seed < surveys; seed++) {
      int stations = 10 + seed % 4 * 10;
      String ground = List.of("", " --random-cells 4", " --ratio 0.9 --direction 40").get(seed % 3);
      JsonObject summary =
          mtc(
                  simulated(
                      "--noise "
                          + (0.5 + seed % 5)
                          + " --seed "
                          + seed
                          + " --stations "
                          + stations
                          + " --spacing "
                          + 120 / stations
                          + ground),
                  "--json --statistics mean")
              .json();
      if (!summary.get("picks").equals(summary.get("picks_fitted"))) {
        flagged++;
      }
    }
    System.out.println(flagged + " of " + surveys + " sound surveys were flagged");
    assertTrue(flagged <= surveys / 40);
  }

  /**
   * Exact times where the velocity rises with depth, in m/ms and per ms, and some sources are late.
   */
  private List<String> findingsInGradient(
      double top, double gradient, double spacing, double lateMs) throws IOException {
    var text = new StringBuilder(HEADER);
    for (int i = 0; i < 400; i++) {
      double a = spacing * (i / 20 + 1);
      double b = spacing * (i % 20 + 1);
      double cosh =
          1
              + Math.pow(gradient * Math.hypot(10 * spacing, a - b), 2)
                  / (2 * (top + gradient * a) * (top + gradient * b));
      double time =
          Math.log(cosh + Math.sqrt(cosh * cosh - 1)) / gradient
              + (i / 20 >= 6 && i / 20 < 9 ? lateMs : 0);
      text.append("0," + -a + "," + 10 * spacing + "," + -b + "," + time + "\n");
    }
    return findings(mtc(Files.writeString(folder.resolve("bent.csv"), text), "--json").json());
  }

  @Test
  void bentRaysAreNotTakenForErrorsAndDoNotHideThem() throws IOException {
    assertEquals(List.of("all: velocity gradient"), findingsInGradient(0.15, 0.03, 1, 0));
    assertEquals(
        List.of("sources 7-9: trigger delay", "all: velocity gradient"),
        findingsInGradient(1.5, 0.01, 8, 2));
  }

  @Test
  void aLayerBoundarySplitsTheZonesAndWidensTheEnvelope() throws IOException {
    Path file =
        simulated(
            "--velocity 1900 --separation 15.2 --stations 55 --spacing 1 --bodies 0:-85:100:101:5600 --noise 1");
    List<CSVRecord> table = mtc(file, "--statistics mean").table();
    assertEquals("s1-35/r1-35", table.get(2).get("zone"));
    assertEquals(1900, Outcome.number(table.get(2), "velocity_m_s"), 10);
    assertEquals(5600, Outcome.number(table.get(4), "velocity_m_s"), 30);
    JsonObject summary = mtc(file, "--json").json();
    assertTrue(
        summary.get("low_m_s").getAsDouble() < 1900
            && summary.get("high_m_s").getAsDouble() > 5600);
    assertFalse(summary.get("straight_rays_suffice").getAsBoolean());
    assertTrue(mtc(file, "--zones s1-56/r1-5").err().contains("Give sources from 1 to 55"));
    assertEquals(2, mtc(file, "--zones s9-2/r1-5").code());
    assertEquals(2, mtc(file, "--exclude s1-55").code());
  }

  @Test
  void gapsAreFilledAndStraysDropped() throws IOException {
    List<String> lines =
        new ArrayList<>(Files.readAllLines(simulated("--stations 12 --noise 0.1")));
    lines.set(100, lines.get(100).replaceFirst("(?<=,)1[0-9.]+,(?=[^,]+$)", "135,"));
    // A block of two by two, which only the third pass can reach, and a lone gap.
    IntStream.of(130, 66, 65, 54, 53).forEach(lines::remove);
    JsonObject summary =
        mtc(Files.write(folder.resolve("gaps.csv"), lines), "--fill-gaps --json").json();
    assertTrue(summary.toString().contains("\"1,0,4,0,0\""), summary.toString());
    assertEquals(List.of("all: stray picks"), findings(summary));
    assertEquals(5300, summary.get("velocity_m_s").getAsDouble(), 2);
  }

  @Test
  void panelsAreToldApartInOneFileOrInSeveral() throws IOException {
    List<Path> files = new ArrayList<>();
    var joined = new StringBuilder(HEADER);
    for (int panel = 0; panel < 3; panel++) {
      var text = new StringBuilder();
      for (int i = 0; i < 144; i++) {
        double[] from =
            panel == 0 ? new double[] {26, 2 + i / 12 * 2} : new double[] {2 + i / 12 * 2, 0};
        double[] to = {panel == 2 ? 26 : 0, 2 + i % 12 * 2};
        double time = Math.hypot(to[0] - from[0], to[1] - from[1]) / (4 + panel / 10.0);
        text.append(from[0] + "," + from[1] + "," + to[0] + "," + to[1] + "," + time + "\n");
      }
      files.add(Files.writeString(folder.resolve(panel + ".csv"), HEADER + text));
      joined.append(text);
    }
    Outcome together =
        mtc(Files.writeString(folder.resolve("all.csv"), joined), "--statistics mean");
    assertArrayEquals(
        new double[] {4000, 4000, 4100, 4100, 4200, 4200},
        Outcome.column(together.table(), "velocity_m_s"),
        1e-6);
    assertEquals(
        together.out(),
        Outcome.of("mtc", files.get(0), files.get(1), files.get(2), "--statistics", "mean").out());
  }

  @Test
  void theSampleNamesItsErrorsAndImagesItsShearZone() {
    Run demo =
        new Invocation(
                ExtensionPoint.OPERATIONS.find("demo-crosshole").orElseThrow(),
                Map.of(),
                Settings.DEFAULTS)
            .run(new RunMonitor() {}, List.of());
    JsonObject summary = JsonParser.parseString(demo.getSummary()).getAsJsonObject();
    assertEquals(
        List.of(
            "sources 1-10: trigger delay",
            "sources 46-48: misplaced stations",
            "receiver 40: noisy gather"),
        findings(summary));
    assertEquals(1, summary.get("chi2").getAsDouble(), 0.1);
    Section section = Items.ofType(Items.withRunsOpened(List.of(demo)), Section.class).get(0);
    // The cells are 5 m square, and fourteen across.
    IntToDoubleFunction atHeight = y -> section.getVelocitiesMS().get(y / 5 * 14 + 7);

    assertEquals(4700, atHeight.applyAsDouble(87), 150);
    assertEquals(5300, atHeight.applyAsDouble(42), 80);
  }

  @Test
  void theThesisOwnSwarmRecoversTheEllipse() throws IOException {
    Path file =
        simulated(
            "--stations 12 --spacing 12 --velocity 5400 --ratio 0.95 --direction 120 --noise 0");
    String swarm =
        "--anisotropy --statistics mean --algorithm pso --pso-leader swarm --pso-boundary clamp --pso-time-step --pso-inertia 0.729 --pso-social 0.948 --pso-cognitive 2.041";
    Outcome found = mtc(file, swarm);
    assertEquals(5400, Outcome.number(found.table().get(0), "velocity_m_s"), 10);
    assertEquals(120, Outcome.number(found.table().get(0), "direction_deg"), 2);
  }

  @Test
  void theResultDoesNotDependOnTheThreads() throws IOException {
    Path file = simulated("--stations 10 --spacing 12 --ratio 0.9 --direction 70 --noise 2");
    String options = "--anisotropy --algorithm pso --norm 1 --pso-steps 10 --threads ";
    assertEquals(mtc(file, options + 1).out(), mtc(file, options + 3).out());
    assertEquals(14, mtc(file, options + 1).table().size());
  }
}
