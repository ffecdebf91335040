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
  void faultsNameTheirLine() {
    String header = "source_x_m,source_y_m,receiver_x_m,receiver_y_m,time_ms\n";
    Map.of(
            header + "0,0,5,0,1\n0,0,5,1,fast\n",
            "line 3: column 5 holds 'fast'",
            "source_x_m,source_y_m,receiver_x_m,receiver_y_m\n0,0,5,0\n",
            "no column is headed time",
            "2\n0 0\n1 0\n1\n#s g t\n1 3 0.01\n",
            "line 6: there is no sensor 3")
        .forEach(
            (text, message) -> {
              String said = assertThrows(InputException.class, () -> read(text)).getMessage();
              assertTrue(said.contains(message), said);
            });
  }
}
