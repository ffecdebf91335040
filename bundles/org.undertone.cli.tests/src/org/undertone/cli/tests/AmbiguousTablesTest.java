package org.undertone.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.InputException;
import org.undertone.core.io.AmbiguousInputException;
import org.undertone.core.io.Imports;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.StationTable;
import org.undertone.model.traveltime.WellPicks;
import org.undertone.model.volume.CurveGrid;

/** Tables that are odd but clear, and those that need a setting. A tilde is a line end, ^ a tab. */
class AmbiguousTablesTest {
  private record Clean(Class<? extends Item> kind, String text) {}

  private static final Map<String, Clean> CLEAN =
      Map.ofEntries(
          Map.entry(
              "model", new Clean(LayeredModel.class, "h,vp,vs,rho~5,400,180,1800~0,1500,700,2100")),
          Map.entry(
              "feet",
              new Clean(
                  LayeredModel.class, "h,vp,vs,rho~3.048,304.8,152.4,1800~0,1524,609.6,2100")),
          Map.entry("curve", new Clean(DispersionCurve.class, "f,c~2,1250~10,200")),
          Map.entry("slow", new Clean(DispersionCurve.class, "f,c~2,90~10,60")),
          Map.entry("errors", new Clean(DispersionCurve.class, "f,c,sigma~2,500,25~10,200,10")),
          Map.entry(
              "love", new Clean(DispersionCurve.class, "wave,f,group~love,2,1250~love,10,200")),
          Map.entry(
              "modes",
              new Clean(DispersionCurve.class, "wave,mode,f,c~rayleigh,0,2,500~love,1,9,400")),
          Map.entry(
              "grid",
              new Clean(CurveGrid.class, "node,x,y,f,c,sigma~A,0,0,2,1250,125~A,0,0,10,200,10")),
          Map.entry("well", new Clean(WellPicks.class, "depth_m,time_ms~3.048,12.5~6.096,20")),
          Map.entry(
              "bounds",
              new Clean(ParameterSpace.class, "min_h,max_h,min_vs,max_vs~1,5,100,300~,,400,900")),
          Map.entry("local", new Clean(StationTable.class, "name,x,y~Est #1,0,0~Est #2,10,5")),
          Map.entry(
              "globe",
              new Clean(StationTable.class, "name,lat,lon~A,19.33,-99.18~B,19.335,-99.185")));

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private String read(String kind, byte[] bytes, String settings) throws IOException {
    Path file = Files.write(folder.resolve("data"), bytes);
    return Contents.of(Imports.readArgument(file + settings, CLEAN.get(kind).kind, warnings::add));
  }

  private static byte[] bytes(String text) {
    return text.replace('~', '\n').replace('^', '\t').getBytes(UTF_8);
  }

