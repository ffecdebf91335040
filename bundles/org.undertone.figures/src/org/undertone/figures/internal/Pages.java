package org.undertone.figures.internal;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SimpleImageHandler;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.undertone.figures.Figure;
import org.undertone.figures.Picture;
import org.undertone.figures.Picture.Mapping;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The surfaces that a figure is drawn on. Sizes are in points. */
public final class Pages {
  private static final double PNG_PIXELS_PER_POINT = 2.5;

  private static final double MAP_MARGIN = 36;

  private Pages() {}

  public static Picture picture(Figure figure, int width, int height, double scale) {
    var image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    JFreeChart chart = chart(figure, width, height);
    var info = new ChartRenderingInfo(null);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    graphics.dispose();
    Rectangle2D area = info.getPlotInfo().getDataArea();
    return new Picture(
        image,
        area,
        mapping(chart.getXYPlot().getDomainAxis(), area, RectangleEdge.BOTTOM),
        mapping(chart.getXYPlot().getRangeAxis(), area, RectangleEdge.LEFT));
  }

  private static Mapping mapping(ValueAxis axis, Rectangle2D area, RectangleEdge edge) {
    return new Mapping(
        place -> axis.java2DToValue(place, area, edge),
        value -> axis.valueToJava2D(value, area, edge));
  }

  public static void png(Figure figure, int width, int height, OutputStream out)
      throws IOException {
    ImageIO.write(picture(figure, width, height, PNG_PIXELS_PER_POINT).image(), "png", out);
  }

  public static void svg(Figure figure, int width, int height, OutputStream out)
      throws IOException {
    Document document;
    try {
      document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    context.setGenericImageHandler(new SimpleImageHandler(new PngEmbedder()));
    var graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(width, height));
    draw(figure, graphics, width, height);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    var texts = root.getElementsByTagName("text");
    for (int i = 0; i < texts.getLength(); i++) {
      // These have the same metrics, so labels keep their places wherever the file is opened.
      ((Element) texts.item(i))
          .setAttribute("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
    }
    var writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    graphics.stream(root, writer, false, false);
    writer.flush();
  }

  public static void pdf(Figure figure, int width, int height, OutputStream out)
      throws IOException {
    try (var document = new PDDocument()) {
      var page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      var graphics = new PdfBoxGraphics2D(document, width, height);
      draw(figure, graphics, width, height);
      graphics.dispose();
      try (var content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.getDocumentInformation().setTitle(figure.title());
      document.save(out);
    }
  }

  private static void draw(Figure figure, Graphics2D graphics, int width, int height) {
    chart(figure, width, height).draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }

  /** A map's scales depend on the room that its labels leave, which only a trial drawing shows. */
  private static JFreeChart chart(Figure figure, int width, int height) {
    JFreeChart chart = Charts.of(figure);
    if (figure.isMap()) {
      var info = new ChartRenderingInfo(null);
      chart.createBufferedImage(width, height, info);
      Rectangle2D area = info.getPlotInfo().getDataArea();
      ValueAxis x = chart.getXYPlot().getDomainAxis();
      ValueAxis y = chart.getXYPlot().getRangeAxis();
      double perPoint =
          Math.max(
              x.getRange().getLength() / Math.max(1, area.getWidth() - MAP_MARGIN),
              y.getRange().getLength() / Math.max(1, area.getHeight() - MAP_MARGIN));
      x.setRangeAboutValue(x.getRange().getCentralValue(), perPoint * Math.max(1, area.getWidth()));
      y.setRangeAboutValue(
          y.getRange().getCentralValue(), perPoint * Math.max(1, area.getHeight()));
    }
    return chart;
  }
}
