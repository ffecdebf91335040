package org.undertone.inversion.internal.search;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;

/**
 * Powell's conjugate directions from the best start. It is local, and uses one thread. The
 * directions become nearly dependent with time, so they are reset to the principal axes of the
 * misfit, as Brent (1973) does.
 */
public final class Powell implements InversionAlgorithm {
  private static final int EVALUATIONS = 5_000;

  /**
   * The library's line searches begin with a step of 1; this is the most that may be in the cube.
   */
  private static final double STEP = 0.05;

  private static final int SWEEPS_PER_RESET = 2;

  /** A round that leaves more than this share of the misfit has stalled. */
  private static final double STALLED = 0.99;

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    var descent = new Rounds(problem, search);
    RealMatrix edges =
        MatrixUtils.createRealIdentityMatrix(problem.dimension()).scalarMultiply(STEP);
    try {
      // Slanted axes stall against the cube's faces, along which its own edges still lead on.
      while (descent.improves(descent.principalAxes()) || descent.improves(edges)) {
        search.workers().checkCancelled();
      }
    } catch (TooManyEvaluationsException e) {
      return List.of(descent.finish());
    }
    return List.of(descent.finish());
  }

  /** Sweeps of line searches, within one budget. */
  private static final class Rounds {
    private final Problem problem;
    private final Search search;
    private final int budget;
    private int spent;
    private Candidate best;

    Rounds(Problem problem, Search search) {
      this.problem = problem;
      this.search = search;
      budget = search.scaled(EVALUATIONS);
      best = search.starts().get(0);
    }

    /** As columns, each about as long as the misfit could fall along it. */
    RealMatrix principalAxes() {
      double[] point = best.point();
      var curvature =
          new SingularValueDecomposition(
              new Array2DRowRealMatrix(
                  Quadratic.at(point, problem.linearise(point)).curvature(), false));
      double misfit = Math.max(best.misfit(), Double.MIN_NORMAL);
      double[] lengths =
          Arrays.stream(curvature.getSingularValues())
              .map(value -> Math.min(STEP, Math.sqrt(misfit / value)))
              .toArray();
      return curvature.getV().multiply(MatrixUtils.createRealDiagonalMatrix(lengths));
    }

    boolean improves(RealMatrix axes) {
      Candidate start = best;
      new PowellOptimizer(
              1e-4, 1e-14, 0.1, 0.03, (sweep, before, after) -> sweep >= SWEEPS_PER_RESET)
          .optimize(
              new MaxEval(Math.max(1, budget - spent)),
              new ObjectiveFunction(along -> misfit(start.point(), axes.operate(along))),
              GoalType.MINIMIZE,
              new InitialGuess(new double[problem.dimension()]));
      return best.misfit() < STALLED * start.misfit();
    }

    /** Over all of space, mirrored in the cube's faces. */
    private double misfit(double[] origin, double[] offset) {
      Arrays.setAll(offset, j -> UnitCube.reflect(origin[j] + offset[j]));
      Candidate tried = problem.evaluate(offset);
      best = best.orBetter(tried);
      if (++spent % 20 == 0) {
        search.report(Math.min(1, spent / (double) budget), best);
      }
      return tried.misfit();
    }

    Candidate finish() {
      search.report(1, best);
      return best;
    }
  }
}
