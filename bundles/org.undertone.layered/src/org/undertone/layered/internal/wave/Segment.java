package org.undertone.layered.internal.wave;

import java.util.List;

/** A piece of a contour's straight edge at one frequency, and what sampling it has found. */
final class Segment {
  /** How nodes crowd along an edge: quadratically towards an end that is a branch point. */
  enum Crowding {
    NONE,
    START,
    END
  }

  /** A straight line in the plane of {@link Medium#coordinate}, from (u, v) by (du, dv). */
  record Edge(double u, double v, double du, double dv, Crowding crowding) {
    /** The fraction of the way along, for a parameter from 0 to 1. */
    double along(double t) {
      return crowding == Crowding.NONE ? t : crowding == Crowding.START ? t * t : t * (2 - t);
    }

    /** The derivative of {@link #along}. */
    double pace(double t) {
      return crowding == Crowding.NONE ? 1 : crowding == Crowding.START ? 2 * t : 2 - 2 * t;
    }
  }

  /** Steps between samples within which the secular function's phase cannot have lost a turn. */
  private static final double SAFE_TURN = 1.6;

  private static final double SAFE_OCTAVES = 3;

  /** Below this length in the coordinate, rounding error outweighs what halving could gain. */
  private static final double SHORTEST = 1e-12;

  final double omega;
  final Edge edge;
  final double from;
  final double to;

  // The secular function at the first and last node, and its change of phase between them.
  double firstPhase;
  double firstOctaves;
  double lastPhase;
  double lastOctaves;
  double turn;

  /** Whether every step between the nodes was safe. */
  boolean resolved;

  /** The integrals along the segment, on contours that integrate. */
  Response response;

  Segment(double omega, Edge edge, double from, double to) {
    this.omega = omega;
    this.edge = edge;
    this.from = from;
    this.to = to;
  }

  /** Takes the secular function at this segment's nodes from a sweep. */
  void follow(Sweep sweep, int firstLane, int nodes) {
    firstPhase = sweep.phase.re[firstLane];
    firstOctaves = sweep.octaves(firstLane);
    lastPhase = firstPhase;
    lastOctaves = firstOctaves;
    resolved = true;
    for (int lane = firstLane + 1; lane < firstLane + nodes; lane++) {
      double step = wrap(sweep.phase.re[lane] - lastPhase);
      double octaves = sweep.octaves(lane);
      resolved = resolved && isSafe(step, octaves - lastOctaves);
      turn += step;
      lastPhase = sweep.phase.re[lane];
      lastOctaves = octaves;
    }
  }

  static double wrap(double angle) {
    return angle - 2 * Math.PI * Math.rint(angle * (0.5 / Math.PI));
  }

  /** Zeros close enough to hide a turn between two samples also change the size sharply. */
  static boolean isSafe(double turn, double octaves) {
    return Math.abs(turn) < SAFE_TURN && Math.abs(octaves) < SAFE_OCTAVES;
  }

  boolean canHalve() {
    return (edge.along(to) - edge.along(from)) * edge.du > SHORTEST;
  }

  List<Segment> halves() {
    double middle = 0.5 * (from + to);
    return List.of(new Segment(omega, edge, from, middle), new Segment(omega, edge, middle, to));
  }
}
