package org.undertone.inversion.internal.search;

import java.util.List;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/**
 * Metropolis walks at a temperature of 2, which makes their density exp(-misfit / 2). It returns
 * the best point of each.
 */
public final class MonteCarlo implements InversionAlgorithm {
  private static final Setting<Integer> STEPS =
      new Setting<>(
              "monte-carlo-steps",
              "Monte Carlo steps",
              SettingTypes.integer(1, 10_000_000),
              "2500",
              "The steps of each Metropolis walk.")
          .advanced();
  private static final double POSTERIOR_TEMPERATURE = 2;
  private static final int STEPS_PER_REPORT = 50;

  @Override
  public List<Setting<?>> settings() {
    return List.of(STEPS);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    var walks = new Walks(problem, search);
    int steps = search.scaled(search.settings().get(STEPS));
    for (int done = 0; done < steps; ) {
      int length = Math.min(STEPS_PER_REPORT, steps - done);
      walks.advance(length, POSTERIOR_TEMPERATURE);
      done += length;
      search.report(done / (double) steps, walks.bests().get(0));
    }
    return walks.bests();
  }
}
