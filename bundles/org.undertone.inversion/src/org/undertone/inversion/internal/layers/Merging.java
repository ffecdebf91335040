package org.undertone.inversion.internal.layers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.SiteFigures;
import org.undertone.numerics.Workers;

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

  /** The model with one layer fewer that has the least misfit. */
  public static LayerStack withOneFewer(
      LayerStack stack, ToDoubleFunction<LayerStack> misfit, Workers workers) {
    List<Double> misfits =
        workers.map(stack.size() - 1, upper -> misfit.applyAsDouble(merge(stack, upper)));
    return merge(stack, misfits.indexOf(Collections.min(misfits)));
  }

  /**
   * A model with so many layers: the same ground with its thickest layers halved, or the least
   * harmful merger.
   */
  public static LayerStack withLayers(
      int layers, LayerStack stack, ToDoubleFunction<LayerStack> misfit, Workers workers) {
    if (stack.size() > layers) {
      return withLayers(layers, withOneFewer(stack, misfit, workers), misfit, workers);
    }
    if (stack.size() == layers) {
      return stack;
    }
    int thickest =
        IntStream.range(0, stack.size())
            .boxed()
            .max(Comparator.comparingDouble(stack::thickness))
            .orElseThrow();
    double depth =
        stack.size() == 1
            ? SiteFigures.VS30_DEPTH_M
            : stack.top(thickest) + stack.thickness(thickest) / 2;
    return withLayers(layers, stack.splitAt(depth), misfit, workers);
  }

  /** Joins a layer to the one below, keeping their travel times and mass. */
  public static LayerStack merge(LayerStack stack, int upper) {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < stack.size(); i++) {
      rows.add(stack.row(i));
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
