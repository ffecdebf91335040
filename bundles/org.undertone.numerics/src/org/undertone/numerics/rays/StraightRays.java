package org.undertone.numerics.rays;

/**
 * The lengths of straight segments in a grid's cells, which always add up to the segment's own. A
 * segment along a grid line is shared by the cells on both sides, and what lies outside the grid
 * goes to the nearest cells.
 */
public final class StraightRays {
  /** Takes the pieces of a segment. */
  @FunctionalInterface
  public interface Pieces {
    void add(int cell, double length);
  }

  /** Distances under this fraction of a cell are rounding errors. */
  private static final double TINY = 1e-9;

  private StraightRays() {}

  /** A row for each segment from (x1, y1) to (x2, y2), and a column for each cell. */
  public static SparseMatrix matrix(
      CellGrid grid, double[] x1, double[] y1, double[] x2, double[] y2) {
    var rows = new SparseMatrix.Builder(grid.size());
    for (int i = 0; i < x1.length; i++) {
      walk(grid, x1[i], y1[i], x2[i], y2[i], rows::add);
      rows.endRow();
    }
    return rows.build();
  }

  /** Hands over the pieces in order from (x1, y1) to (x2, y2). */
  public static void walk(
      CellGrid grid, double x1, double y1, double x2, double y2, Pieces pieces) {
    double length = Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    if (!(length > 0)) {
      return;
    }
    var across = new Crossings((x1 - grid.x0()) / grid.dx(), (x2 - x1) / grid.dx(), grid.nx());
    var up = new Crossings((y1 - grid.y0()) / grid.dy(), (y2 - y1) / grid.dy(), grid.ny());
    int twin = across.isOnLine ? 1 : up.isOnLine ? grid.nx() : 0;
    double sliver = TINY / Math.max(1, Math.abs(across.travel) + Math.abs(up.travel));
    double from = 0;
    while (from < 1) {
      double to = Math.min(across.next, up.next);
      to = to > 1 - sliver ? 1 : to;
      if (to - from > sliver) {
        int cell = up.index * grid.nx() + across.index;
        double piece = (to - from) * length;
        if (twin > 0) {
          piece /= 2;
          pieces.add(cell - twin, piece);
        }
        pieces.add(cell, piece);
        from = to;
      }
      (across.next < up.next ? across : up).cross();
    }
  }

  /** Where a segment meets the inner grid lines of one direction, in units of cells. */
  private static final class Crossings {
    private final double start;
    private final double travel;
    private final int count;
    private final boolean isOnLine;
    private int index;

    /** The fraction of the segment at the next line. */
    private double next;

    Crossings(double start, double travel, int count) {
      this.start = start;
      this.travel = travel;
      this.count = count;
      double line = Math.rint(start);
      isOnLine =
          Math.abs(travel) < TINY && Math.abs(start - line) < TINY && line > 0 && line < count;
      index = isOnLine ? (int) line : Math.max(0, Math.min(count - 1, (int) start));
      findNext();
    }

    void cross() {
      index += travel > 0 ? 1 : -1;
      findNext();
    }

    private void findNext() {
      int line = travel > 0 ? index + 1 : index;
      boolean none = Math.abs(travel) < TINY || line <= 0 || line >= count;
      next = none ? Double.POSITIVE_INFINITY : (line - start) / travel;
    }
  }
}
