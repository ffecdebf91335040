package org.undertone.inversion.internal.search;

import java.util.List;
import java.util.Optional;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/** Simulated annealing: {@link Walks} whose temperature falls geometrically. */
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

  private static final Setting<Integer> REHEATS =
      new Setting<>(
              "annealing-reheats",
              "Reheats",
              SettingTypes.integer(0, 1000),
              "0",
              "How often to heat the walks up and cool them again, each time from half the start temperature before.")
          .advanced();

  @Override
  public List<Setting<?>> settings() {
    return List.of(START, RATIO, TEMPERATURES, LENGTH, REHEATS);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    var walks = new Walks(problem, search);
    double first = search.settings().get(START).orElse(search.starts().get(0).misfit() / 20);
    int temperatures = search.settings().get(TEMPERATURES);
    int coolings = 1 + search.settings().get(REHEATS);
    int length = search.scaled(search.settings().get(LENGTH));
    for (int cooling = 0; cooling < coolings; cooling++) {
      for (int level = 0; level < temperatures; level++) {
        walks.advance(
            length, Math.scalb(first, -cooling) * Math.pow(search.settings().get(RATIO), level));
        search.report((cooling + (level + 1.0) / temperatures) / coolings, walks.bests().get(0));
      }
    }
    return walks.bests();
  }
}
