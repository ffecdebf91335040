package org.undertone.tomography.internal.forward;

import org.undertone.core.rays.Place;
import org.undertone.numerics.rays.CellGrid;

/**
 * Shoots rays through a smooth isotropic medium. The heading h turns by (s_y cos h - s_x sin h) / s
 * per metre, which is integrated by the midpoint rule.
 */
public final class RayEquationSolver extends Shooting {
  @Override
  public boolean interpolates() {
    return true;
  }

  @Override
  public boolean allowsAnisotropy() {
    return false;
  }

  @Override
  Gun gun(SmoothField field) {
    CellGrid grid = field.medium().grid();
    SmoothField.Probe probe = field.probe();
    double halfStep = Math.min(grid.dx(), grid.dy()) / 4;
    return (source, heading, reach) -> {
      var corners = new Corners(source);
      double x = source.x();
      double y = source.y();
      double ux = Math.cos(heading);
      double uy = Math.sin(heading);
      for (int k = 0; k < reach / halfStep && source.distanceTo(new Place(x, y)) < reach; k++) {
        x += halfStep * ux;
        y += halfStep * uy;
        probe.moveTo(x, y);
        probe.readMean();
        double first = halfStep * (probe.gradientY * ux - probe.gradientX * uy) / probe.slowness;
        // The tangent of half the step's turn, for the heading half way through it.
        double half =
            first
                - halfStep * first * (probe.gradientY * uy + probe.gradientX * ux) / probe.slowness;
        double cos = (1 - half * half) / (1 + half * half);
        double sin = 2 * half / (1 + half * half);
        double turned = ux * cos - uy * sin;
        uy = ux * sin + uy * cos;
        ux = turned;
        x += halfStep * ux;
        y += halfStep * uy;
        corners.add(x, y);
      }
      return corners.toRay();
    };
  }
}
