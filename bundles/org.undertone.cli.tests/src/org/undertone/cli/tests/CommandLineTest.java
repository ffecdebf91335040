package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.Outcome.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.operation.Provenance;
import org.undertone.core.project.ProjectFile;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/** The conventions that every command follows. */
class CommandLineTest {
  @TempDir Path scratch;
  private Path model;
  private Path curve;

  @BeforeEach
  void writeInputs() throws IOException {
    model =
        Files.writeString(scratch.resolve("model.txt"), "2\n12 450 200 1800\n0 1400 650 2100\n");
    curve =
        Files.writeString(
            scratch.resolve("curve.csv"), "frequency_hz,phase_m_s\n3,560\n6,450\n12,215\n24,190\n");
    Files.writeString(
        scratch.resolve("bounds.csv"),
        "min_thickness_m,max_thickness_m,min_vs,max_vs\n1,9,500,600\n,,100,200\n");
    Files.write(scratch.resolve("binary"), new byte[] {7, 1, 2, 3, 4});
    Files.createFile(scratch.resolve("empty"));
  }

  @Test
  void columnsAreAsDocumentedInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertTrue(
          Outcome.of("dispersion", model, "--wave", "rayleigh", "--frequencies", "2.5")
              .out()
              .matches(
                  "wave,mode,frequency_hz,phase_m_s,group_m_s\nrayleigh,0,2\\.5,5\\d\\d\\.\\d+,5\\d\\d\\.\\d+\n"));
      assertTrue(
          Outcome.of("hv-forward", model, "--frequencies", "2.5")
              .out()
              .matches("frequency_hz,hv\n2\\.5,\\d\\.\\d+\n"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void frequenciesComeAsARangeAListOrAFile() throws IOException {
    Path file = Files.writeString(scratch.resolve("f.txt"), "# Hz\r\n0,5\r\n2\r\n8,0\r\n");
    for (Object frequencies : List.of("0.5:8:3", "0.5,2,8", file)) {
      assertArrayEquals(
          new double[] {0.5, 2, 8},
          column(
              Outcome.of("hv-forward", model, "--frequencies", frequencies).table(),
              "frequency_hz"),
          1e-12);
    }
  }

  @Test
  void twoHundredThousandFrequenciesFitInOneCall() {
    for (String command : List.of("dispersion", "hv-forward")) {
      assertEquals(
          200_001,
          Outcome.of(command, model, "--frequencies", "0.1:100:200000").out().lines().count());
    }
  }

  @Test
  void derivativeColumnsPredictASmallChange() throws IOException {
    Path stiffer =
        Files.writeString(
            scratch.resolve("stiffer.txt"), "2\n12 450 200.01 1800\n0 1400 650 2100\n");
    for (String[] names :
        new String[][] {
          {"hv-forward", "hv"}, {"dispersion", "phase_m_s"}, {"dispersion", "group_m_s"}
        }) {
      var rows = Outcome.of(names[0], model, "--frequencies", 7, "--derivatives").table();
      double change =
          column(Outcome.of(names[0], stiffer, "--frequencies", 7).table(), names[1])[0]
              - column(rows, names[1])[0];
      assertEquals(1, 0.01 * column(rows, "d_" + names[1] + "_d_vs_m_s_1")[0] / change, 0.01);
    }
  }

  @Test
  void helpNamesEverySettingOfEveryOperation() {
    for (var operation : ExtensionPoint.OPERATIONS.all()) {
      assertTrue(Outcome.of("--help").out().contains(operation.id()));
      String help = Outcome.of(operation.id(), "--help").out();
      operation
          .get()
          .settings()
          .forEach(setting -> assertTrue(help.contains("--" + setting.name()), setting.name()));
    }
  }

  @Test
  void theOutputFolderHasTablesFiguresAndAProjectThatKnowsItsInputs() throws IOException {
    Path folder = scratch.resolve("new folder/deeper");
    Outcome outcome =
        Outcome.of("invert", "--dispersion", curve, "--effort", 0.1, "--seed", 4, "--out", folder);
    assertEquals(outcome.out(), Files.readString(folder.resolve("profile.csv")), outcome.err());
    for (String name :
        List.of(
            "dispersion.png",
            "profile.svg",
            "misfit.pdf",
            "dispersion-fit.csv",
            "bounds.csv",
            "summary.json")) {
      assertTrue(Files.size(folder.resolve(name)) > 100, name);
    }
    List<Item> items = ProjectFile.open(folder.resolve("invert.undertone")).getItems();
    Run run = (Run) items.get(1);
    assertEquals(4, run.getSeed());
    assertSame(items.get(0), ((Curve) run.getResults().get(1)).getObserved());
    assertFalse(Provenance.isOutOfDate(run));
    assertEquals(0, Outcome.of("dispersion", folder.resolve("profile.csv")).code());
    assertEquals(
        0,
        Outcome.of(
                "invert",
                "--dispersion",
                curve,
                "--effort",
                0.1,
                "--bounds",
                folder.resolve("bounds.csv"))
            .code());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nonsense                                           | is not a command
          dispersion                                         | MODEL
          dispersion @model.txt --colour red                 | --colour
          dispersion @missing.txt                            | missing.txt: there is no such file
          dispersion @empty                                  | empty: the file is empty
          dispersion @binary                                 | binary: its format is not known
          dispersion @curve.csv                              | curve.csv: it holds another kind of data
          dispersion @model.txt --modes 0                    | --modes: '0' will not do
          dispersion @model.txt --wave sound                 | one of rayleigh, love
          hv-forward @model.txt --frequencies 5:1:10         | runs backwards
          hv-forward @model.txt --frequencies 0:1:10         | out of range
          hv-forward @model.txt --frequencies 1:2:1000000000 | Give 1 to 200000
          hv-forward @model.txt --surface-modes 2            | --wavefield surface
          invert                                             | nothing to fit
          invert --dispersion @curve.csv --algorithm magic   | gauss-newton
          invert --dispersion @curve.csv,wave=sound          | one of rayleigh, love
          invert --dispersion @curve.csv --dispersion-band 90:99 | no points in this band
          invert --dispersion @curve.csv --bounds @bounds.csv | bounds.csv: no model meets the bounds
          """)
  void badInputExitsWithTwoAndOneMessageAndWritesNothing(String command, String expected) {
    Path folder = scratch.resolve("out");
    Outcome outcome =
        Outcome.of(
            Arrays.stream((command + " --out @out").split(" "))
                .map(word -> word.replace("@", scratch + "/"))
                .toArray());
    assertEquals(2, outcome.code(), outcome.err());
    assertTrue(outcome.err().contains(expected), outcome.err());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertEquals("", outcome.out());
    assertFalse(Files.exists(folder));
  }
}
