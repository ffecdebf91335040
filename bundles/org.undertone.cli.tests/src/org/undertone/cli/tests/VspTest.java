package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.Numbers;

/**
 * Wells: field data, known profiles, and the published study with {@code -Dundertone.studies=true}.
 */
class VspTest {
  private static final boolean IN_FULL = Boolean.getBoolean("undertone.studies");
  private static final DoubleUnaryOperator SMOOTH = z -> 3000 + Math.sqrt(1000 * z);
  private static final DoubleUnaryOperator THREE_LAYERS =
      z -> z < 300 ? 2500 : z < 660 ? 3500 : 4500;
  private static final DoubleUnaryOperator SOIL =
      z -> z < 4 ? 150 : z < 12 ? 320 : z < 18 ? 220 : 600;

  @TempDir Path folder;

  /** Vertical times through layers with the velocity of their middles. */
  private Path well(
      DoubleUnaryOperator velocity, int count, double spacing, double noiseMs, int seed)
      throws IOException {
    var random = new Random(seed);
    var text = new StringBuilder("depth_m,time_ms\n");
    double time = 0;
    for (int i = 1; i <= count; i++) {
      time += 1e3 * spacing / velocity.applyAsDouble((i - 0.5) * spacing);
      text.append(i * spacing + "," + (time + noiseMs * random.nextGaussian()) + "\n");
    }
    return write(text);
  }

  private Path write(CharSequence text) throws IOException {
    return Files.writeString(folder.resolve("well.csv"), text);
  }

  private static Outcome vsp(Path file, String options) {
    return Outcome.of(
        Stream.concat(Stream.of("vsp", file), Arrays.stream(("--draws 0 " + options).split(" ")))
            .toArray());
  }

  /** The RMS error of the layers' slowness, in percent of each. */
  private static double error(Outcome outcome, DoubleUnaryOperator velocity) throws IOException {
    return 100
        * Math.sqrt(
            outcome.table().stream()
                .mapToDouble(
                    row ->
                        velocity.applyAsDouble(
                                    (Outcome.number(row, "top_m") + Outcome.number(row, "bottom_m"))
                                        / 2)
                                / Outcome.number(row, "velocity_m_s")
                            - 1)
                .map(error -> error * error)
                .average()
                .orElseThrow());
  }

  private static void assertBelow(double limit, double value, String what) {

    assertTrue(value < limit, what + ": " + value);
  }

  @Test
  void theTextbookWellIsRecoveredByEveryMethod() throws IOException {
    Path file = Folders.shared("data/traveltime/peip/vsp.csv");
    JsonObject summary = vsp(file, "--json").json();
    assertEquals(3560.3, summary.get("uniform_velocity_m_s").getAsDouble(), 0.05);
    assertEquals(0.193, summary.get("noise_ms").getAsDouble(), 0.02);
    assertEquals(5.3, error(vsp(file, "--method tikhonov --strength 0"), SMOOTH), 0.2);
    assertBelow(0.5, error(vsp(file, ""), SMOOTH), "auto");
    for (String method :
        List.of(
            "tikhonov", "tikhonov --order 2", "tsvd", "tsvd --order 2", "tv", "tikhonov --ssa")) {
      for (String rule : List.of("gcv", "l-curve", "discrepancy")) {
        assertBelow(
            1.5, error(vsp(file, "--method " + method + " --rule " + rule), SMOOTH), method + rule);
      }
    }
  }

  @Test
  void theSeismicConeAgreesWithItsLog() {
    JsonObject summary =
        vsp(Folders.shared("data/traveltime/scpt/UCD_3_SCPT_tt.csv"), "--json").json();
    assertEquals(303.3, summary.get("line_velocity_m_s").getAsDouble(), 0.05);
    assertEquals(0.715, summary.get("line_intercept_ms").getAsDouble(), 0.001);
    assertEquals(310.6, summary.get("average_velocity_m_s").getAsDouble(), 10);
  }

  @Test
  void theDefaultKeepsSharpLayers() throws IOException {
    assertBelow(1e-3, error(vsp(well(SOIL, 30, 1, 0, 1), ""), SOIL), "no noise");
    for (int seed = 1; seed <= 5; seed++) {
      assertBelow(4, error(vsp(well(SOIL, 30, 1, 0.2, seed), ""), SOIL), "soil");
      assertBelow(1.5, error(vsp(well(THREE_LAYERS, 50, 20, 0.2, seed), ""), THREE_LAYERS), "rock");
    }
    DoubleUnaryOperator mixed = z -> z < 20 ? 150 + 10 * z : 700;
    assertBelow(5, error(vsp(well(mixed, 40, 1, 0.1, 1), ""), mixed), "a gradient over rock");
  }

