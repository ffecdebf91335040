package org.undertone.tomography.internal.inverse;

import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.numerics.Vectors;
import org.undertone.tomography.internal.forward.Forward;

/**
 * The fields that a non-linear inversion changes, which are zero at the start. The first moves ln s
 * between its bounds along a tanh curve. With anisotropy, two more are added to p and q in
 *
 * <pre>slowness(h)² = s² (c + p cos 2h + q sin 2h), c² = 1 + p² + q²</pre>
 *
 * which, unlike a ratio and a direction, stay smooth where a cell is isotropic.
 */
final class Unknowns {
  /** The greatest length of (p, q), at which the ratio is 0.3. */
  private static final double STRONGEST = (1 / 0.3 - 0.3) / 2;

  /** A start on a bound is moved this far towards the middle, or it could never leave. */
  private static final double INSIDE = 0.95;

  /** A medium, the derivative of each cell's ln s by its first field, and p and q. */
  record Model(Medium medium, double[] slopes, double[] p, double[] q) {}

  private final Task task;
  private final int cells;
  private final boolean anisotropic;

  Unknowns(Task task) {
    this.task = task;
    cells = task.grid().size();
    anisotropic = task.smoothing().ellipseVariation().isPresent();
  }

  int size() {
    return anisotropic ? 3 * cells : cells;
  }

  Model model(double[] fields) {
    double[] slopes = new double[cells];
    double[] p = new double[cells];
    double[] q = new double[cells];
    Medium medium =
        Media.changed(
            task.start(),
            cell -> {
              Material start = task.start().material(cell);
              if (!task.free().test(cell)) {
                return start;
              }
              double low = Math.log(task.bounds().lower()[cell]);
              double half = (Math.log(task.bounds().upper()[cell]) - low) / 2;
              double first = (Math.log(start.meanSlowness()) - low) / half - 1;
              first = Math.max(-INSIDE, Math.min(INSIDE, first));
              double moved = Math.tanh(fields[cell] / half);
              double place = (first + moved) / (1 + first * moved);
              slopes[cell] = 1 - place * place;
              double strength = (1 / start.ratio() - start.ratio()) / 2;
              double twice = Math.toRadians(2 * start.directionDeg());
              p[cell] = -strength * Math.cos(twice) + (anisotropic ? fields[cells + cell] : 0);
              q[cell] = -strength * Math.sin(twice) + (anisotropic ? fields[2 * cells + cell] : 0);
              return material(Math.exp(low + half * (1 + place)), p[cell], q[cell]);
            });
    return new Model(medium, slopes, p, q);
  }

  private static Material material(double slowness, double p, double q) {
    double strength = Math.min(STRONGEST, Math.hypot(p, q));
    double ratio = Math.min(1, Math.hypot(1, strength) - strength);
    double direction = strength > 0 ? (Math.toDegrees(Math.atan2(-q, -p)) / 2 + 180) % 180 : 0;
    return new Material(1 / (slowness * Math.sqrt(ratio)), ratio, direction, 0);
  }

  /** The times of a model, and their derivatives by the fields. */
  Forward.Arrivals trace(Model model) {
    Medium medium = model.medium;
    double[] slowness = Media.values(medium, Material::meanSlowness);
    double[] scale = Vectors.of(size(), j -> j < cells ? model.slopes[j] * slowness[j] : 1);
    Forward.Arrivals arrivals =
        medium.isIsotropic() && !anisotropic
            ? task.forward().lengths(medium)
            : task.forward()
                .trace(
                    medium,
                    size(),
                    (row, cell, length, ux, uy) -> {
                      double stretch = medium.material(cell).slowness(ux, uy) / slowness[cell];
                      row.add(cell, length * stretch);
                      if (anisotropic && task.free().test(cell)) {
                        double p = model.p[cell];
                        double q = model.q[cell];
                        double c = Math.sqrt(1 + p * p + q * q);
                        double factor = length * slowness[cell] / (2 * stretch);
                        row.add(cells + cell, factor * (p / c + ux * ux - uy * uy));
                        row.add(2 * cells + cell, factor * (q / c + 2 * ux * uy));
                      }
                    });
    return new Forward.Arrivals(arrivals.times(), arrivals.rows().scaleColumns(scale));
  }
}
