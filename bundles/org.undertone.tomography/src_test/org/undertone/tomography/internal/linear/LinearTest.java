package org.undertone.tomography.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.numerics.rays.Lsqr;
import org.undertone.numerics.rays.Penalties;
import org.undertone.numerics.rays.SparseMatrix;
import org.undertone.numerics.rays.StraightRays;

class LinearTest {
  private static final Workers SERIAL = Workers.serial();
  private static final SparseMatrix CROSS =
      SparseMatrix.of(new double[][] {{1, 1, 0, 0}, {0, 0, 1, 1}, {1, 0, 1, 0}, {0, 1, 0, 1}});
  private static final double[] TWOS = {2, 2, 2, 2};
  private static final CellGrid GRID = CellGrid.over(0, 7, 0, 16, 7, 8);

  private static Kernel plain(SparseMatrix matrix) {
    return new Kernel(matrix, Prior.independent(Vectors.of(matrix.columns(), j -> 1)));
  }

  private static SparseMatrix rays(int count, Random random) {
    return StraightRays.matrix(
        GRID,
        new double[count],
        random.doubles(count, 0, 16).toArray(),
        Vectors.of(count, i -> 7),
        random.doubles(count, 0, 16).toArray());
  }

  @Test
  void thePseudoinverseSolvesThePublishedSystems() {
    Spectrum spectrum = Dense.spectrum(CROSS, SERIAL);
    assertArrayEquals(new double[] {2, Math.sqrt(2), Math.sqrt(2)}, spectrum.values(), 1e-12);
    assertArrayEquals(new double[] {1, 1, 1, 1}, spectrum.solve(plain(CROSS), TWOS, 4), 1e-12);
    assertEquals(100 * Math.sqrt(0.5), spectrum.energy(1), 1e-10);
    var resolution = Resolution.of(plain(CROSS), spectrum, 0, 0, 4, SERIAL);
    assertArrayEquals(new double[] {0.75, 0.75, 0.75, 0.75}, resolution.cells(), 1e-12);
    assertArrayEquals(new double[] {0.75, 0.75, 0.75, 0.75}, resolution.data(), 1e-12);

    var mixed = SparseMatrix.of(new double[][] {{5, 0, 0}, {5, 0, 0}, {0, 6, 6}, {0, 3, 3}});
    assertArrayEquals(
        new double[] {0.7, 1.0 / 6, 1.0 / 6},
        Dense.spectrum(mixed, SERIAL).solve(plain(mixed), new double[] {4, 3, 2, 1}, 3),
        1e-12);
  }

  @Test
  void artAndSirtReachTheSolutionNearestTheStart() {
    var actions = new RowActions(CROSS);
    double[] art = {2, 0, 0, 0};
    double[] sirt = art.clone();
    for (int sweep = 0; sweep < 60; sweep++) {
      actions.art(TWOS, art, 1, List.of(0, 1, 2, 3));
      actions.sirt(TWOS, sirt, 1);
    }
    assertArrayEquals(new double[] {1.5, 0.5, 0.5, 1.5}, art, 1e-12);
    assertArrayEquals(new double[] {1.5, 0.5, 0.5, 1.5}, sirt, 1e-12);
    assertArrayEquals(
        new double[] {1, 1.5, 1.5, 2}, actions.backproject(new double[] {2, 4, 2, 4}));
  }

  @Test
  void qrFitsALineAndSkipsEmptyColumns() {
    var line = SparseMatrix.of(new double[][] {{1, 0, 0}, {1, 0, 1}, {1, 0, 2}});
    assertArrayEquals(
        new double[] {0.5, 0, 1.5}, Dense.qr(line, SERIAL).apply(new double[] {1, 1, 4}), 1e-12);
  }

  @Test
  void firstOrderSmoothingPenalisesTheGradient() {
    var prior = new SmoothPrior(GRID, 1, 1);
    SparseMatrix differences = Penalties.smoothing(GRID, 1, 1, cell -> true);
    double[] ratios = new double[3];
    for (int k = 0; k < ratios.length; k++) {
      double[] z = new Random(k).doubles(GRID.size(), -1, 1).toArray();
      double[] field = prior.times(z);
      double[] steps = differences.times(field);
      ratios[k] =
          (Vectors.dot(steps, steps) * 16 * 16 / 2 + 4 * Vectors.dot(field, field))
              / Vectors.dot(z, z);
    }
    assertEquals(ratios[0], ratios[1], 1e-9);
    assertEquals(ratios[0], ratios[2], 1e-9);
  }

  @Test
  void thePriorAgreesWithItsTransposeAndItsVariances() {
    Prior prior = new SmoothPrior(GRID, 1.5, 3).withFields(2, 0.3);
    int size = 3 * GRID.size();
    double[] x = new Random(1).doubles(size).toArray();
    double[] z = new Random(2).doubles(size).toArray();
    assertEquals(Vectors.dot(x, prior.times(z)), Vectors.dot(prior.transposeTimes(x), z), 1e-10);
    assertArrayEquals(
        Vectors.of(size, j -> Math.pow(Vectors.norm(prior.transposeTimes(unit(size, j))), 2)),
        prior.variances(),
        1e-12);
  }

  private static double[] unit(int size, int one) {
    return Vectors.of(size, j -> j == one ? 1 : 0);
  }

