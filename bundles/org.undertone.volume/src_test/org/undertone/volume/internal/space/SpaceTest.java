package org.undertone.volume.internal.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Grid;
import org.undertone.model.Doubles;
import org.undertone.volume.internal.figures.MapFigures;
import org.undertone.volume.internal.figures.SectionLine;
import org.undertone.volume.internal.scene.Camera;
import org.undertone.volume.internal.scene.Projection;
import org.undertone.volume.internal.scene.Rendering;
import org.undertone.volume.internal.scene.Surfaces;
import org.undertone.volume.internal.scene.Vertex;

/** The search for neighbours, and the surfaces and pictures of a volume with a known shape. */
class SpaceTest {
  private static final int SIDE = 24;

  /** Vs is 100 m/s plus ten times the distance from the middle of a cube of 24 m. */
  private final Block ball =
      new Block(
          new Plan(0, 0, 1, SIDE, SIDE),
          IntStream.rangeClosed(0, SIDE).asDoubleStream().toArray(),
          Doubles.of(
              SIDE * SIDE * SIDE,
              i -> {
                int cell = i / SIDE;
                int row = cell / SIDE;
                return 100 + 10 * fromMiddle(cell % SIDE + 0.5, row + 0.5, i % SIDE + 0.5);
              }));

  private static double fromMiddle(double x, double y, double depth) {
    return Math.hypot(Math.hypot(x - 12, y - 12), depth - 12);
  }

  @Test
  void theIndexFindsWhatAFullSearchFinds() {
    var random = new SplittableRandom(2);
    double[] x = random.ints(400, 0, 30).asDoubleStream().toArray();
    double[] y = random.doubles(400, 0, 50).toArray();
    var index = new NodeIndex(x, y);
    for (int trial = 0; trial < 100; trial++) {
      double east = random.nextInt(-3, 33);
      double north = random.nextDouble(50);
      double radius = random.nextDouble(9);
      assertArrayEquals(
          IntStream.range(0, x.length)
              .filter(i -> Math.hypot(x[i] - east, y[i] - north) <= radius)
              .toArray(),
          index.within(east, north, radius));
    }
    assertEquals(2, new NodeIndex(new double[] {0, 2, 4, 4, 6, 9e6}, new double[6]).spacing(1));
  }

  @Test
  void anIsosurfaceOfABallIsASphere() {
    List<Vertex> corners = new Surfaces(ball, SIDE).isosurface(180);
    corners.forEach(
        corner -> assertEquals(8, fromMiddle(corner.x(), corner.y(), corner.depth()), 0.06));
    List<Vector3D> points =
        corners.stream()
            .map(corner -> new Vector3D(corner.x(), corner.y(), corner.depth()))
            .toList();
    double area = 0;
    for (int i = 0; i < points.size(); i += 3) {
      area +=
          points
                  .get(i + 1)
                  .subtract(points.get(i))
                  .crossProduct(points.get(i + 2).subtract(points.get(i)))
                  .getNorm()
              / 2;
    }
    assertEquals(1, area / (4 * Math.PI * 64), 0.02);
  }

  @Test
  void nearerSurfacesHideFartherOnesAndNorthIsUpFromAbove() {
    var surfaces = new Surfaces(ball, SIDE);
    var scale = new ColourScale("", 100, 215, false);
    var above = new Projection(ball.plan(), SIDE, new Camera(0, Math.PI / 2, 1), 200, 200);
    assertTrue(above.of(12, 24, 0).down() < 50 && above.of(24, 12, 0).across() > 150);
    for (double elevation : new double[] {Math.PI / 2, -Math.PI / 2}) {
      var rendering =
          new Rendering(
              new Projection(ball.plan(), SIDE, new Camera(0, elevation, 1), 200, 200),
              200,
              200,
              0xFFFFFF);
      rendering.coloured(surfaces.slice(0), scale);
      rendering.shaded(surfaces.isosurface(180));
      assertEquals(elevation > 0, rendering.pixels()[100 * 200 + 100] == scale.rgb(215));
    }
  }

  @Test
  void aSectionFollowsItsLine() {
    var line = new SectionLine(2, 4, 22, 19);
    Grid section = MapFigures.section(ball, line, SIDE).grid().orElseThrow();
    double[] along = section.x();
    for (int i = 0; i < along.length; i += 20) {
      double share = along[i] / 25;
      assertEquals(
          100 + 10 * fromMiddle(2 + 20 * share, 4 + 15 * share, 5.5), section.value(i, 5), 0.5);
    }
  }
}
