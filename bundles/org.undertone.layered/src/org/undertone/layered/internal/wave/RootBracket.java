package org.undertone.layered.internal.wave;

/**
 * Closes in on one root by Chandrupatla's method (1997): inverse quadratic interpolation where the
 * function allows it, else bisection. It asks for one value at a time, so that many roots can share
 * a sweep; a library's solver would call the function itself.
 */
final class RootBracket {
  private static final double TOLERANCE = ModeSearch.RESOLUTION;

  /** The root lies between the newest point and the opposite one. */
  private AxisPoint newest;

  private AxisPoint opposite;

  /** How far from the newest point to the opposite one the next trial lies. */
  private double fraction = 0.5;

  private boolean converged;

  RootBracket(AxisPoint one, AxisPoint other) {
    newest = one;
    opposite = other;
  }

  boolean isClosed() {
    return converged
        || Math.abs(opposite.slowness - newest.slowness) < 2 * TOLERANCE * newest.slowness;
  }

  AxisPoint trial() {
    return new AxisPoint(newest.omega, root());
  }

  double root() {
    return newest.slowness + fraction * (opposite.slowness - newest.slowness);
  }

  void narrow(AxisPoint trial) {
    AxisPoint dropped = newest;
    if (((trial.count ^ newest.count) & 1) != 0) {
      dropped = opposite;
      opposite = newest;
    }
    newest = trial;
    double a = newest.value(newest);
    double b = opposite.value(newest);
    double c = dropped.value(newest);
    double width = opposite.slowness - newest.slowness;
    double position = -width / (dropped.slowness - opposite.slowness);
    double rise = (a - b) / (c - b);
    if (rise * rise < position && (1 - rise) * (1 - rise) < 1 - position) {
      fraction =
          a / (b - a) * c / (b - c)
              + (dropped.slowness - newest.slowness) / width * a / (c - a) * b / (c - b);
      converged = Math.abs(fraction * width) < TOLERANCE * newest.slowness;
    } else {
      fraction = 0.5;
    }
  }
}
