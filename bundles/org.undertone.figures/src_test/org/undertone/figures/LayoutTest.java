package org.undertone.figures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.undertone.figures.Figure.Format;
import org.undertone.figures.Series.Style;

/** What an editor would look for, read from the drawings themselves. */
class LayoutTest {
  private static final Pattern TEXT = Pattern.compile("<text([^>]*?)\\s*>([^<]*)</text");
  private static final int MIDDLE_OF_VIRIDIS = 0x21918C;

  /** Three cells in a row, of 1, 100 and 10,000, on a logarithmic scale. */
  private static final Figure CELLS =
      new Figure("\u03C7\u00B2 at Pe\u00F1a", Axis.linear("x (m)"), Axis.linear("y (m)"), List.of())
          .withGrid(
              new Grid(
                  new double[] {1, 2, 3}, new double[] {0}, new double[][] {{1}, {100}, {10000}}),
              new ColourScale("Rays", 1, 10000, true));

  private record Label(String text, Rectangle2D box) {}

  private static List<Label> labels(Figure figure, int width, int height, double size) {
    return TEXT.matcher(figure.toSvg(width, height, ""))
        .results()
        .map(
            found ->
                new Label(
                    found.group(2),
                    new Rectangle2D.Double(
                        attribute(found.group(1), "x"),
                        attribute(found.group(1), "y") - 0.75 * size,
                        Typeface.width(found.group(2), size),
                        0.75 * size)))
        .toList();
  }

  private static double attribute(String attributes, String name) {
    return Double.parseDouble(
        attributes.replaceFirst("(?s).*\\s" + name + "=\"([^\"]*)\".*", "$1"));
  }

  private static void assertApart(List<Label> labels) {
    for (int i = 0; i < labels.size(); i++) {
      for (Label other : labels.subList(0, i)) {
        assertFalse(labels.get(i).box.intersects(other.box), labels.get(i) + " on " + other);
      }
    }
  }

  private static byte[] written(Figure figure, Format format) throws IOException {
    var out = new ByteArrayOutputStream();
    figure.write(format, out);
    return out.toByteArray();
  }

  private static void assertColour(int expected, int found) {
    for (int shift = 0; shift <= 16; shift += 8) {
      assertEquals(expected >> shift & 0xFF, found >> shift & 0xFF, 4);
    }
  }

  @Test
  void anyNarrowAxisHasTwoNumbersThatDoNotTouchAndAWideOneThree() {
    var random = new Random(1);
    Axis unlabelled = Axis.named("", List.of("")).between(0.5, 1.5);
    for (int trial = 0; trial < 120; trial++) {
      double min = Math.pow(10, 5 * random.nextDouble() - 2.5);
      double max = min * (1 + Math.pow(10, 5 * random.nextDouble() - 2));
      Axis axis = (trial % 2 == 0 ? Axis.linear("") : Axis.logarithmic("")).between(min, max);
      int size = trial % 3 == 0 ? 330 : 170;
      for (Figure figure :
          List.of(
              new Figure("", axis, unlabelled, List.of()),
              new Figure("", unlabelled, axis, List.of()))) {
        List<Label> numbers = labels(figure, size, size, 11);
        assertTrue(numbers.size() >= (size > 300 ? 3 : 2), min + " to " + max + ": " + numbers);
        assertApart(numbers);
      }
    }
  }

  @Test
  void tinyNumbersArePowersOfTen() {
    Axis axis = Axis.logarithmic("").between(0.9e-12, 1.1e-9);
    List<String> texts =
        labels(new Figure("", Axis.linear(""), axis, List.of()), 300, 200, 11).stream()
            .map(Label::text)
            .toList();
    assertTrue(texts.containsAll(List.of("10", "\u221212", "\u22129")), texts.toString());
  }

  @Test
  void namesOfCrowdedPointsDoNotOverlap() {
    var random = new Random(2);
    List<String> names = IntStream.range(0, 40).mapToObj(i -> "STN" + i).toList();
    var stations =
        new Series(
            "", Style.MARKERS, 0, random.doubles(40).toArray(), random.doubles(40).toArray());
    Figure map =
        new Figure("", Axis.linear(""), Axis.linear(""), List.of(stations.named(names))).asMap();
    for (int size : new int[] {300, 1500}) {
      List<Label> drawn =
          labels(map, size, size, 10).stream().filter(label -> names.contains(label.text)).toList();
      assertTrue(drawn.size() >= (size == 300 ? 15 : 40), drawn.size() + " names");
      assertApart(drawn);
    }
  }

  @Test
  void aLogarithmicColourBarAgreesWithItsCells() throws IOException {
    Picture picture = CELLS.draw(600, 420, 1);
    Rectangle2D frame = picture.plotArea();
    int middle = (int) frame.getCenterY();
    assertColour(MIDDLE_OF_VIRIDIS, picture.image().getRGB((int) frame.getCenterX(), middle));
    assertColour(MIDDLE_OF_VIRIDIS, picture.image().getRGB((int) frame.getMaxX() + 15, middle));
    Label hundred =
        labels(CELLS, 600, 420, 11).stream()
            .filter(label -> label.text.equals("100"))
            .findFirst()
            .orElseThrow();
    assertEquals(middle, hundred.box.getCenterY(), 2);
    assertEquals(100, CELLS.valueAt(2.4, 0.1));
    assertEquals(Double.NaN, CELLS.valueAt(3.6, 0.1));
  }

