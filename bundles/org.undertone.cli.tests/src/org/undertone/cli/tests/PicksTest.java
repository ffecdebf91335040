package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.Picks;

/** Picks from the formats that people have. */
class PicksTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Picks read(Path file) {
    return Imports.read(file, Picks.class, warnings::add).get(0);
  }

  private Picks read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("picks.csv"), text));
  }

  /** Least squares on the times, as the values that come with the data were computed. */
  private static double uniformVelocity(Picks picks) {
    double squares = 0;
    double products = 0;
    for (int i = 0; i < picks.getTimesMs().size(); i++) {
      double distance =
          Math.hypot(
              picks.getReceiverXM().get(i) - picks.getSourceXM().get(i),
              picks.getReceiverYM().get(i) - picks.getSourceYM().get(i));
      squares += distance * distance;
      products += distance * picks.getTimesMs().get(i);
    }
    return 1e3 * squares / products;
  }

  @Test
  void fieldFilesGiveTheirKnownVelocities() {
    Picks radar = read(Folders.shared("data/traveltime/arrenaes/AM13_data.eas"));
    assertEquals(702, radar.getTimesMs().size());
    assertEquals(0.142298e9, uniformVelocity(radar), 1e3);
    assertEquals(-2, radar.getSourceYM().get(0));
    assertEquals(0.8e-6, radar.getSigmasMs().get(0), 1e-15);
    Picks refraction = read(Folders.shared("data/traveltime/koenigsee/koenigsee.sgt"));
    assertEquals(714, refraction.getTimesMs().size());
    assertEquals(1366.4, uniformVelocity(refraction), 0.05);
    Picks wells = read(Folders.shared("data/traveltime/peip/crosswell.csv"));
    assertEquals(2891.0, uniformVelocity(wells), 0.05);
    assertEquals(-1600, wells.getReceiverYM().get(7));
  }

  @Test
  void unitsDepthsAndMissingPicksAreUnderstood() throws IOException {
    Picks picks =
        read(
            "Source X (m);Source depth (m);Receiver X (m);Receiver depth (m);Time (\u00B5s);sigma_ms\n"
                + "0;1;10;1;2500,5;0,1\n0;1;10;2;;\n0;1;10;3;-999;\n0;1;10;4;NaN;\n0;1;10;1;2600;\n");
    assertArrayEquals(new double[] {2.5005, 2.6}, picks.getTimesMs().toArray(), 1e-12);
    assertArrayEquals(new double[] {0.1, 0.1}, picks.getSigmasMs().toArray(), 1e-12);
    assertEquals(-1, picks.getSourceYM().get(0));
    assertTrue(warnings.get(0).contains("left out (3)"), warnings.toString());
  }

  @Test
  void deviatedHolesKeepTheirVelocityInThePlane() throws IOException {
    var text = new StringBuilder("sx,sy,source_elevation,rx,ry,receiver_elevation,time_ms\n");
    for (int i = 0; i < 25; i++) {
      double drift = 0.2 * (i % 5) * (i % 5);
      double time = Math.sqrt(900 + Math.pow(40 + drift, 2) + Math.pow(i / 5 - i % 5, 2)) / 2;
      text.append("100,200," + i / 5 + ",130," + (240 + drift) + "," + i % 5 + "," + time + "\n");
    }
    assertEquals(2000, uniformVelocity(read(text.toString())), 1e-6);
  }

  @Test
  void mtclabFilesTimeTablesAndMappedColumnsAgree() throws IOException {
    Path sources = Files.writeString(folder.resolve("a-sources.cor"), "% n x y\n1 0 -1\n2 0 -2\n");
    Path receivers =
        Files.writeString(folder.resolve("a-receivers.cor"), "1 9 -1\n2 9 -3\n3 9 -5\n");
    Path times =
        Files.writeString(folder.resolve("a.tim"), "4.1 41\n0 0\n4.3 43\n4.4 44\n4.5 45\n4.6 46\n");
    Picks picks = read(times);
    assertEquals(Doubles.of(4.1, 4.3, 4.4, 4.5, 4.6), picks.getTimesMs());
    assertEquals(Doubles.of(-1, -5, -1, -3, -5), picks.getReceiverYM());
    String expected =
        Outcome.of("picks", times, "--sources", sources, "--receivers", receivers).out();
    assertEquals(picks.getTimesMs(), read(expected).getTimesMs());
    Path gap =
        Files.writeString(folder.resolve("gap.txt"), Files.readString(times).replace("4.1", "NaN"));
    Path named = Files.writeString(folder.resolve("named.txt"), "S1 0 -1 good\nS2 0 -2 noisy\n");
    assertEquals(
        Doubles.of(4.3, 4.4, 4.5, 4.6),
        read(Outcome.of("picks", gap, "--sources", named, "--receivers", receivers).out())
            .getTimesMs());
    Path headed = Files.writeString(folder.resolve("headed.txt"), "a b c\n1 0 -1\n2 0 -2\n");
    String said = Outcome.of("picks", times, "--sources", headed, "--receivers", receivers).err();
    assertTrue(said.contains("line 1 has no known headings"), said);
    assertTrue(
        Outcome.of(
                "picks",
                times,
                "--sources",
                sources,
                "--receivers",
                receivers,
                "--time-column",
                2,
                "--time-unit",
                "ns")
            .out()
            .contains("time_ns\n0,-1,9,-1,41"));
    Path table = Files.writeString(folder.resolve("table.txt"), "4.1 4.4\n0 4.5\n4.3 4.6\n");
    assertEquals(
        expected, Outcome.of("picks", table, "--sources", sources, "--receivers", receivers).out());
    assertTrue(
        Outcome.of("picks", table, "--sources", receivers, "--receivers", receivers)
            .err()
            .contains("for 3 sources and 3 receivers"));
    Path rows =
        Files.writeString(
            folder.resolve("rows.txt"),
            "7 4.1 0 1 9 1\n7 4.3 0 1 9 5\n7 4.4 0 2 9 1\n7 4.5 0 2 9 3\n7 4.6 0 2 9 5\n");
    assertEquals(
        expected,
        Outcome.of(
                "picks",
                rows,
                "--columns",
                "skip,time,source_x,source_depth,receiver_x,receiver_depth")
            .out());
    Picks sheet =
        read(
            "source_x_m,,0,0\nsource_depth_m,,1,2\nreceiver_x_m,receiver_depth_m,time_ms\n9,1,4.1,4.4\n9,3,,4.5\n9,5,4.3,4.6\n");
    assertEquals(Doubles.of(4.1, 4.4, 4.5, 4.3, 4.6), sheet.getTimesMs());
    assertEquals(Doubles.of(-1, -2, -2, -1, -2), sheet.getSourceYM());
  }

  private Path mtclab(String sources, String receivers, String times) throws IOException {
    Files.writeString(folder.resolve("m-sources.cor"), sources);
    Files.writeString(folder.resolve("m-receivers.cor"), receivers);
    return Files.writeString(folder.resolve("m.tim"), times);
  }

  private Outcome joined(Path times, Object... flags) {
    List<Object> words = new ArrayList<>(List.of("picks", times));
    words.addAll(List.of("--sources", folder.resolve("m-sources.cor")));
    words.addAll(List.of("--receivers", folder.resolve("m-receivers.cor")));
    words.addAll(List.of(flags));
    return Outcome.of(words.toArray());
  }

  @Test
  void mtclabColumnsGoByTheirHeadingsAndUnits() throws IOException {
    Path times =
        mtclab(
            "Profundidad (cm);X (cm);No\n100;0;1\n200;0;2\n",
            "% y_ft n x_ft\n-10 1 30\n-20 2 30\n",
            "n,Time (s)\n1,0.0041\n2,0.0042\n3,0.0043\n4,0.0044\n");
    for (Picks picks : List.of(read(times), read(joined(times).out()))) {
      assertArrayEquals(new double[] {4.1, 4.2, 4.3, 4.4}, picks.getTimesMs().toArray(), 1e-9);
      assertEquals(Doubles.of(-1, -1, -2, -2), picks.getSourceYM());
      assertEquals(9.144, picks.getReceiverXM().get(0), 1e-9);
      assertEquals(-6.096, picks.getReceiverYM().get(1), 1e-9);
    }
    assertTrue(joined(times, "--time-unit", "ms").err().contains("the times are headed s"));
    String hole = "1 9 -1\n2 9 -3\n";
    Picks table =
        read(mtclab("x y z\n0 -1 0\n0 -2 0\n", hole, "t_us t_us\n4100 4300\n4200 4400\n"));
    assertArrayEquals(new double[] {4.1, 4.2, 4.3, 4.4}, table.getTimesMs().toArray(), 1e-9);
    assertEquals(Doubles.of(-1, -1, -2, -2), table.getSourceYM());
    Picks oblique = read(mtclab("x y depth\n0 0 1\n", "x y depth\n3 4 1\n3 4 13\n", "2.5\n6.5\n"));
    assertEquals(2000, uniformVelocity(oblique), 1e-9);
  }

  @Test
  void rowsOfNumbersGoByTheirHeadings() throws IOException {
    Path rows =
        Files.writeString(
            folder.resolve("rows.txt"),
            "t_us sigma_ms rx_km receiver_depth sx source_depth\n4100 0.1 0.009 3 0 1\n");
    Picks picks = read(Outcome.of("picks", rows).out());
    assertEquals(4.1, picks.getTimesMs().get(0), 1e-9);
    assertEquals(0.1, picks.getSigmasMs().get(0), 1e-9);
    assertEquals(9, picks.getReceiverXM().get(0), 1e-9);
    assertEquals(-3, picks.getReceiverYM().get(0));
  }

  @Test
  void damagedMtclabFilesAreNamedWithTheirLine() throws IOException {
    String sources = "1 0 -1\n2 0 -2\n";
    String receivers = "1 9 -1\n2 9 -3\n";
    String times = "4.1\n4.2\n4.3\n4.4\n";
    for (List<String> fault :
        List.of(
            List.of("1 0\n2 0\n", receivers, times, "m-sources.cor: its first column counts"),
            List.of("n x y\n1 0\n2 0\n", receivers, times, "m-sources.cor, line 2: column 3"),
            List.of(sources, "1 9 -1\n9 -3\n", times, "m-receivers.cor, line 2: column 3"),
            List.of("?0 -1\n0 -2\n", receivers, times, "m-sources.cor, line 1: this is no row"),
            List.of("y n other\n-1 1 0\n-2 2 0\n", receivers, times, "only one coordinate"),
            List.of("% in feet\n" + sources, receivers, times, "line 1: this line speaks of feet"),
            List.of(sources, receivers, "% set 1\nx" + times, "m.tim, line 2: this is no row"),
            List.of(sources, receivers, "time_ms\n4.x1\n4.2\n4.3\n4.4\n", "m.tim, line 2: "))) {
      Path file = mtclab(fault.get(0), fault.get(1), fault.get(2));
      String said = assertThrows(InputException.class, () -> read(file)).getMessage();
      assertTrue(said.contains(fault.get(3)), said);
    }
    assertTrue(joined(mtclab(sources, receivers, "x" + times)).err().contains("m.tim, line 1: "));
    read(mtclab("1 0\n2 0\n", "1 9\n2 9\n", times));
    assertTrue(warnings.toString().contains("a coordinate is missing"), warnings.toString());
  }

  @Test
  void geoEasColumnsGoByTheirNames() throws IOException {
    Picks picks =
        read(
            "A title\n5\ntime_us\nsource_x\nsource_depth\nreceiver_x\nreceiver_depth\n2500 0 1 5 2\n2600 0 1 5 3\n");
    assertEquals(Doubles.of(2.5, 2.6), picks.getTimesMs());
    assertEquals(Doubles.of(-2, -3), picks.getReceiverYM());
  }

  @Test
  void faultsNameTheirLine() {
    String header = "source_x_m,source_y_m,receiver_x_m,receiver_y_m,time_ms\n";
    Map.of(
            header + "0,0,5,0,1\n0,0,5,1,fast\n",
            "line 3: column 5 holds 'fast'",
            "source_x_m,source_y_m,receiver_x_m,receiver_y_m\n0,0,5,0\n",
            "no column is headed time",
            "2\n0 0\n1 0\n1\n#s g t\n1 3 0.01\n",
            "line 6: there is no sensor 3",
            "2\n0 0\n1 0\n1\n#s g t\n1 2 1e308\n",
            "line 6: '1e308' is too large")
        .forEach(
            (text, message) -> {
              String said = assertThrows(InputException.class, () -> read(text)).getMessage();
              assertTrue(said.contains(message), said);
            });
  }
}
