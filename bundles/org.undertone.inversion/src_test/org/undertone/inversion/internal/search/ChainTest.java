package org.undertone.inversion.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.undertone.core.inverse.Problem;
import org.undertone.numerics.Workers;

/** The sampler and the evidence against integrals over a grid. */
class ChainTest {
  /** A bent valley that one face of the cube cuts off. */
  private static final Problem BENT =
      new Problem() {
        @Override
        public int dimension() {
          return 2;
        }

        @Override
        public double[] residuals(double[] x) {
          return new double[] {
            (x[1] - 0.2 - 2 * Math.pow(x[0] - 0.5, 2)) / 0.02, (x[0] - 0.8) / 0.25
          };
        }
      };

  private static double integral(Problem problem, ToDoubleFunction<double[]> weight) {
    int cells = 500;
    return IntStream.range(0, cells * cells)
            .mapToObj(i -> new double[] {(i / cells + 0.5) / cells, (i % cells + 0.5) / cells})
            .mapToDouble(x -> weight.applyAsDouble(x) * Math.exp(-problem.evaluate(x).misfit() / 2))
            .sum()
        / (cells * cells);
  }

  @Test
  void drawsHaveTheMomentsOfTheDensity() {
    Chain chain =
        Chain.scattered(
            Landscape.of(BENT),
            BENT.evaluate(new double[] {0.8, 0.38}),
            new SplittableRandom(1),
            Workers.serial());
    IntStream.range(0, 300).forEach(step -> chain.tune());
    List<double[]> draws = new ArrayList<>();
    while (draws.size() < 400_000) {
      chain.step();
      draws.add(chain.current().point());
    }
    double total = integral(BENT, x -> 1);
    for (ToDoubleFunction<double[]> moment :
        List.<ToDoubleFunction<double[]>>of(
            x -> x[0], x -> x[1], x -> x[0] * x[0], x -> x[0] > 0.95 ? 1 : 0)) {
      assertEquals(
          integral(BENT, moment) / total,
          draws.stream().mapToDouble(moment).average().orElseThrow(),
          0.01);
    }
  }

  @Test
  void volumesAreInTheRatioOfTheIntegrals() {
    DoubleFunction<Problem> bowl =
        width ->
            new Problem() {
              @Override
              public int dimension() {
                return 2;
              }

              @Override
              public double[] residuals(double[] x) {
                return new double[] {(x[0] - 0.4) / width, (x[0] + x[1] - 1.5) / 0.03};
              }
            };
    ToDoubleFunction<Problem> error =
        problem -> {
          var descent = new BarrierDescent(Landscape.of(problem), new double[] {0.5, 0.5});
          descent.descend(100, 1e-9, Workers.serial());
          return descent.logVolume() - Math.log(integral(problem, x -> 1));
        };
    // The narrow bowl's least misfit is on a face, and its integral is smaller by a factor of
    // hundreds.
    assertEquals(error.applyAsDouble(bowl.apply(1)), error.applyAsDouble(bowl.apply(0.02)), 0.3);
  }
}
