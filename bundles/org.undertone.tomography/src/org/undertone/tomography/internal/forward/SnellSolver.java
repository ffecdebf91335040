package org.undertone.tomography.internal.forward;

import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.rays.Ray;
import org.undertone.numerics.rays.CellGrid;

/**
 * Shoots rays that are straight in each cell and refract at its sides. The outer cells go on beyond
 * the grid, so its edge is no boundary. Total reflection ends a shot.
 */
public final class SnellSolver extends Shooting {
  @Override
  public boolean interpolates() {
    return false;
  }

  @Override
  public boolean allowsAnisotropy() {
    return true;
  }

  @Override
  Gun gun(SmoothField field) {
    return (source, heading, reach) -> shoot(field.medium(), source, heading, reach);
  }

  private static Ray shoot(Medium medium, Place source, double takeOff, double reach) {
    CellGrid grid = medium.grid();
    var corners = new Corners(source);
    double x = source.x();
    double y = source.y();
    double heading = takeOff;
    // A source on a grid line is in the cell that the ray enters.
    int column = grid.column(x + 1e-6 * grid.dx() * Math.cos(heading));
    int row = grid.row(y + 1e-6 * grid.dy() * Math.sin(heading));
    while (!Double.isNaN(heading) && source.distanceTo(new Place(x, y)) < reach) {
      double ux = Math.cos(heading);
      double uy = Math.sin(heading);
      double toSide = toLine(x - grid.x0(), ux, column, grid.nx(), grid.dx());
      double toFloor = toLine(y - grid.y0(), uy, row, grid.ny(), grid.dy());
      double length = Math.min(2 * reach, Math.min(toSide, toFloor));
      x += length * ux;
      y += length * uy;
      corners.add(x, y);
      if (length >= 2 * reach) {
        break;
      }
      Material from = medium.material(row * grid.nx() + column);
      boolean sideways = toSide <= toFloor;
      column += sideways ? (int) Math.signum(ux) : 0;
      row += sideways ? 0 : (int) Math.signum(uy);
      double normal = sideways ? (ux > 0 ? 0 : Math.PI) : Math.copySign(Math.PI / 2, uy);
      heading = SnellLaw.refract(from, medium.material(row * grid.nx() + column), heading, normal);
      if (corners.size() > 4 * (grid.nx() + grid.ny())) {
        // Anisotropic cells can turn a ray back, and so trap it.
        break;
      }
    }
    return corners.toRay();
  }

  /** The length of ray to the next inner grid line of one direction; infinite if there is none. */
  private static double toLine(double place, double pace, int index, int count, double size) {
    int line = pace > 0 ? index + 1 : index;
    return line <= 0 || line >= count || Math.abs(pace) < 1e-12
        ? Double.POSITIVE_INFINITY
        : Math.max(0, (line * size - place) / pace);
  }
}
