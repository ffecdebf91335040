package org.undertone.core.earth;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Flat, elastic layers from the surface down, in SI units; the last is a half-space. Immutable.
 * Derivatives with respect to a stack are ordered by {@link #parameterIndex}.
 */
public final class LayerStack {
  private final double[] thickness;
  private final double[] vp;
  private final double[] vs;
  private final double[] density;

  /**
   * Takes one value per layer. The half-space's thickness is ignored.
   *
   * @throws IllegalArgumentException if a layer has a {@link #fault}
   */
  public LayerStack(double[] thickness, double[] vp, double[] vs, double[] density) {
    int count = vs.length;
    if (count == 0 || thickness.length != count || vp.length != count || density.length != count) {
      throw new IllegalArgumentException("A stack needs four values for each of its layers");
    }
    this.thickness = thickness.clone();
    this.vp = vp.clone();
    this.vs = vs.clone();
    this.density = density.clone();
    this.thickness[count - 1] = 0;
    for (int i = 0; i < count; i++) {
      Optional<String> fault = fault(thickness[i], vp[i], vs[i], density[i], i == count - 1);
      if (fault.isPresent()) {
        throw new IllegalArgumentException("Layer " + (i + 1) + ": " + fault.get());
      }
    }
  }

  /** A stack from rows of thickness, Vp, Vs and density. */
  public static LayerStack ofRows(double[]... rows) {
    double[][] columns = new double[4][];
    Arrays.setAll(columns, c -> Arrays.stream(rows).mapToDouble(row -> row[c]).toArray());
    return new LayerStack(columns[0], columns[1], columns[2], columns[3]);
  }

  /** Why these values cannot be a layer, and how to mend them; empty if they can. */
  public static Optional<String> fault(
      double thickness, double vp, double vs, double density, boolean halfSpace) {
    if (!halfSpace && !isPositive(thickness)) {
      return Optional.of(
          "the thickness must be above 0; only the last layer, the half-space, has thickness 0");
    }
    if (!isPositive(vs)) {
      return Optional.of("Vs must be above 0; fluid layers are not supported");
    }
    if (!isPositive(vp) || vp * vp <= vs * vs * 4 / 3) {
      return Optional.of(
          "Vp must be more than 1.155 times Vs; check that the order is thickness, Vp, Vs, density");
    }
    return isPositive(density) ? Optional.empty() : Optional.of("the density must be above 0");
  }

  private static boolean isPositive(double value) {
    return value > 0 && Double.isFinite(value);
  }

  /** The number of layers, the half-space included. */
  public int size() {
    return vs.length;
  }

  /** In m; 0 for the half-space. */
  public double thickness(int layer) {
    return thickness[layer];
  }

  /** In m/s. */
  public double vp(int layer) {
    return vp[layer];
  }

  /** In m/s. */
  public double vs(int layer) {
    return vs[layer];
  }

  /** In kg/m3. */
  public double density(int layer) {
    return density[layer];
  }

  public double poissonRatio(int layer) {
    double squaredRatio = vp[layer] * vp[layer] / (vs[layer] * vs[layer]);
    return (squaredRatio - 2) / (2 * squaredRatio - 2);
  }

  /** One property of every layer. */
  public double[] values(LayerProperty property) {
    return switch (property) {
      case THICKNESS -> thickness.clone();
      case VP -> vp.clone();
      case VS -> vs.clone();
      case DENSITY -> density.clone();
    };
  }

  /** A copy with one value changed. */
  public LayerStack with(LayerProperty property, int layer, double value) {
    double[][] columns =
        Arrays.stream(LayerProperty.values()).map(this::values).toArray(double[][]::new);
    columns[property.ordinal()][layer] = value;
    return new LayerStack(columns[0], columns[1], columns[2], columns[3]);
  }

  /** The depth of a layer's top, in m. */
  public double top(int layer) {
    return IntStream.range(0, layer).mapToDouble(this::thickness).sum();
  }

  /** The travel-time average of Vs from the surface to a depth in m: Vs30 for 30. */
  public double averageVs(double depth) {
    double time = 0;
    double left = depth;
    for (int i = 0; left > 0; i++) {
      double crossed = i == size() - 1 ? left : Math.min(left, thickness[i]);
      time += crossed / vs[i];
      left -= crossed;
    }
    return depth / time;
  }

  /** The length of a row of derivatives. */
  public int parameterCount() {
    return 4 * size();
  }

  /** Where a row of derivatives holds the one with respect to this property of this layer. */
  public int parameterIndex(LayerProperty property, int layer) {
    return property.ordinal() * size() + layer;
  }
}
