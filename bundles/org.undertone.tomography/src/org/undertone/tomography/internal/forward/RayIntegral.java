package org.undertone.tomography.internal.forward;

import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Ray;
import org.undertone.numerics.rays.StraightRays;

/** Integrals along rays in one medium. For one thread. */
final class RayIntegral {
  /** Takes the length of a ray that counts for a cell, and the ray's unit direction there. */
  @FunctionalInterface
  interface Shares {
    void add(int cell, double length, double ux, double uy);
  }

  private final Medium medium;
  private final SmoothField.Probe probe;
  private final boolean interpolated;

  /** Samples of an interpolated medium are at most half a cell apart. */
  private final double samplesPerMetre;

  RayIntegral(SmoothField field, boolean interpolated) {
    this.interpolated = interpolated;
    medium = field.medium();
    probe = field.probe();
    samplesPerMetre = 2 / Math.min(medium.grid().dx(), medium.grid().dy());
  }

  /** In seconds. */
  double time(Ray ray) {
    return integrate(ray, null);
  }

  /** The time in seconds, with its parts handed over unless {@code shares} is null. */
  double integrate(Ray ray, Shares shares) {
    double time = 0;
    for (int k = 1; k < ray.size(); k++) {
      double x = ray.x(k - 1);
      double y = ray.y(k - 1);
      double dx = ray.x(k) - x;
      double dy = ray.y(k) - y;
      double length = Math.sqrt(dx * dx + dy * dy);
      if (length > 0) {
        time +=
            interpolated
                ? sampled(x, y, dx / length, dy / length, length, shares)
                : cellByCell(x, y, dx / length, dy / length, length, shares);
      }
    }
    return time;
  }

  private double sampled(double x, double y, double ux, double uy, double length, Shares shares) {
    int samples = 1 + (int) (length * samplesPerMetre * 0.99);
    double step = length / samples;
    double sum = 0;
    for (int k = 0; k < samples; k++) {
      probe.moveTo(x + (k + 0.5) * step * ux, y + (k + 0.5) * step * uy);
      probe.read(ux, uy);
      sum += probe.slowness;
      if (shares != null) {
        probe.share(step, (cell, piece) -> shares.add(cell, piece, ux, uy));
      }
    }
    return sum * step;
  }

  private double cellByCell(
      double x, double y, double ux, double uy, double length, Shares shares) {
    double[] time = {0};
    StraightRays.walk(
        medium.grid(),
        x,
        y,
        x + length * ux,
        y + length * uy,
        (cell, piece) -> {
          time[0] += piece * medium.material(cell).slowness(ux, uy);
          if (shares != null) {
            shares.add(cell, piece, ux, uy);
          }
        });
    return time[0];
  }
}
