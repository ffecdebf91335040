package org.undertone.inversion.internal.search;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Problem;

/**
 * Residuals over a region, which stand for the probability density exp(-misfit / 2) within it. Many
 * threads use it at once.
 *
 * @param linearised the residuals with their derivatives
 */
public record Landscape(
    Region region,
    UnaryOperator<double[]> residuals,
    Function<double[], Linearisation> linearised) {

  static Landscape of(Problem problem) {
    return new Landscape(
        Region.unitCube(problem.dimension()), problem::residuals, problem::linearise);
  }

  /** The same with a fixed offset added to each residual. */
  Landscape shifted(double[] offsets) {
    UnaryOperator<double[]> shift =
        values ->
            IntStream.range(0, values.length).mapToDouble(i -> values[i] + offsets[i]).toArray();
    return new Landscape(
        region,
        x -> shift.apply(residuals.apply(x)),
        x -> {
          Linearisation plain = linearised.apply(x);
          return new Linearisation(shift.apply(plain.values()), plain.jacobian());
        });
  }
}
