package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.io.Imports;
import org.undertone.model.survey.LayeredModel;

/**
 * Two published studies, on synthetic curves. With {@code -Dundertone.studies=true} in full, and
 * otherwise one case of each.
 */
class StudiesTest {
  private static final boolean IN_FULL = Boolean.getBoolean("undertone.studies");
  private static final LayerStack THREE_LAYERS =
      LayerStack.ofRows(
          new double[] {8, 400, 180, 1750, 30, 15},
          new double[] {22, 900, 380, 1900, 50, 25},
          new double[] {0, 2000, 1000, 2200, 100, 50});

  /** The thicknesses are known and the densities bounded, as in the study. */
  private static final String BOUNDS =
      """
    min_thickness_m,max_thickness_m,min_vs_m_s,max_vs_m_s,min_vp_m_s,max_vp_m_s,min_density_kg_m3,max_density_kg_m3,min_qp,max_qp,min_qs,max_qs
    8,8,100,400,200,1000,1650,1850,10,100,5,50
    22,22,200,800,400,2000,1800,2000,10,150,5,80
    ,,500,1600,1000,3500,2100,2300,30,300,15,150
    """;

  @TempDir Path scratch;

  @Test
  void powellRecoversVsFromViscoelasticHv() throws IOException {
    for (int percent : IN_FULL ? new int[] {1, 3, 5} : new int[] {3}) {
      var data = new Synthetic(scratch, percent);
      Path hv =
          data.curve(
              "hv",
              percent / 100.0,
              percent / 100.0,
              "predict",
              data.model(THREE_LAYERS),
              "--solver",
              "lunedei-albarello",
              "--source-modes",
              3,
              "--frequencies",
              "1:20:40");
      for (String algorithm : IN_FULL ? List.of("powell", "gauss-newton") : List.of("powell")) {
        List<CSVRecord> found =
            Outcome.of(
                    "invert",
                    "--hv",
                    hv,
                    "--hv-solver",
                    "lunedei-albarello",
                    "--source-modes",
                    3,
                    "--bounds",
                    data.text(BOUNDS),
                    "--algorithm",
                    algorithm,
                    "--effort",
                    0.5,
                    "--uncertainty",
                    "none")
                .table();
        ToDoubleFunction<LayerProperty> worst =
            property ->
                IntStream.range(0, 3)
                    .mapToDouble(
                        i ->
                            100
                                * Math.abs(
                                    Outcome.number(found.get(i), property.column())
                                            / THREE_LAYERS.values(property)[i]
                                        - 1))
                    .max()
                    .orElseThrow();
        System.out.printf(
            Locale.ROOT,
            "%d %% noise, %s: worst errors Vs %.1f, Vp %.1f, Qs %.0f, Qp %.0f %%%n",
            percent,
            algorithm,
            worst.applyAsDouble(LayerProperty.VS),
            worst.applyAsDouble(LayerProperty.VP),
            worst.applyAsDouble(LayerProperty.QS),
            worst.applyAsDouble(LayerProperty.QP));
        assertTrue(worst.applyAsDouble(LayerProperty.VS) < 5);
      }
    }
  }

  /** Vp and density are not published: Vp is twice Vs, and at least 1500 m/s below 10 m. */
  private static LayerStack puebla() {
    double[] thickness = {3.48, 6.67, 6.48, 17.2, 42.96, 38.1, 90.93, 91.76, 0};
    double[] vs = {132, 182, 344, 413, 602, 909.5, 1222, 1275, 2392};
    return new LayerStack(
        thickness,
        IntStream.range(0, vs.length)
            .mapToDouble(i -> Math.max(2 * vs[i], i < 2 ? 0 : 1500))
            .toArray(),
        vs,
        Arrays.stream(vs).map(v -> 1700 + 0.35 * v).toArray());
  }

  @Test
  void theJointInversionOfPueblaRecoversItsAverageVelocities() throws IOException {
    LayerStack truth = puebla();
    for (int seed = 1; seed <= (IN_FULL ? 2 : 1); seed++) {
      var data = new Synthetic(scratch, seed);
      Path model = data.model(truth);
      Path out = scratch.resolve("out");
      JsonObject summary =
          Outcome.of(
                  "invert",
                  "--hv",
                  data.curve("hv", 0.05, 0.05, "hv-forward", model, "--frequencies", "0.5:3:30"),
                  "--dispersion",
                  data.curve(
                      "phase_m_s", 0.03, 0.03, "dispersion", model, "--frequencies", "1.5:7.4:25"),
                  "--dispersion",
                  data.curve(
                      "group_m_s", 0.03, 0.03, "dispersion", model, "--frequencies", "6:12:15"),
                  "--uncertainty",
                  IN_FULL ? "posterior" : "none",
                  "--json",
                  "--out",
                  out)
              .json();
      LayerStack found =
          LayeredModels.toStack(
              Imports.read(out.resolve("profile.csv"), LayeredModel.class, warning -> {}).get(0));
      double[] errors =
          DoubleStream.of(30, 100, 300)
              .map(depth -> 100 * (found.averageVs(depth) / truth.averageVs(depth) - 1))
              .toArray();
      System.out.printf(
          Locale.ROOT,
          "Puebla %d: errors of average Vs to 30, 100, 300 m %.1f, %.1f, %.1f %%; true Vs30 %.1f; %s%n",
          seed,
          errors[0],
          errors[1],
          errors[2],
          SiteFigures.vs30(truth),
          summary);
      assertEquals(0, errors[0], 5);
      assertEquals(0, errors[1], 10);
    }
  }
}
