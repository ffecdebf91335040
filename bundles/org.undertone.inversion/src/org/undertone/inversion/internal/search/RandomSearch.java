package org.undertone.inversion.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/** Independent draws from the whole space, of which the best are kept. */
public final class RandomSearch implements InversionAlgorithm {
  private static final Setting<Integer> MODELS =
      new Setting<>(
              "random-models",
              "Random models",
              SettingTypes.integer(1, 100_000_000),
              "10000",
              "How many models the random search draws.")
          .advanced();
  private static final int BATCH = 250;
  private static final int KEPT = 32;

  @Override
  public List<Setting<?>> settings() {
    return List.of(MODELS);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    int total = search.scaled(search.settings().get(MODELS));
    List<Candidate> kept = search.starts();
    for (int done = 0; done < total; ) {
      List<SplittableRandom> randoms =
          Stream.generate(search.random()::split).limit(Math.min(BATCH, total - done)).toList();
      double limit = kept.size() < KEPT ? Double.POSITIVE_INFINITY : kept.get(KEPT - 1).misfit();
      List<Optional<Candidate>> drawn =
          search
              .workers()
              .map(randoms.size(), i -> problem.evaluateBelow(problem.draw(randoms.get(i)), limit));
      kept =
          Stream.concat(kept.stream(), drawn.stream().flatMap(Optional::stream))
              .sorted(Candidate.BEST_FIRST)
              .limit(KEPT)
              .toList();
      done += drawn.size();
      search.report(done / (double) total, kept.get(0));
    }
    return kept;
  }
}