  @Test
  void aStrayPickIsNamedAndDisregarded() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(well(SOIL, 30, 1, 0.2, 1)));
    lines.set(23, "23," + (Double.parseDouble(lines.get(23).split(",")[1]) + 8));
    Collections.reverse(lines.subList(1, lines.size()));
    Outcome outcome = vsp(write(String.join("\n", lines)), "");
    assertTrue(outcome.err().contains("disregarded: 23 m."), outcome.err());
    assertBelow(4, error(outcome, SOIL), "stray");
  }

  /** The times come from Fermat's principle, by a search over where the ray crosses. */
  @Test
  void anOffsetSourcesRaysRefract() throws IOException {
    var text = new StringBuilder("depth_m,time_ms,offset_m\n");
    for (int depth = 1; depth <= 25; depth++) {
      double below = depth - 6;
      double time =
          below <= 0
              ? Math.hypot(5, depth) / 0.2
              : IntStream.rangeClosed(0, 5000)
                  .mapToDouble(
                      i -> Math.hypot(i / 1e3, 6) / 0.2 + Math.hypot(5 - i / 1e3, below) / 0.6)
                  .min()
                  .orElseThrow();
      text.append(depth + "," + time + ",5\n");
    }
    DoubleUnaryOperator truth = z -> z < 6 ? 200 : 600;
    assertBelow(0.1, error(vsp(write(text), ""), truth), "refracted");
    assertTrue(error(vsp(write(text), "--rays straight"), truth) > 5);
  }

  /**
   * At a minimum of total variation, no step pulls harder than the strength, and each that is there
   * pulls as hard.
   */
  @Test
  void totalVariationMeetsItsOptimalityConditions() throws IOException {
    Path file = well(SOIL, 30, 1, 0.3, 2);
    double strength = vsp(file, "--method tv --json").json().get("strength").getAsDouble();
    double[] slowness =
        Arrays.stream(Outcome.column(vsp(file, "--method tv").table(), "velocity_m_s"))
            .map(v -> 1e3 / v)
            .toArray();
    double[] times = Outcome.column(Outcome.read(file), "time_ms");
    for (int k = 1; k < times.length; k++) {
      int step = k;
      double pull =
          IntStream.range(k, times.length)
              .mapToDouble(
                  i -> (times[i] - Arrays.stream(slowness, 0, i + 1).sum()) * (i - step + 1))
              .sum();
      double jump = slowness[k] - slowness[k - 1];
      assertEquals(
          Math.abs(jump) > 1e-9 ? Math.signum(jump) : 0,
          pull / strength,
          Math.abs(jump) > 1e-9 ? 1e-5 : 1 + 1e-5);
    }
  }

  @Test
  void theSampleFindsItsSiteWithinItsErrors() throws IOException {
    JsonObject summary = Outcome.of("demo-well", "--json", "--out", folder).json();
    assertEquals(
        1, summary.get("v30_m_s").getAsDouble() / summary.get("true_vs30_m_s").getAsDouble(), 0.01);
    CSVRecord clay = Outcome.read(folder.resolve("errors.csv")).get(12);
    assertEquals(210, Outcome.number(clay, "velocity_m_s"), 3 * Outcome.number(clay, "sigma_m_s"));
    assertBelow(10, Outcome.number(clay, "sigma_m_s"), "the clay's error");
    assertTrue(Files.exists(folder.resolve("well-profile.png")));
  }

  @Test
  void badWellsAreRefused() throws IOException {
    assertTrue(
        vsp(write("depth_m,time_ms\n1,5\n-2,9\n"), "")
            .err()
            .contains("line 3: the depth is negative"));
    assertEquals(2, vsp(write("depth_m,time_ms\n1,5\n"), "").code());
    assertEquals(2, vsp(write("depth_m,time_ms\n1,5\n2,9\n"), "--ssa").code());
    for (String method :
        List.of("auto", "tikhonov --order 2", "tsvd --rule l-curve", "tv --rule discrepancy")) {
      assertEquals(
          200,
          Outcome.number(
              vsp(write("depth_m,time_ms\n1,5\n2,10\n"), "--method " + method).table().get(1),
              "velocity_m_s"),
          1e-3);
      assertEquals(
          1, vsp(write("depth_m,time_ms\n1,5\n1,6\n"), "--method " + method).table().size());
    }
  }

  /** Prints the median error of 11 sets of noise; otherwise checks one row of each profile. */
  @Test
  void thePublishedStudy() throws IOException {
    List<String> methods = new ArrayList<>();
    for (String filter : List.of("", " --ssa")) {
      for (String rule : List.of("l-curve", "gcv")) {
        List.of(1, 2)
            .forEach(
                order ->
                    methods.add("--method tikhonov --rule " + rule + " --order " + order + filter));
      }
    }
    methods.addAll(List.of("--method tv", "--method auto"));
    for (DoubleUnaryOperator profile : List.of(SMOOTH, THREE_LAYERS)) {
      for (double noise :
          IN_FULL ? new double[] {0.2, 2, 5, 10, 20, 30, 50, 100} : new double[] {0.2}) {
        double[][] errors = new double[methods.size()][IN_FULL ? 11 : 3];
        for (int seed = 0; seed < errors[0].length; seed++) {
          Path file = well(profile, 50, 20, noise, seed);
          for (int m = 0; m < errors.length; m++) {
            errors[m][seed] = error(vsp(file, methods.get(m)), profile);
          }
        }
        double[] medians =
            Arrays.stream(errors)
                .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[all.length / 2])
                .toArray();
        System.out.println(
            Arrays.stream(medians)
                .mapToObj(e -> Numbers.rounded(e, 2))
                .collect(
                    Collectors.joining(
                        " | ", "| " + Numbers.rounded(noise / 1e3, 1) + " | ", " |")));
        if (noise < 1) {
          assertBelow(
              profile == SMOOTH ? 1 : medians[2] / 4, medians[methods.size() - 1], "the default");
        }
      }
    }
  }
}
