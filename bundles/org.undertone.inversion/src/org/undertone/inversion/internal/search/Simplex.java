package org.undertone.inversion.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.numerics.Workers;

/**
 * Nelder and Mead's downhill simplex, with Gao and Han's coefficients for many dimensions. Two run
 * side by side, and are built afresh now and then since they flatten. It is local.
 */
public final class Simplex implements InversionAlgorithm {
  private static final int SIMPLICES = 2;
  private static final int BUILDS = 5;
  private static final int REPORTS_PER_BUILD = 15;
  private static final int MOVES_PER_REPORT = 40;
  private static final double FIRST_EDGE = 0.15;

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    List<Candidate> starts = search.starts();
    List<Tumbler> tumblers =
        IntStream.range(0, SIMPLICES)
            .mapToObj(i -> new Tumbler(problem, starts.get(i % starts.size())))
            .toList();
    int rounds = BUILDS * REPORTS_PER_BUILD;
    for (int round = 0; round < rounds; round++) {
      if (round % REPORTS_PER_BUILD == 0) {
        double edge = FIRST_EDGE * Math.pow(0.7, round / (double) REPORTS_PER_BUILD);
        tumblers.forEach(tumbler -> tumbler.build(edge, search.random()));
      }
      search
          .workers()
          .forEach(
              SIMPLICES,
              i -> tumblers.get(i).move(search.scaled(MOVES_PER_REPORT), search.workers()));
      search.report((round + 1.0) / rounds, bests(tumblers).get(0));
    }
    return bests(tumblers);
  }

  private static List<Candidate> bests(List<Tumbler> tumblers) {
    return tumblers.stream().map(tumbler -> tumbler.best).sorted(Candidate.BEST_FIRST).toList();
  }

  /** One simplex on the misfit mirrored in the cube's faces; it remembers the best point. */
  private static final class Tumbler {
    private static final Comparator<PointValuePair> LOWEST_FIRST =
        Comparator.comparing(PointValuePair::getValue);

    private final Problem problem;
    private NelderMeadSimplex simplex;
    private Candidate best;

    Tumbler(Problem problem, Candidate start) {
      this.problem = problem;
      best = start;
    }

    void build(double edge, SplittableRandom random) {
      int size = problem.dimension();
      double[][] corners = new double[size + 1][size];
      for (int j = 0; j < size; j++) {
        corners[j + 1][j] = random.nextBoolean() ? edge : -edge;
      }
      double n = Math.max(2, size);
      simplex = new NelderMeadSimplex(corners, 1, 1 + 2 / n, 0.75 - 0.5 / n, 1 - 1 / n);
      simplex.build(best.point());
      simplex.evaluate(this::misfit, LOWEST_FIRST);
    }

    void move(int moves, Workers workers) {
      for (int i = 0; i < moves; i++) {
        workers.checkCancelled();
        simplex.iterate(this::misfit, LOWEST_FIRST);
      }
    }

    private double misfit(double[] position) {
      Candidate tried = problem.evaluate(Arrays.stream(position).map(UnitCube::reflect).toArray());
      best = best.orBetter(tried);
      return tried.misfit();
    }
  }
}
