package org.undertone.traveltime.internal.curves;

/** A place in the plane of the picks, in metres. */
public record Station(double x, double y) {
  /** To the micrometre, so that rounding in a file does not split a gather. */
  static Station at(double x, double y) {
    return new Station(Math.rint(x * 1e6) / 1e6 + 0.0, Math.rint(y * 1e6) / 1e6 + 0.0);
  }

  public double distanceTo(Station other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** In radians anticlockwise from +x. */
  public double bearingTo(Station other) {
    return Math.atan2(other.y - y, other.x - x);
  }

  /** The place at a share of the way to another, which may lie outside 0 to 1. */
  public Station towards(Station other, double share) {
    return new Station(x + share * (other.x - x), y + share * (other.y - y));
  }
}
