package org.undertone.core.earth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Flat, solid layers from the surface down, in SI units; the last is a half-space. They may have
 * quality factors, and water may lie on them. Immutable. Derivatives with respect to a stack are
 * ordered by {@link #parameterIndex}.
 */
public final class LayerStack {
  /** Of water, in m/s. */
  public static final double WATER_VP = 1500;

  /** Of water, in kg/m3. */
  public static final double WATER_DENSITY = 1000;

  private final double[] thickness;
  private final double[] vp;
  private final double[] vs;
  private final double[] density;

  /** Both are null in an elastic stack. */
  private final double[] qp;

  private final double[] qs;
  private final double waterDepth;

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
    qp = null;
    qs = null;
    waterDepth = 0;
    for (int i = 0; i < count; i++) {
      Optional<String> fault = fault(thickness[i], vp[i], vs[i], density[i], i == count - 1);
      if (fault.isPresent()) {
        throw new IllegalArgumentException("Layer " + (i + 1) + ": " + fault.get());
      }
    }
  }

  private LayerStack(LayerStack solid, double[] qp, double[] qs, double waterDepth) {
    thickness = solid.thickness;
    vp = solid.vp;
    vs = solid.vs;
    density = solid.density;
    this.qp = qp;
    this.qs = qs;
    this.waterDepth = waterDepth;
  }

  /** A stack from the {@link #values} of each of its {@link #properties}. */
  public static LayerStack ofColumns(double[]... columns) {
    var elastic = new LayerStack(columns[0], columns[1], columns[2], columns[3]);
    return columns.length == LayerProperty.ELASTIC.size()
        ? elastic
        : elastic.withQuality(columns[4], columns[5]);
  }

  /** A stack of so many layers from its {@link #parameters}. */
  public static LayerStack ofParameters(int layers, double[] parameters) {
    double[][] columns = new double[parameters.length / layers][];
    Arrays.setAll(columns, c -> Arrays.copyOfRange(parameters, c * layers, (c + 1) * layers));
    return ofColumns(columns);
  }

  /** A stack from rows of thickness, Vp, Vs and density, and perhaps Qp and Qs. */
  public static LayerStack ofRows(double[]... rows) {
    double[][] columns = new double[rows.length == 0 ? 4 : rows[0].length][];
    Arrays.setAll(columns, c -> Arrays.stream(rows).mapToDouble(row -> row[c]).toArray());
    return ofColumns(columns);
  }

  /** Why these values cannot be a layer, and how to mend them; empty if they can. */
  public static Optional<String> fault(
      double thickness, double vp, double vs, double density, boolean halfSpace) {
    if (!halfSpace && !isPositive(thickness)) {
      return Optional.of(
          "the thickness must be above 0; only the last layer, the half-space, has thickness 0");
    }
    if (!isPositive(vs)) {
      return Optional.of(
          "Vs must be above 0; leave water out of the model, and give its depth with --water-depth");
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

  /** A copy with these quality factors, one of each for every layer. */
  public LayerStack withQuality(double[] ofP, double[] ofS) {
    if (ofP.length != size()
        || ofS.length != size()
        || !DoubleStream.concat(Arrays.stream(ofP), Arrays.stream(ofS))
            .allMatch(LayerStack::isPositive)) {
      throw new IllegalArgumentException("Every layer needs a Qp and a Qs above 0");
    }
    return new LayerStack(this, ofP.clone(), ofS.clone(), waterDepth);
  }

  public boolean hasQuality() {
    return qs != null;
  }

  /** A copy beneath so many metres of water. Depths still count from the top of the solid. */
  public LayerStack underWater(double depthM) {
    return new LayerStack(this, qp, qs, depthM);
  }

  /** In m; 0 on land. */
  public double waterDepth() {
    return waterDepth;
  }

  /** The elastic ones, and the quality factors if it has them. */
  public List<LayerProperty> properties() {
    return hasQuality() ? List.of(LayerProperty.values()) : LayerProperty.ELASTIC;
  }

  /** Every value, in the order of {@link #parameterIndex}. */
  public double[] parameters() {
    return properties().stream()
        .flatMapToDouble(property -> Arrays.stream(values(property)))
        .toArray();
  }

  /** One layer's value of each of the {@link #properties}. */
  public double[] row(int layer) {
    return properties().stream().mapToDouble(property -> values(property)[layer]).toArray();
  }

  /** The layer that holds a depth in m; on an interface, the lower. */
  public int layerAt(double depth) {
    int layer = 0;
    for (double bottom = thickness[0];
        layer < size() - 1 && bottom <= depth;
        bottom += thickness[layer]) {
      layer++;
    }
    return layer;
  }

  /** The same ground with one more interface, at a depth in m, unless it has one there. */
  public LayerStack splitAt(double depth) {
    int layer = layerAt(depth);
    double above = depth - top(layer);
    if (above <= 0) {
      return this;
    }
    double[][] rows = new double[size() + 1][];
    Arrays.setAll(rows, i -> row(i <= layer ? i : i - 1));
    rows[layer][0] = above;
    rows[layer + 1][0] = Math.max(Double.MIN_NORMAL, thickness[layer] - above);
    return ofRows(rows).underWater(waterDepth);
  }

  /** One of the {@link #properties} of every layer. */
  public double[] values(LayerProperty property) {
    return switch (property) {
      case THICKNESS -> thickness.clone();
      case VP -> vp.clone();
      case VS -> vs.clone();
      case DENSITY -> density.clone();
      case QP -> qp.clone();
      case QS -> qs.clone();
    };
  }

  /** A copy with one value changed. */
  public LayerStack with(LayerProperty property, int layer, double value) {
    double[] changed = parameters();
    changed[parameterIndex(property, layer)] = value;
    return ofParameters(size(), changed).underWater(waterDepth);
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
    return properties().size() * size();
  }

  /** Where a row of derivatives holds the one with respect to this property of this layer. */
  public int parameterIndex(LayerProperty property, int layer) {
    return property.ordinal() * size() + layer;
  }
}
