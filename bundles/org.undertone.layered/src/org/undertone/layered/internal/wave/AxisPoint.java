package org.undertone.layered.internal.wave;

import java.util.List;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.numerics.internal.lanes.Lanes;

/** A real slowness at one frequency, and the secular function there once it has been evaluated. */
final class AxisPoint {
  /** Points lie this far below the axis, so that none falls exactly on a layer's branch point. */
  static final double OFFSET = 1e-14;

  private static final ThreadLocal<Sweep> P_SV =
      ThreadLocal.withInitial(() -> new Sweep(Motion.P_SV, true));
  private static final ThreadLocal<Sweep> SH =
      ThreadLocal.withInitial(() -> new Sweep(Motion.SH, true));

  final double omega;
  final double slowness;

  /** See {@link Sweep#modeCount}. */
  int count;

  double phase;
  double octaves;
  private double mantissa;
  private int exponent;

  AxisPoint(double omega, double slowness) {
    this.omega = omega;
    this.slowness = slowness;
  }

  static void evaluate(Medium medium, Motion motion, List<AxisPoint> points) {
    Sweep sweep = (motion == Motion.SH ? SH : P_SV).get();

    for (int first = 0; first < points.size(); first += Lanes.CAPACITY) {
      int lanes = Math.min(Lanes.CAPACITY, points.size() - first);
      for (int lane = 0; lane < lanes; lane++) {
        AxisPoint point = points.get(first + lane);
        sweep.slowness.set(lane, point.slowness, -OFFSET * point.slowness);
        sweep.omega.re[lane] = point.omega;
      }
      sweep.run(medium, lanes);
      for (int lane = 0; lane < lanes; lane++) {
        AxisPoint point = points.get(first + lane);
        point.count = sweep.modeCount(lane);
        point.phase = sweep.phase.re[lane];
        point.octaves = sweep.octaves(lane);
        point.mantissa = sweep.mantissa(lane);
        point.exponent = sweep.exponent(lane);
      }
    }
  }

  /** The real secular function here, in the scale of another point. */
  double value(AxisPoint scale) {
    double size =
        exponent == scale.exponent ? mantissa : Math.scalb(mantissa, exponent - scale.exponent);
    return (count & 1) == 0 ? size : -size;
  }
}
