package org.undertone.core.earth;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.undertone.core.setting.Range;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;

/** The parts that figures of Vs against depth share. Depths are in m and velocities in m/s. */
public final class Profiles {
  private Profiles() {}

  /** A limit that is NaN follows the data. */
  public static Figure figure(String title, double fastest, double bottom, List<Series> series) {
    return new Figure(
        title,
        Axis.linear("Vs (m/s)").between(0, fastest),
        Axis.linear("Depth (m)").downwards().between(0, bottom),
        series);
  }

  /** A model's Vs, down to a depth or to its half-space if that is deeper. */
  public static Series steps(
      String label, Style style, int colour, LayerStack stack, double bottom) {
    double[] x = new double[2 * stack.size()];
    double[] y = new double[2 * stack.size()];
    Arrays.setAll(x, i -> stack.vs(i / 2));
    Arrays.setAll(y, i -> i == y.length - 1 ? Math.max(bottom, y[i - 1]) : stack.top((i + 1) / 2));
    return new Series(label, style, colour, x, y);
  }

  /** A dashed line across the figure. */
  public static Series level(String label, double depth, double fastest) {
    return new Series(
        label,
        Style.DASHED,
        Series.NEUTRAL,
        new double[] {0, fastest},
        new double[] {depth, depth});
  }

  /** The area between a lower and an upper Vs at each of some depths. */
  public static Series band(String label, int colour, double[] depths, IntFunction<Range> atDepth) {
    List<Range> ranges = IntStream.range(0, depths.length).mapToObj(atDepth).toList();
    int last = 2 * depths.length - 1;
    return new Series(
        label,
        Style.AREA,
        colour,
        IntStream.rangeClosed(0, last)
            .mapToDouble(i -> i < depths.length ? ranges.get(i).min() : ranges.get(last - i).max())
            .toArray(),
        IntStream.rangeClosed(0, last).mapToDouble(i -> depths[Math.min(i, last - i)]).toArray());
  }
}
