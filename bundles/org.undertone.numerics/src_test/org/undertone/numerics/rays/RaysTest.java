package org.undertone.numerics.rays;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class RaysTest {
  private static final Lsqr LSQR = new Lsqr(1e-13, 500, () -> {});
  private static final CellGrid SQUARE = CellGrid.over(0, 2, 0, 2, 2, 2);

  private static double[] lengths(CellGrid grid, double x1, double y1, double x2, double y2) {
    double[] lengths = new double[grid.size()];
    StraightRays.walk(grid, x1, y1, x2, y2, (cell, length) -> lengths[cell] += length);
    return lengths;
  }

  @Test
  void lengthsAgreeWithDenseSamplingInsideAndOutsideTheGrid() {
    var grid = CellGrid.over(-3, 4, 10, 15, 9, 4);
    var random = new Random(1);
    for (int ray = 0; ray < 200; ray++) {
      double[] x = random.doubles(2, -5, 6).toArray();
      double[] y = random.doubles(2, 9, 16).toArray();
      double length = Math.hypot(x[1] - x[0], y[1] - y[0]);
      double[] sampled = new double[grid.size()];
      for (int k = 0; k < 10_000; k++) {
        double along = (k + 0.5) / 10_000;
        sampled[grid.cell(x[0] + along * (x[1] - x[0]), y[0] + along * (y[1] - y[0]))] +=
            length / 10_000;
      }
      double[] walked = lengths(grid, x[0], y[0], x[1], y[1]);
      assertArrayEquals(sampled, walked, 2e-4 * length);
      assertEquals(length, Arrays.stream(walked).sum(), 1e-12);
    }
  }

  @Test
  void raysAlongLinesEdgesAndDiagonalsKeepTheirLength() {
    assertArrayEquals(new double[] {0.5, 0.5, 0.5, 0.5}, lengths(SQUARE, 0, 1, 2, 1), 1e-15);
    assertArrayEquals(new double[] {0.5, 0.5, 0.5, 0.5}, lengths(SQUARE, 1, 2, 1, 0), 1e-15);
    assertArrayEquals(new double[] {0, 1, 0, 1}, lengths(SQUARE, 2, 2, 2, 0), 1e-15);
    double side = Math.sqrt(2);
    assertArrayEquals(new double[] {side, 0, 0, side}, lengths(SQUARE, 2, 2, 0, 0), 1e-15);
    assertArrayEquals(new double[4], lengths(SQUARE, 1, 1, 1, 1));
  }

  @Test
  void coverageCountsLengthsAndRays() {
    SparseMatrix rays =
        StraightRays.matrix(
            SQUARE,
            new double[] {0, 0.5},
            new double[] {0.5, 0},
            new double[] {2, 0.5},
            new double[] {0.5, 1.5});
    assertArrayEquals(new double[] {2, 1, 0.5, 0}, rays.columnSums(), 1e-15);
    assertArrayEquals(new double[] {2, 1, 1, 0}, rays.columnCounts());
    assertArrayEquals(new double[] {2, 1.5}, rays.rowSums(), 1e-15);
  }

  @Test
  void aRowAddsUpRepeatedColumns() {
    var matrix = new SparseMatrix.Builder(2).add(1, 1).add(1, 2).endRow().add(1, 5).endRow();
    assertArrayEquals(new double[][] {{0, 3}, {0, 5}}, matrix.build().toDense());
  }

  @Test
  void lsqrFindsTheSolutionNearestItsStart() {
    var deficient = SparseMatrix.of(new double[][] {{5, 0, 0}, {5, 0, 0}, {0, 6, 6}, {0, 3, 3}});
    double[] times = {4, 3, 2, 1};
    assertArrayEquals(new double[] {0.7, 1.0 / 6, 1.0 / 6}, LSQR.solve(deficient, times), 1e-12);
    assertArrayEquals(
        new double[] {0.7, 2.0 / 3, -1.0 / 3},
        LSQR.solveFrom(deficient, times, new double[] {0, 1, 0}),
        1e-12);
    assertArrayEquals(new double[3], LSQR.solve(deficient, new double[4]));
  }

  @Test
  void aPenalisedSolutionHasNoGradient() {
    var grid = CellGrid.over(0, 6, 0, 10, 6, 5);
    var random = new Random(2);
    double[][] rows = new double[12][];
    Arrays.setAll(rows, i -> random.doubles(grid.size()).toArray());
    SparseMatrix a = SparseMatrix.of(rows);
    double[] b = random.doubles(12).toArray();
    SparseMatrix smoothing = Penalties.smoothing(grid, 1, 0.5, cell -> cell != 7);
    double[] x = LSQR.solve(a, b, List.of(smoothing, Penalties.damping(grid.size(), 0.3)));
    double[] residuals = a.times(x);
    Arrays.setAll(residuals, i -> b[i] - residuals[i]);
    double[] pull = smoothing.transposeTimes(smoothing.times(x));
    Arrays.setAll(pull, j -> pull[j] + 0.09 * x[j]);
    assertArrayEquals(pull, a.transposeTimes(residuals), 1e-10);
  }

  @Test
  void smoothingMeasuresTheGradientOnAnyCells() {
    var grid = CellGrid.over(0, 1, 0, 1, 200, 50);
    double[] ramp = new double[grid.size()];
    Arrays.setAll(ramp, cell -> 3 * grid.centreX(cell) + 4 * grid.centreY(cell));
    double[] differences = Penalties.smoothing(grid, 1, 1, cell -> true).times(ramp);
    // Half a cell at each edge is left out.
    assertEquals(9 * 0.995 + 16 * 0.98, Arrays.stream(differences).map(d -> d * d).sum(), 1e-9);
  }

  @Test
  void theCheckerboardAlternates() {
    assertArrayEquals(
        new double[] {1, 1, -1, -1, -1, 1}, CellGrid.over(0, 3, 0, 2, 3, 2).checkerboard(2, 1));
  }

  @Test
  void lsqrCanBeCancelled() {
    var cancelled =
        new Lsqr(
            0,
            10,
            () -> {
              throw new CancellationException();
            });
    assertThrows(
        CancellationException.class,
        () -> cancelled.solve(Penalties.damping(1, 1), new double[] {1}));
  }
}
