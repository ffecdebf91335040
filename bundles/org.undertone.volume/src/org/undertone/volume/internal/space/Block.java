package org.undertone.volume.internal.space;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.undertone.core.earth.Draws;
import org.undertone.core.setting.Range;
import org.undertone.model.Doubles;
import org.undertone.model.volume.VolumeFactory;
import org.undertone.model.volume.VsVolume;

/** A volume's Vs as plain numbers, in m/s and NaN where masked. Depths are in m. Immutable. */
public final class Block {
  private final Plan plan;
  private final double[] edges;
  private final Doubles vs;

  Block(Plan plan, double[] edges, Doubles vs) {
    this.plan = plan;
    this.edges = edges.clone();
    this.vs = vs;
  }

  public static Block of(VsVolume volume) {
    return new Block(Plan.of(volume), volume.getDepthEdgesM().toArray(), volume.getVsMS());
  }

  VsVolume toVolume() {
    VsVolume volume = VolumeFactory.eINSTANCE.createVsVolume();
    volume.setName("Volume");
    plan.applyTo(volume);
    volume.setDepthEdgesM(Doubles.of(edges));
    volume.setVsMS(vs);
    return volume;
  }

  public Plan plan() {
    return plan;
  }

  public int levels() {
    return edges.length - 1;
  }

  /** For {@link #levels} itself, the bottom. */
  public double top(int level) {
    return edges[level];
  }

  public double middle(int level) {
    return (edges[level] + edges[level + 1]) / 2;
  }

  public double bottom() {
    return edges[levels()];
  }

  /** The level that holds a depth, or the nearest. */
  public int levelAt(double depth) {
    int found = Arrays.binarySearch(edges, depth);
    return Math.max(0, Math.min(levels() - 1, found < 0 ? -found - 2 : found));
  }

  public double vs(int cell, int level) {
    return vs.get(cell * levels() + level);
  }

  /** The values of a level that are not masked. */
  public double[] known(int level) {
    return IntStream.range(0, plan.size())
        .mapToDouble(cell -> vs(cell, level))
        .filter(Double::isFinite)
        .toArray();
  }

  /** Bilinear between the centres of the cells that have values; NaN in a cell that has none. */
  public double vsAt(double x, double y, int level) {
    int own = plan.cellAt(x, y);
    if (own < 0 || Double.isNaN(vs(own, level))) {
      return Double.NaN;
    }
    double east = (x - plan.x(own)) / plan.cell();
    double north = (y - plan.y(own)) / plan.cell();
    double sum = 0;
    double weights = 0;
    for (int across = 0; across <= 1; across++) {
      for (int up = 0; up <= 1; up++) {
        int cell =
            plan.cellAt(
                plan.x(own) + across * Math.copySign(plan.cell(), east),
                plan.y(own) + up * Math.copySign(plan.cell(), north));
        if (cell >= 0 && !Double.isNaN(vs(cell, level))) {
          double weight =
              Math.abs(1 - across - Math.abs(east)) * Math.abs(1 - up - Math.abs(north));
          sum += weight * vs(cell, level);
          weights += weight;
        }
      }
    }
    return sum / weights;
  }

  /** The travel-time average of Vs to a depth; NaN if the cell is masked above that. */
  public double averageVs(int cell, double depth) {
    double time = depth > bottom() ? Double.NaN : 0;
    for (int level = 0; level < levels() && edges[level] < depth; level++) {
      time += (Math.min(depth, edges[level + 1]) - edges[level]) / vs(cell, level);
    }
    return depth / time;
  }

  /** Where Vs first reaches a value, between the middles of the levels; NaN if it does not. */
  public double depthTo(int cell, double reachedVs) {
    for (int level = 0; level < levels(); level++) {
      if (vs(cell, level) >= reachedVs) {
        if (level == 0) {
          return 0;
        }
        double share = (reachedVs - vs(cell, level - 1)) / (vs(cell, level) - vs(cell, level - 1));
        return middle(level - 1) + share * (middle(level) - middle(level - 1));
      }
    }
    return Double.NaN;
  }

  /** The depth at which the mask begins; NaN where there is no coverage. */
  public double knownDepth(int cell) {
    int level = 0;
    while (level < levels() && !Double.isNaN(vs(cell, level))) {
      level++;
    }
    return level == 0 ? Double.NaN : edges[level];
  }

  /** The least and the greatest Vs of so many levels, but for a few outliers in each. */
  public Range range(int levels) {
    var range = new DoubleSummaryStatistics();
    int stride = 1 + plan.size() / 1000;
    for (int level = 0; level < levels; level++) {
      double[] known = known(level);
      if (known.length > 0) {
        var draws =
            new Draws(
                IntStream.iterate(0, i -> i < known.length, i -> i + stride)
                    .mapToDouble(i -> known[i])
                    .toArray());
        range.accept(draws.percentile(2));
        range.accept(draws.percentile(98));
      }
    }
    return new Range(range.getMin(), range.getMax());
  }
}
