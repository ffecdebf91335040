package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.undertone.cli.tests.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.undertone.core.io.Imports;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DispersionCurve;

/** The forward commands against the reference tables, and against curves computed by Geopsy. */
class ReferenceTest {
  @TempDir Path scratch;

  static Stream<String> models() {
    return Stream.of(
        "crustal",
        "deep_basin_600m",
        "gradient10",
        "halfspace",
        "layer_contrast2",
        "layer_contrast6",
        "low_velocity_zone",
        "mexico_lake_clay",
        "soil5",
        "stiff_interlayer");
  }

  private static void assertClose(
      CSVRecord expected, CSVRecord actual, String column, double tolerance) {
    if (!expected.get(column).isEmpty()) {
      assertEquals(
          1,
          number(actual, column) / number(expected, column),
          tolerance,
          column + " in " + expected);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void dispersionHasExactlyTheReferencesRows(String name) throws IOException {
    Path folder = Folders.shared("reference/layered/" + name);
    List<CSVRecord> actual = new ArrayList<>();
    for (String wave : List.of("rayleigh", "love")) {
      actual.addAll(
          Outcome.of(
                  "dispersion",
                  folder.resolve("model.txt"),
                  "--wave",
                  wave,
                  "--modes",
                  5,
                  "--frequencies",
                  folder.resolve("hv.csv"))
              .table());
    }
    List<CSVRecord> expected = Outcome.read(folder.resolve("dispersion.csv"));
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(expected.get(i).toList().subList(0, 2), actual.get(i).toList().subList(0, 2));
      assertClose(expected.get(i), actual.get(i), "frequency_hz", 0);
      assertClose(expected.get(i), actual.get(i), "phase_m_s", 1e-6);
      assertClose(expected.get(i), actual.get(i), "group_m_s", 1e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void hvMatchesWithAndWithoutBodyWaves(String name) throws IOException {
    Path reference = Folders.shared("reference/layered/" + name + "/hv.csv");
    List<CSVRecord> expected = Outcome.read(reference);
    List<CSVRecord> actual =
        Outcome.of(
                "hv-forward",
                reference.resolveSibling("model.txt"),
                "--by-wave-type",
                "--frequencies",
                reference)
            .table();
    assertEquals(100, actual.size());
    for (int i = 0; i < expected.size(); i++) {
      CSVRecord row = actual.get(i);
      assertClose(expected.get(i), row, "hv", 0.005);
      assertClose(expected.get(i), row, "hv_surface_waves", 0.005);
      double squares =
          Stream.of("rayleigh", "love", "p_sv", "sh")
              .mapToDouble(part -> Math.pow(number(row, "hv_" + part), 2))
              .sum();
      assertEquals(1, Math.sqrt(squares) / number(row, "hv"), 0.001);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mod0, 3, 1 200 100 2000;0 400 200 2000",
    "mod1, 4, 2 360 80 1800;4 1000 120 1800;8 1400 180 1800;0 1400 360 1800",
    "mod3, 4, 2 360 80 1800;4 1000 180 1800;8 1400 120 1800;0 1400 360 1800"
  })
  void geopsysCurvesOfKnownModelsAreMet(String name, int modes, String layers) throws IOException {
    assertEquals(
        modes,
        compare(
            layers.replace(';', '\n'),
            Folders.shared("data/dispersion/known_models/" + name + "_dc.txt")));
  }

  @ParameterizedTest
  @CsvSource({
    "tar1_ln3_v342_m100_gm.txt, tar1_ln3_v342_m100_dc.txt, 200",
    "VS_Tar5_LN4_Tr0_GM.txt, VS_Tar5_LN4_Tr0_DC.txt, 100"
  })
  void geopsysCurvesOfDinversModelsAreMet(String modelFile, String curveFile, int curveCount)
      throws IOException {
    Path folder = Folders.shared("data/dispersion/dinver");
    List<String> curveLines = Files.readAllLines(folder.resolve(curveFile));
    int compared = 0;
    for (String model : Files.readString(folder.resolve(modelFile)).split("(?=# Layered model)")) {
      if (model.startsWith("# Layered model")) {
        compared +=
            compare(
                model,
                Files.write(
                    scratch.resolve("curves.txt"),
                    linesOf(model.substring(0, model.indexOf(':') + 1), curveLines)));
      }
    }
    assertEquals(curveCount, compared);
  }

  /** One model's blocks of a report, with every line that names a wave. */
  private static List<String> linesOf(String heading, List<String> report) {
    List<String> kept = new ArrayList<>();
    boolean within = false;
    for (String line : report) {
      within = line.startsWith("# Layered model") ? line.startsWith(heading) : within;
      if (within || line.contains("dispersion mode")) {
        kept.add(line);
      }
    }
    return kept;
  }

  /** Geopsy's own roots are good to about 1e-6. Returns the number of curves. */
  private int compare(String model, Path curveFile) throws IOException {
    Path modelFile = Files.writeString(scratch.resolve("model.txt"), model);
    List<DispersionCurve> curves = Imports.read(curveFile, DispersionCurve.class, warning -> {});
    for (DispersionCurve curve : curves) {
      String frequencies =
          curve.getFrequenciesHz().stream()
              .mapToObj(String::valueOf)
              .collect(Collectors.joining(","));
      List<CSVRecord> rows =
          Outcome.of(
                  "dispersion",
                  modelFile,
                  "--wave",
                  curve.getWave(),
                  "--modes",
                  curve.getMode() + 1,
                  "--frequencies",
                  frequencies)
              .table()
              .stream()
              .filter(row -> number(row, "mode") == curve.getMode())
              .toList();
      Doubles expected = curve.getValues();
      assertEquals(expected.size(), rows.size(), model);
      for (int i = 0; i < rows.size(); i++) {
        assertEquals(
            1, number(rows.get(i), "phase_m_s") / expected.get(i), 2e-6, model + rows.get(i));
      }
    }
    return curves.size();
  }

  @ParameterizedTest
  @MethodSource("models")
  void ellipticityMatchesInSizeAndSign(String name) throws IOException {
    Path folder = Folders.shared("reference/layered/" + name);
    Path table = folder.resolve("ellipticity.csv");
    List<CSVRecord> expected = Outcome.read(table);
    List<CSVRecord> actual =
        Outcome.of(
                "dispersion", folder.resolve("model.txt"), "--ellipticity", "--frequencies", table)
            .table();
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      assertClose(expected.get(i), actual.get(i), "ellipticity", 1e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void finiteElementsAgreeWithTheMainSolver(String name) throws IOException {
    Path folder = Folders.shared("reference/layered/" + name);
    List<CSVRecord> band = Outcome.read(folder.resolve("hv.csv"));
    String frequencies = band.get(0).get(0) + ":" + band.get(band.size() - 1).get(0) + ":12";
    for (String wave : List.of("rayleigh", "love")) {
      for (int mode = 0; mode < 3; mode++) {
        for (String velocity : List.of("phase", "group")) {
          List<List<CSVRecord>> both = new ArrayList<>();
          for (String solver : List.of("modal", "finite-elements")) {
            both.add(
                Outcome.of(
                        "predict",
                        folder.resolve("model.txt"),
                        "--solver",
                        solver,
                        "--wave",
                        wave,
                        "--mode",
                        mode,
                        "--velocity",
                        velocity,
                        "--frequencies",
                        frequencies)
                    .table());
          }
          for (int i = 0; i < 12; i++) {
            assertEquals(both.get(0).get(i).get(3).isEmpty(), both.get(1).get(i).get(3).isEmpty());
            assertClose(both.get(0).get(i), both.get(1).get(i), velocity + "_m_s", 0.005);
          }
        }
      }
    }
  }
}
