package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.io.Imports;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.PairPicks;
import org.undertone.model.survey.Item;

/** Maps and checkerboards from tables of picks. */
class InterferometryMapsTest {
  private static final String HEADER =
      "station_a,station_b,x_a_m,y_a_m,x_b_m,y_b_m,frequency_hz,phase_m_s\n";

  @TempDir static Path scratch;

  /**
   * Fifteen stations 40 m apart in a triangle, over ground that is 200 m/s west of x = 80 m and 300
   * east of it.
   */
  private static Path triangle() throws IOException {
    List<double[]> places = new ArrayList<>();
    for (int row = 0; row < 5; row++) {
      for (int i = row; i < 5; i++) {
        places.add(new double[] {40 * i - 20 * row, 20 * Math.sqrt(3) * row});
      }
    }
    var text = new StringBuilder(HEADER);
    for (int a = 0; a < places.size(); a++) {
      for (int b = 0; b < a; b++) {
        double[] from = places.get(a);
        double[] to = places.get(b);
        double span = Math.abs(from[0] - to[0]);
        double west =
            span == 0
                ? (1 + Math.signum(80 - from[0])) / 2
                : Math.max(0, Math.min(1, (80 - Math.min(from[0], to[0])) / span));
        double wild = a == 9 && b == 0 ? 2 : 1;
        text.append(
            "S"
                + a
                + ",S"
                + b
                + ","
                + from[0]
                + ","
                + from[1]
                + ","
                + to[0]
                + ","
                + to[1]
                + ",10,"
                + wild / (west / 200 + (1 - west) / 300)
                + "\n");
      }
    }
    return Files.writeString(scratch.resolve("triangle.csv"), text);
  }

  @Test
  void aMapShowsTwoHalvesDespiteAWildPick() throws IOException {
    for (CSVRecord cell :
        Outcome.of("velocity-maps", triangle(), "--cell", 40, "--smoothing", 0.2).table()) {
      double truth = number(cell, "x_m") < 80 ? 200 : 300;
      assertEquals(
          truth,
          number(cell, "phase_m_s"),
          number(cell, "rays") >= 10 ? 0.05 * truth : 2 * number(cell, "sigma_m_s"),
          cell.toString());
    }
  }

  @Test
  void theCheckerboardNeedsLargerCellsWithMoreNoise() throws IOException {
    double noisy =
        Outcome.of("checkerboard", triangle(), "--json")
            .json()
            .get("suggested_cell_m")
            .getAsDouble();
    double quiet =
        Outcome.of("checkerboard", triangle(), "--noise", 0, "--json")
            .json()
            .get("suggested_cell_m")
            .getAsDouble();
    assertTrue(quiet > 10 && quiet < noisy && noisy <= 40, quiet + " and " + noisy);
  }

  @Test
  void picksMayBeInASpanishWorkbookWithPeriodsAndGaps() throws IOException {
    String rows =
        "Estaci\u00F3n A;Estaci\u00F3n B;xA (km);yA (km);xB (km);yB (km);Periodo (s);Velocidad de fase (km/s);Grupo (m/s);Notas~A;B;0;0;0.05;0;0.25;0.2;NaN~B;A;0.05;0;0;0;0.5;0.3;250";
    Path book = Files.write(scratch.resolve("picks.xlsx"), new Xlsx().sheet("Pares", rows).bytes());
    List<String> warnings = new ArrayList<>();
    var picks = (PairPicks) Imports.read(book, Item.class, warnings::add).get(0);
    assertEquals(Doubles.of(2, 4), picks.getFrequenciesHz());
    assertEquals(Doubles.of(300, 200), picks.getPhaseMS());
    assertEquals(Doubles.of(250, Double.NaN), picks.getGroupMS());
    assertEquals(50, picks.getStations().get(1).getXM());
    assertTrue(warnings.toString().contains("not used: Notas."), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,B,0,0,9,0,5,0.2|line 3: the phase velocity is not from 10",
        "A,B,0,0,8,0,5,200|line 3: 'B' stands elsewhere",
        "B,A,9,0,0,0,4,200|line 3: line 2 has the same pair",
        "A,C,0,0,0,0,5,200|line 3: both stations stand in one place",
        "A,B,0,0,9,0,0,200|line 3: the frequency",
        "A,B,0,0,9,0,5,200|No frequency has phase picks of 3 pairs"
      })
  void badPicksAreRefusedWithTheirLine(String row, String message) throws IOException {
    Outcome outcome =
        Outcome.of(
            "velocity-maps",
            Files.writeString(
                scratch.resolve("bad.csv"), HEADER + "A,B,0,0,9,0,4,200\n" + row + "\n"));
    assertEquals(2, outcome.code());
    assertTrue(outcome.err().contains(message), outcome.err());
  }
}
