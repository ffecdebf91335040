package org.undertone.report.internal.document;

import java.util.List;
import org.undertone.report.internal.document.Block.Fact;
import org.undertone.report.internal.document.Block.Notice;

/**
 * A report, described once and written as PDF or HTML, which number its sections and figures.
 *
 * @param notices for the title page
 */
public record Document(Cover cover, List<Notice> notices, List<Section> sections) {
  static final String TITLE = "Site report";
  static final List<String> SIGNERS = List.of("Prepared by", "Checked by");
  static final List<String> SIGNED = List.of("Name", "Signature", "Date");

  /** What the title page says. An empty field is left to be filled in by hand. */
  public record Cover(String site, String client, String author, String date, String project) {
    List<Fact> fields() {
      return List.of(
          new Fact("Site", site),
          new Fact("Client", client),
          new Fact("Author", author),
          new Fact("Date", date),
          new Fact("Project", project));
    }
  }

  /** A numbered part of the report. */
  public record Section(String title, List<Block> blocks) {}

  String title() {
    return TITLE + ": " + cover.site;
  }
}
