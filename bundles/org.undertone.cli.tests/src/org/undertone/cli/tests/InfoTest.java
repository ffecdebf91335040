package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.io.Imports;
import org.undertone.core.signal.Recordings;
import org.undertone.core.signal.Trace;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;

/** {@code undertone info}, against what other programs read from real files. */
class InfoTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"formats", "hvsr", "array"})
  void everyExpectedTraceIsListed(String set) throws IOException {
    Path data = Folders.shared("data/" + set);
    Map<String, List<CSVRecord>> files =
        Outcome.read(data.resolve("expected.csv")).stream()
            .collect(Collectors.groupingBy(row -> row.get("file")));
    assertFalse(files.isEmpty());
    for (Map.Entry<String, List<CSVRecord>> file : files.entrySet()) {
      Outcome outcome = Outcome.of("info", data.resolve(file.getKey()));
      List<CSVRecord> rows = outcome.table();
      List<Trace> traces =
          Imports.read(data.resolve(file.getKey()), Recording.class, warning -> {}).stream()
              .flatMap(recording -> Recordings.open(recording).stream())
              .toList();
      assertEquals(
          "channel,start,rate_hz,count,sum", outcome.out().lines().findFirst().orElseThrow());
      assertEquals("", outcome.err(), file.getKey());
      assertEquals(file.getValue().size(), rows.size(), file.getKey());
      for (int i = 0; i < rows.size(); i++) {
        compare(file.getValue().get(i), rows.get(i), traces.get(i));
      }
    }
  }

  private static void compare(CSVRecord expected, CSVRecord row, Trace trace) {
    String what = expected.toString();
    for (String column : List.of("channel", "rate_hz", "count")) {
      assertEquals(expected.get(column), row.get(column), what);
    }
    // Some are listed with fewer decimals, or with no start.
    assertTrue(row.get("start").startsWith(expected.get("start")), what + row);
    double sum = Outcome.number(expected, "sum");
    assertEquals(sum, Outcome.number(row, "sum"), 1e-9 * Math.abs(sum), what);
    double[] ends = new double[6];
    trace.read(0, ends, 0, 5);
    trace.read(trace.header().count() - 1, ends, 5, 1);
    String[] listed = (expected.get("first_5") + " " + expected.get("last")).split(" ");
    for (int i = 0; i < ends.length; i++) {
      assertEquals(Double.parseDouble(listed[i]), ends[i], 1e-8 * Math.abs(ends[i]), what);
    }
  }

  private Path record(String name) throws IOException {
    var random = new Random(3);
    var text = new StringBuilder("time_s,z,n,e\n");
    for (int i = 0; i < 2000; i++) {
      long clipped =
          Math.max(
              -2047,
              Math.min(2047, Math.round(3000 * Math.sin(i / 5.0) + 50 * random.nextGaussian())));
      // Healthy, though weak and slow enough to dwell on its peaks.
      text.append(i / 100.0 + "," + Math.round(5 * Math.sin(i / 40.0)) + ",7," + clipped + "\n");
    }
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void deadAndClippedChannelsAreNamed() throws IOException {
    Outcome outcome = Outcome.of("info", record("site.csv"));
    assertEquals(3, outcome.table().size());
    assertTrue(outcome.err().contains("site N is dead"), outcome.err());
    assertTrue(outcome.err().contains("site E is clipped"), outcome.err());
    assertFalse(outcome.err().contains("site Z"), outcome.err());
  }

  @Test
  void recordsAreToldFromTablesInAFolder() throws IOException {
    record("a.csv");
    record("b.csv");
    Files.writeString(folder.resolve("stations.txt"), "a 0 0\nb 10 0\n");
    Files.writeString(folder.resolve("curve.txt"), "1 300\n2 250\n3 220\n");
    Outcome outcome = Outcome.of("info", folder);
    assertEquals(6, outcome.table().size());
    assertTrue(outcome.err().contains("passed over (1, such as curve.txt"), outcome.err());
    assertEquals(
        List.of("Recording", "Recording", "DispersionCurve", "StationTable"),
        Imports.read(folder, Item.class, warning -> {}).stream()
            .map(item -> item.eClass().getName())
            .toList());
  }

  @Test
  void aTextRecordMayBeLargerThanAnyTable() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("long.saf"),
            "SAMP_FREQ = 100\n" + "1000000.25 -2000000.5 3000000.75\n".repeat(1_100_000));
    assertEquals("1100000", Outcome.of("info", file).table().get(2).get("count"));
  }
}
