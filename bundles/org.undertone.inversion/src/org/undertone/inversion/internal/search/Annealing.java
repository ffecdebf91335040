package org.undertone.inversion.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.numerics.Workers;

/**
 * Simulated annealing: Metropolis walks that accept a rise in misfit with probability exp(-rise /
 * T) while T falls. Steps follow a Cauchy distribution, whose long tail crosses ridges, and each
 * coordinate's adapt to how often they are accepted.
 */
public final class Annealing implements InversionAlgorithm {
  private static final Setting<Optional<Double>> START =
      new Setting<>(
              "annealing-start",
              "Start temperature",
              SettingTypes.orElse("auto", SettingTypes.number(1e-6, 1e12)),
              "auto",
              "The first temperature, in units of the summed misfit; auto is a twentieth of the start's misfit.")
          .advanced();
  private static final Setting<Double> RATIO =
      new Setting<>(
              "annealing-ratio",
              "Cooling ratio",
              SettingTypes.number(0.01, 1),
              "0.88",
              "Each temperature over the one before.")
          .advanced();
  private static final Setting<Integer> TEMPERATURES =
      new Setting<>(
              "annealing-temperatures",
              "Temperatures",
              SettingTypes.integer(1, 100_000),
              "60",
              "How many temperatures there are.")
          .advanced();
  private static final Setting<Integer> LENGTH =
      new Setting<>(
              "annealing-length",
              "Chain length",
              SettingTypes.integer(1, 1_000_000),
              "50",
              "Each walk's steps at each temperature.")
          .advanced();

  private static final int WALKS = 4;

  @Override
  public List<Setting<?>> settings() {
    return List.of(START, RATIO, TEMPERATURES, LENGTH);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    List<Candidate> starts = search.starts();
    List<Walk> walks = new ArrayList<>();
    for (int i = 0; i < WALKS; i++) {
      walks.add(new Walk(problem, starts.get(i % starts.size()), search.random().split()));
    }
    double first = search.settings().get(START).orElse(starts.get(0).misfit() / 20);
    int temperatures = search.settings().get(TEMPERATURES);
    int length = search.scaled(search.settings().get(LENGTH));
    for (int level = 0; level < temperatures; level++) {
      double temperature = first * Math.pow(search.settings().get(RATIO), level);
      search
          .workers()
          .forEach(WALKS, i -> walks.get(i).advance(length, temperature, search.workers()));
      search.report(
          (level + 1.0) / temperatures, Collections.min(bests(walks), Candidate.BEST_FIRST));
    }
    return bests(walks);
  }

  private static List<Candidate> bests(List<Walk> walks) {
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
