package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.undertone.layered.internal.wave.Segment.Crowding;
import org.undertone.layered.internal.wave.Segment.Edge;

/**
 * A detour below the real axis between two of its points, which may stand in for the axis only if
 * no pole lies between them.
 *
 * <p>A trace of damping moves forward modes above the axis and backward modes below it, and complex
 * poles lie on both sides. The secular function's phase is known in closed form along the damped
 * axis and is followed from node to node along the arc; the difference is a whole turn for each
 * pole enclosed.
 */
final class Arc {
  /** The greatest depth, about the angle in radians below the axis of slowness. */
  private static final double DEPTH = 0.4;

  /** From zero slowness an arc descends gently, which keeps it above most complex poles. */
  private static final double FIRST_DESCENT = 1.5;

  /** Poles that an arc this short has not separated are as good as one, on the axis. */
  private static final double SHORTEST = 1e-9;

  final AxisPoint start;
  final AxisPoint end;
  final List<Segment> segments = new ArrayList<>(4);

  private final Medium medium;
  private final double from;
  private final double to;

  /** The number of poles enclosed; null until the phase has been followed safely. */
  private Integer enclosed;

  /** Adds the new arc's segments to those that wait to be sampled. */
  Arc(Medium medium, AxisPoint start, AxisPoint end, Rule rule, List<Segment> unsampled) {
    this.medium = medium;
    this.start = start;
    this.end = end;
    from = medium.coordinate(start.slowness);
    to = medium.coordinate(end.slowness);
    double length = to - from;
    double depth = Math.min(DEPTH, length / 2);
    double descent = Math.min(start.slowness == 0 ? FIRST_DESCENT : DEPTH, length / 2);
    double ascent = Math.min(DEPTH, length / 2);
    double level = length - descent - ascent;
    if (level < DEPTH) {
      descent += level / 2;
      ascent += level / 2;
      level = 0;
    }
    add(new Edge(from, 0, descent, -depth, crowding(start, Crowding.START)), 1);
    if (level > 0) {
      add(new Edge(from + descent, -depth, level, 0, Crowding.NONE), Math.ceil(level / rule.reach));
    }
    add(new Edge(to - ascent, -depth, ascent, depth, crowding(end, Crowding.END)), 1);
    unsampled.addAll(segments);
  }

  private Crowding crowding(AxisPoint point, Crowding towardsIt) {
    return Double.compare(point.slowness, medium.cutOff) == 0 ? towardsIt : Crowding.NONE;
  }

  private void add(Edge edge, double pieces) {
    for (int i = 0; i < pieces; i++) {
      segments.add(new Segment(start.omega, edge, i / pieces, (i + 1) / pieces));
    }
  }

  /**
   * Counts the enclosed poles and returns true, or halves the segments along which the phase moves
   * too fast to follow and returns false.
   */
  boolean count(List<Segment> unsampled) {
    if (enclosed != null) {
      return true;
    }
    double turn = 0;
    Segment before = null;
    for (int i = 0; i <= segments.size(); i++) {
      Segment after = i < segments.size() ? segments.get(i) : null;
      double step =
          Segment.wrap(
              (after == null ? end.phase : after.firstPhase)
                  - (before == null ? start.phase : before.lastPhase));
      double octaves =
          (after == null ? end.octaves : after.firstOctaves)
              - (before == null ? start.octaves : before.lastOctaves);
      if (!Segment.isSafe(step, octaves)) {
        distrust(before);
        distrust(after);
      }
      turn += step + (after == null ? 0 : after.turn);
      before = after;
    }
    if (halve(segment -> !segment.resolved, unsampled)) {
      return false;
    }
    enclosed = (int) Math.rint((turn - (end.phase - start.phase)) / (2 * Math.PI));
    return true;
  }

  private static void distrust(Segment segment) {
    if (segment != null) {
      segment.resolved = false;
    }
  }

  /** Halves the chosen segments, and says whether there were any. */
  boolean halve(Predicate<Segment> chosen, List<Segment> unsampled) {
    int waiting = unsampled.size();
    for (int i = segments.size() - 1; i >= 0; i--) {
      Segment segment = segments.get(i);
      if (chosen.test(segment) && segment.canHalve()) {
        List<Segment> halves = segment.halves();
        segments.set(i, halves.get(0));
        segments.add(i + 1, halves.get(1));
        unsampled.addAll(halves);
      }
    }
    return unsampled.size() > waiting;
  }

  /** Whether this arc or its mirror image encloses nothing: its modes all travel the same way. */
  boolean isClear() {
    return enclosed == 0 || holdsBackwardModesOnly() || to - from < SHORTEST;
  }

  /** The mirror image then encloses nothing; beyond the cut-off its integral is the conjugate. */
  private boolean holdsBackwardModesOnly() {
    return enclosed > 0 && start.slowness >= medium.cutOff && enclosed == end.count - start.count;
  }

  /** -1 where the P-SV integrals must pass above the axis, else 1. */
  int pSvSign() {
    if (enclosed == null || enclosed == 0) {
      return 1;
    }
    if (to - from < SHORTEST) {
      // A pole that leaks too little to be seen off the axis still carries energy away.
      Response below = response(1);
      return below.radial() + below.vertical() < 0 ? -1 : 1;
    }
    return holdsBackwardModesOnly() ? -1 : 1;
  }

  Response response(int pSvSign) {
    Response sum = Response.ZERO;
    for (Segment segment : segments) {
      sum = sum.plus(segment.response, pSvSign);
    }
    return sum;
  }

  /** The point of the axis half way along. */
  AxisPoint middle() {
    return new AxisPoint(start.omega, medium.slowness(0.5 * (from + to)));
  }
}
