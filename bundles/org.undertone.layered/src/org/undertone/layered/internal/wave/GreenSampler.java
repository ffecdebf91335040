package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.List;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;
import org.undertone.numerics.internal.lanes.Expr;
import org.undertone.numerics.internal.lanes.Gradient;
import org.undertone.numerics.internal.lanes.Lanes;
import org.undertone.numerics.internal.lanes.Program;

/** Integrates the surface compliances along segments, and differentiates the integrals. */
final class GreenSampler {
  private static final ThreadLocal<GreenSampler> OWN = ThreadLocal.withInitial(GreenSampler::new);
  private static final Rule RULE = Rule.KRONROD;
  private static final int NODES = RULE.nodes.length;

  /** Asks for the derivatives of a weighted sum of a contour's integrals, added to a row. */
  record Request(
      GreenContour contour, double radial, double transverse, double vertical, double[] row) {}

  private final Sweep sweep = new Sweep(Motion.BOTH, false);
  private final Nodes nodes = new Nodes(RULE, sweep.slowness, sweep.omega);

  /** Radial, transverse and vertical, here and in {@link #weights}. */
  private final List<Lanes> integrands = Sweep.blocks(3);

  private final Program toIntegrands;
  private final List<Lanes> weights = Sweep.blocks(3);
  private final Lanes adjointMeasure = new Lanes();
  private final AdjointSweep adjoint =
      AdjointSweep.ofSurface(
          Motion.BOTH,
          surface ->
              new Gradient(compliances(surface), scaled(Sweep.read(weights), adjointMeasure)));
  private final Nodes adjointNodes = new Nodes(RULE, adjoint.slowness, adjoint.omega);

  private GreenSampler() {
    List<Expr> compliances = compliances(Sweep.read(sweep.stiffness));
    toIntegrands = Sweep.assign(integrands, scaled(compliances, nodes.measure)).build();
  }

  /** The calling thread's sampler. */
  static GreenSampler own() {
    return OWN.get();
  }

  private static List<Expr> compliances(List<Expr> stiffness) {
    Expr inverse = LayerFormulas.determinant(Motion.BOTH, stiffness).reciprocal();
    return List.of(
        stiffness.get(2).times(inverse),
        stiffness.get(3).reciprocal(),
        stiffness.get(0).times(inverse));
  }

  private static List<Expr> scaled(List<Expr> values, Lanes factor) {
    return values.stream().map(value -> value.times(Expr.of(factor))).toList();
  }

  void sample(Medium medium, List<Segment> segments) {
    nodes.forEachBlock(
        medium,
        segments,
        (first, count, lanes) -> {
          sweep.run(medium, lanes);
          toIntegrands.run(lanes);
          for (int i = 0; i < count; i++) {
            Segment segment = segments.get(first + i);
            segment.follow(sweep, i * NODES, NODES);
            segment.response = integrate(i * NODES);
          }
        });
  }

  private Response integrate(int firstLane) {
    Lanes x = integrands.get(0);
    Lanes y = integrands.get(1);
    Lanes z = integrands.get(2);
    double radial = 0;
    double transverse = 0;
    double vertical = 0;
    double size = 0;
    double horizontalErrorRe = 0;
    double horizontalErrorIm = 0;
    double verticalErrorRe = 0;
    double verticalErrorIm = 0;
    for (int node = 0; node < NODES; node++) {
      int i = firstLane + node;
      double weight = RULE.weights[node];
      radial += weight * x.im[i];
      transverse += weight * y.im[i];
      vertical += weight * z.im[i];
      size +=
          weight * (Math.abs(x.re[i]) + Math.abs(x.im[i]) + Math.abs(z.re[i]) + Math.abs(z.im[i]));
      // The real part's error counts too, so that the two sums cannot agree by chance.
      double errorWeight = RULE.errorWeights[node];
      horizontalErrorRe += errorWeight * (x.re[i] + y.re[i]);
      horizontalErrorIm += errorWeight * (x.im[i] + y.im[i]);
      verticalErrorRe += errorWeight * z.re[i];
      verticalErrorIm += errorWeight * z.im[i];
    }
    return new Response(
        radial,
        transverse,
        vertical,
        Math.abs(horizontalErrorRe) + Math.abs(horizontalErrorIm),
        Math.abs(verticalErrorRe) + Math.abs(verticalErrorIm),
        size);
  }

  /** Differentiates under the integral sign, on the nodes that gave the values. */
  void differentiate(Medium medium, List<Request> requests) {
    List<Segment> segments = new ArrayList<>();
    List<Request> owners = new ArrayList<>();
    for (Request request : requests) {
      for (Arc arc : request.contour.arcs) {
        int sign = arc.pSvSign();
        var signed =
            new Request(
                request.contour,
                sign * request.radial,
                request.transverse,
                sign * request.vertical,
                request.row);
        segments.addAll(arc.segments);
        arc.segments.forEach(segment -> owners.add(signed));
      }
    }
    adjointNodes.forEachBlock(
        medium,
        segments,
        (first, count, lanes) -> {
          List<Request> block = owners.subList(first, first + count);
          weigh(block);
          adjointMeasure.copy(adjointNodes.measure, lanes);
          adjoint.run(medium, lanes, layer -> collect(medium, layer, block));
        });
  }

  private void weigh(List<Request> block) {
    for (int i = 0; i < block.size(); i++) {
      Request request = block.get(i);
      for (int node = 0; node < NODES; node++) {
        weights.get(0).re[i * NODES + node] = RULE.weights[node] * request.radial;
        weights.get(1).re[i * NODES + node] = RULE.weights[node] * request.transverse;
        weights.get(2).re[i * NODES + node] = RULE.weights[node] * request.vertical;
      }
    }
  }

  private void collect(Medium medium, int layer, List<Request> block) {
    double[] sums = new double[Medium.COEFFICIENTS];
    for (int i = 0; i < block.size(); i++) {
      for (int c = 0; c < sums.length; c++) {
        double[] terms = adjoint.byCoefficient.get(c).im;
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
          sum += terms[i * NODES + node];
        }
        sums[c] = sum;
      }
      medium.addDerivatives(layer, sums, block.get(i).row);
    }
  }
}
