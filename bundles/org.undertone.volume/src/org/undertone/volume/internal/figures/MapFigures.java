package org.undertone.volume.internal.figures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Draws;
import org.undertone.core.setting.Range;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.volume.SiteMap;
import org.undertone.volume.internal.space.Block;
import org.undertone.volume.internal.space.Plan;

/** Maps, depth slices and sections. */
public final class MapFigures {
  private static final int SECTION_SAMPLES = 300;

  private MapFigures() {}

  static Figure map(String title, List<Series> series) {
    return new Figure(title, Axis.linear("East (m)"), Axis.linear("North (m)"), series).asMap();
  }

  /** With a blank cell on each side, so that a single row or column has its true width. */
  static Grid cells(Plan plan, IntToDoubleFunction value) {
    Plan wider = plan.widened();
    double[][] values = new double[wider.columns()][wider.rows()];
    for (int i = 0; i < wider.size(); i++) {
      int cell = plan.cellAt(wider.x(i), wider.y(i));
      values[i % wider.columns()][i / wider.columns()] =
          cell < 0 ? Double.NaN : value.applyAsDouble(cell);
    }
    return new Grid(
        IntStream.range(0, wider.columns()).mapToDouble(wider::x).toArray(),
        IntStream.range(0, wider.rows())
            .mapToDouble(row -> wider.y(row * wider.columns()))
            .toArray(),
        values);
  }

  private static ColourScale scale(String label, DoubleStream values) {
    var range = values.filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0
        ? new ColourScale(label, 0, 1, false)
        : new ColourScale(label, range.getMin(), range.getMax(), false);
  }

  public static Figure of(SiteMap map) {
    return map(map.getName(), List.of())
        .withGrid(
            cells(Plan.of(map), map.getValues()::get),
            scale(map.getQuantity(), map.getValues().stream()));
  }

  /** In colours of its own, since Vs varies far less across a level than down the volume. */
  public static Figure slice(Block block, int level, SectionLine line) {
    double[] x = {line.fromX(), line.toX()};
    double[] y = {line.fromY(), line.toY()};
    return map(
            "Vs from "
                + Numbers.rounded(block.top(level), 3)
                + " to "
                + Numbers.rounded(block.top(level + 1), 3)
                + " m",
            List.of(
                new Series("", Style.LINE, 0, x, y),
                new Series("", Style.MARKERS, 0, x, y).named(List.of("A", "B"))))
        .withGrid(
            cells(block.plan(), cell -> block.vs(cell, level)),
            scale("Vs (m/s)", Arrays.stream(block.known(level))));
  }

  /** The colours of sections and of the 3-D view, over so many levels from the top. */
  public static ColourScale colours(Block block, int levels) {
    Range range = block.range(levels);
    return new ColourScale("Vs (m/s)", range.min(), range.max(), range.max() > 3 * range.min());
  }

  /** Of so many levels from the top. */
  public static Figure section(Block block, SectionLine line, int levels) {
    double[] shares =
        IntStream.range(0, SECTION_SAMPLES).mapToDouble(i -> (i + 0.5) / SECTION_SAMPLES).toArray();
    double[][] values = new double[shares.length][levels];
    for (int i = 0; i < shares.length; i++) {
      double share = shares[i];
      Arrays.setAll(values[i], level -> block.vsAt(line.x(share), line.y(share), level));
    }
    return new Figure(
            "Section from A to B",
            Axis.linear("Distance from A (m)"),
            Axis.linear("Depth (m)").downwards().between(0, block.top(levels)),
            List.of())
        .withGrid(
            new Grid(
                Arrays.stream(shares).map(share -> share * line.length()).toArray(),
                IntStream.range(0, levels).mapToDouble(block::middle).toArray(),
                values),
            colours(block, levels));
  }

  /** The level at which the cells differ most, in the upper half: where there is most to see. */
  public static int telling(Block block) {
    return IntStream.range(0, (block.levels() + 1) / 2)
        .boxed()
        .max(
            Comparator.comparingDouble(
                level -> {
                  double[] known = block.known(level);
                  return known.length < 2
                      ? 0
                      : new Draws(known).deviation() / new Draws(known).mean();
                }))
        .orElseThrow();
  }
}
