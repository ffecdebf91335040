package org.undertone.figures;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.DoubleUnaryOperator;

/** A figure as it was drawn, and the way between its places (in points) and its data. */
public final class Picture {
  /** Converts one coordinate both ways. */
  public record Mapping(DoubleUnaryOperator toData, DoubleUnaryOperator toPoints) {}

  private final BufferedImage image;
  private final Rectangle2D plotArea;
  private final Mapping x;
  private final Mapping y;

  public Picture(BufferedImage image, Rectangle2D plotArea, Mapping x, Mapping y) {
    this.image = image;
    this.plotArea = plotArea;
    this.x = x;
    this.y = y;
  }

  public BufferedImage image() {
    return image;
  }

  /** The rectangle within the axes. */
  public Rectangle2D plotArea() {
    return plotArea.getBounds2D();
  }

  /** Whether a place is within the axes. */
  public boolean isOnPlot(double across, double down) {
    return plotArea.contains(across, down);
  }

  public Mapping x() {
    return x;
  }

  public Mapping y() {
    return y;
  }
}
