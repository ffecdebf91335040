package org.undertone.report.internal.document;

import static org.undertone.report.internal.document.TextStyle.BODY;
import static org.undertone.report.internal.document.TextStyle.CAPTION;

import java.awt.Color;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.figures.PdfDocument;
import org.undertone.figures.Typeface;
import org.undertone.report.internal.document.Block.Fact;
import org.undertone.report.internal.document.Block.Heading;
import org.undertone.report.internal.document.Document.Section;

/** A document as numbered pages, after a title page. Lengths are in points. */
public final class PdfFile {
  private static final double MARGIN = 54;
  private static final double FIELD_NAME_WIDTH = 58;
  private static final Color WRITING_LINE = new Color(0x999999);
  private static final TextStyle FIELD_NAME = new TextStyle(10, TextStyle.QUIET, false);

  /** The size of a page. */
  public enum Paper {
    A4(595.28f, 841.89f),
    LETTER(612, 792);

    private final float width;
    private final float height;

    Paper(float width, float height) {
      this.width = width;
      this.height = height;
    }
  }

  private final Document document;
  private final Paper paper;
  private final double width;
  private final List<List<Strip>> pages = new ArrayList<>();

  /** The first strip of each section. */
  private final List<Strip> openings = new ArrayList<>();

  private PdfFile(Document document, Paper paper) {
    this.document = document;
    this.paper = paper;
    width = paper.width - 2 * MARGIN;
  }

  public static void write(Document document, Paper paper, OutputStream out) throws IOException {
    new PdfFile(document, paper).write(out);
  }

  private void write(OutputStream out) throws IOException {
    var body = new Galley(width);
    for (Section section : document.sections()) {
      openings.add(body.section(titleOf(openings.size()), section.blocks()));
    }
    for (Galley galley : List.of(cover(), body)) {
      pages.addAll(Strip.paginate(galley.strips(), paper.height - 2 * MARGIN - 6));
    }
    try (var pdf = new PdfDocument(document.title(), document.cover().author())) {
      for (int i = 0; i < pages.size(); i++) {
        int index = i;
        pdf.addPage(paper.width, paper.height, page -> paint(index, page));
        pages.get(i).stream()
            .filter(openings::contains)
            .forEach(opening -> pdf.bookmark(titleOf(openings.indexOf(opening))));
      }
      pdf.save(out);
    }
  }

  private String titleOf(int section) {
    return (section + 1) + " " + document.sections().get(section).title();
  }

  private void paint(int index, Graphics2D page) {
    page.translate(MARGIN, MARGIN);
    double used = 0;
    for (Strip strip : pages.get(index)) {
      strip.paint(page);
      page.translate(0, strip.height());
      used += strip.height();
    }
    double foot = paper.height - 2 * MARGIN - used + 10;
    String title = Typeface.fitted(document.title(), CAPTION.size(), width - 90);
    CAPTION.lines(List.of(title), 0, foot, false).accept(page);
    CAPTION
        .lines(List.of("Page " + (index + 1) + " of " + pages.size()), width, foot, true)
        .accept(page);
  }

  private Galley cover() {
    var galley = new Galley(width);
    galley.add(new Strip(50).filled(TextStyle.ACCENT, 0, 0, width, 5));
    galley.text(new TextStyle(16, TextStyle.ACCENT, false), Document.TITLE);
    String site = document.cover().site();
    galley.text(new TextStyle(site.length() > 60 ? 18 : 28, TextStyle.INK, true), site);
    galley.space(16);
    for (Fact fact : document.cover().fields()) {
      List<String> lines = BODY.wrap(fact.value(), width - FIELD_NAME_WIDTH);
      var strip = new Strip(lines.size() * BODY.lineHeight() + 12);
      galley.add(field(strip, fact.name(), lines, 0, width));
    }
    galley.space(20);
    document.notices().forEach(galley::add);
    addSigners(galley);
    galley.space(20);
    galley.add(new Heading("Contents"));
    IntStream.range(0, openings.size()).mapToObj(this::entry).forEach(galley::add);
    return galley;
  }

  private static Strip field(
      Strip strip, String name, List<String> lines, double left, double room) {
    double top = strip.height() - 2 - Math.max(1, lines.size()) * BODY.lineHeight();
    return strip
        .with(FIELD_NAME.lines(List.of(name), left, top, false))
        .with(BODY.lines(lines, left + FIELD_NAME_WIDTH, top, false))
        .ruled(WRITING_LINE, left + FIELD_NAME_WIDTH, room - FIELD_NAME_WIDTH);
  }

  private void addSigners(Galley galley) {
    double pitch = (width + 30) / Document.SIGNERS.size();
    var titles = new Strip(24);
    List<Strip> lines = Document.SIGNED.stream().map(name -> new Strip(30)).toList();
    for (int i = 0; i < Document.SIGNERS.size(); i++) {
      titles.with(BODY.inBold().lines(List.of(Document.SIGNERS.get(i)), i * pitch, 10, false));
      for (int line = 0; line < lines.size(); line++) {
        field(lines.get(line), Document.SIGNED.get(line), List.of(), i * pitch, pitch - 30);
      }
    }
    galley.add(titles.keptWithNext(true));
    lines.forEach(line -> galley.add(line.keptWithNext(true)));
  }

  /** A line of the contents, whose page is looked up when it is painted. */
  private Strip entry(int section) {
    String title = Typeface.fitted(titleOf(section), BODY.size(), width - 30);
    return new Strip(BODY.lineHeight() + 3)
        .ruled(TextStyle.RULE, 0, width)
        .with(BODY.lines(List.of(title), 0, 1.5, false))
        .with(page -> BODY.lines(List.of(pageOf(section)), width, 1.5, true).accept(page));
  }

  private String pageOf(int section) {
    return String.valueOf(
        IntStream.rangeClosed(1, pages.size())
            .filter(number -> pages.get(number - 1).contains(openings.get(section)))
            .findFirst()
            .orElseThrow());
  }
}
