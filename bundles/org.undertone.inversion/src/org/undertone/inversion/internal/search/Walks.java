package org.undertone.inversion.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.numerics.Workers;

/**
 * Metropolis walks side by side, which accept a rise in misfit with probability exp(-rise / T).
 * Steps follow a Cauchy distribution, whose long tail crosses ridges, and each coordinate's adapt
 * to how often they are accepted.
 */
final class Walks {
  private static final int COUNT = 4;

  private final List<Walk> walks = new ArrayList<>();
  private final Workers workers;

  Walks(Problem problem, Search search) {
    workers = search.workers();
    List<Candidate> starts = search.starts();
    for (int i = 0; i < COUNT; i++) {
      walks.add(new Walk(problem, starts.get(i % starts.size()), search.random().split()));
    }
  }

  void advance(int length, double temperature) {
    workers.forEach(COUNT, i -> walks.get(i).advance(length, temperature, workers));
  }

  /** The best point of each walk, best first. */
  List<Candidate> bests() {
    return walks.stream().map(walk -> walk.best).sorted(Candidate.BEST_FIRST).toList();
  }

  /** One walk, which changes a coordinate at a time. */
  private static final class Walk {
    private final Problem problem;
    private final SplittableRandom random;
    private final double[] steps;
    private Candidate current;
    private Candidate best;

    Walk(Problem problem, Candidate start, SplittableRandom random) {
      this.problem = problem;
      this.random = random;
      steps = new double[problem.dimension()];
      Arrays.fill(steps, 0.2);
      current = start;
      best = start;
    }

    void advance(int length, double temperature, Workers workers) {
      for (int i = 0; i < length; i++) {
        workers.checkCancelled();
        double[] point = current.point();
        int j = random.nextInt(point.length);
        point[j] =
            UnitCube.reflect(point[j] + steps[j] * Math.tan(Math.PI * (random.nextDouble() - 0.5)));
        Candidate tried = problem.evaluate(point);
        boolean accepted =
            tried.misfit() - current.misfit() <= temperature * random.nextExponential();
        // These two factors balance when four steps in ten are accepted.
        steps[j] = Math.min(0.5, steps[j] * (accepted ? 1.3 : 0.84));
        current = accepted ? tried : current;
        best = best.orBetter(tried);
      }
    }
  }
}
