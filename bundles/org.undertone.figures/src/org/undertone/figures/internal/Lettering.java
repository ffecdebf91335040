package org.undertone.figures.internal;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import org.undertone.figures.Typeface;

/** Draws a line of printable text from the start of its baseline, in the current colour. */
final class Lettering {
  private Lettering() {}

  static void level(Graphics2D graphics, String text, double size, double x, double y) {
    if (!text.isEmpty()) {
      graphics.setFont(Typeface.of(text, size));
      graphics.drawString(text, (float) x, (float) y);
    }
  }

  /** Reading upwards. */
  static void upright(Graphics2D graphics, String text, double size, double x, double y) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.rotate(-Math.PI / 2);
    level(graphics, text, size, 0, 0);
    graphics.setTransform(before);
  }
}
