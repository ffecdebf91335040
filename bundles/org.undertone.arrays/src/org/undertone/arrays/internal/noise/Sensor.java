package org.undertone.arrays.internal.noise;

import org.undertone.core.signal.Channel;

/** A vertical channel and where it stood, in metres east and north. */
public record Sensor(String name, double x, double y, Channel channel) {
  public double distanceTo(Sensor other) {
    return Math.hypot(other.x - x, other.y - y);
  }
}
