package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.cli.tests.GridField.ground;
import static org.undertone.cli.tests.Outcome.number;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.io.Imports;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.volume.VsVolume;
import org.undertone.numerics.Spacing;

/** From a grid of curves to a volume, its maps and its files. */
class VolumeTest {
  private static final double WEST = 500_000;
  private static final double SOUTH = 2_100_000;

  @TempDir static Path folder;
  private static Path out;

  /** Rock that deepens to the east, and slow soil in the north, on nodes 5 m apart. */
  private static LayerStack groundAt(double east, double north) {
    return ground(5, north >= 25 ? 170 : 240, 6 + 0.2 * east, 380, 700);
  }

  /** Of 9 by 7 nodes, the 3 by 3 around (20, 10) m are missing. */
  @BeforeAll
  static void invert() throws IOException {
    var field = new GridField(Spacing.logarithmic(5, 30, 14), 0);
    for (int east = 0; east <= 40; east += 5) {
      for (int north = 0; north <= 30; north += 5) {
        if (Math.abs(east - 20) > 5 || Math.abs(north - 10) > 5) {
          field.add(WEST + east, SOUTH + north, groundAt(east, north));
        }
      }
    }
    Path table = Files.writeString(folder.resolve("field.csv"), "# EPSG:32614\n" + field.table);
    out = folder.resolve("out");
    Outcome.of("invert-grid", table, "--average-depth", 20, "--bedrock-vs", 540, "--out", out)
        .table();
  }

  private static List<CSVRecord> at(List<CSVRecord> rows, double east, double north) {
    return rows.stream()
        .filter(row -> number(row, "x_m") == WEST + east && number(row, "y_m") == SOUTH + north)
        .toList();
  }

  private static CSVRecord last(List<CSVRecord> rows) {
    return rows.get(rows.size() - 1);
  }

  @Test
  void theMapsShowTheGroundAndAgreeWithTheNodes() throws IOException {
    List<CSVRecord> maps = Outcome.read(out.resolve("maps.csv"));
    for (CSVRecord node : Outcome.read(out.resolve("nodes.csv"))) {
      double east = number(node, "x_m") - WEST;
      double north = number(node, "y_m") - SOUTH;
      CSVRecord cell = at(maps, east, north).get(0);
      LayerStack truth = groundAt(east, north);
      assertEquals(number(node, "vs_average_m_s"), number(cell, "vs_average_m_s"), 1e-6);
      assertEquals(1, number(cell, "vs30_m_s") / truth.averageVs(30), 0.05);
      assertEquals(1, number(cell, "bedrock_depth_m") / truth.top(2), 0.25);
    }
    assertEquals("", at(maps, 20, 10).get(0).get("vs30_m_s"), "no node is near");
    assertEquals(
        1, number(at(maps, 15, 10).get(0), "vs30_m_s") / groundAt(15, 10).averageVs(30), 0.05);
    CSVRecord shallow = Outcome.read(out.resolve("representative.csv")).get(2);
    assertEquals(240, number(shallow, "vs_m_s"), 20);
    assertEquals(170, number(shallow, "vs_p05_m_s"), 20);
  }

  @Test
  void cellsEndWhereTheSensitivityDoesAndADeepModelGoesOn() throws IOException {
    double reach =
        number(at(Outcome.read(out.resolve("nodes.csv")), 0, 0).get(0), "resolved_depth_m");
    List<CSVRecord> alone =
        at(Outcome.of("volume", out, "--depth", 200, "--depth-step", 1).table(), 0, 0);
    assertEquals(reach, number(last(alone), "depth_m"), 0.5);

    Path deep = new Synthetic(folder, 1).model(ground(20, 500, 130, 750, 1500));
    List<CSVRecord> cells =
        Outcome.of("volume", out, "--deep", deep, "--splice-depth", 40, "--depth-step", 1).table();
    List<CSVRecord> spliced = at(cells, 0, 0);
    assertEquals(number(alone.get(10), "vs_m_s"), number(spliced.get(10), "vs_m_s"), 1e-6);
    double fading = number(spliced.get(34), "vs_m_s");
    assertTrue((fading - 750) * (fading - number(alone.get(34), "vs_m_s")) < 0, "between the two");
    assertEquals(750, number(spliced.get(45), "vs_m_s"), 1e-6);
    assertEquals(1500, number(last(spliced), "vs_m_s"), 1e-6);
    assertEquals(List.of(), at(cells, 20, 10));
  }

  @Test
  void aDeepGridIsSplicedWhereItHasCoverage() throws IOException {
    var field = new GridField(Spacing.logarithmic(12, 30, 6), 0);
    for (int east : new int[] {30, 40, 50, 60}) {
      field.add(WEST + east, SOUTH, groundAt(east, 0));
    }
    Path shallow = folder.resolve("shallow");
    Outcome.of("invert-grid", field.write(folder.resolve("shallow.csv")), "--out", shallow).table();
    List<CSVRecord> cells = Outcome.of("volume", shallow, "--deep-grid", out).table();
    assertTrue(
        number(last(at(cells, 40, 0)), "depth_m") > 50
            && number(last(at(cells, 60, 0)), "depth_m") < 20);
  }

