package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;

/**
 * A path between two real slownesses at one frequency that is equivalent to the damped real axis: a
 * chain of arcs, each split into two smaller ones for as long as it encloses a pole.
 */
class Contour {
  /** What contours need evaluated before their next round. */
  record Wanted(List<AxisPoint> points, List<Segment> segments) {
    Wanted() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  final List<Arc> arcs = new ArrayList<>(1);
  private final Medium medium;
  private final Rule rule;

  /** Both ends must have been evaluated, or be among the wanted points. */
  Contour(Medium medium, AxisPoint start, AxisPoint end, Rule rule, Wanted wanted) {
    this.medium = medium;
    this.rule = rule;
    arcs.add(new Arc(medium, start, end, rule, wanted.segments));
  }

  /** Refines many contours in step, so that each round's samples fill the lanes together. */
  static void settle(
      Medium medium,
      List<? extends Contour> contours,
      Wanted wanted,
      Consumer<List<Segment>> sampler) {
    List<Contour> open = new ArrayList<>(contours);
    while (!open.isEmpty()) {
      AxisPoint.evaluate(medium, Motion.P_SV, wanted.points);
      sampler.accept(wanted.segments);
      wanted.points.clear();
      wanted.segments.clear();
      open.removeIf(contour -> !contour.refine(wanted));
    }
  }

  /** Makes one round of changes, and says whether there were any. */
  boolean refine(Wanted wanted) {
    int waiting = wanted.segments.size();
    for (int i = arcs.size() - 1; i >= 0; i--) {
      Arc arc = arcs.get(i);
      if (arc.count(wanted.segments) && !arc.isClear() && matters(arc)) {
        AxisPoint middle = arc.middle();
        wanted.points.add(middle);
        arcs.set(i, new Arc(medium, arc.start, middle, rule, wanted.segments));
        arcs.add(i + 1, new Arc(medium, middle, arc.end, rule, wanted.segments));
      }
    }
    return wanted.segments.size() > waiting;
  }

  /** The points of the axis at which its arcs meet. */
  List<AxisPoint> joints() {
    return arcs.size() == 1 ? List.of() : arcs.stream().skip(1).map(arc -> arc.start).toList();
  }

  /** Whether the poles that an arc encloses are worth avoiding. */
  boolean matters(Arc arc) {
    return true;
  }
}
