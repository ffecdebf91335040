package org.undertone.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Workers;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.forward.EikonalSolver;
import org.undertone.tomography.internal.forward.Forward;
import org.undertone.tomography.internal.forward.Pair;

/**
 * Picks between holes 100 m apart and 200 m deep, on cells of 1 m: through a gradient with a slow
 * and a fast body, and with 0.2 ms of noise.
 */
final class CrossHole {
  static final CellGrid GRID = CellGrid.over(0, 100, -200, 0, 100, 200);

  final List<Pair> pairs;

  /** In seconds. */
  final double[] times;

  CrossHole(int sources, int receivers) {
    pairs = pairs(sources, receivers);
    times =
        new Forward(pairs, new EikonalSolver(), Settings.DEFAULTS, Workers.serial())
            .times(
                medium(
                    (x, y) ->
                        (1500 - 10 * y)
                            * (1 - 0.2 * bump(x - 40, y + 70) + 0.15 * bump(x - 65, y + 140))));

    var random = new Random(1);
    Arrays.setAll(times, i -> times[i] + 2e-4 * random.nextGaussian());
  }

  private static double bump(double x, double y) {
    return Math.exp(-(x * x + y * y) / 300);
  }

  static List<Pair> pairs(int sources, int receivers) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < receivers; j++) {
        pairs.add(
            new Pair(
                new Place(0, -2 - 196.0 * i / (sources - 1)),
                new Place(100, -2 - 196.0 * j / (receivers - 1))));
      }
    }
    return pairs;
  }

  static Medium medium(DoubleBinaryOperator velocity) {
    return new Medium(
        GRID,
        cell ->
            Optional.of(
                Material.isotropic(
                    velocity.applyAsDouble(GRID.centreX(cell), GRID.centreY(cell)))));
  }

  /** The lines of a table of the picks. */
  List<String> table() {
    List<String> lines =
        new ArrayList<>(
            List.of("source_x_m,source_y_m,receiver_x_m,receiver_y_m,time_ms,sigma_ms"));
    for (int i = 0; i < times.length; i++) {
      Pair pair = pairs.get(i);
      lines.add(
          "0,"
              + pair.source().y()
              + ",100,"
              + pair.receiver().y()
              + ","
              + 1000 * times[i]
              + ",0.2");
    }
    return lines;
  }
}
