package org.undertone.volume.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.undertone.volume.internal.figures.SectionLine;
import org.undertone.volume.internal.space.Block;

/** Surfaces within a volume, each as the corners of its triangles, three by three. */
public final class Surfaces {
  /** A larger volume is sampled more thinly, so that it still turns smoothly. */
  private static final int MOST_SAMPLES = 80;

  /** The six tetrahedra of a cube, by its corners: bits 0, 1 and 2 are east, north and down. */
  private static final int[][] TETRAHEDRA = {
    {0, 1, 3, 7}, {0, 1, 5, 7}, {0, 2, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 4, 6, 7}
  };

  private final Block block;
  private final int[] columns;
  private final int[] rows;
  private final int[] levels;

  /** Within so many levels from the top. */
  public Surfaces(Block block, int levelCount) {
    this.block = block;
    columns = sampled(block.plan().columns());
    rows = sampled(block.plan().rows());
    levels = sampled(levelCount);
  }

  private static int[] sampled(int count) {
    int samples = Math.min(count, MOST_SAMPLES);
    return IntStream.range(0, samples)
        .map(i -> (int) Math.round(i * (count - 1.0) / Math.max(1, samples - 1)))
        .toArray();
  }

  private Vertex centre(int column, int row, int level) {
    int cell = rows[row] * block.plan().columns() + columns[column];
    return new Vertex(
        block.plan().x(cell), block.plan().y(cell), block.middle(level), block.vs(cell, level));
  }

  public List<Vertex> slice(int level) {
    return sheet(columns.length, rows.length, (column, row) -> centre(column, row, level));
  }

  public List<Vertex> section(SectionLine line) {
    return sheet(
        MOST_SAMPLES,
        levels.length,
        (step, level) -> {
          double share = (step + 0.5) / MOST_SAMPLES;
          double x = line.x(share);
          double y = line.y(share);
          return new Vertex(x, y, block.middle(levels[level]), block.vsAt(x, y, levels[level]));
        });
  }

  private static List<Vertex> sheet(int across, int down, BiFunction<Integer, Integer, Vertex> at) {
    List<Vertex> corners = new ArrayList<>();
    for (int i = 1; i < across; i++) {
      for (int j = 1; j < down; j++) {
        add(
            corners,
            at.apply(i - 1, j - 1),
            at.apply(i, j - 1),
            at.apply(i, j),
            at.apply(i - 1, j));
      }
    }
    return corners;
  }

  /** Adds a convex polygon, but no triangle of it that has a masked corner. */
  private static void add(List<Vertex> corners, Vertex... polygon) {
    for (int i = 2; i < polygon.length; i++) {
      if (!Double.isNaN(polygon[0].vs() + polygon[i - 1].vs() + polygon[i].vs())) {
        Collections.addAll(corners, polygon[0], polygon[i - 1], polygon[i]);
      }
    }
  }

  /** Where Vs has a value in m/s, by marching tetrahedra. */
  public List<Vertex> isosurface(double vs) {
    List<Vertex> corners = new ArrayList<>();
    Vertex[] cube = new Vertex[8];
    for (int i = 0; i + 1 < columns.length; i++) {
      for (int j = 0; j + 1 < rows.length; j++) {
        for (int k = 0; k + 1 < levels.length; k++) {
          int slower = 0;
          for (int corner = 0; corner < cube.length; corner++) {
            cube[corner] =
                centre(i + (corner & 1), j + (corner >> 1 & 1), levels[k + (corner >> 2)]);
            slower += cube[corner].vs() < vs ? 1 : 0;
          }
          for (int t = 0; slower % cube.length != 0 && t < TETRAHEDRA.length; t++) {
            cut(
                Arrays.stream(TETRAHEDRA[t]).mapToObj(corner -> cube[corner]).toList(),
                vs,
                corners);
          }
        }
      }
    }
    return corners;
  }

  private static void cut(List<Vertex> tetrahedron, double vs, List<Vertex> corners) {
    List<Vertex> slow = tetrahedron.stream().filter(corner -> corner.vs() < vs).toList();
    List<Vertex> fast = tetrahedron.stream().filter(corner -> corner.vs() >= vs).toList();
    if (slow.size() + fast.size() == tetrahedron.size()) {
      List<Vertex> crossings = new ArrayList<>();
      slow.forEach(from -> fast.forEach(to -> crossings.add(from.towards(to, vs))));
      if (crossings.size() == 4) {
        // So that they go round the quadrilateral.
        Collections.swap(crossings, 2, 3);
      }
      add(corners, crossings.toArray(Vertex[]::new));
    }
  }
}
