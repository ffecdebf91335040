package org.undertone.figures.internal;

import java.util.Arrays;
import org.undertone.figures.Axis;
import org.undertone.figures.Grid;

/** Where the cells of a grid lie between two axes. */
public record Cells(Grid grid, double[] xEdges, double[] yEdges) {
  public static Cells of(Grid grid, Axis x, Axis y) {
    return new Cells(grid, edges(grid.x(), x.isLogarithmic()), edges(grid.y(), y.isLogarithmic()));
  }

  /** Half way between the centres, as the axis measures it. */
  private static double[] edges(double[] centres, boolean logarithmic) {
    if (centres.length == 0) {
      return new double[] {Double.NaN};
    }
    double[] places =
        Arrays.stream(centres).map(value -> logarithmic ? Math.log(value) : value).toArray();
    int last = places.length - 1;
    double[] edges = new double[last + 2];
    for (int i = 1; i <= last; i++) {
      edges[i] = (places[i - 1] + places[i]) / 2;
    }
    edges[0] = last == 0 ? places[0] - 0.5 : 2 * places[0] - edges[1];
    edges[last + 1] = 2 * places[last] - edges[last];
    return Arrays.stream(edges).map(value -> logarithmic ? Math.exp(value) : value).toArray();
  }

  /** NaN outside the grid. */
  public double valueAt(double x, double y) {
    return value(index(xEdges, x), index(yEdges, y));
  }

  double value(int column, int row) {
    return column < 0 || row < 0 ? Double.NaN : grid.value(column, row);
  }

  /** -1 outside the edges. */
  static int index(double[] edges, double value) {
    int found = Arrays.binarySearch(edges, value);
    int index = found < 0 ? -found - 2 : found;
    return index < edges.length - 1 ? index : -1;
  }
}
