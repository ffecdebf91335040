package org.undertone.inversion.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;

/**
 * A barrier method from the best few starts: descents that a logarithmic barrier keeps off the
 * bounds, while it fades away. It is local.
 */
public final class InteriorPoint implements InversionAlgorithm {
  private static final int MOST_DESCENTS = 4;
  private static final int BARRIERS = 12;
  private static final int STEPS_PER_BARRIER = 15;

  /** Each barrier's weight over the one before. */
  private static final double FADING = 0.25;

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    List<BarrierDescent> descents =
        search.starts().stream()
            .limit(MOST_DESCENTS)
            .map(start -> new BarrierDescent(Landscape.of(problem), UnitCube.inside(start.point())))
            .toList();
    List<Candidate> bests = new ArrayList<>(search.starts().subList(0, descents.size()));
    double first = bests.get(0).misfit() / (20 * problem.dimension());
    for (int level = 0; level < BARRIERS; level++) {
      double weight = first * Math.pow(FADING, level);
      search
          .workers()
          .forEach(
              descents.size(),
              i -> {
                descents.get(i).weigh(() -> weight);
                descents
                    .get(i)
                    .descend(search.scaled(STEPS_PER_BARRIER), weight / 10, search.workers());
              });
      for (int i = 0; i < bests.size(); i++) {
        bests.set(i, bests.get(i).orBetter(descents.get(i).current()));
      }
      search.report((level + 1.0) / BARRIERS, Collections.min(bests, Candidate.BEST_FIRST));
    }
    bests.sort(Candidate.BEST_FIRST);
    return bests;
  }
}
