package org.undertone.numerics.rays;

import java.util.function.IntPredicate;

/** Matrices P for which |P x| measures what a regularised solution should have little of. */
public final class Penalties {
  private Penalties() {}

  /** The size of the solution: a multiple of the identity. */
  public static SparseMatrix damping(int unknowns, double weight) {
    var rows = new SparseMatrix.Builder(unknowns);
    for (int j = 0; j < unknowns; j++) {
      rows.add(j, weight).endRow();
    }
    return rows.build();
  }

  /**
   * Differences between neighbouring cells, of those that take part. With weights of 1, the sum of
   * their squares is the integral of the squared gradient, whatever the size and shape of the
   * cells.
   */
  public static SparseMatrix smoothing(
      CellGrid grid, double xWeight, double yWeight, IntPredicate takesPart) {
    double aspect = Math.sqrt(grid.dy() / grid.dx());
    var rows = new SparseMatrix.Builder(grid.size());
    for (int cell = 0; cell < grid.size(); cell++) {
      if (!takesPart.test(cell)) {
        continue;
      }
      if ((cell + 1) % grid.nx() != 0 && takesPart.test(cell + 1)) {
        rows.add(cell, -xWeight * aspect).add(cell + 1, xWeight * aspect).endRow();
      }
      if (cell + grid.nx() < grid.size() && takesPart.test(cell + grid.nx())) {
        rows.add(cell, -yWeight / aspect).add(cell + grid.nx(), yWeight / aspect).endRow();
      }
    }
    return rows.build();
  }
}
