package org.undertone.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.InputException;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.ParameterSpace;

/** Files as people save them. In the samples a tilde stands for a line end. */
class ReadersTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private List<? extends Item> read(byte[] bytes, Class<? extends Item> wanted) throws IOException {
    var source =
        new Source(Files.write(folder.resolve("sample.txt"), bytes), wanted, warnings::add);
    return Stream.<SurveyReader>of(
            new ModelReader(), new DispersionReader(), new HvReader(), new BoundsReader())
        .max(Comparator.comparingDouble(reader -> reader.confidence(source)))
        .orElseThrow()
        .read(source);
  }

  private List<? extends Item> read(String text) throws IOException {
    return read(text.replace('~', '\n').getBytes(UTF_8), Item.class);
  }

  private static void assertIsTheModel(Item item) {
    LayerStack stack = LayeredModels.toStack((LayeredModel) item);
    assertArrayEquals(new double[] {2.5, 0}, stack.values(LayerProperty.THICKNESS), 1e-9);
    assertArrayEquals(new double[] {400, 1500}, stack.values(LayerProperty.VP), 1e-9);
    assertArrayEquals(new double[] {180, 700}, stack.values(LayerProperty.VS), 1e-9);
    assertArrayEquals(new double[] {1800, 2100}, stack.values(LayerProperty.DENSITY), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2~2.5 400 180 1800~0 1500 700 2100",
        "# Layered model 7: value=0.1~2~  2.5\t400 180   1800 20 10~~0 1500 700 2100 50 25~",
        "2\r2,5 400 180 1800\r0 1500 700 2100\r",
        "2.5D0 4.0E+02 180 1.8~0 1500 700 2.1",
        "thickness_m,vp_m_s,vs_m_s,density_kg_m3~2.5,400,180,1800~0,1500,700,2100",
        "Site 12~~\"Vs [km/s]\",\"Vp [km/s]\",Thickness,RHO,note~0.18,0.4,2.5,1800,\"silt, dry\"~0.7,1.5,,2100,rock~,,,,",
        "sep=;~Espesor (m);Vp (m/s);Vs (m/s);Densidad (g/cm³)~2,5;400;180;1,8~0;1500;700;2,1",
        "h (m) Vp (m/s) Vs (m/s) density (kg/m^3)~2.5 400 180 1800~inf 1500 700 2100"
      })
  void theseAreAllOneModel(String text) throws IOException {
    assertIsTheModel(read(text).get(0));
  }

  @Test
  void encodingsMakeNoDifference() throws IOException {
    String text = "Año 2020\r\nespesor;vp;vs;densidad\r\n2,5;400;180;1800\r\n0;1500;700;2100\r\n";
    for (Charset charset : List.of(UTF_16, UTF_16LE, Charset.forName("windows-1252"))) {
      assertIsTheModel(read(text.getBytes(charset), Item.class).get(0));
    }
    assertIsTheModel(read("\uFEFF2~2.5 400 180 1800~0 1500 700 2100").get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frequency_hz,phase_m_s,sigma_m_s~2,500,25~10,200,10",
        "10 200 10~2 500 25~30 0 0",
        "2 0.002 1.0513157894736842~10 0.005 1.0513157894736842",
        "2 0.002 0.0001~10 0.005 0.00025",
        "#Frequency,Velocity,Velstd~2,500,25~10,200,10",
        "Periodo (s);Velocidad (km/s);Error (%)~0,5;0,5;5~0,1;0,2;5",
        "wavelength_m\tslowness_s_km\tsigma~250\t2\t0.1~20\t5\t0.25",
        "frequency_hz,phase_km_s,sigma~2,0.5,0.025~10,0.2,0.01~20,,"
      })
  void theseAreAllOneDispersionCurve(String text) throws IOException {
    var curve = (DispersionCurve) read(text).get(0);
    assertEquals("Rayleigh 0 phase", Curves.branch(curve));
    assertArrayEquals(new double[] {2, 10}, curve.getFrequenciesHz().toArray(), 1e-9);
    assertArrayEquals(new double[] {500, 200}, curve.getValues().toArray(), 1e-9);
    assertArrayEquals(new double[] {25, 10}, curve.getSigmas().toArray(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wave,mode,frequency_hz,phase_m_s~rayleigh,0,2,500~Love,1,9,400~rayleigh,0,3,450",
        "# 1 Rayleigh dispersion mode(s)~# Mode 0~2 0.002~# 2 Love dispersion mode(s)~# Mode 1~9 0.0025"
      })
  void oneFileMayHoldSeveralBranches(String text) throws IOException {
    assertEquals(
        List.of("sample, Rayleigh 0 phase", "sample, Love 1 phase"),
        read(text).stream().map(Item::getName).toList());
  }

  @Test
  void geopsysHvIsQuadraticWithLogNormalErrors() throws IOException {
    var curve =
        (HvCurve)
            read("# GEOPSY output version 1.1~# f0 from average\t0.7~# Frequency\tAverage\tMin\tMax~0.3\t2\t1.6\t2.5")
                .get(0);
    assertEquals(HvConvention.QUADRATIC, curve.getConvention());
    assertEquals(2 * Math.log(1.25), curve.getSigmas().get(0), 1e-12);
  }

  @Test
  void hvInvsColumnsAreATotalWithoutErrors() throws IOException {
    var curve = (HvCurve) read("0.1 1.36~0.2 4.5").get(0);
    assertEquals(HvConvention.TOTAL, curve.getConvention());
    assertNull(curve.getSigmas());
  }

  @Test
  void whatIsLeftOutIsReported() throws IOException {
    read("frequency_hz,phase_m_s,sigam~2,500,5~3,0,5");
    assertEquals(2, warnings.size());
    assertTrue(
        warnings.get(0).endsWith("not used: sigam.") && warnings.get(1).contains("1 row"),
        warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LayeredModel    | 3~2 400 180 1800~0 1500 700 2100            | line 1: the layer count is 3, but 2
          LayeredModel    | 2~2 180 400 1800~0 1500 700 2100            | line 2: Vp must be more
          LayeredModel    | 2~2 400 NaN 1800~0 1500 700 2100            | line 2: column 3 holds 'NaN'
          LayeredModel    | 2~2 0.4 0.18 1800~0 1.5 0.7 2100            | line 2: the velocities seem to be in km/s
          LayeredModel    | 2~0 400 180 1800~0 1500 700 2100            | line 2: the thickness must be above 0
          LayeredModel    | 2~2 400 180~0 1500 700 2100                 | line 2: a layer has 3 values
          LayeredModel    | h,vp,vs_knots,rho~2,400,180,1800            | line 1: no column is headed vs
          LayeredModel    | h;vp;vs;rho~2.5;1,400;180;1800              | line 2: the comma in '1,400' could be
          DispersionCurve | 2 0.5~10 0.2                                | line 1: this is not a velocity in m/s
          DispersionCurve | frequency_hz,group~2,0.5                    | seem to be in km/s
          DispersionCurve | tempo,speed~2,500                           | line 1: the column names 'tempo,speed'
          DispersionCurve | frequency_hz,phase_m_s~-2,500               | line 2: the frequency is -2
          DispersionCurve | frequency_hz,phase_m_s~2,5,500,3            | line 2: there are 4 values under 2
          DispersionCurve | frequency_hz,phase_m_s,sigma~2,500,5~3,400, | line 3: the standard deviation is zero or missing
          DispersionCurve | frequency_hz,phase_m_s                      | line 1: no data follow
          HvCurve         | 2 500~10 200                                | does not look like H/V
          ParameterSpace  | min_vs_m_s,max_vs_m_s~300,200               | line 2: min_vs is above max_vs
          """)
  void badInputIsNamedByFileAndLine(String kind, String text, String expected)
      throws ReflectiveOperationException {
    Class<? extends Item> wanted =
        Class.forName(Item.class.getPackageName() + "." + kind).asSubclass(Item.class);
    String message =
        assertThrows(
                InputException.class, () -> read(text.replace('~', '\n').getBytes(UTF_8), wanted))
            .getMessage();
    assertTrue(
        message.startsWith(folder.resolve("sample.txt").toString()) && message.contains(expected),
        message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2~2.123456789012345 400 180 1800~0 1500 700 2100",
        "wave,mode,frequency_hz,group_m_s,sigma~love,2,2,500,25~love,2,10,-3,10",
        "frequency_hz,hv,sigma,convention~1,2,0.1,geometric",
        "min_thickness_m,max_thickness_m,vs_min,vs_max,min_poisson,max_poisson~1,5,100,300,0.3,0.4~,,400,900,,"
      })
  void whatIsWrittenIsReadBackExactly(String text) throws IOException {
    Item item = read(text).get(0);
    assertEquals(text.startsWith("min"), item instanceof ParameterSpace);
    for (SurveyWriter writer :
        Stream.of(new CsvWriter(), new ModelTextWriter())
            .filter(each -> each.canWrite(item))
            .toList()) {
      var out = new ByteArrayOutputStream();
      writer.write(item, out);
      assertTrue(
          EcoreUtil.equals(item, read(out.toByteArray(), Item.class).get(0)), out.toString(UTF_8));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void eachStationKeepsItsOwnConvention() throws IOException {
    List<? extends Item> curves =
        read(
            "station,frequency_hz,hv,convention~A,1,2,total~A,2,3,total~B,1,2,geometric~B,2,3,geometric~");
    assertEquals(
        List.of(HvConvention.TOTAL, HvConvention.GEOMETRIC),
        curves.stream().map(curve -> ((HvCurve) curve).getConvention()).toList());
  }
}
