package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Summary;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyFactory;

/** The site report, read back from its PDF and its HTML. */
class ReportTest {
  private static final String MARKUP = "<script>alert(1)</script> & \u0391\u03B8\u03AE\u03BD\u03B1";
  private static final double MARGIN = 54;

  @TempDir Path folder;

  private String html;
  private String pdf;
  private int pages;

  /**
   * Reads both files, and checks that every letter is in an embedded font and within the margins.
   */
  private void report(Path project, Object... options) throws IOException {
    List<Object> arguments =
        new ArrayList<>(List.of("report", project, "--out", folder.resolve("r")));
    arguments.addAll(List.of(options));
    Outcome outcome = Outcome.of(arguments.toArray());
    assertEquals(0, outcome.code(), outcome.err());
    List<Path> files = outcome.out().lines().map(Path::of).toList();
    html = Files.readString(files.get(1));
    var stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            assertTrue(letter.getFont().isEmbedded());
            assertTrue(
                letter.getTextMatrix().getTranslateX() < letter.getPageWidth() - MARGIN
                    && letter.getTextMatrix().getTranslateY() > MARGIN / 2,
                "'" + letter + "' is off page " + getCurrentPageNo());
            super.processTextPosition(letter);
          }
        };
    try (PDDocument document = Loader.loadPDF(files.get(0).toFile())) {
      pdf = stripper.getText(document).replaceAll("\\s+", " ");
      pages = document.getNumberOfPages();
    }
  }

  private void assertSays(String... texts) {
    for (String text : texts) {
      assertTrue(pdf.contains(text), "The PDF lacks '" + text + "': " + pdf);
      assertTrue(
          html.contains(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")),
          "The HTML lacks '" + text + "'");
    }
  }

  private Path saved(Item... items) {
    Survey survey = SurveyFactory.eINSTANCE.createSurvey();
    survey.getItems().addAll(List.of(items));
    Path file = folder.resolve("made.undertone");
    ProjectFile.save(survey, file);
    return file;
  }

  private static Run foreignRun(String name, String summary) {
    Run run = SurveyFactory.eINSTANCE.createRun();
    run.setName(name);
    run.setOperation("gravity");
    run.setPlugin("org.example.gravity");
    run.setSummary(summary.replace('\'', '"'));
    return run;
  }

  @Test
  void oneStationGivesItsPeakItsCriteriaAndItsSettings() throws IOException {
    Path record = new Noise(1, 3, 0.08).save(folder, "ST1");
    Path out = folder.resolve("hv");
    double f0 =
        Outcome.of("hvsr", record, "--window", 30, "--out", out, "--json")
            .json()
            .get("f0_hz")
            .getAsDouble();
    report(out, "--site", "Pe\u00F1a Blanca", "--client", MARKUP, "--date", "1 May 2025");
    assertSays(
        "Pe\u00F1a Blanca",
        MARKUP,
        "1 May 2025",
        "Signature",
        "peaks at " + Numbers.rounded(f0, 3) + " Hz",
        "the curve is reliable and its peak is clear",
        "Cycles of f0 in a window",
        "ST1.saf",
        "Frequency (Hz)",
        "30 *");
    assertTrue(pdf.contains("Page 2 of " + pages) && pdf.contains("1 Main results 2"), pdf);
    assertFalse(html.matches("(?s).*(<script|<link|<img|href=\"(?!#|data:)|out of date).*"));
  }

  @Test
  void anInversionIsReportedAndThenMarkedWhenItsDataChange() throws IOException {
    Path project =
        Folders.ROOT.resolve("bundles/org.undertone.cli.tests/projects/format-1/site.undertone");
    Survey survey = ProjectFile.open(project);
    Run site = Items.ofType(survey.getItems(), Run.class).get(0);
    Run inversion = Items.ofType(site.getResults(), Run.class).get(2);
    String vs30 =
        Numbers.rounded(Summary.number(inversion.getSummary(), "vs30_m_s").orElseThrow(), 3);
    report(project);
    assertSays(
        vs30 + " m/s", "Eurocode 8 ground type", "The layers of the best model", "Depth (m)");
    assertFalse(pdf.contains("out of date"), pdf);

    inversion.getInputs().get(0).setItem(null);
    report(saved(survey.getItems().toArray(Item[]::new)));
    assertSays("Some results are out of date", inversion.getName() + " (out of date)");
  }

  @Test
  void theSentencesSayHowSureTheGroundIs() throws IOException {
    Run sampled =
        foreignRun(
            "Sampled",
            "{'chi2':4,'vs30_m_s':355,'resolved_depth_m':18,'vs30_p05_m_s':340.2,'vs30_median_m_s':357,"
                + "'vs30_p95_m_s':371,'eurocode8_class':'C','nehrp_class':'D','eurocode8_classes':"
                + "[{'class':'B','probability':0.3},{'class':'C','probability':0.7}]}");
    // 10 m at 150 m/s on rock: Vs30 is 30 / (10/150 + 20/1000), and the ground type E.
    Run single = foreignRun("Single", "{'chi2':0.9,'vs30_m_s':346.154}");
    single
        .getResults()
        .add(
            LayeredModels.of(
                "Best",
                LayerStack.ofRows(
                    new double[] {10, 400, 150, 1800}, new double[] {0, 2000, 1000, 2200})));
    report(saved(sampled, single, foreignRun("Bare", "{'chi2':1,'vs30_m_s':770}")));
    assertSays(
        "is 357 m/s, and lies between 340 and 371 m/s",
        "ground type C (probabilities: B 30 %, C 70 %) and of NEHRP class D",
        "these results are doubtful",
        "only about 18 m, so Vs30 is partly extrapolated",
        "346 m/s in the best model. Its uncertainty was not estimated",
        "The site is of Eurocode 8 ground type E and of NEHRP class D",
        "By Vs30 alone, the site is of Eurocode 8 ground type B and of NEHRP class B");
  }

  @Test
  void aGridGetsAClassOnlyIfItsDataReachThirtyMetres() throws IOException {
    String grid =
        "{'nodes':9,'ok':8,'poor_fit':1,'failed':0,'average_depth_m':30,"
            + "'vs_average_median_m_s':280,'resolved_depth_median_m':";
    report(saved(foreignRun("Deep", grid + "45}")));
    assertSays("8 fit their data", "the median place is of Eurocode 8 ground type C");
    report(saved(foreignRun("Shallow", grid + "17}")));
    assertSays("partly extrapolated, and no class is given");
    assertFalse(pdf.contains("Eurocode"), pdf);
  }

  @Test
  void aMissingPlugInsRunGivesItsSummaryItsWarningsAndItsTable() throws IOException {
    Run run = foreignRun(MARKUP, "{'bouguer_depth_m':12.345,'note':'" + "word ".repeat(900) + "'}");
    run.getWarnings().add("Drift " + "x".repeat(9000) + " \u0000\u6771 end");
    var table = new TableBuilder("readings", 500).texts("station", row -> MARKUP + row);
    IntStream.range(0, 20).forEach(i -> table.numbers("height_" + i + "_m", row -> 1000 * i + row));
    run.getTables().add(table.build());
    report(saved(run), "--paper", "letter", "--remarks", "First.\nSecond $1 {chi2}.");
    assertSays(
        "org.example.gravity, which is not installed",
        "Bouguer depth (m): 12.3",
        "Readings (the first 12 of 500 rows)",
        MARKUP + "11",
        "19011",
        "Second $1 {chi2}.");
    assertFalse(html.contains("<script") || html.contains("\u0000"));
  }

  @Test
  void aRunIsNotMistakenForAStepThatItTookAndALaterRunSupersedesIt() throws IOException {
    Item data = SurveyFactory.eINSTANCE.createItem();
    Run step = foreignRun("Screening", "{'kept':7}");
    step.getTables().add(new TableBuilder("screened", 1).numbers("n", row -> 7).build());
    Run first = foreignRun("First", "{'depth_m':11}");
    Run second = foreignRun("Second", "{'depth_m':22}");
    second.getResults().add(step);
    for (Run run : List.of(first, second)) {
      run.getInputs().add(SurveyFactory.eINSTANCE.createRunInput());
      run.getInputs().get(0).setItem(data);
    }
    report(saved(data, first, second));
    assertSays("Depth (m): 22. See section 5.", "The main results use section 5.", "4 Screening");
    assertFalse(pdf.contains("Depth (m): 11") || pdf.contains("Kept: 7"), pdf);
  }

  @Test
  void aWellGivesItsVelocityAndSaysThatItWasSimulated() throws IOException {
    Path out = folder.resolve("well");
    double v30 =
        Outcome.of("demo-well", "--out", out, "--json").json().get("v30_m_s").getAsDouble();
    report(out);
    assertSays(
        "Over the top 30 m it is " + Math.round(v30) + " m/s", "Simulated data", "Well profile");
  }

  @Test
  void badInputIsNamedAndWritesNothing() {
    Path empty = saved();
    for (List<Object> arguments :
        List.<List<Object>>of(
            List.of("the project is empty", empty),
            List.of("missing.undertone", folder.resolve("missing.undertone")),
            List.of("has no .undertone file", Folders.ROOT.resolve("docs")),
            List.of("--paper", empty, "--paper", "a0"),
            List.of("PROJECT"))) {
      List<Object> command = new ArrayList<>(arguments);
      command.set(0, "report");
      Outcome outcome = Outcome.of(command.toArray());
      assertEquals(2, outcome.code(), outcome.err());
      assertTrue(outcome.err().contains(arguments.get(0).toString()), outcome.err());
    }
    assertFalse(Files.exists(folder.resolve("made-report.pdf")));
  }

  @Test
  void runsOnDifferentDataThatWereDeletedDoNotSupersedeEachOther() throws IOException {
    Run north = foreignRun("North", "{'depth_m':11}");
    Run south = foreignRun("South", "{'depth_m':22}");
    for (Run run : List.of(north, south)) {
      run.getInputs().add(SurveyFactory.eINSTANCE.createRunInput());
      run.getInputs().get(0).setFingerprint("digest of " + run.getName());
    }
    report(saved(north, south));
    assertSays("Depth (m): 11. See section 3.", "Depth (m): 22. See section 4.");
    assertFalse(pdf.contains("Superseded"), pdf);
  }
}
