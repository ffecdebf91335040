package org.undertone.layered.internal.wave;

import java.util.List;
import org.undertone.numerics.internal.lanes.Expr;
import org.undertone.numerics.internal.lanes.Lanes;
import org.undertone.numerics.internal.lanes.Program;

/** Lays the nodes of segments out in the lanes of a sweep. It belongs to one thread. */
final class Nodes {
  /** Receives segments that are laid out one after another from lane 0. */
  interface Visitor {
    void visit(int firstSegment, int segmentCount, int lanes);
  }

  /** p dp/dt at each node, where t runs from 0 to 1 along its segment. */
  final Lanes measure = new Lanes();

  private final Rule rule;
  private final Lanes omega;
  private final Lanes coordinate = new Lanes();
  private final Lanes pace = new Lanes();
  private final Lanes knee = new Lanes();
  private final Program toSlowness;

  Nodes(Rule rule, Lanes slowness, Lanes omega) {
    this.rule = rule;
    this.omega = omega;
    Expr shifted = Expr.of(coordinate).exp().times(Expr.of(knee));
    Expr p = shifted.minus(Expr.of(knee));
    toSlowness =
        new Program.Builder()
            .set(slowness, p)
            .set(measure, p.times(shifted).times(Expr.of(pace)))
            .build();
  }

  void forEachBlock(Medium medium, List<Segment> segments, Visitor visitor) {
    knee.fillReal(medium.knee);

    int perBlock = Lanes.CAPACITY / rule.nodes.length;
    for (int first = 0; first < segments.size(); first += perBlock) {
      int count = Math.min(perBlock, segments.size() - first);
      for (int i = 0; i < count; i++) {
        place(segments.get(first + i), i * rule.nodes.length);
      }
      int lanes = count * rule.nodes.length;
      toSlowness.run(lanes);
      visitor.visit(first, count, lanes);
    }
  }

  private void place(Segment segment, int firstLane) {
    Segment.Edge edge = segment.edge;
    double span = segment.to - segment.from;
    for (int i = 0; i < rule.nodes.length; i++) {
      double t = segment.from + span * rule.nodes[i];
      double along = edge.along(t);
      double speed = span * edge.pace(t);
      coordinate.set(firstLane + i, edge.u() + along * edge.du(), edge.v() + along * edge.dv());
      pace.set(firstLane + i, speed * edge.du(), speed * edge.dv());
      omega.re[firstLane + i] = segment.omega;
    }
  }
}
