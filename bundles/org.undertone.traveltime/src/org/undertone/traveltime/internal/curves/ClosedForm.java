package org.undertone.traveltime.internal.curves;

import org.apache.commons.math3.util.FastMath;

/**
 * The statistics of the times from one station to a continuous straight line, in a uniform ellipse.
 * At a distance z along the line from its earliest point, the time is sqrt(h^2 + a z^2).
 */
public final class ClosedForm {
  private final double length;
  private final double a;
  private final double hSquared;

  /** How far along the line the earliest point is; it may lie beyond either end. */
  private final double earliest;

  public ClosedForm(Ellipse medium, Station apex, Station start, Station end) {
    Ellipse.Metric q = medium.metric();
    length = start.distanceTo(end);
    double ex = (end.x() - start.x()) / length;
    double ey = (end.y() - start.y()) / length;
    double wx = start.x() - apex.x();
    double wy = start.y() - apex.y();
    a = q.product(ex, ey, ex, ey);
    earliest = -q.product(ex, ey, wx, wy) / a;
    hSquared = Math.max(0, q.product(wx, wy, wx, wy) - a * earliest * earliest);
  }

  public double of(Statistic statistic) {
    return switch (statistic.kind()) {
      case MEAN -> mean();
      case STD -> deviation();
      case PERCENTILE -> percentile(statistic.lower());
      case RANGE -> percentile(statistic.upper()) - percentile(statistic.lower());
      case MAD -> distanceFrom(percentile(statistic.lower()));
      case MAD_ABOUT_MEAN -> distanceFrom(mean());
    };
  }

  private double time(double z) {
    return Math.sqrt(hSquared + a * z * z);
  }

  /** Of the time, from 0 to z. */
  private double integral(double z) {
    double tail =
        hSquared > 0 ? hSquared / Math.sqrt(a) * FastMath.asinh(z * Math.sqrt(a / hSquared)) : 0;
    return (z * time(z) + tail) / 2;
  }

  private double mean() {
    return (integral(length - earliest) - integral(-earliest)) / length;
  }

  private double deviation() {
    double squares =
        hSquared + a * (Math.pow(length - earliest, 3) + Math.pow(earliest, 3)) / (3 * length);
    return Math.sqrt(Math.max(0, squares - mean() * mean()));
  }

  private double percentile(double p) {
    return time(
        Math.max(p * length / 2, Math.max(p * length - earliest, earliest - (1 - p) * length)));
  }

  /** The mean of |time - centre|, from the stretch of the line that is earlier than the centre. */
  private double distanceFrom(double centre) {
    double reach = Math.sqrt(Math.max(0, centre * centre - hSquared) / a);
    double from = Math.max(-reach, -earliest);
    double to = Math.max(from, Math.min(reach, length - earliest));
    return mean() - centre + 2 * (centre * (to - from) - integral(to) + integral(from)) / length;
  }
}
