package org.undertone.volume.internal.scene;

/**
 * A point in a volume, with its Vs.
 *
 * @param x east, in m
 * @param depth in m
 * @param vs in m/s; NaN where the volume is masked
 */
public record Vertex(double x, double y, double depth, double vs) {
  /** Where Vs has a value on the line to another vertex. */
  Vertex towards(Vertex other, double wantedVs) {
    double share = (wantedVs - vs) / (other.vs - vs);
    return new Vertex(
        x + share * (other.x - x),
        y + share * (other.y - y),
        depth + share * (other.depth - depth),
        wantedVs);
  }
}