  @Test
  void aFinerVolumeLiesBetweenItsNodesAndAnAbsurdOneIsRefused() throws IOException {
    List<CSVRecord> cells =
        Outcome.of("volume", out, "--cell", 2.5, "--depth-step", 2, "--depth", 6).table();
    double[] vs =
        DoubleStream.of(20, 22.5, 25)
            .map(north -> number(at(cells, 5, north).get(1), "vs_m_s"))
            .toArray();
    assertEquals(2 / (1 / vs[0] + 1 / vs[2]), vs[1], 2);
    assertTrue(vs[0] > vs[2] + 40);
    for (String option : List.of("--cell", "--depth-step", "--max-chi2")) {
      Outcome refused = Outcome.of("volume", out, option, option.endsWith("chi2") ? 0 : 0.001);
      assertEquals(2, refused.code());
      assertTrue(refused.err().contains(option), refused.err());
    }
  }

  @Test
  void aVolumeHasItsTableThroughTheExtensionPoint() throws IOException {
    Path made = folder.resolve("volume");
    String printed = Outcome.of("volume", out, "--out", made).out();
    VsVolume volume = Imports.read(made, VsVolume.class, warning -> {}).get(0);
    for (String id : List.of("csv", "volume-csv")) {
      SurveyWriter writer = ExtensionPoint.WRITERS.find(id).orElseThrow().get();
      assertTrue(writer.canWrite(volume), id);
      var csv = new ByteArrayOutputStream();
      writer.write(volume, csv);
      assertEquals(printed, csv.toString(StandardCharsets.UTF_8));
    }
  }

  /** By the JDK's own TIFF reader. */
  @Test
  void theGeoTiffPutsEachValueInItsPlace() throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
    try (var in = ImageIO.createImageInputStream(out.resolve("Vs30.tif").toFile())) {
      reader.setInput(in);
      TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
      double[] tie = tags.getTIFFField(33_922).getAsDoubles();
      double[] size = tags.getTIFFField(33_550).getAsDoubles();
      assertEquals(32_614, tags.getTIFFField(34_735).getAsInt(15));
      Raster pixels = reader.read(0).getRaster();
      for (CSVRecord cell : Outcome.read(out.resolve("maps.csv"))) {
        float value =
            pixels.getSampleFloat(
                (int) ((number(cell, "x_m") - tie[3]) / size[0]),
                (int) ((tie[4] - number(cell, "y_m")) / size[1]),
                0);
        assertEquals(
            cell.get("vs30_m_s").isEmpty() ? -9999 : number(cell, "vs30_m_s"), value, 1e-3);
      }
      assertArrayEquals(new double[] {0, 0, 0, WEST - 2.5, SOUTH + 32.5, 0}, tie);
    }
  }

  @Test
  void theVtkFileHasEachCellInItsPlace() throws IOException {
    byte[] bytes = Files.readAllBytes(out.resolve("Volume.vtk"));
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    double[][] edges = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      Matcher header =
          Pattern.compile("XYZ".charAt(axis) + "_COORDINATES (\\d+) double\n").matcher(text);
      assertTrue(header.find());
      edges[axis] = new double[Integer.parseInt(header.group(1))];
      ByteBuffer.wrap(bytes).position(header.end()).asDoubleBuffer().get(edges[axis]);
    }
    int first = text.indexOf("LOOKUP_TABLE default\n") + "LOOKUP_TABLE default\n".length();
    for (CSVRecord cell : Outcome.of("volume", out).table()) {
      int i = -Arrays.binarySearch(edges[0], number(cell, "x_m")) - 2;
      int j = -Arrays.binarySearch(edges[1], number(cell, "y_m")) - 2;
      int k = -Arrays.binarySearch(edges[2], -number(cell, "depth_m")) - 2;
      int index = i + (edges[0].length - 1) * (j + (edges[1].length - 1) * k);
      assertEquals(
          number(cell, "vs_m_s"), ByteBuffer.wrap(bytes).getFloat(first + 4 * index), 1e-3);
    }
  }

  @Test
  void theFolderHasAPictureOfTheSectionAndTheIsosurface() throws IOException {
    BufferedImage picture = ImageIO.read(out.resolve("Volume.png").toFile());
    // Left of the colour bar. The isosurface is orange, and the colours of slow ground are bluish.
    int width = picture.getWidth() * 4 / 5;
    int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
    for (int sign : new int[] {-1, 1}) {
      long count =
          IntStream.of(pixels)
              .filter(rgb -> sign * ((rgb >> 16 & 0xFF) - (rgb & 0xFF)) > 30)
              .count();
      assertTrue(count > pixels.length / 100, sign + ": " + count);
    }
  }
}
