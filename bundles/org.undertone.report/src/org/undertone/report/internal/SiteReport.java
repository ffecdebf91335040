package org.undertone.report.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.undertone.core.InputException;
import org.undertone.core.io.Report;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Survey;
import org.undertone.report.internal.content.Outline;
import org.undertone.report.internal.document.Document;
import org.undertone.report.internal.document.Document.Cover;
import org.undertone.report.internal.document.HtmlFile;
import org.undertone.report.internal.document.PdfFile;
import org.undertone.report.internal.document.PdfFile.Paper;

/** {@code undertone report}: what a consultant hands to a client. */
public final class SiteReport implements Report {
  private static final SettingType<String> LINE = text(200);

  private static final Setting<String> SITE =
      new Setting<>("site", "Site", LINE, "", "The site's name, in place of the project's.");
  private static final Setting<String> CLIENT =
      new Setting<>("client", "Client", LINE, "", "Whom the report is for.");
  private static final Setting<String> AUTHOR =
      new Setting<>("author", "Author", LINE, "", "Who prepared it.");
  private static final Setting<String> DATE =
      new Setting<>("date", "Date", LINE, "today", "The date as it should be printed.");
  private static final Setting<String> REMARKS =
      new Setting<>(
          "remarks", "Remarks", text(10_000), "", "Your own words, to follow the main results.");
  private static final Setting<Paper> PAPER =
      new Setting<>("paper", "Paper", SettingTypes.choice(Paper.class), "a4", "The PDF's pages.");
  private static final Setting<Boolean> ALL_FIGURES =
      new Setting<>(
          "all-figures",
          "All figures",
          SettingTypes.flag(),
          "false",
          "Includes every figure of every run and station, and not just the main ones.");

  private static SettingType<String> text(int longest) {
    return SettingTypes.of(
        "up to " + longest + " characters",
        List.of(),
        text -> Optional.of(text).filter(given -> given.length() <= longest));
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SITE, CLIENT, AUTHOR, DATE, REMARKS, PAPER, ALL_FIGURES);
  }

  @Override
  public List<String> fileEndings() {
    return List.of("pdf", "html");
  }

  @Override
  public Draft compose(Survey survey, String projectName, Settings settings) {
    Paper paper = settings.get(PAPER);
    if (survey.getItems().isEmpty()) {
      throw new InputException(
          projectName + ": the project is empty. Import some data and run an operation first.");
    }
    String site = settings.get(SITE);
    String date = settings.get(DATE);
    var cover =
        new Cover(
            site.isEmpty() ? projectName : site,
            settings.get(CLIENT),
            settings.get(AUTHOR),
            date.equals(DATE.defaultText())
                ? LocalDate.now(ZoneId.systemDefault()).toString()
                : date,
            projectName);
    Document document =
        new Outline(survey, settings.get(ALL_FIGURES)).document(cover, settings.get(REMARKS));
    return (ending, out) -> {
      if (ending.equals("html")) {
        HtmlFile.write(document, out);
      } else {
        PdfFile.write(document, paper, out);
      }
    };
  }
}
