package org.example.quarterwave;

import java.util.List;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/** Tries a step each way along each axis, takes the best, and halves the step if none helps. */
public final class CompassSearch implements InversionAlgorithm {
  private static final int ROUNDS = 400;
  private static final double LEAST_STEP = 1e-6;
  private static final Setting<Double> STEP =
      new Setting<>(
              "compass-step",
              "Compass: first step",
              SettingTypes.number(0.001, 0.5),
              "0.1",
              "As a share of each parameter's range.")
          .advanced();

  @Override
  public List<Setting<?>> settings() {
    return List.of(STEP);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    Candidate best = search.starts().get(0);
    double step = search.settings().get(STEP);
    int rounds = search.scaled(ROUNDS);
    for (int round = 0; round < rounds && step > LEAST_STEP; round++) {
      search.report((double) round / rounds, best);
      Candidate next = bestAround(best, step, problem, search);
      step = next == best ? step / 2 : step;
      best = next;
    }
    search.report(1, best);
    return List.of(best);
  }

  /** The trials run in parallel, and come back in order whatever the number of threads. */
  private static Candidate bestAround(
      Candidate centre, double step, Problem problem, Search search) {
    List<Candidate> trials =
        search
            .workers()
            .map(
                2 * problem.dimension(),
                trial -> {
                  double[] point = centre.point();
                  double moved = point[trial / 2] + (trial % 2 == 0 ? step : -step);
                  point[trial / 2] = Math.max(0, Math.min(1, moved));
                  return problem.evaluate(point);
                });
    return trials.stream().reduce(centre, Candidate::orBetter);
  }
}
