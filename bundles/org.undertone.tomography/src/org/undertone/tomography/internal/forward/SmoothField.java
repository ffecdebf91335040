package org.undertone.tomography.internal.forward;

import java.util.Arrays;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.numerics.rays.StraightRays;

/**
 * A medium's slowness, interpolated bilinearly between the centres of its cells and constant beyond
 * the outermost. Immutable; each thread reads it through a {@link Probe} of its own.
 */
final class SmoothField {
  private final Medium medium;
  private final CellGrid grid;
  private final double[] means;

  SmoothField(Medium medium) {
    this.medium = medium;
    grid = medium.grid();
    means = new double[grid.size()];
    Arrays.setAll(means, cell -> medium.material(cell).meanSlowness());
  }

  Medium medium() {
    return medium;
  }

  /** The steepest gradient of the logarithm of slowness, in 1/m. */
  double steepest() {
    double steepest = 0;
    for (int cell = 0; cell < means.length; cell++) {
      int left = cell % grid.nx() > 0 ? cell - 1 : cell;
      int below = cell >= grid.nx() ? cell - grid.nx() : cell;
      steepest = Math.max(steepest, Math.abs(Math.log(means[cell] / means[left])) / grid.dx());
      steepest = Math.max(steepest, Math.abs(Math.log(means[cell] / means[below])) / grid.dy());
    }
    return steepest;
  }

  Probe probe() {
    return new Probe();
  }

  /** A movable point in the field. */
  final class Probe {
    private final double perX = 1 / grid.dx();
    private final double perY = 1 / grid.dy();
    private final double xFirst = grid.centreX(0);
    private final double yFirst = grid.centreY(0);
    private final int nx = grid.nx();
    private final int ny = grid.ny();

    /** The cell at the lower left, and the steps to the others, which are 0 in the grid's rim. */
    private int cell;

    private int right;
    private int up;
    private double fx;
    private double fy;

    /** What {@link #read} found: in s/m, s/m² and s/m per radian. */
    double slowness;

    double gradientX;
    double gradientY;
    double turn;

    void moveTo(double x, double y) {
      double across = (x - xFirst) * perX;
      double along = (y - yFirst) * perY;
      right = across >= 0 && across < nx - 1 ? 1 : 0;
      up = along >= 0 && along < ny - 1 ? nx : 0;
      int column = right > 0 ? (int) across : across < 0 ? 0 : nx - 1;
      int row = up > 0 ? (int) along : along < 0 ? 0 : ny - 1;
      cell = row * nx + column;
      fx = right > 0 ? across - column : 0;
      fy = up > 0 ? along - row : 0;
    }

    /** Shares a length here among the four cells around. */
    void share(double length, StraightRays.Pieces pieces) {
      double upper = length * fy;
      double lower = length - upper;
      pieces.add(cell, lower * (1 - fx));
      pieces.add(cell + right, lower * fx);
      pieces.add(cell + up, upper * (1 - fx));
      pieces.add(cell + up + right, upper * fx);
    }

    /** Reads the mean slowness of all directions, and its gradient. */
    void readMean() {
      blend(means[cell], means[cell + right], means[cell + up], means[cell + up + right]);
    }

    /** Reads the slowness of a ray with this unit direction, its gradient and its turn. */
    void read(double ux, double uy) {
      if (medium.isIsotropic()) {
        readMean();
        return;
      }
      Material a = medium.material(cell);
      Material b = medium.material(cell + right);
      Material c = medium.material(cell + up);
      Material d = medium.material(cell + up + right);
      blend(
          a.slownessTurn(ux, uy),
          b.slownessTurn(ux, uy),
          c.slownessTurn(ux, uy),
          d.slownessTurn(ux, uy));
      turn = slowness;
      blend(a.slowness(ux, uy), b.slowness(ux, uy), c.slowness(ux, uy), d.slowness(ux, uy));
    }

    private void blend(double lowerLeft, double lowerRight, double upperLeft, double upperRight) {
      double lowerRise = lowerRight - lowerLeft;
      double upperRise = upperRight - upperLeft;
      double lower = lowerLeft + fx * lowerRise;
      double upper = upperLeft + fx * upperRise;
      slowness = lower + fy * (upper - lower);
      gradientX = (lowerRise + fy * (upperRise - lowerRise)) * perX;
      gradientY = (upper - lower) * perY;
    }
  }
}
