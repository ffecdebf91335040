package org.undertone.volume.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.undertone.model.volume.NodeProfile;
import org.undertone.numerics.Vectors;

/**
 * The ground between profiles, by inverse-distance weights that fade out at a radius (Franke and
 * Nielson 1980). It passes through each profile.
 */
final class Interpolation {
  /** The radius of the weights, over the distance that a node covers. */
  private static final double RADIUS = 1.5;

  private final NodeIndex index;
  private final List<Column> columns;
  private final double covered;

  /** A point further than {@code covered} metres from every node has no ground. */
  Interpolation(List<NodeProfile> nodes, double covered, Function<NodeProfile, Column> inLevels) {
    this.covered = covered;
    index = NodeProfiles.index(nodes);
    columns = nodes.stream().map(inLevels).toList();
  }

  Optional<Column> at(double x, double y) {
    double radius = RADIUS * covered;
    int[] near = index.within(x, y, radius);
    if (Arrays.stream(near).noneMatch(node -> index.distance(node, x, y) <= covered)) {
      return Optional.empty();
    }
    double[] slownesses = new double[columns.get(0).slownesses().length];
    double depth = 0;
    double total = 0;
    for (int node : near) {
      double distance = Math.max(1e-9 * radius, index.distance(node, x, y));
      double weight = Math.pow(radius / distance - 1, 2);
      Column column = columns.get(node);
      Vectors.add(slownesses, weight, column.slownesses());
      depth += weight * column.resolvedDepth();
      total += weight;
    }
    for (int level = 0; level < slownesses.length; level++) {
      slownesses[level] /= total;
    }
    return Optional.of(new Column(slownesses, depth / total));
  }
}
