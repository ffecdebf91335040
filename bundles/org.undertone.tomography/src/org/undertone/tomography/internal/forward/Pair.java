package org.undertone.tomography.internal.forward;

import org.undertone.core.rays.Place;

/** The two ends of a ray. */
public record Pair(Place source, Place receiver) {
  public double distance() {
    return source.distanceTo(receiver);
  }
}