  @Test
  void oneRunServesEveryDamping() {
    var random = new Random(5);
    for (int count : new int[] {30, 200}) {
      SparseMatrix rays = rays(count, random);
      double[] b = random.doubles(count).toArray();
      var krylov = new Krylov(plain(rays), b);
      krylov.extend(1000, SERIAL);
      for (double damping : new double[] {0.05, 1, 20}) {
        double[] expected =
            new Lsqr(1e-13, 5000, () -> {})
                .solve(rays, b, List.of(Penalties.damping(GRID.size(), damping)));
        assertArrayEquals(expected, krylov.solution(damping), 1e-7);
        double[] residuals = rays.times(expected);
        Vectors.add(residuals, -1, b);
        assertEquals(Vectors.dot(residuals, residuals), krylov.fit(damping).misfit(), 1e-7);
      }
    }
  }

  @Test
  void resolutionAndVarianceAgreeWithTheInverseMatrix() {
    SparseMatrix rays = rays(90, new Random(6));
    var kernel = new Kernel(rays, new SmoothPrior(GRID, 1.5, 2));
    int size = GRID.size();
    double[][] columns = new double[size][];
    Arrays.setAll(columns, j -> kernel.prior().times(kernel.prior().transposeTimes(unit(size, j))));
    var posterior = new DMatrixRMaj(columns);
    var normal = new DMatrixRMaj(size, size);
    CommonOps_DDRM.multInner(new DMatrixRMaj(rays.toDense()), normal);
    CommonOps_DDRM.invert(posterior);
    CommonOps_DDRM.add(9, posterior, normal, posterior);
    CommonOps_DDRM.invert(posterior);
    DMatrixRMaj exact = CommonOps_DDRM.mult(posterior, normal, null);

    var found = Resolution.of(kernel, Spectrum.leading(kernel, 100, 1, SERIAL), 3, 3, size, SERIAL);
    assertArrayEquals(Vectors.of(size, j -> exact.get(j, j)), found.cells(), 1e-8);
    assertArrayEquals(Vectors.of(size, j -> posterior.get(j, j)), found.variances(), 1e-8);
    var tradeoff = new Tradeoff(kernel, Vectors.of(90, i -> 1), i -> true, 1, SERIAL);
    assertEquals(CommonOps_DDRM.trace(exact), tradeoff.at(tradeoff.settle(t -> 3)).parameters(), 3);
  }

  @Test
  void theNoiseAndTheDampingOfRandomModelsAreFound() {
    var random = new Random(7);
    var kernel = new Kernel(rays(1500, random), new SmoothPrior(GRID, 1.5, 1));
    double[] b = kernel.times(Vectors.of(GRID.size(), j -> 0.2 * random.nextGaussian()));
    Vectors.add(b, 0.3, Vectors.of(b.length, i -> random.nextGaussian()));
    var tradeoff = new Tradeoff(kernel, b, i -> true, 1, SERIAL);
    double damping = tradeoff.settle(t -> t.likeliest().point().damping());
    assertEquals(0.3, Math.sqrt(tradeoff.noiseVariance(tradeoff.at(damping))), 0.015);
    assertEquals(0, Math.log(damping / 1.5), 0.4);
    assertEquals(0, Math.log(tradeoff.settle(Tradeoff::crossValidated) / 1.5), 1);

    assertEquals(200, tradeoff.at(tradeoff.reaching(200)).misfit(), 1e-3);
  }

  @Test
  void theCornerOfTheLCurveIsAtTheNoise() {
    var rows = new SparseMatrix.Builder(100);
    IntStream.range(0, 100).forEach(k -> rows.add(k, Math.pow(10, -k / 15.0)).endRow());
    Kernel kernel = plain(rows.build());
    var random = new Random(9);
    double[] b = kernel.times(Vectors.of(100, k -> Math.pow(0.9, k)));
    Vectors.add(b, 1e-3, Vectors.of(100, i -> random.nextGaussian()));
    var tradeoff = new Tradeoff(kernel, b, i -> true, 1, SERIAL);
    tradeoff.settle(t -> t.corner() / 4);
    assertEquals(1e-3, Math.sqrt(tradeoff.noiseVariance(tradeoff.at(tradeoff.corner()))), 2e-4);
    assertEquals(1, tradeoff.at(tradeoff.corner()).size() * (1 - 0.81), 0.1);
  }

  @Test
  void boundedLeastSquaresMeetsTheConditionsOfAnOptimum() {
    var random = new Random(8);
    SparseMatrix rays = rays(120, random);
    double[] b = rays.times(random.doubles(GRID.size(), -1, 1).toArray());
    var box = new Box(Vectors.of(GRID.size(), j -> -0.4), Vectors.of(GRID.size(), j -> 0.5));
    double[] x = box.solve(rays, b, 0.5, SERIAL);
    double[] pull = rays.transposeTimes(Vectors.of(b.length, i -> b[i] - rays.rowTimes(i, x)));
    Vectors.add(pull, -0.25, x);
    assertTrue(Arrays.stream(x).filter(value -> value == 0.5 || value == -0.4).count() > 10);
    for (int j = 0; j < x.length; j++) {
      assertTrue(x[j] == 0.5 || pull[j] < 1e-3, "cell " + j);
      assertTrue(x[j] == -0.4 || pull[j] > -1e-3, "cell " + j);
    }
  }
}
