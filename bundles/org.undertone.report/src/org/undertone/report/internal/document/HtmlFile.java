package org.undertone.report.internal.document;

import java.awt.Dimension;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.figures.Typeface;
import org.undertone.report.internal.document.Block.Fact;
import org.undertone.report.internal.document.Block.Facts;
import org.undertone.report.internal.document.Block.Heading;
import org.undertone.report.internal.document.Block.Notice;
import org.undertone.report.internal.document.Block.Paragraph;
import org.undertone.report.internal.document.Block.Plate;
import org.undertone.report.internal.document.Block.Plates;
import org.undertone.report.internal.document.Block.Table;
import org.undertone.report.internal.document.Document.Section;

/** A document as one web page that runs no script and fetches nothing. */
public final class HtmlFile {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      """;

  private final StringBuilder html = new StringBuilder(HEAD);
  private int figures;
  private int tables;

  private HtmlFile() {}

  public static void write(Document document, OutputStream out) throws IOException {
    var file = new HtmlFile();
    file.element("title", document.title());
    try (InputStream style = HtmlFile.class.getResourceAsStream("report.css")) {
      file.markup("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8));
    }
    file.markup("</style>\n</head>\n<body>");
    file.cover(document);
    for (int i = 1; i <= document.sections().size(); i++) {
      Section section = document.sections().get(i - 1);
      file.markup("<section id=\"section-" + i + "\">");
      file.element("h2", i + " " + section.title());
      section.blocks().forEach(file::block);
      file.markup("</section>");
    }
    file.markup("</body>\n</html>");
    out.write(file.html.toString().getBytes(StandardCharsets.UTF_8));
  }

  private void markup(String tags) {
    html.append(tags).append('\n');
  }

  /** The only way by which text gets into the page. The tag may have attributes. */
  private void element(String tag, String text) {
    String escaped =
        Typeface.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    markup("<" + tag + ">" + escaped + "</" + tag.split(" ", 2)[0] + ">");
  }

  private void cover(Document document) {
    markup("<header>");
    element("p class=\"kind\"", Document.TITLE);
    element("h1", document.cover().site());
    facts("fields", document.cover().fields());
    document.notices().forEach(this::block);
    markup("<div class=\"signers\">");
    for (String signer : Document.SIGNERS) {
      markup("<div>");
      element("h3", signer);
      facts("fields", Document.SIGNED.stream().map(name -> new Fact(name, "")).toList());
      markup("</div>");
    }
    markup("</div>\n<nav>\n<h3>Contents</h3>\n<ol>");
    for (int i = 1; i <= document.sections().size(); i++) {
      markup("<li>");
      element("a href=\"#section-" + i + "\"", document.sections().get(i - 1).title());
      markup("</li>");
    }
    markup("</ol>\n</nav>\n</header>");
  }

  private void block(Block block) {
    if (block instanceof Heading heading) {
      element("h3", heading.text());
    } else if (block instanceof Paragraph paragraph) {
      element(paragraph.leading() ? "p class=\"leading\"" : "p", paragraph.text());
    } else if (block instanceof Notice notice) {
      markup("<aside>");
      element("strong", notice.title());
      notice.texts().forEach(text -> element("p", text));
      markup("</aside>");
    } else if (block instanceof Facts facts) {
      facts("facts", facts.facts());
    } else if (block instanceof Table table) {
      table(table);
    } else if (block instanceof Plates row) {
      plates(row);
    }
  }

  private void facts(String style, List<Fact> facts) {
    markup("<dl class=\"" + style + "\">");
    for (Fact fact : facts) {
      markup("<div>");
      element("dt", fact.name());
      element("dd", fact.value());
      markup("</div>");
    }
    markup("</dl>");
  }

  private void table(Table table) {
    List<String> styles =
        IntStream.range(0, table.headings().size())
            .mapToObj(column -> table.isNumeric(column) ? " class=\"number\"" : "")
            .toList();
    markup("<div class=\"table\"><table>");
    element("caption", "Table " + ++tables + ". " + table.caption());
    markup("<thead>");
    row("th", styles, table.headings());
    markup("</thead><tbody>");
    table.rows().forEach(cells -> row("td", styles, cells));
    markup("</tbody></table></div>");
  }

  private void row(String tag, List<String> styles, List<String> cells) {
    markup("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      element(tag + styles.get(i), cells.get(i));
    }
    markup("</tr>");
  }

  private void plates(Plates row) {
    Dimension size = row.size();
    markup("<div class=\"plates\">");
    for (Plate plate : row.plates()) {
      figures++;
      markup("<figure style=\"width:" + 100 * size.width / Plates.WIDTH + "%\">");
      markup(plate.figure().toSvg(size.width, size.height, "figure-" + figures + "-"));
      element("figcaption", "Figure " + figures + ". " + plate.caption());
      markup("</figure>");
    }
    markup("</div>");
  }
}
