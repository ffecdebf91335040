package org.undertone.volume.internal.space;

import java.util.List;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.Raster;

/**
 * The square cells of a map, in m. They count east from the south-west corner, and then north.
 *
 * @param west the outer edge of the first column
 */
public record Plan(double west, double south, double cell, int columns, int rows) {
  public static Plan of(Raster raster) {
    return new Plan(
        raster.getWestM(),
        raster.getSouthM(),
        raster.getCellM(),
        raster.getColumns(),
        raster.getRows());
  }

  /** Cells over some nodes, such that those of a regular grid lie at their centres. */
  public static Plan over(List<NodeProfile> nodes, double cell) {
    var x = nodes.stream().mapToDouble(NodeProfile::getXM).summaryStatistics();
    var y = nodes.stream().mapToDouble(NodeProfile::getYM).summaryStatistics();
    return new Plan(
        x.getMin() - cell / 2,
        y.getMin() - cell / 2,
        cell,
        (int) Math.floor((x.getMax() - x.getMin()) / cell + 1.5),
        (int) Math.floor((y.getMax() - y.getMin()) / cell + 1.5));
  }

  /** With one more cell on each side. */
  public Plan widened() {
    return new Plan(west - cell, south - cell, cell, columns + 2, rows + 2);
  }

  void applyTo(Raster raster) {
    raster.setWestM(west);
    raster.setSouthM(south);
    raster.setCellM(cell);
    raster.setColumns(columns);
    raster.setRows(rows);
  }

  public int size() {
    return columns * rows;
  }

  public double east() {
    return west + cell * columns;
  }

  public double north() {
    return south + cell * rows;
  }

  /** Of the centre of the cell with this number. */
  public double x(int number) {
    return west + cell * (number % columns + 0.5);
  }

  public double y(int number) {
    int row = number / columns;
    return south + cell * (row + 0.5);
  }

  /** The number of the cell that holds a point; -1 outside the map. */
  public int cellAt(double x, double y) {
    double column = Math.floor((x - west) / cell);
    double row = Math.floor((y - south) / cell);
    return column >= 0 && column < columns && row >= 0 && row < rows
        ? (int) row * columns + (int) column
        : -1;
  }
}
