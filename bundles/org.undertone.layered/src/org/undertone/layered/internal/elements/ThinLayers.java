package org.undertone.layered.internal.elements;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.model.survey.Wave;

/**
 * The modes at one frequency by linear finite elements in depth (Lysmer 1970), which share nothing
 * with the main solver: (k^2 B2 + k B1 + B0) v = w^2 M v. The negative pivots of that matrix count
 * the modes slower than w / k, so bisection finds any of them. Backward modes are not looked for.
 */
public final class ThinLayers {
  private static final double ELEMENTS_PER_WAVELENGTH = 80;

  /**
   * An element is thicker than those at the nearest interface by at most this share of its distance
   * from it.
   */
  private static final double GROWTH = 0.04;

  /** The rigid base lies this many of its wavelengths into the half-space. */
  private static final double BASE_WAVELENGTHS = 200;

  private static final int MOST_ELEMENTS = 200_000;
  private static final int BISECTIONS = 42;
  private static final double GAUSS_POINT = 0.5 - 0.5 / Math.sqrt(3);

  /**
   * A mode, with velocities in m/s. Its displacements at the nodes have a greatest size of 1, and
   * the same sign at the surface if a Rayleigh wave is retrograde.
   *
   * @param vertical zero for a Love wave
   */
  public record Mode(
      double phase, double group, double[] depthsM, double[] horizontal, double[] vertical) {}

  private final LayerStack stack;
  private final double omega;
  private final double slowest;

  /** Displacements per node: the horizontal, then any vertical. */
  private final int components;

  private final double[] depths;
  private final Band b2;
  private final Band b1;
  private final Band b0;
  private final Band mass;

  /**
   * Builds a grid to suit the frequency.
   *
   * @throws InputException under water, or if the grid would be too large
   */
  public ThinLayers(Wave wave, LayerStack stack, double frequencyHz) {
    if (stack.waterDepth() > 0 && wave == Wave.RAYLEIGH) {
      throw new InputException(
          "--water-depth: finite elements have no water. Use the modal solver.");
    }
    this.stack = stack;
    omega = 2 * Math.PI * frequencyHz;
    slowest = Arrays.stream(stack.values(LayerProperty.VS)).min().orElseThrow();
    components = wave == Wave.LOVE ? 1 : 2;
    depths = nodes(frequencyHz);
    Supplier<Band> empty = () -> new Band(components * (depths.length - 1), 2 * components);
    b2 = empty.get();
    b1 = empty.get();
    b0 = empty.get();
    mass = empty.get();
    for (int element = 0; element < depths.length - 1; element++) {
      assemble(element);
    }
  }

  private double[] nodes(double frequencyHz) {
    DoubleStream.Builder nodes = DoubleStream.builder();
    double finest = slowest / frequencyHz / ELEMENTS_PER_WAVELENGTH;
    double depth = 0;
    int count = 0;
    for (int i = 0; i < stack.size(); i++) {
      boolean halfSpace = i == stack.size() - 1;
      double wavelength = stack.vs(i) / frequencyHz;
      double top = depth;
      double bottom = top + (halfSpace ? BASE_WAVELENGTHS * wavelength : stack.thickness(i));
      while (depth < bottom) {
        nodes.add(depth);
        double size =
            halfSpace
                ? finest + GROWTH * (depth - top)
                : Math.min(
                    wavelength / ELEMENTS_PER_WAVELENGTH,
                    finest + GROWTH * Math.min(depth - top, bottom - depth));
        depth = depth + 1.3 * size > bottom ? bottom : depth + size;
        if (++count > MOST_ELEMENTS) {
          throw new InputException(
              "Finite elements would need over "
                  + MOST_ELEMENTS
                  + " thin layers at "
                  + Numbers.rounded(frequencyHz, 4)
                  + " Hz. Use lower frequencies, or the modal solver.");
        }
      }
    }
    return nodes.add(depth).build().toArray();
  }

  /**
   * The strain energy of P-SV motion is lambda (k U - W')^2 + 2 mu (k^2 U^2 + W'^2) + mu (U' + k
   * W)^2.
   */
  private void assemble(int element) {
    double h = depths[element + 1] - depths[element];
    int layer = stack.layerAt(depths[element] + h / 2);
    double density = stack.density(layer);
    double mu = density * stack.vs(layer) * stack.vs(layer);
    double[] none = new double[2 * components];
    for (double t : new double[] {GAUSS_POINT, 1 - GAUSS_POINT}) {
      for (int c = 0; c < components; c++) {
        addProduct(mass, element, density * h / 2, shape(c, 1 - t, t), shape(c, 1 - t, t));
      }
      addEnergy(element, components * mu * h / 2, shape(0, 1 - t, t), none);
      addEnergy(
          element,
          mu * h / 2,
          components == 1 ? none : shape(1, 1 - t, t),
          shape(0, -1 / h, 1 / h));
    }
    if (components == 2) {
      addEnergy(element, 2 * mu * h, none, shape(1, -1 / h, 1 / h));
      // Taken at the middle alone, or nearly incompressible soil would lock.
      addEnergy(
          element,
          (density * stack.vp(layer) * stack.vp(layer) - 2 * mu) * h,
          shape(0, 0.5, 0.5),
          shape(1, 1 / h, -1 / h));
    }
  }

  /** Weights for one component at an element's upper and lower node. */
  private double[] shape(int component, double upper, double lower) {
    double[] weights = new double[2 * components];
    weights[component] = upper;
    weights[components + component] = lower;
    return weights;
  }

  /** Adds a multiple of the square of a strain, k withK v + plain v. */
  private void addEnergy(int element, double times, double[] withK, double[] plain) {
    addProduct(b2, element, times, withK, withK);
    addProduct(b1, element, 2 * times, withK, plain);
    addProduct(b0, element, times, plain, plain);
  }

  private void addProduct(Band matrix, int element, double times, double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      for (int j = i; j < a.length; j++) {
        matrix.add(
            components * element + i,
            components * element + j,
            times * (a[i] * b[j] + a[j] * b[i]) / 2);
      }
    }
  }

  /** The (n + 1)-th slowest mode below the half-space's Vs, if there is one. */
  public Optional<Mode> mode(int n) {
    Band withoutK = b0.plus(-omega * omega, mass);
    DoubleFunction<Band> matrix = k -> withoutK.plus(k, b1).plus(k * k, b2);
    double low = omega / stack.vs(stack.size() - 1);
    double high = omega / (0.3 * slowest);
    if (matrix.apply(low).factor() <= n) {
      return Optional.empty();
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(low * high);
      if (matrix.apply(middle).factor() > n) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double[] v = nullVector(matrix.apply(low));
    double group = (2 * low * b2.form(v) + b1.form(v)) / (2 * omega * mass.form(v));
    return Optional.of(
        new Mode(omega / low, group, depths.clone(), component(v, 0), component(v, 1)));
  }

  /** By inverse iteration, with the surface's last component positive. */
  private double[] nullVector(Band nearlySingular) {
    nearlySingular.factor();
    double[] v = new SplittableRandom(0).doubles(components * (depths.length - 1)).toArray();
    for (int pass = 0; pass < 3; pass++) {
      nearlySingular.solve(v);
      double greatest =
          Math.copySign(Arrays.stream(v).map(Math::abs).max().orElseThrow(), v[components - 1]);
      Arrays.setAll(v, i -> v[i] / greatest);
    }
    return v;
  }

  private double[] component(double[] v, int component) {
    return IntStream.range(0, depths.length)
        .mapToDouble(
            node ->
                component < components && node < depths.length - 1
                    ? v[components * node + component]
                    : 0)
        .toArray();
  }
}
