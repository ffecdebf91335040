package org.undertone.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.undertone.figures.Figure.Format;
import org.undertone.figures.Series.Style;
import org.w3c.dom.NodeList;

/** One description, three kinds of file. */
class FigureTest {
  private static final String LABEL = "<script>Peña & co</script>";

  /** A level line at a depth of 1 m out of 10. */
  private static final Figure FIGURE =
      new Figure(
          "Title",
          Axis.logarithmic("Frequency (Hz)"),
          Axis.linear("Depth (m)").downwards().between(0, 10),
          List.of(
              new Series(
                  LABEL,
                  Style.LINE,
                  0,
                  new double[] {-1, 0.4, 30, 50},
                  new double[] {5, 1, 1, Double.NaN})));

  private static byte[] written(Format format) throws IOException {
    var out = new ByteArrayOutputStream();
    FIGURE.write(format, out);
    return out.toByteArray();
  }

  /** How far down the image the first orange pixel of its middle column is, from 0 to 1. */
  private static double lineHeight(BufferedImage image) {
    return IntStream.range(0, image.getHeight())
            .filter(
                y ->
                    (image.getRGB(image.getWidth() / 2, y) >> 16 & 0xFF)
                            - (image.getRGB(image.getWidth() / 2, y) & 0xFF)
                        > 120)
            .findFirst()
            .orElseThrow()
        / (double) image.getHeight();
  }

  @Test
  void pngAndPdfPutTheLineInTheSamePlaceNearTheTop() throws IOException {
    double inPng = lineHeight(ImageIO.read(new ByteArrayInputStream(written(Format.PNG))));
    assertEquals(0.13, inPng, 0.04);
    try (PDDocument pdf = Loader.loadPDF(written(Format.PDF))) {
      assertEquals(inPng, lineHeight(new PDFRenderer(pdf).renderImage(0, 2)), 0.005);
    }
  }

  @Test
  void svgKeepsTextAsTextAndLabelsRoundNumbers() throws Exception {
    var factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList nodes =
        factory
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(written(Format.SVG)))
            .getElementsByTagName("text");
    List<String> texts =
        IntStream.range(0, nodes.getLength())
            .mapToObj(i -> nodes.item(i).getTextContent())
            .toList();
    assertTrue(texts.containsAll(List.of(LABEL, "Depth (m)", "0.5", "20")), texts.toString());
  }
}
