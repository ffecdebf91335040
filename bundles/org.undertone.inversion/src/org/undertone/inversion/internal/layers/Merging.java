package org.undertone.inversion.internal.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.undertone.core.earth.LayerStack;

/** Removes the interfaces that make no difference, which a reader would take for findings. */
public final class Merging {
  /** How much the summed misfit may rise in all: a quarter of what one more datum would add. */
  private static final double ALLOWANCE = 0.25;

  private Merging() {}

  public static LayerStack simplify(LayerStack stack, ToDoubleFunction<LayerStack> misfit) {
    double limit = misfit.applyAsDouble(stack) + ALLOWANCE;
    LayerStack simplest = stack;
    for (int upper = stack.size() - 2; upper >= 0; upper--) {
      LayerStack merged = merge(simplest, upper);
      if (misfit.applyAsDouble(merged) <= limit) {
        simplest = merged;
      }
    }
    return simplest;
  }

  /** Joins a layer to the one below, keeping their travel times and mass. */
  private static LayerStack merge(LayerStack stack, int upper) {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < stack.size(); i++) {
      rows.add(new double[] {stack.thickness(i), stack.vp(i), stack.vs(i), stack.density(i)});
    }
    double[] above = rows.remove(upper);
    double[] below = rows.get(upper);
    if (upper < rows.size() - 1) {
      double thickness = above[0] + below[0];
      below[1] = thickness / (above[0] / above[1] + below[0] / below[1]);
      below[2] = thickness / (above[0] / above[2] + below[0] / below[2]);
      below[3] = (above[0] * above[3] + below[0] * below[3]) / thickness;
      below[0] = thickness;
    }
    return LayerStack.ofRows(rows.toArray(double[][]::new));
  }
}
