package org.undertone.inversion.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Workers;

/** What every algorithm must do, on problems that have nothing to do with the ground. */
class AlgorithmContractTest {
  /** Rosenbrock's valley, with its minimum at (0.75, 0.75). */
  private static final Problem VALLEY =
      problem(2, x -> new double[] {10 * (4 * x[1] - 2 - Math.pow(4 * x[0] - 2, 2)), 3 - 4 * x[0]});

  /** Every algorithm that the bundle registers. */
  static Stream<InversionAlgorithm> algorithms() throws IOException, ReflectiveOperationException {
    Matcher declared =
        Pattern.compile("<algorithm [^>]*class=\"([^\"]+)\"")
            .matcher(Files.readString(Path.of("plugin.xml")));
    List<InversionAlgorithm> all = new ArrayList<>();
    while (declared.find()) {
      all.add((InversionAlgorithm) Class.forName(declared.group(1)).getConstructor().newInstance());
    }
    return all.stream();
  }

  /** Those that home in on a minimum; the others sample, and are not meant to. */
  static Stream<InversionAlgorithm> optimisers() throws IOException, ReflectiveOperationException {
    return algorithms()
        .filter(
            algorithm -> !(algorithm instanceof RandomSearch || algorithm instanceof MonteCarlo));
  }

  private static Problem problem(int dimension, UnaryOperator<double[]> residuals) {
    return new Problem() {
      @Override
      public int dimension() {
        return dimension;
      }

      @Override
      public double[] residuals(double[] point) {
        assertTrue(Arrays.stream(point).allMatch(x -> x >= 0 && x <= 1), "outside the cube");
        return residuals.apply(point);
      }
    };
  }

  private static List<Candidate> search(
      InversionAlgorithm algorithm, Problem problem, Workers workers) {
    double[] start = new double[problem.dimension()];
    Arrays.fill(start, 0.2);
    return algorithm.search(
        problem,
        new Search(
            List.of(problem.evaluate(start)),
            7,
            1,
            Settings.DEFAULTS,
            workers,
            (done, best) -> {}));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void getsWellWithinTheErrors(InversionAlgorithm algorithm) {
    List<Candidate> found = search(algorithm, VALLEY, Workers.serial());
    assertEquals(0, found.get(0).misfit(), 0.1);
    assertEquals(found.stream().sorted(Candidate.BEST_FIRST).toList(), found);
  }

  @ParameterizedTest
  @MethodSource("optimisers")
  void followsACurvedValley(InversionAlgorithm algorithm) {
    List<Candidate> found = search(algorithm, VALLEY, Workers.serial());
    assertArrayEquals(new double[] {0.75, 0.75}, found.get(0).point(), 0.03);
    assertEquals(found.stream().sorted(Candidate.BEST_FIRST).toList(), found);
  }

  @ParameterizedTest
  @MethodSource("optimisers")
  void stopsOnTheBoundWhenTheMinimumIsBeyondIt(InversionAlgorithm algorithm) {
    Problem tilted = problem(3, x -> new double[] {x[0] - 1.5, x[1] + 0.5, x[2] - x[0] + 0.6});
    double[] best = search(algorithm, tilted, Workers.serial()).get(0).point();
    assertArrayEquals(new double[] {1, 0, 0.4}, best, 0.02);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void givesTheSameAnswerOnAnyNumberOfThreads(InversionAlgorithm algorithm) {
    try (var workers = new Workers(3, () -> false)) {
      assertArrayEquals(
          search(algorithm, VALLEY, Workers.serial()).get(0).point(),
          search(algorithm, VALLEY, workers).get(0).point());
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void canBeCancelled(InversionAlgorithm algorithm) {
    try (var workers = new Workers(1, () -> true)) {
      assertThrows(CancellationException.class, () -> search(algorithm, VALLEY, workers));
    }
  }

  @Test
  void globalSearchesEscapeLocalMinima() {
    Problem ridged =
        problem(
            2,
            x ->
                new double[] {
                  3 * (x[0] - 0.8),
                  3 * (x[1] - 0.7),
                  Math.sin(15 * (x[0] - 0.8)),
                  Math.sin(15 * (x[1] - 0.7))
                });
    for (InversionAlgorithm algorithm :
        List.of(
            new ParticleSwarm(),
            new Annealing(),
            new RandomSearch(),
            new MonteCarlo(),
            new Neighbourhood())) {
      assertArrayEquals(
          new double[] {0.8, 0.7},
          search(algorithm, ridged, Workers.serial()).get(0).point(),
          0.01);
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void neverLosesItsStartAndReportsItsWayToTheEnd(InversionAlgorithm algorithm) {
    Candidate exact = VALLEY.evaluate(new double[] {0.75, 0.75});
    List<Double> fractions = new ArrayList<>();
    var search =
        new Search(
            List.of(exact),
            7,
            0.1,
            Settings.DEFAULTS,
            Workers.serial(),
            (done, best) -> fractions.add(done));
    assertEquals(0, algorithm.search(VALLEY, search).get(0).misfit());
    assertEquals(fractions.stream().sorted().toList(), fractions);
    assertEquals(1, fractions.get(fractions.size() - 1), 1e-9);
  }

  @Test
  void reheatingCarriesOnFromTheFirstCooling() {
    Function<String, Candidate> best =
        reheats ->
            new Annealing()
                .search(
                    VALLEY,
                    new Search(
                        List.of(VALLEY.evaluate(new double[] {0.2, 0.2})),
                        7,
                        0.1,
                        new Settings(Map.of("annealing-reheats", reheats)),
                        Workers.serial(),
                        (done, found) -> {}))
                .get(0);
    assertTrue(best.apply("5").misfit() < best.apply("0").misfit());
  }
}
