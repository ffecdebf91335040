package org.undertone.layered.internal.wave;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.undertone.layered.internal.wave.LayerFormulas.Crossing;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.numerics.internal.lanes.Expr;
import org.undertone.numerics.internal.lanes.Lanes;
import org.undertone.numerics.internal.lanes.Program;

/**
 * Carries the stiffness from the half-space to the surface for a block of (slowness, frequency)
 * pairs, and with it the secular function. It belongs to one thread.
 */
final class Sweep {
  /** The secular function is rescaled this often, long before it could overflow. */
  private static final int LAYERS_PER_RESCALE = 8;

  /** Inputs: horizontal slowness in s/m, and angular frequency. */
  final Lanes slowness = new Lanes();

  final Lanes omega = new Lanes();

  /** The surface stiffness. */
  final List<Lanes> stiffness;

  /** The secular function's argument: unwrapped if the sweep counts modes, else modulo a turn. */
  final Lanes phase = new Lanes();

  /** If the sweep counts modes: the logarithm of the exponential left out of the function. */
  final Lanes growth = new Lanes();

  /** And the function with that exponential's phase put back, which is real on the axis. */
  final Lanes turned = new Lanes();

  private final Lanes angle = new Lanes();
  private final Lanes secular = new Lanes();
  private final int[] secularExponent = new int[Lanes.CAPACITY];

  private final List<Lanes> coefficients = blocks(Medium.COEFFICIENTS);
  private final Program halfSpace;
  private final Program layer;
  private final Program water;
  private final Program surface;

  /** Counting modes costs a little more, and has a meaning for real slownesses only. */
  Sweep(Motion motion, boolean countsModes) {
    stiffness = blocks(motion.elements);
    var formulas = new LayerFormulas(motion, Expr.of(slowness), Expr.of(omega), read(coefficients));
    List<Expr> below = read(stiffness);

    Expr determinant = LayerFormulas.determinant(motion, below);
    Expr product = Expr.of(secular).times(determinant);

    var one = new Lanes();
    one.fillReal(1);
    Program.Builder first = assign(stiffness, formulas.halfSpace()).set(secular, Expr.of(one));

    Program.Builder last = new Program.Builder().set(secular, product);
    if (countsModes) {
      Expr zero = Expr.of(new Lanes());
      first.set(phase, zero).set(growth, zero);

      last.set(phase, Expr.of(phase).plus(determinant.lowerArg(below.get(0))))
          .set(turned, product.times(Expr.of(angle).exp()));
    } else {
      last.set(phase, product.lowerArg(product));
    }
    halfSpace = first.build();
    layer = program(formulas.cross(below), countsModes);
    water = program(formulas.crossWater(below), countsModes);
    surface = last.build();
  }

  private Program program(Crossing crossing, boolean countsModes) {
    Program.Builder next =
        assign(stiffness, crossing.stiffness())
            .set(secular, Expr.of(secular).times(crossing.factor()));
    if (countsModes) {
      next.set(phase, Expr.of(phase).plus(crossing.phase()))
          .set(growth, Expr.of(growth).plus(crossing.growth()));
    }
    return next.build();
  }

  void run(Medium medium, int lanes) {
    Arrays.fill(secularExponent, 0, lanes, 0);
    load(coefficients, medium, medium.size() - 1, lanes);
    halfSpace.run(lanes);
    for (int i = medium.size() - 2; i >= 0; i--) {
      load(coefficients, medium, i, lanes);
      layer.run(lanes);
      if (i % LAYERS_PER_RESCALE == LAYERS_PER_RESCALE - 1) {
        rescale(lanes);
      }
    }
    if (medium.hasWater()) {
      load(coefficients, medium, Medium.WATER, lanes);
      water.run(lanes);
    }
    System.arraycopy(growth.im, 0, angle.im, 0, lanes);
    surface.run(lanes);
  }

  /** Forward modes slower than this lane, less backward ones. For trapped waves only. */
  int modeCount(int lane) {
    return (int) Math.rint(-(phase.re[lane] + growth.im[lane]) / Math.PI);
  }

  /** The power of two that has been taken out of the secular function. */
  int exponent(int lane) {
    return secularExponent[lane];
  }

  /** The base-2 logarithm of the secular function's size, to 0.05, read off its bits. */
  double octaves(int lane) {
    double squared = secular.re[lane] * secular.re[lane] + secular.im[lane] * secular.im[lane];
    return 0.5 * (Double.doubleToRawLongBits(squared) * 0x1p-52 - 1023) + secularExponent[lane];
  }

  private void rescale(int lanes) {
    for (int i = 0; i < lanes; i++) {
      int exponent = Math.getExponent(Math.abs(secular.re[i]) + Math.abs(secular.im[i]));
      double scale = Math.scalb(1.0, -exponent);
      secular.set(i, secular.re[i] * scale, secular.im[i] * scale);
      secularExponent[i] += exponent;
    }
  }

  static List<Lanes> blocks(int count) {
    return Stream.generate(Lanes::new).limit(count).toList();
  }

  static List<Expr> read(List<Lanes> blocks) {
    return blocks.stream().map(Expr::of).toList();
  }

  static Program.Builder assign(List<Lanes> targets, List<Expr> values) {
    var builder = new Program.Builder();
    for (int i = 0; i < targets.size(); i++) {
      builder.set(targets.get(i), values.get(i));
    }
    return builder;
  }

  static void load(List<Lanes> coefficients, Medium medium, int layer, int lanes) {
    for (int i = 0; i < Medium.COEFFICIENTS; i++) {
      Arrays.fill(coefficients.get(i).re, 0, lanes, medium.coefficients(layer)[i]);
    }
  }
}
