package org.undertone.inversion.internal.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/**
 * Independent draws from the whole space, of which the best are kept. Blind draws of twenty
 * unknowns fit only by luck, so later rounds draw from the box that holds the best so far.
 */
public final class RandomSearch implements InversionAlgorithm {
  private static final Setting<Integer> MODELS =
      new Setting<>(
              "random-models",
              "Random models",
              SettingTypes.integer(1, 100_000_000),
              "6000",
              "How many models the random search draws.")
          .advanced();
  private static final Setting<Integer> ROUNDS =
      new Setting<>(
              "random-rounds",
              "Random rounds",
              SettingTypes.integer(1, 1000),
              "4",
              "After the first round, draws keep within the ranges of the best models so far. Give 1 to draw all of them from the whole space.")
          .advanced();

  private static final int BATCH = 250;
  private static final int KEPT = 12;

  @Override
  public List<Setting<?>> settings() {
    return List.of(MODELS, ROUNDS);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    int total = search.scaled(search.settings().get(MODELS));
    int rounds = search.settings().get(ROUNDS);
    List<Candidate> kept = search.starts();
    int done = 0;
    for (int round = 1; round <= rounds; round++) {
      Function<SplittableRandom, double[]> source =
          round == 1 || kept.size() < KEPT ? problem::draw : within(kept);
      for (int end = (int) ((long) total * round / rounds); done < end; ) {
        List<SplittableRandom> randoms =
            Stream.generate(search.random()::split).limit(Math.min(BATCH, end - done)).toList();
        double limit = kept.size() < KEPT ? Double.POSITIVE_INFINITY : kept.get(KEPT - 1).misfit();
        List<Optional<Candidate>> drawn =
            search
                .workers()
                .map(
                    randoms.size(),
                    i -> problem.evaluateBelow(source.apply(randoms.get(i)), limit));
        kept =
            Stream.concat(kept.stream(), drawn.stream().flatMap(Optional::stream))
                .sorted(Candidate.BEST_FIRST)
                .limit(KEPT)
                .toList();
        done += drawn.size();
        search.report(done / (double) total, kept.get(0));
      }
    }
    return kept;
  }

  /** Draws evenly from the least box that holds some points. */
  private static Function<SplittableRandom, double[]> within(List<Candidate> best) {
    List<double[]> points = best.stream().map(Candidate::point).toList();
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, points.get(0).length)
            .mapToObj(j -> points.stream().mapToDouble(point -> point[j]).summaryStatistics())
            .toList();
    return random ->
        ranges.stream()
            .mapToDouble(
                range -> range.getMin() + random.nextDouble() * (range.getMax() - range.getMin()))
            .toArray();
  }
}
