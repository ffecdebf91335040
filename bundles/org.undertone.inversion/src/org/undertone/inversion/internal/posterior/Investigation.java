package org.undertone.inversion.internal.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Linearisation;
import org.undertone.inversion.internal.layers.Target;

/** Finds the depth below which the data say nothing. */
public final class Investigation {
  /** Ground that could be this much faster unnoticed is unknown. */
  private static final double FASTER = 1.5;

  /** A change is noticed if it moves the curves by two standard deviations in all. */
  private static final double NOTICED = 4;

  /** The standard deviation of an adjustment, in the logarithm of a parameter. */
  private static final double ADJUSTMENT = 0.2;

  private static final double LEAST_DEPTH_M = 0.1;
  private static final int BISECTIONS = 6;

  private Investigation() {}

  /**
   * The depth in m below which a model's velocities could all be half as high again without the
   * targets showing it, once the ground above has been adjusted to hide the change.
   */
  public static double depth(LayerStack stack, List<Target> targets) {
    double lowest =
        targets.stream()
            .mapToDouble(target -> target.points().getFrequenciesHz().get(0))
            .min()
            .orElseThrow();
    double wavelength = Math.max(stack.top(stack.size() - 1), stack.vs(stack.size() - 1) / lowest);
    double seen = LEAST_DEPTH_M;
    double unseen = 2 * seen;
    // Upwards from one wavelength. A perfectly elastic model echoes from any depth, but real ground
    // does not.
    for (double depth = wavelength; depth > LEAST_DEPTH_M; depth /= 2) {
      if (isNoticed(stack, depth, targets)) {
        seen = depth;
        unseen = Math.min(wavelength, 2 * depth);
        break;
      }
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(seen * unseen);
      if (isNoticed(stack, middle, targets)) {
        seen = middle;
      } else {
        unseen = middle;
      }
    }
    return seen;
  }

  private static boolean isNoticed(LayerStack stack, double depth, List<Target> targets) {
    LayerStack split = stack.splitAt(depth);
    int firstBelow = stack.layerAt(depth) + split.size() - stack.size();
    LayerStack faster = split;
    for (int i = firstBelow; i < split.size(); i++) {
      faster =
          faster
              .with(LayerProperty.VP, i, FASTER * split.vp(i))
              .with(LayerProperty.VS, i, FASTER * split.vs(i));
    }
    List<double[]> rows = new ArrayList<>();
    List<Double> changes = new ArrayList<>();
    for (Target target : targets) {
      Linearisation slopes = target.linearise(split);
      double[] before = slopes == null ? target.residuals(split) : slopes.values();
      double[] after = target.residuals(faster);
      for (int i = 0; i < before.length; i++) {
        changes.add(after[i] - before[i]);
        rows.add(
            adjustments(
                split,
                firstBelow,
                slopes == null ? new double[split.parameterCount()] : slopes.jacobian()[i]));
      }
    }
    return unexplained(
            new Array2DRowRealMatrix(rows.toArray(double[][]::new), false),
            new ArrayRealVector(changes.toArray(Double[]::new)))
        > NOTICED;
  }

  /** How one residual follows a standard adjustment of each parameter of the upper layers. */
  private static double[] adjustments(LayerStack stack, int layers, double[] derivatives) {
    double[] parameters = stack.parameters();
    return Stream.of(LayerProperty.THICKNESS, LayerProperty.VP, LayerProperty.VS)
        .flatMapToInt(
            property ->
                IntStream.range(0, layers).map(layer -> stack.parameterIndex(property, layer)))
        .mapToDouble(q -> ADJUSTMENT * parameters[q] * derivatives[q])
        .toArray();
  }

  /** The least of |change - A x|^2 + |x|^2. */
  private static double unexplained(RealMatrix a, RealVector change) {
    RealVector pull = a.preMultiply(change);
    RealMatrix normal =
        a.transpose().multiply(a).add(MatrixUtils.createRealIdentityMatrix(a.getColumnDimension()));
    return change.dotProduct(change)
        - pull.dotProduct(new LUDecomposition(normal).getSolver().solve(pull));
  }
}
