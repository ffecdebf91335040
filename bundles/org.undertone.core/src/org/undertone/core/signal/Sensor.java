package org.undertone.core.signal;

/** A vertical channel and where it stood, in metres east and north. */
public record Sensor(String name, double x, double y, Channel channel) {
  public double distanceTo(Sensor other) {
    return Math.hypot(other.x - x, other.y - y);
  }
}
