package org.undertone.figures.internal;

import java.awt.Color;

/** The colours of a figure on a light or a dark background. */
record Theme(Color paper) {
  static final Theme PRINT = new Theme(Color.WHITE);

  /** Okabe and Ito's colours, less the yellow. */
  private static final int[] ON_LIGHT = {
    0xD55E00, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9
  };

  /** The same hues, lightened. */
  private static final int[] ON_DARK = {0xF5803A, 0x3D9BE0, 0x2CC79A, 0xE39BC3, 0xF2C14E, 0xA5DAF8};

  boolean isDark() {
    return 0.3 * paper.getRed() + 0.59 * paper.getGreen() + 0.11 * paper.getBlue() < 128;
  }

  Color ink() {
    return new Color(isDark() ? 0xE6E6E6 : 0x222222);
  }

  Color gridLines() {
    return isDark() ? new Color(255, 255, 255, 30) : new Color(0xE4E4E4);
  }

  /** Of a series; a negative number gives grey. */
  Color colour(int number) {
    if (number < 0) {
      return new Color(isDark() ? 0xB4B4B4 : 0x555555);
    }
    return new Color((isDark() ? ON_DARK : ON_LIGHT)[number % ON_LIGHT.length]);
  }
}
