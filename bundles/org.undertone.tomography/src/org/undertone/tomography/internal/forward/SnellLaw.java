package org.undertone.tomography.internal.forward;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.undertone.core.rays.Material;

/**
 * Refraction between any two materials. A ray with the unit direction u, and n to its left, has the
 * slowness vector s u + s' n, where s' is the change of s with the heading. The part of it along
 * the boundary is the same on both sides.
 */
final class SnellLaw {
  private SnellLaw() {}

  /**
   * The heading beyond a boundary; NaN if the ray is totally reflected.
   *
   * @param normal the heading of the boundary's normal, into the second material; all in radians
   */
  static double refract(Material from, Material into, double heading, double normal) {
    double kept = alongBoundary(from, heading, normal);
    if (into.isIsotropic()) {
      return normal + Math.asin(kept / into.meanSlowness());
    }
    UnivariateFunction excess = angle -> alongBoundary(into, normal + angle, normal) - kept;
    double grazing = Math.PI / 2;
    return excess.value(-grazing) < 0 && excess.value(grazing) > 0
        ? normal + new BrentSolver(1e-14, 1e-12, 0).solve(1000, excess, -grazing, grazing)
        : Double.NaN;
  }

  private static double alongBoundary(Material material, double heading, double normal) {
    if (material.isIsotropic()) {
      return material.meanSlowness() * Math.sin(heading - normal);
    }
    double ux = Math.cos(heading);
    double uy = Math.sin(heading);
    return material.slowness(ux, uy) * Math.sin(heading - normal)
        + material.slownessTurn(ux, uy) * Math.cos(heading - normal);
  }
}
