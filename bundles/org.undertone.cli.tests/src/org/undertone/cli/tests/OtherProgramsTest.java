package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.earth.BoundsColumn;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.io.Imports;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.ParameterSpace;

/** The files of Dinver, gpdc and HV-Inv. */
class OtherProgramsTest {
  @TempDir Path scratch;
  private final List<String> warnings = new ArrayList<>();

  private static Path sample(String name) {
    return Folders.shared("data/dispersion/dinver/" + name);
  }

  private <T extends Item> T read(Path file, Class<T> kind) {
    return Imports.read(file, kind, warnings::add).get(0);
  }

  private Path written(String writer, Item item) throws IOException {
    Path file = scratch.resolve(writer);
    try (OutputStream out = Files.newOutputStream(file)) {
      ExtensionPoint.WRITERS.find(writer).orElseThrow().get().write(item, out);
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.10.1", "3.4.2"})
  void aTargetHoldsTheCurveThatItWasMadeFromAndSurvivesWriting(String version) throws IOException {
    DispersionCurve curve =
        read(sample("from_tar1_" + version + "_dinver.target"), DispersionCurve.class);
    double[][] expected =
        Files.readAllLines(sample("swinvert_tar1.csv")).stream()
            .filter(line -> line.matches("\\d.*"))
            .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .sorted(Comparator.comparingDouble(row -> row[0]))
            .toArray(double[][]::new);
    for (DispersionCurve each :
        List.of(
            curve,
            read(written("dinver-target", curve), DispersionCurve.class),
            read(written("curve-text", curve), DispersionCurve.class))) {
      assertEquals(expected.length, each.getValues().size());
      for (int i = 0; i < expected.length; i++) {
        assertEquals(expected[i][0], each.getFrequenciesHz().get(i), 1e-6);
        assertEquals(expected[i][1], each.getValues().get(i), 1e-6);
        assertEquals(1, each.getSigmas().get(i) / expected[i][2], 0.003);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.10.1", "3.4.2"})
  void parametersBecomeBoundsThatHvInvCanBeGiven(String version) throws IOException {
    ParameterSpace space =
        read(sample("from_ln3_" + version + "_dinver.param"), ParameterSpace.class);
    assertEquals(Boolean.TRUE, space.getVsIncreases());
    for (ParameterSpace each :
        List.of(space, read(written("hv-inv-parameters", space), ParameterSpace.class))) {
      assertEquals(3, each.getLayers().size());
      assertArrayEquals(
          new double[] {0.666667, 75, 100, 600, 200, 1500, 0.2, 0.4, 2000, 2000},
          BoundsColumn.ALL.stream()
              .limit(10)
              .mapToDouble(column -> (Double) each.getLayers().get(0).eGet(column.attribute()))
              .toArray(),
          1e-9);
    }
  }

  @Test
  void aGradientBecomesLayersThatHoldItsWholeRange() throws IOException {
    String layer =
        "<ParamLayer name='%s'><shape>%s</shape><lastParamCondition>false</lastParamCondition>"
            + "<nSubayers>4</nSubayers><topMin>100</topMin><topMax>300</topMax><bottomMin>200</bottomMin><bottomMax>700</bottomMax>"
            + "<linkedTo>Not linked</linkedTo><isDepth>true</isDepth><dhMin>8</dhMin><dhMax>40</dhMax></ParamLayer>";
    byte[] xml =
        String.format(
                Locale.ROOT,
                "<Dinver><ParamGroundModel><ParamProfile><shortName>Vs</shortName>"
                    + layer
                    + layer
                    + "</ParamProfile></ParamGroundModel></Dinver>",
                "Vs0",
                "PowerLaw",
                "Vs1",
                "Uniform")
            .getBytes(StandardCharsets.UTF_16);
    Path file = scratch.resolve("gradient.param");
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          ByteBuffer.allocate(512)
              .put("contents.xml".getBytes(StandardCharsets.US_ASCII))
              .put(124, Integer.toOctalString(xml.length).getBytes(StandardCharsets.US_ASCII))
              .array());
      out.write(xml);
    }
    ParameterSpace space = read(file, ParameterSpace.class);
    assertEquals(5, space.getLayers().size());
    LayerBounds last = space.getLayers().get(3);
    assertEquals(
        List.of(2.0, 10.0, 100.0, 700.0),
        List.of(
            last.getMinThicknessM(),
            last.getMaxThicknessM(),
            last.getMinVsMS(),
            last.getMaxVsMS()));
    assertEquals(300, space.getLayers().get(4).getMaxVsMS());
    assertEquals(Boolean.FALSE, space.getVsIncreases());
    assertTrue(warnings.toString().contains("4 uniform layers"), warnings.toString());
  }

  @Test
  void hvInvsDepthsBecomeThicknesses() throws IOException {
    String text =
        """
    #Number of layers
    #Depth min [m]  #Depth max [m]
    3
        2.00     5.00   200.00   900.00   100.00   300.00  1800.00  1800.00     0.25     0.50
       20.00    40.00   400.00  1800.00   200.00   600.00  1900.00  2000.00     0.25     0.45
        0.00     0.00  1500.00  3000.00   700.00  1400.00  2200.00  2200.00     0.25     0.40
    """;
    LayerBounds second =
        read(Files.writeString(scratch.resolve("a.para"), text), ParameterSpace.class)
            .getLayers()
            .get(1);
    assertEquals(
        List.of(15.0, 38.0, 600.0, 1800.0),
        List.of(
            second.getMinThicknessM(),
            second.getMaxThicknessM(),
            second.getMaxVsMS(),
            second.getMaxVpMS()));
    Path bad = Files.writeString(scratch.resolve("b.para"), text.replace("600.00", "60.00"));
    assertTrue(
        assertThrows(InputException.class, () -> read(bad, Item.class))
            .getMessage()
            .contains("b.para, line 5: min_vs_m_s"));
  }

  @Test
  void aReportsCurvesAreThoseOfItsModels() throws IOException {
    List<Item> curves =
        Imports.read(sample("tar1_ln3_v342_m100_dc.txt"), Item.class, warnings::add);
    List<LayeredModel> models =
        Imports.read(sample("tar1_ln3_v342_m100_gm.txt"), LayeredModel.class, warnings::add);
    assertEquals(List.of(200, 100), List.of(curves.size(), models.size()));
    var last = (DispersionCurve) curves.get(199);
    assertArrayEquals(
        last.getValues().toArray(),
        ExtensionPoint.FORWARD_SOLVERS
            .find("modal")
            .orElseThrow()
            .get()
            .predictor(LayerStack.class, last, Settings.DEFAULTS)
            .predict(LayeredModels.toStack(models.get(99))),
        0.01);
  }

  @Test
  void qualityFactorsSurviveWriting() throws IOException {
    LayerStack stack =
        LayerStack.ofRows(
            new double[] {12, 450, 200, 1800, 30, 12}, new double[] {0, 1600, 850, 2100, 100, 60});
    for (String writer : List.of("csv", "model-text")) {
      assertArrayEquals(
          stack.parameters(),
          LayeredModels.toStack(
                  read(written(writer, LayeredModels.of("", stack)), LayeredModel.class))
              .parameters());
    }
  }

  @Test
  void aCutArchiveIsNamed() throws IOException {
    byte[] whole = Files.readAllBytes(sample("from_tar1_3.4.2_dinver.target"));
    Outcome outcome =
        Outcome.of(
            "invert",
            "--dispersion",
            Files.write(scratch.resolve("cut.target"), Arrays.copyOf(whole, whole.length / 2)));
    assertEquals(2, outcome.code());
    assertTrue(outcome.err().contains("cut.target: this Dinver file is damaged"), outcome.err());
  }
}
