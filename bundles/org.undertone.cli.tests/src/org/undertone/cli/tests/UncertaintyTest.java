package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.io.Imports;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.setting.Settings;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.MisfitHistory;
import org.undertone.model.survey.Run;

/** The posterior, the algorithms and the other solvers, as a user reaches them. */
class UncertaintyTest {
  private static final LayerStack SITE =
      LayerStack.ofRows(new double[] {12, 450, 200, 1800}, new double[] {0, 1600, 850, 2100});
  private static final String BOUNDS =
      """
    min_thickness_m,max_thickness_m,min_vs_m_s,max_vs_m_s,min_vp_m_s,max_vp_m_s,min_density_kg_m3,max_density_kg_m3
    3,40,100,250,450,450,1800,1800
    ,,850,850,1600,1600,2100,2100
    """;

  @TempDir Path scratch;
  private Synthetic data;
  private Path model;

  @BeforeEach
  void writeTheModel() throws IOException {
    data = new Synthetic(scratch, 5);
    model = data.model(SITE);
  }

  private Path waves(double noise) throws IOException {
    return data.curve("phase_m_s", noise, 0.03, "dispersion", model, "--frequencies", "3:40:20");
  }

  /** With one unknown and exact data the posterior is nearly the Gaussian of linear theory. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5})
  void theIntervalIsThatOfLinearTheory(double biasPercent) throws IOException {
    double[] slopes =
        Outcome.of("dispersion", model, "--frequencies", "3:40:20", "--derivatives")
            .table()
            .stream()
            .mapToDouble(
                row ->
                    Outcome.number(row, "d_phase_m_s_d_vs_m_s_1")
                        / (0.03 * Outcome.number(row, "phase_m_s")))
            .toArray();
    double shared = Math.pow(biasPercent / 3, 2);
    double information =
        Arrays.stream(slopes).map(slope -> slope * slope).sum()
            - shared * Math.pow(Arrays.stream(slopes).sum(), 2) / (1 + shared * slopes.length);
    JsonObject summary =
        Outcome.of(
                "invert",
                "--dispersion",
                waves(0),
                "--bounds",
                data.text(BOUNDS.replace("3,40,", "12,12,")),
                "--chain-steps",
                400,
                "--dispersion-bias",
                biasPercent,
                "--json")
            .json();
    for (int side : new int[] {-1, 1}) {
      double expected =
          SiteFigures.vs30(
              SITE.with(LayerProperty.VS, 0, 200 + side * 1.645 / Math.sqrt(information)));
      assertEquals(
          expected,
          summary.get(side < 0 ? "vs30_p05_m_s" : "vs30_p95_m_s").getAsDouble(),
          0.15 * Math.abs(expected - SiteFigures.vs30(SITE)));
    }
    assertEquals(200 / 48.0, summary.get("f0_median_hz").getAsDouble(), 0.02);
    assertEquals(12, summary.get("bedrock_depth_median_m").getAsDouble(), 1e-9);
    assertEquals("E", summary.get("eurocode8_class").getAsString());
    assertTrue(summary.get("converged").getAsBoolean());
  }

  @Test
  void twoLayersAreFoundToBeTwoAndEverythingIsWritten() throws IOException {
    Path out = scratch.resolve("out");
    JsonObject summary =
        Outcome.of("invert", "--dispersion", waves(0.03), "--effort", 0.2, "--json", "--out", out)
            .json();
    assertEquals(2, summary.get("layers_most_probable").getAsInt());
    double reach = summary.get("resolved_depth_m").getAsDouble();
    assertEquals(reach, summary.get("investigation_depth_m").getAsDouble(), 0.7 * reach);
    CSVRecord soil =
        Outcome.read(out.resolve("percentiles.csv")).stream()
            .filter(row -> Outcome.number(row, "depth_m") > 6)
            .findFirst()
            .orElseThrow();
    assertEquals(200, Outcome.number(soil, "vs_median_m_s"), 10);
    assertEquals(
        1,
        Outcome.number(Outcome.read(out.resolve("covariance.csv")).get(0), "thickness_m_1"),
        1e-9);
    for (String figure :
        List.of(
            "ensemble",
            "density",
            "ensemble-dispersion",
            "vs30",
            "f0",
            "convergence",
            "layer-counts",
            "covariance")) {
      assertTrue(Files.size(out.resolve(figure + ".png")) > 1000, figure);
    }
  }

  @Test
  void shortChainsEarnAWarningAndThreadsChangeNothing() throws IOException {
    Path curve =
        data.curve("phase_m_s", 0.03, 0.03, "dispersion", model, "--frequencies", "15:40:10");
    IntFunction<JsonObject> summary =
        threads ->
            Outcome.of(
                    "invert",
                    "--dispersion",
                    curve,
                    "--layers",
                    7,
                    "--effort",
                    0.2,
                    "--chain-steps",
                    50,
                    "--threads",
                    threads,
                    "--json")
                .json();
    JsonObject serial = summary.apply(1);
    assertTrue(serial.get("warnings").toString().contains("not converged"));
    assertEquals(serial, summary.apply(3));
  }

  @Test
  void aStoppedSearchKeepsItsBestAndCanBeContinued() throws IOException {
    List<Item> curves = List.copyOf(Imports.read(waves(0), DispersionCurve.class, warning -> {}));
    Extension<Operation> invert = ExtensionPoint.OPERATIONS.find("invert").orElseThrow();
    RunMonitor impatient =
        new RunMonitor() {
          @Override
          public boolean isStopped() {
            return true;
          }
        };
    Run first =
        new Invocation(
                invert,
                Map.of("dispersion", curves),
                new Settings(Map.of("algorithm", "annealing,simplex")))
            .run(impatient, List.of());
    assertTrue(first.getWarnings().toString().contains("stopped early"));
    Run second =
        new Invocation(
                invert,
                Map.of("dispersion", curves, "start", List.of(first.getResults().get(0))),
                new Settings(Map.of("algorithm", "interior-point", "uncertainty", "none")))
            .run(new RunMonitor() {}, List.of());
    double before =
        JsonParser.parseString(first.getSummary()).getAsJsonObject().get("chi2").getAsDouble();
    Doubles after = Items.ofType(second.getResults(), MisfitHistory.class).get(0).getChi2();
    assertEquals(before, after.get(0), 0.02 * after.get(0));
    assertTrue(after.get(0) > 1 && after.get(after.size() - 1) < 0.5, after.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "gauss-newton, 1",
    "powell, 1",
    "pso, 1",
    "annealing, 1",
    "monte-carlo, 1",
    "simplex, 1",
    "interior-point, 1",
    "neighbourhood, 1",
    "random, 6"
  })
  void eachAlgorithmFitsSoil5FromItsDefaults(String algorithm, double most) throws IOException {
    Path curve =
        data.curve(
            "phase_m_s",
            0,
            0.03,
            "dispersion",
            Folders.shared("reference/layered/soil5/model.txt"),
            "--frequencies",
            "2:50:30");
    double chi2 =
        Outcome.of(
                "invert",
                "--dispersion",
                curve,
                "--algorithm",
                algorithm,
                "--uncertainty",
                "none",
                "--json")
            .json()
            .get("chi2")
            .getAsDouble();
    assertTrue(chi2 <= most, "chi2 " + chi2);
  }

  @ParameterizedTest
  @CsvSource({
    "ellipticity, hv",
    "arai-tokimatsu, hv",
    "lunedei-albarello, hv",
    "sh-transfer, hv",
    "herak, hv",
    "diffuse-field, hv",
    "effective, phase_m_s",
    "modal, phase_m_s"
  })
  void eachSolverRecoversTheLayerFromItsOwnCurveUnderWater(String solver, String column)
      throws IOException {
    Path curve =
        data.curve(
            column,
            0,
            0.03,
            "predict",
            model,
            "--solver",
            solver,
            "--frequencies",
            "2:20:10",
            "--water-depth",
            5);
    String kind = column.equals("hv") ? "--hv" : "--dispersion";
    CSVRecord layer =
        Outcome.of(
                "invert",
                kind,
                curve,
                kind + "-solver",
                solver,
                "--water-depth",
                5,
                "--bounds",
                data.text(BOUNDS),
                "--uncertainty",
                "none")
            .table()
            .get(0);
    assertEquals(12, Outcome.number(layer, "thickness_m"), 0.05);
    assertEquals(200, Outcome.number(layer, "vs_m_s"), 1);
  }

  @Test
  void dampingIsFoundFromSeveralObservablesTogether() throws IOException {
    Path damped = data.model(SITE.withQuality(new double[] {30, 100}, new double[] {12, 60}));
    List<Object> command =
        new ArrayList<>(
            List.of(
                "invert",
                "--dispersion",
                waves(0),
                "--dispersion-solver",
                "finite-elements",
                "--bounds",
                data.text(BOUNDS),
                "--qs",
                "4:200",
                "--qp",
                "4:200",
                "--ratio-solver",
                "sh-transfer,herak",
                "--effort",
                0.1,
                "--uncertainty",
                "none"));
    for (String solver : List.of("sh-transfer", "herak")) {
      command.addAll(
          List.of(
              "--ratio",
              data.curve(
                  "hv",
                  0,
                  0.03,
                  "predict",
                  damped,
                  "--solver",
                  solver,
                  "--frequencies",
                  "1:30:30")));
    }
    CSVRecord layer = Outcome.of(command.toArray()).table().get(0);
    assertEquals(12, Outcome.number(layer, "qs"), 0.2);
    assertEquals(30, Outcome.number(layer, "qp"), 2);
  }

  /**
   * Scaling every velocity is scaling the frequency, so the kernels of Vs and Vp add up to c / U; a
   * uniform change of density does nothing.
   */
  @Test
  void kernelsAddUpAndTheShapeHasTheEllipticity() throws IOException {
    CSVRecord mode =
        Outcome.of("dispersion", model, "--frequencies", 12, "--ellipticity").table().get(0);
    List<CSVRecord> cells = Outcome.of("mode-shapes", model, "--frequencies", 12).table();
    ToDoubleFunction<String> sum =
        column ->
            cells.stream()
                .mapToDouble(
                    row -> Outcome.number(row, column) * Outcome.number(row, "thickness_m"))
                .sum();
    assertEquals(
        Outcome.number(mode, "phase_m_s") / Outcome.number(mode, "group_m_s"),
        sum.applyAsDouble("vs_kernel_per_m") + sum.applyAsDouble("vp_kernel_per_m"),
        1e-3);
    assertEquals(0, sum.applyAsDouble("density_kernel_per_m"), 1e-3);
    assertEquals(
        Outcome.number(mode, "ellipticity"),
        Outcome.number(cells.get(0), "horizontal") / Outcome.number(cells.get(0), "vertical"),
        5e-3);
  }
}
