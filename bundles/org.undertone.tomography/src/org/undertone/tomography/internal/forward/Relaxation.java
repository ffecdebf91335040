package org.undertone.tomography.internal.forward;

import java.util.Optional;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Ray;
import org.undertone.numerics.rays.CellGrid;

/**
 * Moves the corners of a ray sideways until its time is least (Fermat's principle), within the grid
 * and below the ground. Each step treats the ray as a string whose tension is the slowness.
 */
final class Relaxation {
  private static final int MOST_TRIALS = 16;

  /** In anisotropic cells a ray starts further from its place. */
  private static final int MOST_ANISOTROPIC_TRIALS = 80;

  /** It stops when a step would gain less than this fraction of the time. */
  private static final double ENOUGH = 1e-5;

  private final Medium medium;
  private final CellGrid grid;
  private final SmoothField.Probe probe;

  Relaxation(SmoothField field) {
    medium = field.medium();
    grid = medium.grid();
    probe = field.probe();
  }

  /** A trial ray with its time, the derivatives of that at its corners, and its stiffness. */
  private final class Shape {
    private final double[] x;
    private final double[] y;
    private final double[] slopeX;
    private final double[] slopeY;

    /** Of the segment before each corner: slowness over length, and length times the gradient. */
    private final double[] tension;

    private final double[] roughness;
    private double time;

    Shape(double[] x, double[] y) {
      this.x = x;
      this.y = y;
      slopeX = new double[x.length];
      slopeY = new double[x.length];
      tension = new double[x.length];
      roughness = new double[x.length];
      for (int k = 1; k < x.length; k++) {
        if (k < x.length - 1) {
          x[k] = Math.max(grid.x0(), Math.min(grid.xMax(), x[k]));
          y[k] = Math.max(grid.y0(), Math.min(medium.ceiling(x[k]), y[k]));
        }
        addSegment(k);
      }
    }

    private void addSegment(int k) {
      double dx = x[k] - x[k - 1];
      double dy = y[k] - y[k - 1];
      // Corners that meet must not make the tension infinite.
      double length = Math.sqrt(dx * dx + dy * dy) + 1e-12 * grid.dx();
      double inverse = 1 / length;
      double ux = dx * inverse;
      double uy = dy * inverse;
      probe.moveTo(x[k] - dx / 2, y[k] - dy / 2);
      probe.read(ux, uy);
      double px = probe.slowness * ux - probe.turn * uy;
      double py = probe.slowness * uy + probe.turn * ux;
      double pullX = probe.gradientX * length / 2;
      double pullY = probe.gradientY * length / 2;
      slopeX[k - 1] += pullX - px;
      slopeY[k - 1] += pullY - py;
      slopeX[k] += pullX + px;
      slopeY[k] += pullY + py;
      tension[k] = probe.slowness * inverse;
      roughness[k] = Math.abs(pullX) + Math.abs(pullY);
      time += probe.slowness * length;
    }

    /**
     * The next trial, unless it promises too little. The damping keeps corners from leaping across
     * steep gradients, where the string is a poor model.
     */
    Optional<Shape> step(double damping) {
      int last = x.length - 1;
      double[] normalX = new double[last + 1];
      double[] normalY = new double[last + 1];
      double[] carry = new double[last + 1];
      double[] shift = new double[last + 1];
      double promise = 0;
      for (int k = 1; k < last; k++) {
        double dx = x[k + 1] - x[k - 1];
        double dy = y[k + 1] - y[k - 1];
        double inverse = 1 / (Math.sqrt(dx * dx + dy * dy) + Double.MIN_NORMAL);
        normalX[k] = -dy * inverse;
        normalY[k] = dx * inverse;
        double force = -(slopeX[k] * normalX[k] + slopeY[k] * normalY[k]);
        if (!isBlocked(k, force * normalX[k], force * normalY[k])) {
          // The forward sweep of the tridiagonal system.
          double held = damping * (roughness[k] + roughness[k + 1]) / grid.dy();
          double pivot = 1 / (tension[k] * (1 - carry[k - 1]) + tension[k + 1] + held);
          double load = force + tension[k] * shift[k - 1];
          carry[k] = tension[k + 1] * pivot;
          shift[k] = load * pivot;
          promise += load * shift[k] / 2;
        }
      }
      if (!(promise > ENOUGH * time)) {
        return Optional.empty();
      }
      double[] nextX = x.clone();
      double[] nextY = y.clone();
      for (int k = last - 1; k > 0; k--) {
        shift[k] += carry[k] * shift[k + 1];
        nextX[k] += shift[k] * normalX[k];
        nextY[k] += shift[k] * normalY[k];
      }
      return Optional.of(new Shape(nextX, nextY));
    }

    private boolean isBlocked(int k, double pushX, double pushY) {
      return Math.abs(pushX) > Math.abs(pushY)
          ? pushX < 0 ? x[k] <= grid.x0() : x[k] >= grid.xMax()
          : pushY < 0 ? y[k] <= grid.y0() : y[k] >= medium.ceiling(x[k]);
    }
  }

  Ray relax(Ray ray) {
    double[] x = new double[ray.size()];
    double[] y = new double[ray.size()];
    for (int k = 0; k < x.length; k++) {
      x[k] = ray.x(k);
      y[k] = ray.y(k);
    }
    var best = new Shape(x, y);
    double damping = 0.1;
    int trials = medium.isIsotropic() ? MOST_TRIALS : MOST_ANISOTROPIC_TRIALS;
    for (int trial = 0; trial < trials; trial++) {
      Optional<Shape> next = best.step(damping);
      if (next.isEmpty()) {
        break;
      }
      boolean better = next.get().time < best.time;
      best = better ? next.get() : best;
      damping *= better ? 0.5 : 5;
    }
    return new Ray(best.x, best.y, x.length);
  }
}
