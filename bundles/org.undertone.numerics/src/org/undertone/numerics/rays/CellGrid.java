package org.undertone.numerics.rays;

import java.util.stream.IntStream;

/**
 * Equal rectangular cells in a plane, with ({@code x0}, {@code y0}) at the lower left corner. Cells
 * are numbered row by row from the lowest, with x varying fastest.
 */
public record CellGrid(double x0, double y0, double dx, double dy, int nx, int ny) {
  public CellGrid {
    if (!(dx > 0 && dy > 0 && nx > 0 && ny > 0 && Double.isFinite(x0 + y0 + dx + dy))) {
      throw new IllegalArgumentException("A grid needs at least one cell, of a positive size");
    }
  }

  /** So many cells that fill a box exactly. */
  public static CellGrid over(double xMin, double xMax, double yMin, double yMax, int nx, int ny) {
    return new CellGrid(xMin, yMin, (xMax - xMin) / nx, (yMax - yMin) / ny, nx, ny);
  }

  public int size() {
    return nx * ny;
  }

  public double xMax() {
    return x0 + nx * dx;
  }

  public double yMax() {
    return y0 + ny * dy;
  }

  /** The column that holds x, or the nearest. */
  public int column(double x) {
    return Math.max(0, Math.min(nx - 1, (int) ((x - x0) / dx)));
  }

  /** The row that holds y, or the nearest. */
  public int row(double y) {
    return Math.max(0, Math.min(ny - 1, (int) ((y - y0) / dy)));
  }

  /** The cell that holds a point, or the nearest. */
  public int cell(double x, double y) {
    return row(y) * nx + column(x);
  }

  public double centreX(int cell) {
    return x0 + (cell % nx + 0.5) * dx;
  }

  public double centreY(int cell) {
    int row = cell / nx;
    return y0 + (row + 0.5) * dy;
  }

  public double[] xEdges() {
    return IntStream.rangeClosed(0, nx).mapToDouble(i -> x0 + i * dx).toArray();
  }

  public double[] yEdges() {
    return IntStream.rangeClosed(0, ny).mapToDouble(j -> y0 + j * dy).toArray();
  }

  /** +1 or -1 for each cell, in squares of so many columns and rows; +1 at the lower left. */
  public double[] checkerboard(int columns, int rows) {
    return IntStream.range(0, size())
        .mapToDouble(cell -> (cell % nx / columns + cell / nx / rows) % 2 == 0 ? 1 : -1)
        .toArray();
  }
}
