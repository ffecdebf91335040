package org.undertone.inversion.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Problem;
import org.undertone.core.inverse.Search;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/**
 * Sambridge's neighbourhood algorithm: new points are drawn in the Voronoi cells of the best so
 * far, by short walks along the axes. As in Dinver, each axis is measured against the spread of the
 * best points, which keeps the search from closing in too soon.
 */
public final class Neighbourhood implements InversionAlgorithm {
  private static final Setting<Integer> CELLS =
      new Setting<>(
              "neighbourhood-cells",
              "Neighbourhood cells",
              SettingTypes.integer(2, 1000),
              "20",
              "How many of the best models are resampled; more explore more widely.")
          .advanced();
  private static final Setting<Integer> ROUNDS =
      new Setting<>(
              "neighbourhood-rounds",
              "Neighbourhood rounds",
              SettingTypes.integer(1, 1_000_000),
              "150",
              "How often two new models are drawn in each cell.")
          .advanced();
  private static final int FIRST_DRAWS = 500;
  private static final int DRAWS_PER_CELL = 2;

  /** Worse points than these are forgotten, so that the time per round stays bounded. */
  private static final int REMEMBERED_PER_CELL = 25;

  /**
   * Along random axes. In many dimensions a cell is so long that a move along every axis would
   * leave little of its model.
   */
  private static final int MOVES_PER_DRAW = 3;

  @Override
  public List<Setting<?>> settings() {
    return List.of(CELLS, ROUNDS);
  }

  @Override
  public List<Candidate> search(Problem problem, Search search) {
    int cells = search.settings().get(CELLS);
    int rounds = search.scaled(search.settings().get(ROUNDS));
    List<Candidate> known = new ArrayList<>(search.starts());
    List<double[]> first =
        Stream.generate(() -> problem.draw(search.random()))
            .limit(Math.max(cells, search.scaled(FIRST_DRAWS)))
            .toList();
    known.addAll(search.workers().map(first.size(), i -> problem.evaluate(first.get(i))));
    known.sort(Candidate.BEST_FIRST);
    for (int round = 1; round <= rounds; round++) {
      var diagram = new Diagram(known, cells);
      List<SplittableRandom> randoms =
          Stream.generate(search.random()::split).limit(cells).toList();
      search
          .workers()
          .map(
              cells,
              cell ->
                  diagram.walk(cell, randoms.get(cell)).stream().map(problem::evaluate).toList())
          .forEach(known::addAll);
      known.sort(Candidate.BEST_FIRST);
      known.subList(Math.min(known.size(), REMEMBERED_PER_CELL * cells), known.size()).clear();
      search.report(round / (double) rounds, known.get(0));
    }
    return List.copyOf(known.subList(0, cells));
  }

  /** The Voronoi cells of some points, in scaled coordinates. */
  private static final class Diagram {
    private static final double LEAST_SPREAD = 1e-6;

    /** By axis, then by point. */
    private final double[][] sites;

    private final double[] spreads;

    Diagram(List<Candidate> bestFirst, int cells) {
      List<double[]> points = bestFirst.stream().map(Candidate::point).toList();
      spreads = new double[points.get(0).length];
      sites = new double[spreads.length][points.size()];
      for (int j = 0; j < spreads.length; j++) {
        int axis = j;
        var best =
            points.stream().limit(cells).mapToDouble(point -> point[axis]).summaryStatistics();
        spreads[j] = Math.max(LEAST_SPREAD, best.getMax() - best.getMin());
        Arrays.setAll(sites[j], i -> points.get(i)[axis] / spreads[axis]);
      }
    }

    List<double[]> walk(int cell, SplittableRandom random) {
      double[] x = Arrays.stream(sites).mapToDouble(axis -> axis[cell]).toArray();
      double[] squaredDistances = new double[sites[0].length];
      for (int j = 0; j < x.length; j++) {
        for (int i = 0; i < squaredDistances.length; i++) {
          squaredDistances[i] += (sites[j][i] - x[j]) * (sites[j][i] - x[j]);
        }
      }
      List<double[]> drawn = new ArrayList<>();
      while (drawn.size() < DRAWS_PER_CELL) {
        for (int move = 0; move < MOVES_PER_DRAW; move++) {
          int j = random.nextInt(x.length);
          x[j] = moveAlong(j, x[j], cell, squaredDistances, random);
        }
        drawn.add(
            IntStream.range(0, x.length)
                .mapToDouble(j -> UnitCube.clamp(x[j] * spreads[j]))
                .toArray());
      }
      return drawn;
    }

    /** Draws a coordinate within the cell, and brings the distances up to date. */
    private double moveAlong(
        int j, double from, int cell, double[] squaredDistances, SplittableRandom random) {
      double[] axis = sites[j];
      double low = 0;
      double high = 1 / spreads[j];
      for (int i = 0; i < axis.length; i++) {
        double apart = axis[i] - axis[cell];
        double wall = from + (squaredDistances[i] - squaredDistances[cell]) / (2 * apart);
        if (apart > 0 && wall < high) {
          high = wall;
        } else if (apart < 0 && wall > low) {
          low = wall;
        }
      }
      double to = low + random.nextDouble() * (high - low);
      for (int i = 0; i < axis.length; i++) {
        squaredDistances[i] += (to - from) * (to + from - 2 * axis[i]);
      }
      return to;
    }
  }
}
