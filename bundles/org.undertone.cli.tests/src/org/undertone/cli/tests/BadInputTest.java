package org.undertone.cli.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.InputException;
import org.undertone.core.io.RunFolder;
import org.undertone.core.project.ProjectFile;
import org.undertone.model.survey.Run;

/** Input that is wrong, too large or hostile, and output that must not be spoilt by it. */
class BadInputTest {
  private static final int SAC_HEADER = 632;
  private static final int SAC_COUNT_AT = 316;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("model.txt"), "2\n12 450 200 1800\n0 1400 650 2100\n");
  }

  private void assertRefused(String expected, Object... arguments) {
    Path out = folder.resolve("results/today");
    Outcome outcome =
        Outcome.of(Stream.concat(Stream.of(arguments), Stream.of("--out", out)).toArray());
    assertEquals(2, outcome.code(), outcome.err());
    assertTrue(outcome.err().contains(expected), outcome.err());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertFalse(Files.exists(folder.resolve("results")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dispersion | h,vp,vs,rho~5,180,400,1800~0,1500,700,2100   | line 2: Vp must be more
          dispersion | h,vp,vs,rho~5,400,180,1e308~0,1500,700,2100  | line 2: '1e308' is too large
          dispersion | h_km,vp,vs,rho~1e99,400,180,1800~0,1500,700,2100 | line 2: '1e99' is too large
          dispersion | h,vp,vs,rho~5,400,180,1800~0,1500,NaN,2100   | line 3: column 3 holds 'NaN'
          dispersion | h,vp,vs,rho~5,400,180,1800~0,1500,7\\1,2100  | line 3: it has a character that is not text
          dispersion | %PDF-1.7~\\1\\2                              | it is a PDF document
          dispersion | PK\\3\\4\\0                                  | not a whole xlsx
          dispersion | ~ ~                                          | it has no rows of numbers
          hvsr       | h,vp,vs,rho~5,400,180,1800                   | it holds another kind of data
          """)
  void aWrongFileIsNamed(String command, String text, String expected) throws IOException {
    assertRefused(
        expected,
        command,
        Files.writeString(folder.resolve("data"), text.replace('~', '\n').translateEscapes()));
  }

  @Test
  void tablesBeyondTheLimitsAreRefused() throws IOException {
    Path file = folder.resolve("large");
    assertRefused(
        "up to 32 MB", "dispersion", Files.writeString(file, "5 400 180 1800\n".repeat(2_300_000)));
    assertRefused(
        "line 1: a table may have up to",
        "dispersion",
        Files.writeString(file, "1,".repeat(30_000)));
    assertRefused(
        "Give 1 to 2000", "dispersion", Files.writeString(file, "5 400 180 1800\n".repeat(2001)));
    assertRefused(
        "the layer count is 1000000000",
        "dispersion",
        Files.writeString(file, "1000000000\n0 400 180 1800"));
  }

  @Test
  void aHeapOfAccentsIsCutInAWorkbookAsInAText() throws IOException {
    String rows = "h;vp;vs;rho~5;400;180;1800~0;900;4" + "\u0301".repeat(30_000) + ";1900";
    Path book = Files.write(folder.resolve("book.xlsx"), new Xlsx().sheet("Model", rows).bytes());
    assertRefused("'4" + "\u0301".repeat(8) + "'", "dispersion", book);
  }

  @Test
  void aMessageQuotesOnlySomeOfALongText() throws IOException {
    String name = "No# ".repeat(2000);
    String rows = "h;vp;vs;rho~0;400;180;1800";
    Path book =
        Files.write(
            folder.resolve("book.xlsx"),
            new Xlsx().sheet(name + 1, rows).sheet(name + 2, rows).bytes());
    for (Outcome outcome :
        List.of(
            Outcome.of("dispersion", book),
            Outcome.of("dispersion", book + ",sheet=" + name),
            Outcome.of("dispersion", model + ",decimal=" + name),
            Outcome.of("dispersion", model, "--frequencies", name),
            Outcome.of(name))) {
      assertEquals(2, outcome.code());
      assertTrue(outcome.err().length() < 2000, outcome.err());
      assertTrue(outcome.err().matches("(?s).*(Give|set) .*"), outcome.err());
    }
    String offered = Outcome.of("dispersion", book).err().strip().replaceFirst(".*,sheet=", "");
    assertEquals(0, Outcome.of("dispersion", book + ",sheet=" + offered).code());
  }

  @Test
  void workbooksAndXmlResolveNothingAndUnpackWithinBounds() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "1800");
    String doctype = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
    Map<String, String> parts =
        new Xlsx().sheet("Model", "h;vp;vs;rho~0;400;180;<c><v>&e;</v></c>").parts();
    String sheet = "xl/worksheets/sheet1.xml";
    Map<String, String> hostile =
        Map.of(
            "DOCTYPE",
            doctype + parts.get(sheet),
            "nested",
            "<a>".repeat(100_000),
            "more than 1 MB",
            "<a b='" + " ".repeat(20 << 20) + "'/>",
            "damaged",
            "<a><row r='2000000000'/></a>",
            "columns",
            "<a><row><c r='ZZZZZZZZZZZZZZ1'/></row></a>",
            "characters",
            "<a>" + "<row><c r='XFD1'><v>1</v></c></row>".repeat(3000) + "</a>");
    for (Map.Entry<String, String> each : hostile.entrySet()) {
      parts.put(sheet, each.getValue());
      assertRefused(
          each.getKey(), "dispersion", Files.write(folder.resolve("book"), Xlsx.zip(parts)));
    }
    String xml = Files.readString(Samples.FOLDER.resolve("station.xml")).replace(">12<", ">&e;<");
    assertRefused(
        "DOCTYPE",
        "simulate",
        model,
        "--stations",
        Files.writeString(folder.resolve("xml"), doctype + xml));
  }

  /** Two minutes of noise at 50 Hz as SAC, from an hour of one day. */
  private Path record(String station, String channel, int hour, boolean withNan)
      throws IOException {
    int count = 6000;
    ByteBuffer sac = ByteBuffer.allocate(SAC_HEADER + 4 * count).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 110; i++) {
      sac.putInt(i < 70 ? Float.floatToIntBits(-12_345) : -12_345);
    }
    sac.put("-12345  ".repeat(24).getBytes(ISO_8859_1)).putFloat(0, 0.02f).putFloat(20, 0);
    sac.slice(280, 28)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .put(new int[] {2024, 1, hour, 0, 0, 0, 6});
    sac.putInt(SAC_COUNT_AT, count).putInt(340, 1).putInt(420, 1);
    sac.put(440, (station + "       ").getBytes(ISO_8859_1))
        .put(600, (channel + "     ").getBytes(ISO_8859_1));
    var common = new Random(channel.hashCode());
    var own = new Random(station.hashCode());
    for (int i = 0; i < count; i++) {
      sac.putFloat(
          withNan && i == 100
              ? Float.NaN
              : (float) (common.nextGaussian() + 0.3 * own.nextGaussian()));
    }
    return Files.write(
        Files.createDirectories(folder.resolve("records")).resolve(station + channel), sac.array());
  }

  @Test
  void aHeaderThatClaimsABillionSamplesCostsNothing() throws IOException {
    Path file = record("A", "HHZ", 0, false);
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(SAC_COUNT_AT, 1_000_000_000);
    Outcome outcome = Outcome.of("info", Files.write(file, bytes));
    assertEquals("6000", outcome.table().get(0).get("count"));
    assertTrue(outcome.err().startsWith("Warning: " + file), outcome.err());
  }

  private Path stations(String rows) throws IOException {
    return Files.writeString(
        folder.resolve("stations.csv"), "name,x_m,y_m\n" + rows.replace(' ', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spac", "fk"})
  void anArrayMustBeSpreadOutAndRecordTogether(String command) throws IOException {
    for (String station : List.of("A", "B", "C")) {
      record(station, "HHZ", 0, false);
    }
    Path records = folder.resolve("records");
    assertRefused("one place", command, records, "--stations", stations("A,0,0 B,10,0 C,10,0"));
    record("B", "HHZ", 5, false);
    record("C", "HHZ", 9, false);
    assertRefused("time", command, records, "--stations", stations("A,0,0 B,10,0 C,0,10"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"info", "hvsr", "prepare", "damping"})
  void aSampleThatIsNotANumberIsToldOfAndSpoilsNoResult(String command) throws IOException {
    for (String channel : List.of("HHZ", "HHN", "HHE")) {
      record("A", channel, 0, channel.equals("HHZ"));
    }
    Outcome outcome = Outcome.of(command, folder.resolve("records"));
    assertTrue(List.of(0, 2).contains(outcome.code()), outcome.err());
    assertFalse(
        (outcome.out() + outcome.err()).matches("(?s).*(NaN Hz|,NaN|Infinity).*"),
        outcome.out() + outcome.err());
    assertTrue(outcome.err().matches("(?s).*\\bA\\b.*(not finite|dead).*"), outcome.err());
  }

  private static Map<String, String> texts(Path out) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file :
          files
              .filter(path -> path.toString().matches(".*\\.(csv|svg|txt|json|hv|tmp)"))
              .toList()) {
        texts.put(
            out.relativize(file).toString(), Files.isDirectory(file) ? "" : Files.readString(file));
      }
    }
    return texts;
  }

  @Test
  void usersTextStaysTextAndNoLocaleChangesTheOutput() throws IOException {
    String name = "=1+<script>&I";
    Path record = new Noise(1, 2, 0.1).save(folder, "S");
    Files.writeString(
        record, Files.readString(record).replace("STA_CODE = S", "STA_CODE = " + name));
    Locale before = Locale.getDefault();
    Map<String, String> first = null;
    try {
      for (String tag : List.of("es-ES", "de-DE", "tr-TR", "en-US")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        Outcome.of("hvsr", record, "--frequencies", "0.5:10:24", "--out", folder.resolve(tag))
            .table();
        Map<String, String> texts = texts(folder.resolve(tag));
        first = first == null ? texts : first;
        assertEquals(first.keySet(), texts.keySet(), tag);
        first.forEach((file, text) -> assertEquals(text, texts.get(file), tag + " " + file));
      }
    } finally {
      Locale.setDefault(before);
    }
    String all = first.values().toString();
    assertTrue(all.contains("'" + name) && all.contains("&lt;script"), first.keySet().toString());
    first.forEach(
        (file, text) -> {
          assertFalse(file.endsWith(".svg") && text.contains("<script"), file);
          assertFalse(
              file.endsWith(".csv")
                  && Arrays.stream(text.split("[,\n]\"?")).anyMatch(cell -> cell.startsWith("=")),
              file);
        });
  }

  @Test
  void anOutputFolderIsWholeOrAsItWas() throws IOException {
    Path out = folder.resolve("out");
    Outcome.of("hv-forward", model, "--frequencies", "1,2", "--out", out).table();
    Map<String, String> old = texts(out);
    Path project = out.resolve("hv-forward.undertone");
    var run = (Run) ProjectFile.open(project).getItems().get(1);
    run.setSummary("{}");
    for (Path target : List.of(out, folder.resolve("new/deeper"))) {
      assertThrows(
          InputException.class,
          () ->
              RunFolder.write(
                  run,
                  target,
                  1,
                  Map.of(
                      "last",
                      stream -> {
                        throw new IOException("No space left on device");
                      })));
    }
    assertEquals(old, texts(out));
    assertFalse(Files.exists(folder.resolve("new")));
    Outcome.of("hv-forward", model, "--frequencies", "3", "--out", out).table();
    assertEquals(
        2,
        ((Run) ProjectFile.open(ProjectFile.previous(project)).getItems().get(1))
            .getTables()
            .get(0)
            .getColumns()
            .get(0)
            .getNumbers()
            .size());
  }

  @Test
  void anOutputFolderThatIsHalfReplacedHasNoSummary() throws IOException {
    Path out = folder.resolve("out");
    Outcome.of("hv-forward", model, "--frequencies", "1,2", "--out", out).table();
    var run = (Run) ProjectFile.open(out.resolve("hv-forward.undertone")).getItems().get(1);
    // A folder that takes the last file's name stops the renames part of the way.
    assertThrows(
        InputException.class,
        () ->
            RunFolder.write(
                run,
                out,
                1,
                Map.of("last", stream -> Files.createDirectories(out.resolve("last/x")))));
    assertFalse(Files.exists(out.resolve("summary.json")));
    RunFolder.write(run, out);
    assertEquals(run.getSummary() + "\n", Files.readString(out.resolve("summary.json")));
  }
}
