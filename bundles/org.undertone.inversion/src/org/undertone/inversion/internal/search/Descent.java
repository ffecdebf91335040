package org.undertone.inversion.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.Problem;

/**
 * One Levenberg-Marquardt descent within the unit cube, taken a step at a time. Commons Math's has
 * no bounds, and cannot be paused so that descents can race.
 */
final class Descent {
  private static final int TRIES_PER_STEP = 6;

  /** A step that gains less than this share of the misfit is idle; two in a row end the descent. */
  private static final double IDLE_GAIN = 1e-4;

  private final Problem problem;
  private Candidate best;

  /** As a share of the misfit: that keeps the first steps short, however bad the start. */
  private double damping = 5;

  private int idleSteps;

  Descent(Problem problem, Candidate start) {
    this.problem = problem;
    best = start;
  }

  Candidate best() {
    return best;
  }

  boolean isFinished() {
    return idleSteps >= 2 || best.misfit() == 0;
  }

  /** Returns the best point so far. */
  Candidate step() {
    double[] point = best.point();
    Quadratic here = Quadratic.at(point, problem.linearise(point));
    double[] downhill = Arrays.stream(here.gradient()).map(slope -> -slope).toArray();
    double[][] curvature = here.curvature();
    double before = best.misfit();
    for (int tries = 0; tries < TRIES_PER_STEP && !(best.misfit() < before); tries++) {
      try {
        best = best.orBetter(problem.evaluate(boundedStep(point, downhill, curvature)));
        damping *= best.misfit() < before ? 0.3 : 5;
      } catch (NonPositiveDefiniteMatrixException e) {
        damping *= 100;
      }
    }
    idleSteps = best.misfit() < before * (1 - IDLE_GAIN) ? 0 : idleSteps + 1;
    return best;
  }

  /** Coordinates that would leave the cube stop on its face, and the rest are solved for again. */
  private double[] boundedStep(double[] point, double[] downhill, double[][] curvature) {
    double[] target = point.clone();
    int[] free =
        IntStream.range(0, point.length)
            .filter(j -> downhill[j] > 0 ? point[j] < 1 : downhill[j] < 0 && point[j] > 0)
            .toArray();
    while (free.length > 0) {
      for (int j : free) {
        target[j] = point[j];
      }
      double[][] matrix = new double[free.length][free.length];
      double[] right = new double[free.length];
      for (int a = 0; a < free.length; a++) {
        double[] row = curvature[free[a]];
        right[a] = downhill[free[a]];
        for (int k = 0; k < point.length; k++) {
          right[a] -= row[k] * (target[k] - point[k]);
        }
        for (int b = 0; b < free.length; b++) {
          matrix[a][b] = row[free[b]];
        }
        matrix[a][a] += damping * best.misfit();
      }
      double[] step =
          new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-9, 0)
              .getSolver()
              .solve(new ArrayRealVector(right, false))
              .toArray();
      for (int a = 0; a < free.length; a++) {
        target[free[a]] =
            Double.isFinite(step[a]) ? UnitCube.clamp(point[free[a]] + step[a]) : point[free[a]];
      }
      int[] inside = IntStream.of(free).filter(j -> target[j] > 0 && target[j] < 1).toArray();
      free = inside.length == free.length ? new int[0] : inside;
    }
    return target;
  }
}