  private void assertIsClean(String kind, byte[] bytes, String settings) throws IOException {
    assertEquals(read(kind, bytes(CLEAN.get(kind).text), ""), read(kind, bytes, settings));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          model  @ Espesor;Vp;Vs;Densidad~5,0;400;180;1.800~0;1.500;700;2.100
          model  @ h;vp;vs;rho~5;400;180;1 800~0;1 500,0;700;2 100
          model  @ h^vp^vs^rho~5^400^180^1 800~0^1 500^700^2 100
          model  @ h,vp,vs,rho~5,400,180,"1,800.0"~0,"1,500",700,"2,100"
          model  @ Espesor;Vp;Vs;Densidad~(m);(km/s);(km/s);(g/cm3)~5;0,4;0,18;1,8~0;1,5;0,7;2,1
          model  @ h vp vs rho~[m] [km/s] [km/s] [g/cc]~5 .4 .18 1.8~0 1.5 .7 2.1
          model  @ "h~(m)","Vp~(km/s)","Vs~(km/s)",rho~5,0.4,0.18,1800~,1.5,0.7,2100
          model  @ h,vp,vs,rho~5 m,400 m/s,0.18 km/s,1.8 g/cm3~0 m,1500 m/s,700 m/s,2100 kg/m3
          model  @ Layer #,h,vp,vs,ρ (g/cm³)~2,0,1500,700,2.1~1,5,400,180,1.8
          model  @ `#^h^vp^vs^rho~1^5^400^180^1800~2^0^1500^700^2100`
          model  @ h^^vp^vs^rho~5^400^^180^1800~0^^1500^700^^2100
          model  @ top_m,vp,vs,rho~5,1500,700,2100~0,400,180,1800
          model  @ Profundidad (m);Vp;Vs;Densidad~5;400;180;1800~semiespacio;1500;700;2100
          model  @ h,vp,vs,rho,qp,qs~5,400,180,1800,0,0~0,1500,700,2100,0,0~Total,,,
          model  @ |h|vp|vs|rho|~|---|---|---|---|~|5|400|180|1800|~|0|1500|700|2100|
          model  @ Model of 3 May 2024~2 ! layers~5 400 180 1800 // silt~0 1500 700 2100
          model  @ `# thickness in m, velocities in km/s~2~5 0.4 0.18 1.8~0 1.5 0.7 2.1`
          model  @ 2~h vp vs rho~5 400 180 1800~0 1500 700 2100
          curve  @ Frequency, f (Hz)^Phase velocity, c (m s-1)~2^1250~10^200
          curve  @ FrequencyHz,PhaseVelocity~2,1250~10,200~~Picked by eye on 3rd May
          curve  @ `# Columns: period velocity~0.5 1250~0.1 200`
          curve  @ `# c,f~1250 2~200 10`
          curve  @ T (ms);Lentitud (ms/m)~500;0,8~100;5
          curve  @ λ (m),c~625,1250~20,200~,0
          curve  @ Site 12~2 1250~10 200
          curve  @ Dispersion curve~~2 1250~10 200
          errors @ `# frequency vs velocity~2 500 25~10 200 10`
          errors @ Frequency and velocity at the site~2 500 25~10 200 10
          errors @ f,c,error~2,500,5%~10,200,5 %
          errors @ f,c,sigma (s/km)~2,500,0.1~10,200,0.25
          love   @ f,group~Love~2,1250~10,200
          grid   @ Nodo;Este;Norte;Longitud de onda (m);Lentitud (s/km);Error~A;0;0;625;0,8;0,08~A;0;0;20;5;0,25
          well   @ Profundidad (pies);Tiempo de viaje (s)~10;0,0125~20;0,02
          modes  @ Rayleigh~f,c~2,500~Love, mode 1~f,c~9,400
          modes  @ `2 500~# love mode 1~9 400`
          love   @ Love waves, group velocity~f,velocity~2,1250~10,200
          bounds @ Espesor (m);;Vs (km/s);~mín;máx;mín;máx~1;5;0,1;0,3~-;-;0,4;0,9
          bounds @ capa,h_min,h_max,vs_min,vs_max~2,,,400,900~1,1,5,100,300
          local  @ id,station,x,y~1,Est #1,0,0~2,Est #2,10,5
          local  @ name^x^y~Est #1^0^0~Est #2^10^5
          globe  @ Punto;Latitud;Longitud~A;19°19'48"N;99°10'48"O~B;19,335 N;99° 11,1' W
          """)
  void whatIsClearIsRead(String kind, String text) throws IOException {
    assertIsClean(kind, bytes(text), "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          model  @ h;vp;vs;rho~5;400;180;1.800~0;1.500;700;2.100         @ line 3 @ decimal=comma @ decimal=comma
          model  @ h,vp,vs,rho~5,400,180,"1,800"~0,"1,500",700,"2,100"   @ line 2 @ decimal=point @ decimal=point
          model  @ 2~5 0.4 0.18 1.8~0 1.5 0.7 2.1                        @ line 2 @ units=m:km/s @ units=m:km/s
          model  @ h,vp_km_s,vs_km_s,rho~0.005,0.4,0.18,1.8~0,1.5,0.7,2.1 @ km/s  @ units=km @ units=km
          model  @ depth,vp,vs,rho~5,400,180,1800~30,1500,700,2100       @ line 1 @ columns=bottom_m:vp_m_s:vs_m_s:density_kg_m3 @ columns=bottom:vp:vs:rho
          model  @ h,vp,vs,vs,rho~5,400,1,180,1800~0,1500,1,700,2100     @ line 1 @ columns=h:vp:NAME:NAME:rho @ columns=h:vp:skip:vs:rho
          feet   @ h,vp (ft/s),vs (ft/s),rho~10,1000,500,1800~0,5000,2000,2100 @ ft/s @ units=ft @ units=ft
          feet   @ `# all in feet~2~10 1000 500 1800~0 5000 2000 2100`   @ line 1 @ units=ft @ units=ft:ft/s
          curve  @ 2 1.25~10 0.2                                         @ line 1 @ units=km/s @ units=km/s
          curve  @ 1250 2~200 10                                         @ velocities @ columns=phase_m_s:frequency_hz @ columns=phase:frequency
          model  @ h,vp,vs,rho~5,400,180,17.65197~0,1500,700,20.593965   @ too low @ units=kN/m3 @ units=kN/m3
          grid   @ node;x;y;f;c;sigma~A;0;0;2;1.250;125~A;0;0;10;200;10  @ line 2 @ decimal=comma @ decimal=comma
          well   @ `# depth in feet~10 12.5~20 20`                       @ line 1 @ units=ft @ units=ft:ms
          curve  @ 2 0.8~10 5                                            @ line 1 @ units=s/km @ units=s/km
          slow   @ 2 0.09~10 0.06                                        @ line 1 @ units=km/s @ units=km/s
          curve  @ tempo,ritmo~0.5,1250~0.1,200                          @ line 1 @ columns=NAME:NAME @ columns=period_s:phase_m_s
          curve  @ `# measured against period~0.5 1250~0.1 200`          @ line 1 @ columns=period:phase_m_s @ columns=period:phase_m_s
          curve  @ f,c~2,1250~5,NaN~10,200                               @ line 3 @ missing=NaN @ missing=NaN
          curve  @ f,c~2,1250~5,9999~10,200                              @ line 3 @ missing=9999 @ missing=9999
          love   @ wave,f,group~love,2,1250~love,5,-999~love,10,200      @ line 3 @ missing=-999 @ missing=-999
          bounds @ min_h,max_h,min_vs,max_vs~1,5,0.1,0.3~,,0.4,0.9       @ line 2 @ units=m:km/s @ units=m:km/s
          bounds @ min_h,max_h,min_vs,max_vs,min_nu,max_nu~1,5,100,300,0,0~0,0,400,900,0,0 @ line 2 @ missing=0 @ missing=0
          globe  @ A -99.18 19.33~B -99.185 19.335                       @ line 1 @ columns=name:longitude:latitude @ columns=name:lon:lat
          """)
  void whatIsAmbiguousNamesTheSettingThatSettlesIt(
      String kind, String text, String cause, String named, String setting) throws IOException {
    String message =
        assertThrows(AmbiguousInputException.class, () -> read(kind, bytes(text), "")).getMessage();
    assertTrue(message.contains(cause) && message.contains(named), message);
    assertIsClean(kind, bytes(text), "," + setting);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          globe @ name,lat,lon~A,19.33,-99.18~B,0,0                 @                   @ line 3: its coordinates are 0 and 0
          local @ name,x,y~A,485000,2137000~B,485010,2137020~C,0,0  @                   @ line 4: its coordinates are 0 and 0
          model @ 3~h vp vs rho~5 400 180 1800~0 1500 700 2100      @                   @ line 1: the layer count is 3
          model @ h,vp,vs,rho~3~5,400,180,1800~0,1500,700,2100      @                   @ line 2: the layer count is 3
          model @ 2,5,400,180,1800~0,1500,700,2100                  @                   @ line 2: this layer has 4 values
          model @ h,vp,vs,rho~5,400,0.18,1800~0,1500,0.7,2100       @                   @ seem to be in km/s
          model @ h;vp;vs;rho~2.5;400;180;1800                      @ ,decimal=comma    @ does not have the decimal mark
          curve @ f,c~2,1250                                        @ ,decimal=dot      @ Give one of point, comma
          curve @ f;c~2;1,250~10;1,100                              @                   @ set decimal=point
          curve @ f,c~2,500~# c,f~400,20                            @                   @ line 3: this header has other
          curve @ f,c_km_s,sigma~2,0.5,25                           @                   @ larger than the velocities
          curve @ 2 1250                                            @ ,columns=foo:bar  @ does not name the columns
          curve @ f,c~2,1250                                        @ ,unit=km/s        @ columns, units, decimal
          """)
  void whatIsWrongIsRefused(String kind, String text, String settings, String expected) {
    String message =
        assertThrows(
                InputException.class,
                () -> read(kind, bytes(text), settings == null ? "" : settings))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aColumnOfTimesIsNotTakenForPeriods() throws IOException {
    Path file = Files.write(folder.resolve("z.csv"), bytes("t,velocity~0,1~0.01,-2~0.02,3~"));
    assertEquals("100", Outcome.of("info", file).table().get(0).get("rate_hz"));
    assertEquals(
        "Recording", Imports.read(file, Item.class, warnings::add).get(0).eClass().getName());
  }

  @Test
  void thousandsMayBeGroupedInAWorkbooksTextButNeverInItsNumbers() throws IOException {
    assertIsClean(
        "curve", new Xlsx().sheet("A", "f;c~2,0;<c t=\"str\"><v>1.250</v></c>~10;200").bytes(), "");
    byte[] book = new Xlsx().sheet("A", "f;c~1.125;500~100;200").bytes();
    assertTrue(read("curve", book, "").contains("[1.125, 100]"));
  }

  @Test
  void anotherCodePageIsWarnedOfAndCanBeSet() throws IOException {
    String name = "\u0413\u0438\u0437\u0430";
    byte[] bytes = ("name,x,y\n" + name + ",1,2").getBytes(Charset.forName("windows-1251"));
    read("local", bytes, "");
    assertTrue(warnings.toString().contains("encoding="), warnings.toString());
    assertTrue(read("local", bytes, ",encoding=windows-1251").contains(name));
  }

  @Test
  void aWorkbookGivesTheSheetThatHoldsWhatIsWanted() throws IOException {
    Xlsx book =
        new Xlsx()
            .sheet(
                "Modelo",
                "h;vp;vs;rho~5;<c><f>2*200</f><v>400</v></c>;180;1800~0;1500;<c t=\"inlineStr\"><is><r><t>7</t></r><r><t>00</t></r></is></c>;2100")
            .sheet(
                "Curva",
                "f;c;Error (%)~2;<c s=\"0\"><v>500</v></c>;<c s=\"2\"><v>0.05</v></c>~10;200;5");
    assertIsClean("model", book.bytes(), "");
    assertIsClean("errors", book.bytes(), "");
    assertEquals(2, Imports.read(folder.resolve("data"), Item.class, warnings::add).size());
    byte[] two = book.sheet("Otra", "f,c~2,1250~10,200").bytes();
    String message =
        assertThrows(AmbiguousInputException.class, () -> read("curve", two, "")).getMessage();
    assertTrue(message.contains("sheet=Curva or sheet=Otra"), message);
    assertIsClean("curve", two, ",sheet=otra");
    assertIsClean("errors", two, ",sheet=2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          <c s="1"><v>45414</v></c>           @ 2024-05-02
          <c t="e"><v>#DIV/0!</v></c>         @ #DIV/0!
          <c><f>A1*2</f></c>                  @ formula with no saved value
          """)
  void aCellThatOnlyLooksLikeANumberIsRefusedByItsRow(String cell, String shown) {
    byte[] book = new Xlsx().sheet("Hoja1", "Curva~~f;c~2;500~" + cell + ";200").bytes();
    String message = assertThrows(InputException.class, () -> read("curve", book, "")).getMessage();
    assertTrue(
        message.contains("sheet 'Hoja1', row 5: column 1") && message.contains(shown), message);
  }

  @Test
  void settingsFollowAFileOfFrequenciesToo() throws IOException {
    Path model = Files.write(folder.resolve("model"), bytes(CLEAN.get("model").text));
    Path periods = Files.write(folder.resolve("periods"), bytes("0.5~0.1"));
    Path spanish = Files.write(folder.resolve("spanish"), bytes("Frecuencia (Hz)~2,0~10"));
    for (String frequencies : List.of(periods + ",columns=period_s", spanish.toString())) {
      assertEquals(
          Outcome.of("dispersion", model, "--frequencies", "2,10").table().toString(),
          Outcome.of("dispersion", model, "--frequencies", frequencies).table().toString());
    }
  }
}
