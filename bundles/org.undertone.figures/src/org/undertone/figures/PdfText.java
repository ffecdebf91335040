package org.undertone.figures;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontMetrics;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Sets text in the embedded font. What it declines, Java shapes and draws as outlines. */
record PdfText(PDFont font) implements IPdfBoxGraphics2DFontTextDrawer {
  /** There is no bold face, so bold letters are outlined by this share of their size. */
  private static final float BOLD_OUTLINE = 0.035f;

  @Override
  public boolean canDrawText(AttributedCharacterIterator letters, IFontTextDrawerEnv page) {
    String text = textOf(letters);
    return Typeface.isOwn(page.getFont())
        && page.getFont().canDisplayUpTo(text) < 0
        && !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  @Override
  public void drawText(AttributedCharacterIterator letters, IFontTextDrawerEnv page)
      throws IOException {
    float size = page.getFont().getSize2D();
    PDPageContentStream content = page.getContentStream();
    page.applyPaint(page.getPaint(), null);
    if (page.getFont().isBold()) {
      page.applyStroke(new BasicStroke(BOLD_OUTLINE * size));
      content.setRenderingMode(RenderingMode.FILL_STROKE);
    }
    content.beginText();
    content.setFont(font, size);
    content.setTextMatrix(Matrix.getScaleInstance(1, -1));
    content.showText(textOf(letters));
    content.endText();
  }

  @Override
  public FontMetrics getFontMetrics(Font measured, IFontTextDrawerEnv page) {
    return page.getCalculationGraphics().getFontMetrics(measured);
  }

  /** Without the invisible marks that Java skips and the font lacks. */
  private static String textOf(AttributedCharacterIterator letters) {
    var text = new StringBuilder();
    for (int i = letters.getBeginIndex(); i < letters.getEndIndex(); i++) {
      text.append(letters.setIndex(i));
    }
    letters.first();
    return text.toString().replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "");
  }
}
