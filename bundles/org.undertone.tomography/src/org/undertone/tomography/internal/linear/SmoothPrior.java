package org.undertone.tomography.internal.linear;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;

/**
 * Smoothing, as a sum of cosine waves whose amplitudes fall with the wavenumber k as 1 / k^order.
 * Cosines diagonalise the differences between cells, so order 1 penalises the gradient and order 2
 * the Laplacian. A model may have several fields, one after another.
 */
public final class SmoothPrior implements Prior {
  private final int nx;
  private final int ny;

  private final Cosines xWaves;
  private final Cosines yWaves;
  private final double[] amplitudes;

  /**
   * Describes one field.
   *
   * @param flatness how many times longer than high the features are expected to be
   */
  public SmoothPrior(CellGrid grid, double order, double flatness) {
    nx = grid.nx();
    ny = grid.ny();
    xWaves = new Cosines(nx);
    yWaves = new Cosines(ny);
    // Waves longer than the grid are all alike; they keep the mean from being quite free.
    double longest = Math.max(nx * grid.dx() / flatness, ny * grid.dy());
    double[] shape =
        Vectors.of(
            grid.size(),
            wave -> {
              int row = wave / nx;
              double kx = 2 * Math.sin(Math.PI * (wave % nx) / (2 * nx)) / grid.dx() * flatness;
              double ky = 2 * Math.sin(Math.PI * row / (2 * ny)) / grid.dy();
              return Math.pow(4 + (kx * kx + ky * ky) * longest * longest, -order / 2);
            });
    // A cell then has a variance of 1 on average, on any grid.
    amplitudes = Vectors.scaled(shape, Math.sqrt(shape.length) / Vectors.norm(shape));
  }

  private SmoothPrior(SmoothPrior other, double[] amplitudes) {
    nx = other.nx;
    ny = other.ny;
    xWaves = other.xWaves;
    yWaves = other.yWaves;
    this.amplitudes = amplitudes;
  }

  /** With further fields, whose means are as free as the first's but which vary less about them. */
  public SmoothPrior withFields(int count, double variation) {
    int size = nx * ny;
    return new SmoothPrior(
        this,
        Vectors.of(
            (1 + count) * size,
            i -> amplitudes[i % size] * (i < size || i % size == 0 ? 1 : variation)));
  }

  @Override
  public double[] times(double[] z) {
    return transform(Vectors.product(z, amplitudes), xWaves::sum, yWaves::sum);
  }

  @Override
  public double[] transposeTimes(double[] x) {
    return Vectors.product(transform(x, xWaves::analyse, yWaves::analyse), amplitudes);
  }

  /** The z that makes a model. */
  public double[] coordinates(double[] x) {
    double[] waves = transform(x, xWaves::analyse, yWaves::analyse);
    return Vectors.of(x.length, i -> amplitudes[i] > 0 ? waves[i] / amplitudes[i] : 0);
  }

  @Override
  public double[] variances() {
    return transform(
        Vectors.product(amplitudes, amplitudes), xWaves.squared()::sum, yWaves.squared()::sum);
  }

  private double[] transform(
      double[] fields, UnaryOperator<double[][]> alongX, UnaryOperator<double[][]> alongY) {
    double[] result = new double[fields.length];
    for (int first = 0; first < fields.length; first += nx * ny) {
      double[][] rows = new double[ny][];
      for (int j = 0; j < ny; j++) {
        rows[j] = Arrays.copyOfRange(fields, first + j * nx, first + (j + 1) * nx);
      }
      rows = alongY.apply(rows);
      double[][] columns = new double[nx][ny];
      for (int j = 0; j < ny; j++) {
        for (int i = 0; i < nx; i++) {
          columns[i][j] = rows[j][i];
        }
      }
      columns = alongX.apply(columns);
      for (int j = 0; j < ny; j++) {
        for (int i = 0; i < nx; i++) {
          result[first + j * nx + i] = columns[i][j];
        }
      }
    }
    return result;
  }
}
