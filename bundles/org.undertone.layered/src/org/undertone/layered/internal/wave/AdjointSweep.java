package org.undertone.layered.internal.wave;

import static org.undertone.layered.internal.wave.Sweep.assign;
import static org.undertone.layered.internal.wave.Sweep.blocks;
import static org.undertone.layered.internal.wave.Sweep.load;
import static org.undertone.layered.internal.wave.Sweep.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.undertone.layered.internal.wave.LayerFormulas.Crossing;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.numerics.internal.lanes.Expr;
import org.undertone.numerics.internal.lanes.Gradient;
import org.undertone.numerics.internal.lanes.Lanes;
import org.undertone.numerics.internal.lanes.Program;

/**
 * The exact derivatives of one quantity with respect to every layer, at a cost that does not grow
 * with their number: up through the stack keeping each stiffness, then down again with the chain
 * rule. It belongs to one thread.
 */
final class AdjointSweep {
  /** Inputs, as for {@link Sweep}. */
  final Lanes slowness = new Lanes();

  final Lanes omega = new Lanes();

  /** The derivatives with respect to the coefficients of the layer just visited. */
  final List<Lanes> byCoefficient = blocks(Medium.COEFFICIENTS);

  /** For the secular function, the derivative with respect to slowness once the sweep is over. */
  final Lanes bySlowness = new Lanes();

  private final List<Lanes> coefficients = blocks(Medium.COEFFICIENTS);
  private final List<Lanes> stiffness;
  private final List<Lanes> byStiffness;

  /** What the way down needs of the way up: the stiffness below a layer, and its costly terms. */
  private final List<Lanes> remembered;

  private final List<List<Lanes>> kept = new ArrayList<>();
  private final Expr slownessInput = Expr.of(slowness);
  private final List<Expr> coefficientInputs = read(coefficients);
  private final Program halfSpace;
  private final Program layer;
  private final Program surfaceBack;
  private final Program topLayerBack;
  private final Program waterBack;
  private final Program layerBack;
  private final Program halfSpaceBack;

  /** Differentiates the logarithm of the secular function, growth included. */
  static AdjointSweep ofSecularFunction(Motion motion) {
    return new AdjointSweep(
        motion,
        true,
        surface -> {
          Expr determinant = LayerFormulas.determinant(motion, surface);
          return new Gradient(List.of(determinant), List.of(determinant.reciprocal()));
        });
  }

  /** Differentiates a function of the surface stiffness. */
  static AdjointSweep ofSurface(Motion motion, Function<List<Expr>, Gradient> quantity) {
    return new AdjointSweep(motion, false, quantity);
  }

  private AdjointSweep(Motion motion, boolean secular, Function<List<Expr>, Gradient> atSurface) {
    stiffness = blocks(motion.elements);
    byStiffness = blocks(motion.elements);
    var formulas = new LayerFormulas(motion, slownessInput, Expr.of(omega), coefficientInputs);
    List<Expr> below = read(stiffness);
    Crossing crossing = formulas.cross(below);
    List<Expr> costly = formulas.costlyTerms();
    List<Lanes> costlyValues = blocks(costly.size());
    remembered = Stream.concat(stiffness.stream(), costlyValues.stream()).toList();
    halfSpace = assign(stiffness, formulas.halfSpace()).build();
    layer =
        assign(remembered, Stream.concat(crossing.stiffness().stream(), costly.stream()).toList())
            .build();

    UnaryOperator<List<Expr>> bySurface = surface -> derivatives(atSurface.apply(surface), surface);
    surfaceBack = assign(byStiffness, bySurface.apply(below)).build();
    // The uppermost crossing is made once, for both ways.
    topLayerBack =
        backThrough(crossing, bySurface.apply(crossing.stiffness()), below, secular).build();
    Crossing loading = formulas.crossWater(below);
    waterBack = backThrough(loading, bySurface.apply(loading.stiffness()), below, secular).build();
    layerBack =
        backThrough(crossing, read(byStiffness), below, secular)
            .knowing(costly, costlyValues)
            .build();
    var intoHalfSpace = new Gradient(formulas.halfSpace(), read(byStiffness));
    halfSpaceBack = back(new Program.Builder(), intoHalfSpace, secular).build();
  }

  private Program.Builder backThrough(
      Crossing crossing, List<Expr> byAbove, List<Expr> below, boolean secular) {
    List<Expr> results = new ArrayList<>(crossing.stiffness());
    List<Expr> weights = new ArrayList<>(byAbove);
    if (secular) {
      var one = new Lanes();
      one.fillReal(1);
      results.addAll(List.of(crossing.factor(), crossing.growth()));
      weights.addAll(List.of(crossing.factor().reciprocal(), Expr.of(one)));
    }
    var throughLayer = new Gradient(results, weights);
    return back(assign(byStiffness, derivatives(throughLayer, below)), throughLayer, secular);
  }

  private Program.Builder back(Program.Builder builder, Gradient gradient, boolean withSlowness) {
    for (int i = 0; i < Medium.COEFFICIENTS; i++) {
      builder.set(byCoefficient.get(i), gradient.withRespectTo(coefficientInputs.get(i)));
    }
    if (withSlowness) {
      builder.set(bySlowness, Expr.of(bySlowness).plus(gradient.withRespectTo(slownessInput)));
    }
    return builder;
  }

  private static List<Expr> derivatives(Gradient gradient, List<Expr> inputs) {
    return inputs.stream().map(gradient::withRespectTo).toList();
  }

  /** Visits the layers from the top, each while {@link #byCoefficient} holds its derivatives. */
  void run(Medium medium, int lanes, IntConsumer visitor) {
    int last = medium.size() - 1;
    int top = medium.hasWater() ? Medium.WATER : 0;
    while (kept.size() < last) {
      kept.add(blocks(remembered.size()));
    }
    load(coefficients, medium, last, lanes);
    halfSpace.run(lanes);
    for (int i = last - 1; i > top; i--) {
      copy(remembered, kept.get(i), 0, stiffness.size(), lanes);
      load(coefficients, medium, i, lanes);
      layer.run(lanes);
      copy(remembered, kept.get(i), stiffness.size(), remembered.size(), lanes);
    }
    Arrays.fill(bySlowness.re, 0);
    Arrays.fill(bySlowness.im, 0);
    if (top == last) {
      surfaceBack.run(lanes);
    } else {
      load(coefficients, medium, top, lanes);
      (medium.hasWater() ? waterBack : topLayerBack).run(lanes);
      visitor.accept(top);
    }
    for (int i = top + 1; i < last; i++) {
      copy(kept.get(i), remembered, 0, remembered.size(), lanes);
      load(coefficients, medium, i, lanes);
      layerBack.run(lanes);
      visitor.accept(i);
    }
    load(coefficients, medium, last, lanes);
    halfSpaceBack.run(lanes);
    visitor.accept(last);
  }

  private static void copy(List<Lanes> from, List<Lanes> to, int first, int end, int lanes) {
    for (int i = first; i < end; i++) {
      to.get(i).copy(from.get(i), lanes);
    }
  }
}
