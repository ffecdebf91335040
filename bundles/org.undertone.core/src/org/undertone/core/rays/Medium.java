package org.undertone.core.rays;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.undertone.numerics.rays.CellGrid;

/**
 * A section of cells for rays to cross. Cells may be missing, as they are above the ground; the
 * nearest cell of the ground then stands in for them, so a solver finds a material everywhere.
 * Immutable.
 */
public final class Medium {
  private final CellGrid grid;
  private final Material[] materials;
  private final int[] groundCells;
  private final double[] ceilings;
  private final boolean isotropic;

  /** Takes the material of each cell that has one; at least one cell does. */
  public Medium(CellGrid grid, IntFunction<Optional<Material>> materialOfCell) {
    this.grid = grid;
    materials = new Material[grid.size()];
    Arrays.setAll(materials, cell -> materialOfCell.apply(cell).orElse(null));
    groundCells = nearestGround();
    isotropic = Arrays.stream(groundCells).allMatch(cell -> materials[cell].isIsotropic());
    ceilings = new double[grid.nx() + 1];
    Arrays.fill(ceilings, grid.y0());
    for (int cell = 0; cell < materials.length; cell++) {
      if (materials[cell] != null) {
        // The surface may be anywhere below the centre of the first cell of air.
        double top = Math.min(grid.yMax(), grid.centreY(cell) + grid.dy());
        ceilings[cell % grid.nx()] = top;
        ceilings[cell % grid.nx() + 1] = top;
      }
    }
  }

  /** Spreads the ground's cells up, then down, then sideways. */
  private int[] nearestGround() {
    int[] nearest = new int[materials.length];
    Arrays.setAll(nearest, cell -> materials[cell] == null ? -1 : cell);
    for (int step : new int[] {grid.nx(), 1}) {
      for (int cell = step; cell < nearest.length; cell++) {
        nearest[cell] = nearest[cell] < 0 ? nearest[cell - step] : nearest[cell];
      }
      for (int cell = nearest.length - step - 1; cell >= 0; cell--) {
        nearest[cell] = nearest[cell] < 0 ? nearest[cell + step] : nearest[cell];
      }
    }
    return nearest;
  }

  public CellGrid grid() {
    return grid;
  }

  public boolean isIsotropic() {
    return isotropic;
  }

  public boolean isGround(int cell) {
    return materials[cell] != null;
  }

  /** The cell itself, or the one that stands in for it. */
  public int groundCell(int cell) {
    return groundCells[cell];
  }

  public Material material(int cell) {
    return materials[groundCells[cell]];
  }

  /** The height above which no ray should go: the ground's surface, or the top of the grid. */
  public double ceiling(double x) {
    double columns = Math.max(0, Math.min(grid.nx(), (x - grid.x0()) / grid.dx()));
    int column = Math.min(grid.nx() - 1, (int) columns);
    return ceilings[column] + (columns - column) * (ceilings[column + 1] - ceilings[column]);
  }
}
