package org.undertone.core.rays;

/** A point in the plane of a section, in metres, with y up. */
public record Place(double x, double y) {
  public double distanceTo(Place other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }
}
