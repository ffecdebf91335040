package org.undertone.layered.internal.wave;

/**
 * Closes in on one root. Each trial gives the secular function and its slope, and the next is the
 * root of the cubic through two such points, or the bracket's middle where that makes no headway.
 * It asks for one trial at a time, so that many roots can share a sweep; a library's solver would
 * call the function itself.
 *
 * <p>The cubic is in the half-space's vertical S slowness, in which the function is smooth even at
 * the cut-off.
 */
final class RootBracket {
  /** A trial's step off the axis, over its distance from whatever lies outside the bracket. */
  private static final double RELATIVE_OFFSET = 3e-7;

  /** Within this many such steps of the root, the slope is good enough to finish with. */
  private static final double FINISHING_OFFSETS = 25;

  private static final int NEWTON_STEPS = 3;

  private final Medium medium;
  private final double slowest;
  private final double fastest;

  /** The root lies between the newest point and the opposite one. */
  private AxisPoint newest;

  private AxisPoint opposite;
  private double root;
  private double lastStep = Double.POSITIVE_INFINITY;
  private boolean converged;

  RootBracket(Medium medium, AxisPoint slower, AxisPoint faster) {
    this.medium = medium;
    slowest = slower.slowness;
    fastest = faster.slowness;
    newest = slower;
    opposite = faster;
    moveTo(interpolate(faster));
  }

  boolean isClosed() {
    return converged || distance(opposite) < 2 * ModeSearch.RESOLUTION * newest.slowness;
  }

  AxisPoint trial() {
    double clearance = Math.min(slowest - root, root - fastest);
    return new AxisPoint(newest.omega, root, RELATIVE_OFFSET * clearance);
  }

  /** The best estimate so far, in s/m. */
  double root() {
    return root;
  }

  void narrow(AxisPoint trial) {
    AxisPoint dropped = newest;
    if (((trial.count ^ newest.count) & 1) != 0) {
      dropped = opposite;
      opposite = newest;
    }
    newest = trial;
    double estimate = interpolate(distance(dropped) < distance(opposite) ? dropped : opposite);
    double near = Math.max(FINISHING_OFFSETS * trial.offset, ModeSearch.RESOLUTION * root);
    converged = Math.abs(trial.value) < near * Math.abs(trial.slope);
    if (converged) {
      root = Math.abs(estimate - root) < 2 * near ? estimate : root - trial.value / trial.slope;
    } else {
      moveTo(estimate);
    }
  }

  private double distance(AxisPoint point) {
    return Math.abs(point.slowness - newest.slowness);
  }

  private void moveTo(double estimate) {
    double step = Math.abs(estimate - newest.slowness);
    boolean inside = (estimate - newest.slowness) * (opposite.slowness - estimate) > 0;
    boolean useful = inside && step < 0.5 * lastStep;
    root = useful ? estimate : 0.5 * (newest.slowness + opposite.slowness);
    lastStep = useful ? step : Double.POSITIVE_INFINITY;
  }

  /** The slowness at which the cubic through the newest point and another is zero. */
  private double interpolate(AxisPoint other) {
    double from = medium.verticalSlowness(newest.slowness);
    double to = medium.verticalSlowness(other.slowness);
    double width = to - from;
    // The values lack their exponential growth, so its mean rate comes off the slopes too.
    double growth = other.growth - newest.growth;
    double scale = Math.scalb(1.0, other.exponent - newest.exponent);
    double first = newest.value;
    double last = other.value * scale;
    double firstSlope = newest.slope * from / newest.slowness * width - growth * first;
    double lastSlope = other.slope * scale * to / other.slowness * width - growth * last;
    double cubic = firstSlope + lastSlope - 2 * (last - first);
    double square = last - first - firstSlope - cubic;
    double t = first / (first - last);
    for (int i = 0; i < NEWTON_STEPS; i++) {
      t -=
          (first + t * (firstSlope + t * (square + t * cubic)))
              / (firstSlope + t * (2 * square + t * 3 * cubic));
    }
    return medium.horizontalSlowness(from + t * width);
  }
}
