package org.undertone.tomography.internal.forward;

import java.util.Arrays;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.numerics.rays.CellGrid;

/** The points on which the eikonal equation is solved, and the slowness at each. Immutable. */
final class Nodes {
  /** Makes a short cut through the air never worth taking. */
  private static final double AIR_DELAY = 4;

  final Medium medium;
  final double x0;
  final double y0;
  final double hx;
  final double hy;

  /** The counts include a rim of one node that is never reached, which saves checks of bounds. */
  final int width;

  final int height;
  final double[] slowness;
  final double greatestSlowness;

  /** Covers the medium's grid with nodes about so many metres apart. */
  Nodes(SmoothField field, double spacing) {
    medium = field.medium();
    CellGrid grid = medium.grid();
    int across = (int) Math.max(2, Math.round((grid.xMax() - grid.x0()) / spacing));
    int along = (int) Math.max(2, Math.round((grid.yMax() - grid.y0()) / spacing));
    hx = (grid.xMax() - grid.x0()) / across;
    hy = (grid.yMax() - grid.y0()) / along;
    x0 = grid.x0() - hx;
    y0 = grid.y0() - hy;
    width = across + 3;
    height = along + 3;
    slowness = new double[width * height];
    SmoothField.Probe probe = field.probe();
    for (int column = 0; column < width; column++) {
      double ceiling = medium.ceiling(x(column)) + hy;
      for (int row = 0; row < height; row++) {
        probe.moveTo(x(column), y(row));
        probe.readMean();
        slowness[row * width + column] = probe.slowness * (y(row) > ceiling ? AIR_DELAY : 1);
      }
    }
    greatestSlowness = Arrays.stream(slowness).max().orElseThrow();
  }

  double x(int column) {
    return x0 + column * hx;
  }

  double y(int row) {
    return y0 + row * hy;
  }

  /** The column to the left of x, such that the next is not in the rim. */
  int column(double x) {
    return Math.max(1, Math.min(width - 3, (int) ((x - x0) * (1 / hx))));
  }

  int row(double y) {
    return Math.max(1, Math.min(height - 3, (int) ((y - y0) * (1 / hy))));
  }

  /** The four nodes around a place. */
  int[] around(Place place) {
    int first = row(place.y()) * width + column(place.x());
    return new int[] {first, first + 1, first + width, first + width + 1};
  }
}
