package org.undertone.testing;

import static org.undertone.testing.Contracts.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Workers;

/** Puts an algorithm through Rosenbrock's valley, which has its minimum at (0.75, 0.75). */
final class AlgorithmContract implements Problem {
  private final InversionAlgorithm algorithm;
  private final List<Double> fractions = new ArrayList<>();

  private AlgorithmContract(InversionAlgorithm algorithm) {
    this.algorithm = algorithm;
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double[] residuals(double[] x) {
    require(
        Arrays.stream(x).allMatch(value -> value >= 0 && value <= 1), "it stays in the unit cube");
    return new double[] {10 * (4 * x[1] - 2 - Math.pow(4 * x[0] - 2, 2)), 3 - 4 * x[0]};
  }

  private List<Candidate> searchFrom(double start, int threads, boolean cancelled) {
    fractions.clear();
    try (var workers = new Workers(threads, () -> cancelled)) {
      List<Candidate> starts = List.of(evaluate(new double[] {start, start}));
      return algorithm.search(
          this,
          new Search(
              starts, 7, 1, Settings.DEFAULTS, workers, (done, best) -> fractions.add(done)));
    }
  }

  static void check(InversionAlgorithm algorithm) {
    var valley = new AlgorithmContract(algorithm);
    List<Candidate> found = valley.searchFrom(0.2, 1, false);
    require(
        !found.isEmpty() && found.equals(found.stream().sorted(Candidate.BEST_FIRST).toList()),
        "it returns candidates, best first");
    require(found.get(0).misfit() < 0.1, "it gets well within the errors of the minimum");
    List<Double> done = valley.fractions;
    require(
        !done.isEmpty()
            && done.equals(done.stream().sorted().toList())
            && Math.abs(done.get(done.size() - 1) - 1) < 1e-9,
        "the fractions that it reports rise to 1");
    require(
        Arrays.equals(found.get(0).point(), valley.searchFrom(0.2, 3, false).get(0).point()),
        "its result does not depend on the number of threads");
    require(valley.searchFrom(0.75, 1, false).get(0).misfit() == 0, "it never loses its start");
    require(valley.isCancellable(), "it can be cancelled");
  }

  private boolean isCancellable() {
    try {
      searchFrom(0.2, 1, true);
      return false;
    } catch (CancellationException e) {
      return true;
    }
  }
}
