package org.undertone.core.inverse;

import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A least-squares problem over the unit cube: each coordinate of a point lies from 0 to 1, and
 * every such point is allowed. Bounds and constraints are the problem's own affair. Many threads
 * call it at once.
 */
public interface Problem {
  /** The number of coordinates. */
  int dimension();

  /** Finite, and scaled by their errors: the misfit is the sum of their squares. */
  double[] residuals(double[] point);

  /** The residuals and their derivatives; by differences, unless the problem knows better. */
  default Linearisation linearise(double[] point) {
    double[] values = residuals(point);
    double[][] jacobian = new double[values.length][point.length];
    for (int j = 0; j < point.length; j++) {
      double step = point[j] > 0.5 ? -1e-6 : 1e-6;
      double[] moved = point.clone();
      moved[j] += step;
      double[] changed = residuals(moved);
      for (int i = 0; i < values.length; i++) {
        jacobian[i][j] = (changed[i] - values[i]) / step;
      }
    }
    return new Linearisation(values, jacobian);
  }

  /** A random point, drawn evenly from whatever the cube stands for. */
  default double[] draw(SplittableRandom random) {
    return random.doubles(dimension()).toArray();
  }

  /**
   * A point with its misfit, if that is below a limit. A problem may tell from a part of its
   * residuals that it is not, and so spare a search the cost of hopeless points.
   */
  default Optional<Candidate> evaluateBelow(double[] point, double limit) {
    return Optional.of(evaluate(point)).filter(candidate -> candidate.misfit() < limit);
  }

  /** A point with its misfit. */
  default Candidate evaluate(double[] point) {
    return new Candidate(point, residuals(point));
  }
}
