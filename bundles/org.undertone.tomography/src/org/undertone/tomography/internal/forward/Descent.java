package org.undertone.tomography.internal.forward;

import org.undertone.core.rays.Place;
import org.undertone.core.rays.Ray;
import org.undertone.numerics.rays.CellGrid;

/** Follows a time field from a receiver back to its source, in steps of a node. For one thread. */
final class Descent {
  /** A step down the gradient is trusted if the gradient beyond it is within about 6 degrees. */
  private static final double STEADY_COSINE = 0.995;

  private static final int DIRECTIONS = 12;
  private static final int REFINEMENTS = 4;

  private final TimeField times;
  private final SmoothField.Probe probe;
  private final CellGrid grid;
  private final double step;
  private final int mostSteps;
  private final double[] slope = new double[2];

  Descent(TimeField times, SmoothField field, Nodes nodes) {
    this.times = times;
    probe = field.probe();
    grid = field.medium().grid();
    step = Math.min(nodes.hx, nodes.hy);
    mostSteps = 4 * (nodes.width + nodes.height);
  }

  Ray from(Place receiver) {
    var corners = new Corners(receiver);
    Place here = receiver;
    double time = read(here);
    while (here.distanceTo(times.source()) > 1.5 * step && corners.size() < mostSteps) {
      double ux = -slope[0];
      double uy = -slope[1];
      Place next = ahead(here, ux, uy);
      double nextTime = read(next);
      if (!(nextTime < time && -(ux * slope[0] + uy * slope[1]) > STEADY_COSINE)) {
        next = bestStep(here, time, Math.atan2(uy, ux));
        nextTime = read(next);
      }
      here = next;
      time = nextTime;
      corners.add(here.x(), here.y());
    }
    corners.add(times.source().x(), times.source().y());
    return corners.toRay();
  }

  /** The time at a place, with the slope made a unit vector. */
  private double read(Place place) {
    double time = times.read(place.x(), place.y(), slope);
    double inverse = 1 / (Math.sqrt(slope[0] * slope[0] + slope[1] * slope[1]) + Double.MIN_NORMAL);
    slope[0] *= inverse;
    slope[1] *= inverse;
    return time;
  }

  private Place ahead(Place here, double ux, double uy) {
    return new Place(
        Math.max(grid.x0(), Math.min(grid.xMax(), here.x() + step * ux)),
        Math.max(grid.y0(), Math.min(grid.yMax(), here.y() + step * uy)));
  }

  /**
   * The step by which the wave gets here soonest. Along a head wave the time has a sharp valley,
   * which its gradient would cross to and fro.
   */
  private Place bestStep(Place here, double time, double downhill) {
    double best = downhill;
    double least = Double.POSITIVE_INFINITY;
    double turn = 2 * Math.PI / DIRECTIONS;
    for (int k = 0; k < DIRECTIONS + 2 * REFINEMENTS; k++) {
      turn = k < DIRECTIONS ? turn : (k - DIRECTIONS) % 2 == 0 ? turn / 2 : -turn;
      double heading = k < DIRECTIONS ? downhill + k * turn : best + turn;
      double cost = costOf(here, time, ahead(here, Math.cos(heading), Math.sin(heading)));
      if (cost < least) {
        least = cost;
        best = heading;
      }
    }
    return ahead(here, Math.cos(best), Math.sin(best));
  }

  /** Infinite for a step that leads to no earlier time. */
  private double costOf(Place here, double time, Place next) {
    double nextTime = times.read(next.x(), next.y(), slope);
    if (!(nextTime < time)) {
      return Double.POSITIVE_INFINITY;
    }
    probe.moveTo((here.x() + next.x()) / 2, (here.y() + next.y()) / 2);
    probe.readMean();
    return nextTime + step * probe.slowness;
  }
}
