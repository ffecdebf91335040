package org.undertone.traveltime.internal.curves;

import java.util.List;
import java.util.Optional;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.picks.Arrival;

/**
 * A uniform, elliptically anisotropic medium.
 *
 * @param velocity the greatest, in m/ms
 * @param ratio the least velocity over the greatest
 * @param direction of the greatest, in degrees anticlockwise from +x
 */
public record Ellipse(double velocity, double ratio, double direction) {
  /** The matrix Q for which the time over an offset d is sqrt(d' Q d). */
  public record Metric(double xx, double xy, double yy) {
    double product(double ax, double ay, double bx, double by) {
      return ax * (xx * bx + xy * by) + ay * (xy * bx + yy * by);
    }

    public double time(double dx, double dy) {
      return Math.sqrt(product(dx, dy, dx, dy));
    }

    /** Empty if some direction has no real time. */
    Optional<Ellipse> toEllipse() {
      double mean = (xx + yy) / 2;
      double swing = Math.hypot((xx - yy) / 2, xy);
      return mean > swing
          ? Optional.of(
              new Ellipse(
                  1 / Math.sqrt(mean - swing),
                  Math.sqrt((mean - swing) / (mean + swing)),
                  Math.toDegrees(Math.atan2(-2 * xy, yy - xx)) / 2))
          : Optional.empty();
    }
  }

  public Ellipse {
    direction = (direction % 180 + 180) % 180;
  }

  public static Ellipse isotropic(double velocity) {
    return new Ellipse(velocity, 1, 0);
  }

  /** The velocity whose times are nearest to those of some picks, by least squares. */
  public static Ellipse isotropicFit(List<Arrival> picks) {
    double[] distances = picks.stream().mapToDouble(Arrival::distance).toArray();
    double[] times = picks.stream().mapToDouble(Arrival::time).toArray();
    return isotropic(Vectors.dot(distances, distances) / Vectors.dot(distances, times));
  }

  /**
   * A direct estimate: squared times are linear in Q, and dividing by the distance weights them
   * nearly as times. Isotropic where the picks define no ellipse.
   */
  public static Ellipse estimate(List<Arrival> picks) {
    Ellipse isotropic = isotropicFit(picks);
    double base = 1 / (isotropic.velocity * isotropic.velocity);
    double[] q =
        Regression.of(
                picks,
                p -> (p.time() * p.time() / p.distance() - base * p.distance()),
                List.of(
                    Arrival::distance,
                    p -> (p.dx() * p.dx() - p.dy() * p.dy()) / p.distance(),
                    p -> 2 * p.dx() * p.dy() / p.distance()))
            .coefficients();
    return new Metric(base + q[0] + q[1], q[2], base + q[0] - q[1])
        .toEllipse()
        .filter(ellipse -> ellipse.ratio > 0.1)
        .orElse(isotropic);
  }

  public Metric metric() {
    double cos = Math.cos(Math.toRadians(direction));
    double sin = Math.sin(Math.toRadians(direction));
    double along = 1 / (velocity * velocity);
    double across = along / (ratio * ratio);
    return new Metric(
        along * cos * cos + across * sin * sin,
        (along - across) * cos * sin,
        along * sin * sin + across * cos * cos);
  }

  /** Observed minus predicted times. */
  public double[] residuals(List<Arrival> picks) {
    Metric metric = metric();
    return picks.stream().mapToDouble(p -> p.time() - metric.time(p.dx(), p.dy())).toArray();
  }
}
