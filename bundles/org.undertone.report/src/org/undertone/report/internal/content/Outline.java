package org.undertone.report.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Survey;
import org.undertone.report.internal.content.Findings.Finding;
import org.undertone.report.internal.content.Findings.Rank;
import org.undertone.report.internal.document.Block;
import org.undertone.report.internal.document.Block.Heading;
import org.undertone.report.internal.document.Block.Notice;
import org.undertone.report.internal.document.Block.Paragraph;
import org.undertone.report.internal.document.Block.Plate;
import org.undertone.report.internal.document.Block.Plates;
import org.undertone.report.internal.document.Document;
import org.undertone.report.internal.document.Document.Cover;
import org.undertone.report.internal.document.Document.Section;

/** The report's order: main results, site and data, a section for each run, and the settings. */
public final class Outline {
  private static final int FIRST_RUN_SECTION = 3;
  private static final int MOST_LEADING_FIGURES = 2;
  private static final int MOST_MAPS = 2;
  private static final int MOST_WARNINGS = 5;

  private static final String LIMITS =
      "The velocities are inferred from seismic waves, and other models fit the same data. Any ranges hold under the assumptions of the method and its settings. Thin layers may be missed.";
  private static final String CLASS_LIMITS =
      " The site's class rests on velocities alone: classes that depend on soil tests, such as S1, S2 and F, were not assessed.";

  private final List<Item> items;
  private final List<Analysis> analyses;
  private final Map<Analysis, RunFigures> figures = new IdentityHashMap<>();
  private final Set<Analysis> drawn = new HashSet<>();
  private final Set<Long> shown = new HashSet<>();
  private final boolean allFigures;

  /** Without {@code allFigures}, only those are drawn that have a place in the report. */
  public Outline(Survey survey, boolean allFigures) {
    this.allFigures = allFigures;
    items = survey.getItems();
    analyses = Analysis.allOf(items);
    for (Analysis analysis : analyses) {
      String mark = analysis.outOfDate() ? " Out of date." : "";
      var own = new RunFigures(analysis.results(), mark, allFigures);
      if (!own.rest().isEmpty()) {
        drawn.add(analysis);
      }
      figures.put(analysis, own);
    }
  }

  /** To be called once, since it hands out the figures. */
  public Document document(Cover cover, String remarks) {
    List<Section> sections = new ArrayList<>(List.of(mainResults(remarks), site()));
    for (int i = 0; i < analyses.size(); i++) {
      Analysis analysis = analyses.get(i);
      figures.get(analysis).dropRepeats(shown);
      sections.add(
          RunSection.of(
              analysis, standing(i), figures.get(analysis).rest(), drawn.contains(analysis)));
    }
    if (!analyses.isEmpty()) {
      sections.add(SettingsSection.of(items));
    }
    return new Document(cover, cautions(), sections);
  }

  /** What a signer must know before signing. */
  private List<Notice> cautions() {
    List<Notice> notices = new ArrayList<>();
    if (analyses.stream().anyMatch(Analysis::outOfDate)) {
      notices.add(
          new Notice(
              "Some results are out of date",
              "The inputs of "
                  + sectionsWhere(Analysis::outOfDate)
                  + " were changed or deleted after the results were computed."));
    }
    if (analyses.stream().anyMatch(Analysis::isSimulation)) {
      notices.add(
          new Notice(
              "Simulated data",
              "This project has data that were simulated. Results that rest on them describe no real site."));
    }
    return notices;
  }

  private String sectionsWhere(Predicate<Analysis> test) {
    List<String> numbers = analyses.stream().filter(test).map(this::sectionOf).toList();
    return (numbers.size() == 1 ? "section " : "sections ") + Words.list(numbers, 20);
  }

  private String sectionOf(Analysis analysis) {
    return String.valueOf(FIRST_RUN_SECTION + analyses.indexOf(analysis));
  }

