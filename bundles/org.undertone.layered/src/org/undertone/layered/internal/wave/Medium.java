package org.undertone.layered.internal.wave;

import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;

/** A stack in the terms that the layer formulas use, with the slownesses that bound its modes. */
final class Medium {
  /** The positions of a layer's coefficients. */
  static final int THICKNESS = 0;

  static final int P_SLOWNESS_SQUARED = 1;
  static final int S_SLOWNESS_SQUARED = 2;
  static final int DENSITY = 3;
  static final int RIGIDITY = 4;
  static final int COEFFICIENTS = 5;

  /** As a layer: the water on top. */
  static final int WATER = -1;

  final LayerStack stack;
  private final double[][] coefficients;
  private final double[] water;

  /** The half-space's S slowness, in s/m. */
  private final double branchPoint;

  /** Just above the half-space's S slowness, in s/m: slower waves are trapped. */
  final double cutOff;

  /** A slowness that no mode reaches at any frequency. */
  final double ceiling;

  /** The slowness below which {@link #coordinate} is linear, and above which it is logarithmic. */
  final double knee;

  Medium(LayerStack stack) {
    this.stack = stack;
    coefficients = new double[stack.size()][];
    double leastRigidity = Double.POSITIVE_INFINITY;
    double greatestDensity = 0;
    double leastPoisson = 0.5;
    double greatestVp = 0;
    for (int i = 0; i < stack.size(); i++) {
      double vp = stack.vp(i);
      double vs = stack.vs(i);
      double density = stack.density(i);
      coefficients[i] =
          new double[] {
            stack.thickness(i), 1 / (vp * vp), 1 / (vs * vs), density, density * vs * vs
          };
      leastRigidity = Math.min(leastRigidity, density * vs * vs);
      greatestDensity = Math.max(greatestDensity, density);
      leastPoisson = Math.min(leastPoisson, stack.poissonRatio(i));
      greatestVp = Math.max(greatestVp, vp);
    }
    branchPoint = 1 / stack.vs(stack.size() - 1);
    cutOff = (1 + 1e-12) / stack.vs(stack.size() - 1);
    // By Rayleigh's principle no mode is slower than the Rayleigh wave of a half-space made of the
    // softest moduli and the greatest density; that travels at over 0.87 Vs (0.68 if auxetic).
    double slowest = (leastPoisson < 0 ? 0.68 : 0.87) * Math.sqrt(leastRigidity / greatestDensity);
    water =
        new double[] {
          stack.waterDepth(),
          1 / (LayerStack.WATER_VP * LayerStack.WATER_VP),
          0,
          LayerStack.WATER_DENSITY,
          0
        };
    // Water loads the surface, and Scholte's wave is slower than both Rayleigh's and sound.
    ceiling = 1.15 / (hasWater() ? 0.6 * Math.min(slowest, LayerStack.WATER_VP) : slowest);
    knee = 0.3 / greatestVp;
  }

  boolean hasWater() {
    return stack.waterDepth() > 0;
  }

  double[] coefficients(int layer) {
    return layer == WATER ? water : coefficients[layer];
  }

  /**
   * Where a row of derivatives holds the one by the water's depth: in place of the thickness that
   * the half-space lacks.
   */
  int waterDepthIndex() {
    return stack.parameterIndex(LayerProperty.THICKNESS, size() - 1);
  }

  int size() {
    return coefficients.length;
  }

  /** The coordinate in which contours are polygons: w = ln(1 + p / knee). */
  double coordinate(double slowness) {
    return Math.log1p(slowness / knee);
  }

  double slowness(double coordinate) {
    return knee * Math.expm1(coordinate);
  }

  /** The rate at which a trapped S wave dies away in the half-space, over its frequency. */
  double verticalSlowness(double horizontal) {
    return Math.sqrt((horizontal - branchPoint) * (horizontal + branchPoint));
  }

  double horizontalSlowness(double vertical) {
    return Math.sqrt(vertical * vertical + branchPoint * branchPoint);
  }

  /** Adds derivatives with respect to one layer's coefficients to a row of the stack's. */
  void addDerivatives(int layer, double[] byCoefficient, double[] row) {
    if (layer == WATER) {
      row[waterDepthIndex()] += byCoefficient[THICKNESS];
      return;
    }
    double vp = stack.vp(layer);
    double vs = stack.vs(layer);
    row[stack.parameterIndex(LayerProperty.THICKNESS, layer)] += byCoefficient[THICKNESS];
    row[stack.parameterIndex(LayerProperty.VP, layer)] -=
        2 * byCoefficient[P_SLOWNESS_SQUARED] / (vp * vp * vp);
    row[stack.parameterIndex(LayerProperty.VS, layer)] +=
        2 * stack.density(layer) * vs * byCoefficient[RIGIDITY]
            - 2 * byCoefficient[S_SLOWNESS_SQUARED] / (vs * vs * vs);
    row[stack.parameterIndex(LayerProperty.DENSITY, layer)] +=
        byCoefficient[DENSITY] + vs * vs * byCoefficient[RIGIDITY];
  }
}
