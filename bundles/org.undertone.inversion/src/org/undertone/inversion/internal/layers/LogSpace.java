package org.undertone.inversion.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.earth.LayerStack;
import org.undertone.inversion.internal.layers.ModelSpace.Mapped;
import org.undertone.inversion.internal.layers.ModelSpace.Variable;
import org.undertone.inversion.internal.search.Region;
import org.undertone.inversion.internal.search.Region.Face;

/**
 * The models of a {@link ModelSpace} by the logarithms of their unknowns. The constraints are flat
 * faces here, and the valleys of the misfit much straighter than in the cube.
 */
final class LogSpace {
  /** How far towards the middle of the space a model is moved to get it off the faces. */
  private static final double INSET = 0.005;

  private final ModelSpace space;

  /** The constant, then the variables that have coordinates. */
  private final int[] leaders;

  /** For each variable, the leader of which it is a fixed multiple. */
  private final int[] leaderOf;

  private final double[][] slopes;

  LogSpace(ModelSpace space) {
    this.space = space;
    int count = space.variables.size();
    leaders = IntStream.range(0, count).filter(v -> v == 0 || coordinate(v) >= 0).toArray();
    leaderOf = new int[count];
    slopes = new double[count][space.dimension()];
    for (int v = 1; v < count; v++) {
      int follower = v;
      leaderOf[v] =
          IntStream.of(leaders)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      a -> space.most[a][follower] + space.most[follower][a]))
              .orElseThrow();
      if (leaderOf[v] > 0) {
        slopes[v][coordinate(leaderOf[v])] = 1;
      }
    }
  }

  private int coordinate(int variable) {
    return variable == 0 ? Region.ZERO : space.variables.get(variable).coordinate;
  }

  /** The limits between leaders that do not follow from others. */
  Region region() {
    List<Face> faces = new ArrayList<>();
    double[][] most = space.most;
    for (int a : leaders) {
      for (int b : leaders) {
        if (a != b
            && IntStream.of(leaders)
                .noneMatch(
                    via ->
                        via != a
                            && via != b
                            && most[a][via] + most[via][b]
                                < most[a][b] + ModelSpace.ROUNDING / 2)) {
          faces.add(new Face(coordinate(a), coordinate(b), most[a][b]));
        }
      }
    }
    return new Region(faces);
  }

  Mapped map(double[] x) {
    double[] logs = new double[leaderOf.length];
    Arrays.setAll(
        logs,
        v -> (leaderOf[v] == 0 ? 0 : x[coordinate(leaderOf[v])]) + space.most[leaderOf[v]][v]);
    return space.assemble(logs, slopes);
  }

  /** A point strictly inside the region, near a model with the same number of layers. */
  double[] inside(LayerStack stack) {
    LayerStack middle = space.stack(space.centre());
    LayerStack allowed = space.stack(space.locate(stack));
    return IntStream.of(leaders)
        .skip(1)
        .mapToObj(space.variables::get)
        .mapToDouble(
            variable ->
                (1 - INSET) * logarithm(allowed, variable) + INSET * logarithm(middle, variable))
        .toArray();
  }

  private static double logarithm(LayerStack stack, Variable variable) {
    return Math.log(stack.values(variable.property)[variable.layer]);
  }
}
