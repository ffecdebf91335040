package org.undertone.volume.internal.figures;

import org.undertone.volume.internal.space.Plan;

/** A straight line on the map, in m, from A to B. */
public record SectionLine(double fromX, double fromY, double toX, double toY) {
  /** Through the middle cells, along the longer side. */
  public static SectionLine across(Plan plan) {
    int middle = plan.rows() / 2 * plan.columns() + plan.columns() / 2;
    return plan.columns() >= plan.rows()
        ? new SectionLine(plan.west(), plan.y(middle), plan.east(), plan.y(middle))
        : new SectionLine(plan.x(middle), plan.south(), plan.x(middle), plan.north());
  }

  public double length() {
    return Math.hypot(toX - fromX, toY - fromY);
  }

  /** At a share of the way from A to B. */
  public double x(double share) {
    return fromX + share * (toX - fromX);
  }

  public double y(double share) {
    return fromY + share * (toY - fromY);
  }
}
