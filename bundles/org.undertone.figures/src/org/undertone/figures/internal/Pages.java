package org.undertone.figures.internal;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.undertone.figures.Figure;
import org.undertone.figures.Picture;
import org.undertone.figures.Typeface;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The surfaces that a figure is drawn on. Sizes are in points. */
public final class Pages {
  private static final double PNG_PIXELS_PER_POINT = 2.5;

  /** For a grid in a vector file. */
  private static final double GRID_PIXELS_PER_POINT = 2;

  /** About what the title, axes and legend take of a figure's width and of its height. */
  private static final int SURROUND = 110;

  private Pages() {}

  public static Dimension printSize(Figure figure) {
    if (!figure.isMap()) {
      return figure.y().isDownwards() ? new Dimension(420, 560) : new Dimension(600, 420);
    }
    double shape = Limits.of(figure).shape();
    double height = Math.max(130, Math.min(shape > 1.3 ? 450 : 370, (600 - SURROUND) * shape));
    double width = Math.max(290, Math.min(600 - SURROUND, height / shape));
    return new Dimension((int) width + SURROUND, (int) height + SURROUND);
  }

  public static Picture picture(Figure figure, int width, int height, double scale, Color paper) {
    var image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(paper);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
    FramedPlot plot = Charts.draw(figure, graphics, width, height, scale, new Theme(paper));
    graphics.dispose();
    return new Picture(image, plot.frame(), plot.across(), plot.down());
  }

  public static void paint(Figure figure, Graphics2D page, int width, int height) {
    Charts.draw(figure, page, width, height, GRID_PIXELS_PER_POINT, Theme.PRINT);
  }

  public static void png(Figure figure, int width, int height, OutputStream out)
      throws IOException {
    Bitmaps.png(figure.draw(width, height, PNG_PIXELS_PER_POINT).image(), out);
  }

  public static String svg(Figure figure, int width, int height, String idPrefix) {
    var text = new StringWriter();
    try {
      var graphics = new SVGGraphics2D(new SvgContext(idPrefix), false);
      graphics.setSVGCanvasSize(new Dimension(width, height));
      paint(figure, graphics, width, height);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      NodeList texts = root.getElementsByTagName("text");
      for (int i = texts.getLength() - 1; i >= 0; i--) {
        ((Element) texts.item(i)).setAttribute("font-family", Typeface.FAMILY);
      }
      graphics.stream(root, text, false, false);
    } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
      throw new IllegalStateException("The figure could not be written as SVG", e);
    }
    // Without the prologue, which would send a parser to the web for its DTD.
    return text.getBuffer().substring(text.getBuffer().indexOf("<svg")).strip();
  }
}
