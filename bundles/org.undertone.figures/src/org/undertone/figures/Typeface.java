package org.undertone.figures;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The lettering of figures and documents: the Liberation Sans that PDFBox carries, so that they
 * look the same on every machine. It covers Latin, Greek and Cyrillic.
 */
public final class Typeface {
  /** For CSS. These have the same metrics, so text keeps its place wherever a file is opened. */
  public static final String FAMILY = "'Liberation Sans', Arial, Helvetica, sans-serif";

  private static final String PATH = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final byte[] FILE = read();
  private static final Font FONT = load();

  private Typeface() {}

  private static byte[] read() {
    try (InputStream in = PDDocument.class.getResourceAsStream(PATH)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Font load() {
    try {
      return Font.createFont(Font.TRUETYPE_FONT, file());
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Figures need the system's fontconfig and one font", e);
    }
  }

  static InputStream file() {
    return new ByteArrayInputStream(FILE);
  }

  static boolean isOwn(Font font) {
    return font.getName().equals(FONT.getName());
  }

  /**
   * The font for some text, at a size in points: the system's, for a script that this one lacks.
   */
  public static Font of(String text, double size) {
    Font font = FONT.canDisplayUpTo(text) < 0 ? FONT : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    return font.deriveFont((float) size);
  }

  /** In points. */
  public static double width(String text, double size) {
    return of(text, size).getStringBounds(text, EXACT).getWidth();
  }

  /** With a space for each character that neither XML nor a font can hold. */
  public static String printable(String text) {
    return text == null ? "" : UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  /** Printable, and cut short with an ellipsis if it is wider than so many points. */
  public static String fitted(String text, double size, double room) {
    String whole = printable(text);
    String cut = whole;
    int kept = whole.codePointCount(0, whole.length());
    for (double width = width(cut, size); width > room && kept > 0; width = width(cut, size)) {
      kept = (int) Math.max(0, Math.min(kept - 1, kept * room / width));
      cut = whole.substring(0, whole.offsetByCodePoints(0, kept)) + "\u2026";
    }
    return cut;
  }
}