  private Section mainResults(String remarks) {
    List<Block> blocks = new ArrayList<>();
    List<Plate> plates = new ArrayList<>();
    List<Finding> findings = Findings.main(analyses);
    if (findings.isEmpty()) {
      blocks.add(new Paragraph("The project's data have not been analysed yet."));
    }
    for (Finding finding : findings) {
      Analysis analysis = finding.analysis();
      // Without its run's name, a bare list of values or one answer among several means nothing.
      if (analysis.outOfDate()
          || finding.rank().compareTo(Rank.OTHER) >= 0
          || findings.stream().filter(other -> other.rank() == finding.rank()).count() > 1) {
        blocks.add(new Heading(analysis.title()));
      }
      List<String> texts = finding.paragraphs();
      for (int i = 0; i < texts.size(); i++) {
        String reference = i < texts.size() - 1 ? "" : " See section " + sectionOf(analysis) + ".";
        blocks.add(new Paragraph(texts.get(i) + reference, i == 0 && finding == findings.get(0)));
      }
      plates.addAll(taken(analysis, RunFigures.SUMMARY, MOST_LEADING_FIGURES - plates.size()));
    }
    blocks.addAll(Plates.inRows(plates));
    blocks.addAll(warnings(findings));
    if (!remarks.isBlank()) {
      blocks.add(new Heading("Remarks"));
      Arrays.stream(remarks.strip().split("\\R+")).map(Paragraph::new).forEach(blocks::add);
    }
    if (findings.stream().anyMatch(finding -> finding.rank() == Rank.GROUND)) {
      boolean classified =
          findings.stream()
              .flatMap(each -> each.paragraphs().stream())
              .anyMatch(text -> text.contains("Eurocode"));
      blocks.add(new Heading("Limits"));
      blocks.add(new Paragraph(classified ? LIMITS + CLASS_LIMITS : LIMITS));
    }
    return new Section("Main results", blocks);
  }

  /** Figures that are shown away from their run say which it is. */
  private List<Plate> taken(Analysis analysis, String place, int most) {
    List<Plate> plates = figures.get(analysis).take(place, most, analysis.run().getPlugin());
    plates.forEach(plate -> shown.add(RunFigures.checksum(plate)));
    return plates.stream()
        .map(
            plate ->
                new Plate(
                    plate.figure(), plate.caption() + " From section " + sectionOf(analysis) + "."))
        .toList();
  }

  /** The first few of the main runs, and where the others are. */
  private List<Block> warnings(List<Finding> findings) {
    List<Block> blocks = new ArrayList<>();
    int quoted = 0;
    for (Finding finding : findings) {
      List<String> some =
          finding.analysis().warnings().stream().limit(MOST_WARNINGS - quoted).toList();
      if (!some.isEmpty()) {
        blocks.add(
            new Notice(
                (some.size() > 1 ? "Warnings" : "Warning")
                    + " in section "
                    + sectionOf(finding.analysis()),
                some));
        quoted += some.size();
      }
    }
    int all = analyses.stream().mapToInt(analysis -> analysis.warnings().size()).sum();
    if (all > quoted) {
      blocks.add(
          new Paragraph(
              "The runs gave "
                  + Words.count(all, "warning")
                  + " in all; see "
                  + sectionsWhere(analysis -> !analysis.warnings().isEmpty())
                  + "."));
    }
    return blocks;
  }

  /** With the newest map of each plug-in. Imported data are drawn only where no run draws them. */
  private Section site() {
    List<Plate> maps = new ArrayList<>();
    Set<String> mapped = new HashSet<>();
    for (int i = analyses.size() - 1; i >= 0; i--) {
      String method = String.valueOf(analyses.get(i).run().getPlugin());
      if (maps.size() < MOST_MAPS
          && !mapped.contains(method)
          && maps.addAll(taken(analyses.get(i), RunFigures.MAP, 1))) {
        mapped.add(method);
      }
    }
    List<Item> imported = items.stream().filter(item -> !(item instanceof Run)).toList();
    if (analyses.isEmpty()) {
      return SiteSection.of(items, new RunFigures(imported, "", allFigures).rest());
    }
    if (maps.isEmpty()) {
      maps.addAll(new RunFigures(imported, "", false).take(RunFigures.MAP, 1, ""));
    }
    return SiteSection.of(items, Plates.inRows(maps));
  }

  private List<Block> standing(int index) {
    Analysis analysis = analyses.get(index);
    List<Block> notices = new ArrayList<>();
    if (analysis.outOfDate()) {
      notices.add(
          new Notice(
              "Out of date",
              "An input was changed or deleted after these results were computed. Run it again before relying on them."));
    }
    IntStream.range(index + 1, analyses.size())
        .mapToObj(analyses::get)
        .filter(later -> later.replaces(analysis))
        .reduce((earlier, later) -> later)
        .ifPresent(
            latest ->
                notices.add(
                    new Notice(
                        "Superseded",
                        "It was run again on the same inputs. The main results use section "
                            + sectionOf(latest)
                            + ".")));
    return notices;
  }
}
