package org.undertone.interferometry.internal;

import org.undertone.interferometry.internal.maps.SlownessMap;
import org.undertone.model.Doubles;
import org.undertone.model.interferometry.CellMap;
import org.undertone.numerics.rays.CellGrid;

/** Between the survey's maps and the grids that the solver takes. */
public final class Cells {
  private Cells() {}

  public static CellGrid of(CellMap map) {
    return new CellGrid(
        map.getWestM(),
        map.getSouthM(),
        map.getCellM(),
        map.getCellM(),
        map.getColumnCount(),
        map.getRayCounts().size() / map.getColumnCount());
  }

  static void fill(CellMap map, CellGrid grid, SlownessMap solution, double frequencyHz) {
    map.setWestM(grid.x0());
    map.setSouthM(grid.y0());
    map.setCellM(grid.dx());
    map.setColumnCount(grid.nx());
    map.setFrequencyHz(frequencyHz);
    map.setVelocitiesMS(Doubles.of(solution.velocities()));
    map.setRayCounts(Doubles.of(solution.rayCounts()));
  }
}
