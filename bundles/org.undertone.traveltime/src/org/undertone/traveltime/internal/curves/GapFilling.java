package org.undertone.traveltime.internal.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.undertone.traveltime.internal.picks.Arrival;

/** Fills gaps as MTCLAB does: five passes in place, each gap from its two neighbours. */
public record GapFilling(List<Panel.Ray> rays, List<Integer> fillsInPass) {
  /** How far away the neighbours are in each pass. */
  private static final int[] REACH = {1, 1, 2, 1, 1};

  /** Only pairs with no pick at all are filled, and only from sound picks. */
  public static GapFilling of(Panel panel, Predicate<Panel.Ray> sound) {
    double[][] given = panel.matrix(Side.RECEIVER, ray -> 1);
    double[][] times =
        panel.matrix(Side.RECEIVER, ray -> sound.test(ray) ? ray.pick().time() : Double.NaN);
    List<Panel.Ray> rays = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    for (int reach : REACH) {
      int before = rays.size();
      for (int r = 0; r < times.length; r++) {
        for (int s = 0; s < times[r].length; s++) {
          double time = (at(times, r, s - reach) + at(times, r, s + reach)) / 2;
          if (Double.isNaN(time)) {
            time = (at(times, r - reach, s) + at(times, r + reach, s)) / 2;
          }
          Station from = panel.station(Side.SOURCE, s + 1);
          Station to = panel.station(Side.RECEIVER, r + 1);
          if (Double.isNaN(given[r][s]) && !Double.isNaN(time) && !from.equals(to)) {
            given[r][s] = 1;
            times[r][s] = time;
            var pick =
                new Arrival(from.x(), from.y(), to.x(), to.y(), time, Double.NaN, panel.number());
            rays.add(new Panel.Ray(-1, s + 1, r + 1, pick));
          }
        }
      }
      counts.add(rays.size() - before);
    }
    return new GapFilling(List.copyOf(rays), List.copyOf(counts));
  }

  /** NaN outside the matrix. */
  public static double at(double[][] matrix, int row, int column) {
    return row >= 0 && row < matrix.length && column >= 0 && column < matrix[row].length
        ? matrix[row][column]
        : Double.NaN;
  }
}
