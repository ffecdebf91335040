package org.undertone.inversion.internal.search;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;

/** Powell's conjugate directions from the best start. It is local, and uses one thread. */
public final class Powell implements InversionAlgorithm {
  private static final int EVALUATIONS = 10_000;

  /** The library's line searches begin with a step of 1; this is that step in the cube. */
  private static final double STEP = 0.05;

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    var objective = new Objective(problem, search);
    // The directions become nearly dependent with time, so it starts afresh while that helps.
    for (double before = Double.POSITIVE_INFINITY;
        objective.best.misfit() < 0.999 * before && objective.left() > 0; ) {
      before = objective.best.misfit();
      try {
        new PowellOptimizer(1e-4, 1e-14, 1e-2, 1e-3)
            .optimize(
                new MaxEval(objective.left()),
                new ObjectiveFunction(objective),
                GoalType.MINIMIZE,
                new InitialGuess(
                    Arrays.stream(objective.best.point()).map(x -> x / STEP).toArray()));
      } catch (TooManyEvaluationsException e) {
        break;
      }
    }
    search.report(1, objective.best);
    return List.of(objective.best);
  }

  /** The misfit over all of space, mirrored in the cube's faces; it remembers the best point. */
  private static final class Objective implements MultivariateFunction {
    private final Problem problem;
    private final Search search;
    private final int budget;
    private int spent;
    private Candidate best;

    Objective(Problem problem, Search search) {
      this.problem = problem;
      this.search = search;
      budget = search.scaled(EVALUATIONS);
      best = search.starts().get(0);
    }

    int left() {
      return budget - spent;
    }

    @Override
    public double value(double[] position) {
      Candidate tried =
          problem.evaluate(Arrays.stream(position).map(x -> UnitCube.reflect(x * STEP)).toArray());
      best = best.orBetter(tried);
      if (++spent % 20 == 0) {
        search.report(spent / (double) budget, best);
      }
      return tried.misfit();
    }
  }
}
