package org.undertone.figures;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.undertone.figures.internal.Bitmaps;

/**
 * A PDF file whose pages are drawn with Java 2D, as vectors. Text in the {@link Typeface} stays
 * text, with its font embedded once.
 */
public final class PdfDocument implements Closeable {
  private final PDDocument document = new PDDocument();
  private final PdfText text;

  /** The title and author are for the file's properties. */
  public PdfDocument(String title, String author) throws IOException {
    text = new PdfText(PDType0Font.load(document, Typeface.file()));
    document.getDocumentInformation().setTitle(title);
    document.getDocumentInformation().setAuthor(author.isEmpty() ? null : author);
    document.getDocumentInformation().setCreator("Undertone");
  }

  /** Adds a page of a size in points, whose origin is at its top left. */
  public void addPage(float width, float height, Consumer<Graphics2D> painter) throws IOException {
    var page = new PDPage(new PDRectangle(width, height));
    document.addPage(page);
    var graphics = new PdfBoxGraphics2D(document, width, height);
    graphics.setFontTextDrawer(text);
    graphics.setImageEncoder((owner, content, image, options) -> Bitmaps.forPdf(owner, image));
    painter.accept(graphics);
    graphics.dispose();
    try (var content = new PDPageContentStream(document, page)) {
      content.drawForm(graphics.getXFormObject());
    }
  }

  /** Lists the latest page in a viewer's table of contents. */
  public void bookmark(String title) {
    if (document.getDocumentCatalog().getDocumentOutline() == null) {
      document.getDocumentCatalog().setDocumentOutline(new PDDocumentOutline());
    }
    var item = new PDOutlineItem();
    item.setTitle(title);
    item.setDestination(document.getPage(document.getNumberOfPages() - 1));
    document.getDocumentCatalog().getDocumentOutline().addLast(item);
  }

  public void save(OutputStream out) throws IOException {
    document.save(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