  @Test
  void imagesSurviveTheirEncodingAndPdfTextCanBeRead() throws IOException {
    BufferedImage drawn = CELLS.draw(600, 420, 2.5).image();
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(written(CELLS, Format.PNG)));
    assertTrue(
        IntStream.range(0, 1500 * 1050)
            .allMatch(i -> drawn.getRGB(i % 1500, i / 1500) == read.getRGB(i % 1500, i / 1500)));
    try (PDDocument pdf = Loader.loadPDF(written(CELLS, Format.PDF))) {
      assertColour(MIDDLE_OF_VIRIDIS, new PDFRenderer(pdf).renderImage(0).getRGB(290, 200));
      assertTrue(new PDFTextStripper().getText(pdf).contains(CELLS.title()));
    }
  }

  @Test
  void aMapHasOneScaleAndKeepsItWhenZoomed() {
    Figure map = CELLS.asMap();
    for (Figure figure :
        List.of(map, map.withAxes(map.x().between(1, 2), map.y().between(0, 0.01)))) {
      Picture picture = figure.draw(500, 400, 1);
      assertEquals(
          picture.x().toPoints().applyAsDouble(1) - picture.x().toPoints().applyAsDouble(0),
          picture.y().toPoints().applyAsDouble(0) - picture.y().toPoints().applyAsDouble(1),
          1e-6);
    }
  }

  @Test
  void aLongLegendLeavesThePlotItsRoom() {
    List<Series> many = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      many.add(new Series("Curve " + i, Style.LINE, i, new double[] {0, 1}, new double[] {i, i}));
    }
    var figure = new Figure("", Axis.linear("x"), Axis.linear("y"), many);
    Rectangle2D frame = figure.draw(400, 300, 1).plotArea();
    assertTrue(frame.getHeight() > 160, frame.toString());
    List<Label> legend =
        labels(figure, 400, 300, 11).stream()
            .filter(label -> label.text.matches("Curve.*|and .*"))
            .toList();
    assertEquals("and " + (61 - legend.size()) + " more", legend.get(legend.size() - 1).text);
    assertTrue(legend.stream().allMatch(label -> label.box.getY() > frame.getMaxY()));
  }

  @Test
  void onADarkBackgroundTheLettersAreLight() {
    BufferedImage image = CELLS.draw(400, 300, 2, new Color(0x303030)).image();
    assertColour(0x303030, image.getRGB(0, 0));
    int[] title = image.getRGB(0, 0, 800, 40, null, 0, 800);
    assertEquals(0x30, IntStream.of(title).map(rgb -> rgb & 0xFF).min().orElseThrow());
    assertTrue(IntStream.of(title).anyMatch(rgb -> (rgb & 0xFF) > 0xD0));
  }

  @Test
  void csvHoldsThePointsAndNoFormula() throws IOException {
    var series =
        new Series("=1+1, \"x\"", Style.POINTS, 0, new double[] {2.5}, new double[] {300})
            .withErrors(new double[] {9});
    var figure = new Figure("", Axis.linear("f (Hz)"), Axis.linear("c (m/s)"), List.of(series));
    assertEquals(
        "series,point,f (Hz),c (m/s),error,value\n\"'=1+1, \"\"x\"\"\",,2.5,300.0,9.0,\n",
        new String(written(figure, Format.CSV), UTF_8));
    assertTrue(new String(written(CELLS, Format.CSV), UTF_8).contains("grid,,2.0,0.0,,100.0\n"));
  }

  @Test
  void dataWithNoExtentAndOddTextStillDraw() throws IOException {
    String odd = "\u6771\u4EAC \u05D0\u05D1 a\u200Bb\u0000\uD800 " + "long ".repeat(90);
    for (double value : new double[] {0, -1, 5e6, Double.NaN, Double.POSITIVE_INFINITY}) {
      double[] one = {value};
      Figure figure =
          new Figure(
                  odd,
                  Axis.linear(odd).between(0, Double.NaN),
                  value > 0 ? Axis.linear(odd) : Axis.logarithmic(odd),
                  List.of(
                      new Series(odd, Style.MARKERS, 0, one, one)
                          .named(List.of(odd))
                          .colouredBy(one),
                      new Series("", Style.AREA, 0, one, one)))
              .withColours(new ColourScale(odd, value, value, value < 0));
      assertTrue(figure.draw(300, 250, 1).plotArea().getWidth() > 100);
      try (PDDocument pdf = Loader.loadPDF(written(figure, Format.PDF))) {
        assertEquals(1, pdf.getNumberOfPages());
      }
    }
  }

  @Test
  void figuresWrittenAtOnceDoNotDisturbEachOther() {
    double[] noise = new Random(3).doubles(3000).toArray();
    var figure =
        new Figure(
            "",
            Axis.linear(""),
            Axis.linear(""),
            List.of(new Series("", Style.THIN, 0, noise, noise)));
    assertEquals(
        1,
        IntStream.range(0, 12)
            .parallel()
            .mapToObj(i -> figure.toSvg(400, 300, ""))
            .distinct()
            .count());
  }
}
