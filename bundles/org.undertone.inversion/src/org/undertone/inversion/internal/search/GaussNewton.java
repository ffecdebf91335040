package org.undertone.inversion.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/**
 * Races damped Gauss-Newton descents: all take a few steps, and the better half go on for more. Up
 * to half begin at the given starts and the rest at random, to guard against local minima.
 */
public final class GaussNewton implements InversionAlgorithm {
  private static final Setting<Integer> STARTS =
      new Setting<>(
              "gauss-newton-starts",
              "Gauss-Newton starts",
              SettingTypes.integer(1, 10_000),
              "32",
              "How many descents race; 1 only refines the best model so far.")
          .advanced();

  /** Low effort leaves at least so many, or the random starts would seldom count. */
  private static final int FEWEST_STARTS = 12;

  private static final int BATCH = 64;
  private static final int[] STEPS_IN_ROUND = {8, 8, 12, 16, 40};

  @Override
  public List<Setting<?>> settings() {
    return List.of(STARTS);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    List<Descent> all = new ArrayList<>();
    starts(problem, search).forEach(start -> all.add(new Descent(problem, start)));
    Comparator<Descent> bestFirst = Comparator.comparing(Descent::best, Candidate.BEST_FIRST);
    double work = 0;
    for (int round = 0; round < STEPS_IN_ROUND.length; round++) {
      work += STEPS_IN_ROUND[round] * racers(all, round).size();
    }
    double done = 0;
    for (int round = 0; round < STEPS_IN_ROUND.length; round++) {
      for (int step = 0; step < STEPS_IN_ROUND[round]; step++) {
        List<Descent> moving =
            racers(all, round).stream().filter(descent -> !descent.isFinished()).toList();
        inBatches(search, done / work, all.get(0).best(), moving, Descent::step);
        all.sort(bestFirst);
        done += racers(all, round).size();
        search.report(done / work, all.get(0).best());
      }
    }
    return all.stream().map(Descent::best).toList();
  }

  private static List<Descent> racers(List<Descent> all, int round) {
    return all.subList(0, Math.max(1, all.size() >> round));
  }

  private static List<Candidate> starts(Problem problem, Search search) {
    int usual = search.settings().get(STARTS);
    int count = Math.max(search.scaled(usual), Math.min(usual, FEWEST_STARTS));
    List<Candidate> starts =
        new ArrayList<>(
            search.starts().subList(0, Math.min(search.starts().size(), (count + 1) / 2)));
    List<double[]> points = new ArrayList<>();
    for (int i = starts.size(); i < count; i++) {
      points.add(
          i % 2 == 0
              ? UnitCube.anywhere(problem.dimension(), search.random())
              : UnitCube.near(starts.get(0).point(), 0.2, search.random()));
    }
    starts.addAll(inBatches(search, 0, starts.get(0), points, problem::evaluate));
    return starts;
  }

  /** Reports between batches, so that a race of thousands can still be watched and stopped. */
  private static <T> List<Candidate> inBatches(
      Search search, double fraction, Candidate best, List<T> tasks, Function<T, Candidate> work) {
    List<Candidate> results = new ArrayList<>();
    for (int first = 0; first < tasks.size(); first += BATCH) {
      if (first > 0) {
        search.report(fraction, results.stream().reduce(best, Candidate::orBetter));
      }
      List<T> batch = tasks.subList(first, Math.min(tasks.size(), first + BATCH));
      results.addAll(search.workers().map(batch.size(), i -> work.apply(batch.get(i))));
    }
    return results;
  }
}
