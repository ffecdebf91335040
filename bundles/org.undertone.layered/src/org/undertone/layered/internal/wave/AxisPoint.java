package org.undertone.layered.internal.wave;

import java.util.List;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.numerics.internal.lanes.Lanes;

/** A real slowness at one frequency, and the secular function there once it has been evaluated. */
final class AxisPoint {
  /**
   * Points lie at least this far below the axis, so that none falls exactly on a layer's branch
   * point.
   */
  static final double OFFSET = 1e-14;

  private static final ThreadLocal<Sweep> P_SV =
      ThreadLocal.withInitial(() -> new Sweep(Motion.P_SV, true));
  private static final ThreadLocal<Sweep> SH =
      ThreadLocal.withInitial(() -> new Sweep(Motion.SH, true));

  final double omega;
  final double slowness;

  /** How far below the axis it lies, in s/m. */
  final double offset;

  /** See {@link Sweep#modeCount}. */
  int count;

  double phase;
  double octaves;

  /** The real secular function is the value times e to the growth and two to the exponent. */
  double value;

  double growth;
  int exponent;

  /** Its derivative by slowness in the value's scale, which the step off the axis gives. */
  double slope;

  AxisPoint(double omega, double slowness) {
    this(omega, slowness, 0);
  }

  AxisPoint(double omega, double slowness, double offset) {
    this.omega = omega;
    this.slowness = slowness;
    this.offset = Math.max(offset, OFFSET * slowness);
  }

  static void evaluate(Medium medium, Motion motion, List<AxisPoint> points) {
    Sweep sweep = (motion == Motion.SH ? SH : P_SV).get();

    for (int first = 0; first < points.size(); first += Lanes.CAPACITY) {
      int lanes = Math.min(Lanes.CAPACITY, points.size() - first);
      for (int lane = 0; lane < lanes; lane++) {
        AxisPoint point = points.get(first + lane);
        sweep.slowness.set(lane, point.slowness, -point.offset);
        sweep.omega.re[lane] = point.omega;
      }
      sweep.run(medium, lanes);
      for (int lane = 0; lane < lanes; lane++) {
        AxisPoint point = points.get(first + lane);
        point.count = sweep.modeCount(lane);
        point.phase = sweep.phase.re[lane];
        point.octaves = sweep.octaves(lane);
        point.value = sweep.turned.re[lane];
        point.slope = -sweep.turned.im[lane] / point.offset;
        point.growth = sweep.growth.re[lane];
        point.exponent = sweep.exponent(lane);
      }
    }
  }
}
