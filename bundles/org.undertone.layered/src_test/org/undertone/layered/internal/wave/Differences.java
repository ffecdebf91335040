package org.undertone.layered.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;

/** Checks derivatives against central differences. */
final class Differences {

  private Differences() {}

  /**
   * The step is relative. The tolerance is on d ln(value) / d ln(parameter), and grows with that.
   */
  static void check(
      LayerStack stack,
      Function<LayerStack, double[]> values,
      IntFunction<double[]> derivatives,
      double step,
      double tolerance) {
    for (LayerProperty property : LayerProperty.ELASTIC) {
      for (int layer = 0; layer < stack.size(); layer++) {
        double parameter = stack.values(property)[layer];
        double[] above = values.apply(stack.with(property, layer, parameter * (1 + step)));
        double[] below = values.apply(stack.with(property, layer, parameter * (1 - step)));
        for (int i = 0; i < above.length; i++) {
          if (!Double.isNaN(above[i])) {
            double expected = (above[i] - below[i]) / (2 * step * above[i]);
            double exact =
                derivatives.apply(i)[stack.parameterIndex(property, layer)] * parameter / above[i];
            assertEquals(
                expected,
                exact,
                tolerance * (1 + Math.abs(expected)),
                property + " of layer " + layer + ", value " + i);
          }
        }
      }
    }
  }
}
