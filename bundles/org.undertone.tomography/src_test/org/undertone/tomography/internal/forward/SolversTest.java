package org.undertone.tomography.internal.forward;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Workers;
import org.undertone.numerics.rays.CellGrid;

class SolversTest {
  private static final List<TraveltimeSolver> SMOOTH =
      List.of(new EikonalSolver(), new RayEquationSolver(), new BendingSolver());
  private static final List<TraveltimeSolver> ALL =
      Stream.concat(Stream.of(new StraightSolver(), new SnellSolver()), SMOOTH.stream()).toList();

  private static double[] times(TraveltimeSolver solver, Medium medium, List<Pair> pairs) {
    return new Forward(pairs, solver, Settings.DEFAULTS, Workers.serial()).times(medium);
  }

  private static Medium medium(CellGrid grid, DoubleBinaryOperator velocity) {
    return new Medium(
        grid,
        cell ->
            Optional.of(velocity.applyAsDouble(grid.centreX(cell), grid.centreY(cell)))
                .filter(value -> value > 0)
                .map(Material::isotropic));
  }

  private static Pair pair(double x1, double y1, double x2, double y2) {
    return new Pair(new Place(x1, y1), new Place(x2, y2));
  }

  /** Between holes at x = 0 and 100 m, with stations from 2 to 198 m deep. */
  private static List<Pair> crossHole(int stations) {
    double step = 196.0 / (stations - 1);
    List<Pair> pairs = new ArrayList<>();
    for (int source = 0; source < stations; source++) {
      for (int receiver = 0; receiver < stations; receiver++) {
        pairs.add(pair(0, -2 - step * source, 100, -2 - step * receiver));
      }
    }
    return pairs;
  }

  private static double exactInGradient(Pair pair, double top, double gradient) {
    double ends = (top - gradient * pair.source().y()) * (top - gradient * pair.receiver().y());
    double cosh = 1 + Math.pow(gradient * pair.distance(), 2) / (2 * ends);
    return Math.log(cosh + Math.sqrt(cosh * cosh - 1)) / gradient;
  }

  private static DoubleSummaryStatistics errors(double[] times, IntToDoubleFunction exact) {
    return IntStream.range(0, times.length)
        .mapToDouble(i -> Math.abs(times[i] / exact.applyAsDouble(i) - 1))
        .summaryStatistics();
  }

  @Test
  void curvedRaysMeetTheAnalyticTimesOfAGradient() {
    assertEquals(0.06465731, exactInGradient(pair(0, -2, 100, -2), 1500, 10), 1e-8);
    Medium medium = medium(CellGrid.over(0, 100, -200, 0, 100, 200), (x, y) -> 1500 - 10 * y);
    for (TraveltimeSolver solver : SMOOTH) {
      List<Pair> pairs = crossHole(solver instanceof EikonalSolver ? 50 : 7);
      double[] times = times(solver, medium, pairs);
      // The ray between the deepest stations would dive below the grid, so no shot can find it.
      int count = times.length - (solver instanceof Shooting ? 1 : 0);
      var errors =
          errors(Arrays.copyOf(times, count), i -> exactInGradient(pairs.get(i), 1500, 10));
      // Two sine waves cannot make an arc.
      assertTrue(
          errors.getAverage() < (solver instanceof BendingSolver ? 3e-4 : 3e-5),
          solver + " " + errors);
      assertTrue(errors.getMax() < 2e-3, solver + " " + errors);
    }
  }

  @Test
  void divingRaysMeetTheAnalyticTimesOfASteepGradient() {
    Medium medium = medium(CellGrid.over(0, 60, -30, 0, 120, 60), (x, y) -> 500 - 100 * y);
    List<Pair> pairs = IntStream.rangeClosed(1, 12).mapToObj(k -> pair(0, 0, 5 * k, 0)).toList();
    for (TraveltimeSolver solver : List.of(new EikonalSolver(), new RayEquationSolver())) {
      var errors =
          errors(times(solver, medium, pairs), i -> exactInGradient(pairs.get(i), 500, 100));
      // The top half cell is uniform, and so a little fast.
      assertTrue(errors.getMax() < 0.012, solver + " " + errors);
    }
  }

  @Test
  void theEikonalFindsTheHeadWave() {
    var grid = CellGrid.over(0, 60, -8, 0, 600, 80);
    Medium medium = medium(grid, (x, y) -> y > -4 ? 400 : 3000);
    List<Pair> pairs = IntStream.rangeClosed(1, 30).mapToObj(k -> pair(0, 0, 2 * k, 0)).toList();
    double intercept = 8 * Math.sqrt(1 / 400.0 / 400 - 1 / 3000.0 / 3000);
    // Interpolation blurs the boundary over a cell, which takes 0.25 ms to cross.
    assertArrayEquals(
        pairs.stream()
            .mapToDouble(Pair::distance)
            .map(x -> Math.min(x / 400, x / 3000 + intercept))
            .toArray(),
        times(new EikonalSolver(), medium, pairs),
        0.15e-3);
  }

  @Test
  void raysGoRoundAValleyAndNotThroughTheAir() {
    var grid = CellGrid.over(-20, 20, -10, 20, 200, 150);
    Medium medium = medium(grid, (x, y) -> y < Math.abs(x) ? 1000 : 0);
    double time = times(new EikonalSolver(), medium, List.of(pair(-20, 20, 20, 20)))[0];
    assertEquals(40 * Math.sqrt(2) / 1000, time, 0.01 * time);
  }

  @Test
  void raysOnEdgesAndLinesAreExactInUniformMedia() {
    List<Pair> pairs =
        List.of(
            pair(0, 0, 10, 0),
            pair(0, 20, 10, 20),
            pair(10, 0, 10, 20),
            pair(0, 20, 0, 0),
            pair(0, 0, 10, 20),
            pair(10, 10, 0, 10),
            pair(4, 4, 4, 4),
            pair(3.3, 7.1, 3.4, 7.2));
    for (CellGrid grid :
        List.of(CellGrid.over(0, 10, 0, 20, 5, 10), new CellGrid(0, 0, 10, 20, 1, 1))) {
      for (Material material :
          List.of(Material.isotropic(2000), new Material(2000, 0.8, 30, 500))) {
        var medium = new Medium(grid, cell -> Optional.of(material));
        for (TraveltimeSolver solver : ALL) {
          if (solver.allowsAnisotropy() || material.isIsotropic()) {
            assertArrayEquals(
                pairs.stream().mapToDouble(pair -> straightTime(material, pair)).toArray(),
                times(solver, medium, pairs),
                2e-7,
                solver.toString());
          }
        }
      }
    }
  }

  private static double straightTime(Material material, Pair pair) {
    double angle =
        Math.atan2(pair.receiver().y() - pair.source().y(), pair.receiver().x() - pair.source().x())
            - Math.toRadians(material.directionDeg());
    double elliptical =
        material.velocityMS() / Math.hypot(Math.cos(angle), Math.sin(angle) / material.ratio());
    return pair.distance() / (material.backgroundMS() + elliptical);
  }

  @Test
  void refractionMeetsThePublishedAngles() {
    assertEquals(-15.0705, refracted(0, 0), 1e-4);
    assertEquals(-15.8983, refracted(1.5, 2), 1e-4);
    assertTrue(
        Double.isNaN(SnellLaw.refract(Material.isotropic(1), Material.isotropic(2), 0.6, 0)));
    assertTrue(
        Double.isNaN(SnellLaw.refract(Material.isotropic(1), new Material(3, 0.9, 9, 0), 0.6, 0)));
  }

  /** In degrees from straight down, for a ray that arrives at -15. */
  private static double refracted(double upperBackground, double lowerBackground) {
    return 90
        + Math.toDegrees(
            SnellLaw.refract(
                new Material(5.2, 0.90, 60, upperBackground),
                new Material(5.5, 0.95, 40, lowerBackground),
                Math.toRadians(-105),
                -Math.PI / 2));
  }

  @Test
  void raysAcrossABoundaryOfMixedMaterialsTakeTheLeastTime() {
    var upper = new Material(2000, 0.8, 60, 300);
    var lower = new Material(3200, 0.9, 140, 0);
    var grid = CellGrid.over(0, 40, -20, 20, 160, 160);
    var medium = new Medium(grid, cell -> Optional.of(grid.centreY(cell) > 0 ? upper : lower));
    List<Pair> pairs = List.of(pair(0, 17, 40, -13), pair(33, 20, 5, -20), pair(40, -9, 11, 12));
    IntToDoubleFunction least =
        i -> {
          Place top =
              pairs.get(i).source().y() > 0 ? pairs.get(i).source() : pairs.get(i).receiver();
          Place foot =
              pairs.get(i).source().y() > 0 ? pairs.get(i).receiver() : pairs.get(i).source();
          return IntStream.range(0, 40_000)
              .mapToObj(k -> new Place(k / 1000.0, 0))
              .mapToDouble(
                  at ->
                      straightTime(upper, new Pair(top, at))
                          + straightTime(lower, new Pair(at, foot)))
              .min()
              .orElseThrow();
        };
    assertEquals(0, errors(times(new SnellSolver(), medium, pairs), least).getMax(), 1e-5);
    // Relaxation cannot slide a ray all the way along so sharp a boundary.
    assertEquals(0, errors(times(new EikonalSolver(), medium, pairs), least).getMax(), 3e-3);
  }

  @Test
  void inRoughMediaTheEikonalIsReciprocalAndNeverLate() {
    var random = new Random(3);
    var grid = CellGrid.over(0, 100, -200, 0, 12, 24);
    Medium medium = medium(grid, (x, y) -> 2000 * Math.exp(0.3 * random.nextGaussian()));
    List<Pair> pairs = crossHole(8);
    double[] times = times(new EikonalSolver(), medium, pairs);
    double[] back =
        times(
            new EikonalSolver(),
            medium,
            pairs.stream().map(pair -> new Pair(pair.receiver(), pair.source())).toList());
    assertTrue(errors(times, i -> back[i]).getAverage() < 0.001);
    for (TraveltimeSolver other : List.of(new RayEquationSolver(), new BendingSolver())) {
      double[] later = times(other, medium, pairs);
      for (int i = 0; i < times.length; i++) {
        assertFalse(times[i] > 1.01 * later[i], other + " at " + pairs.get(i));
      }
    }
  }

  @Test
  void rowsTimesSlownessAreTheTimes() {
    var random = new Random(4);
    var grid = CellGrid.over(0, 100, -200, 0, 5, 8);
    Medium medium = medium(grid, (x, y) -> random.nextDouble(1900, 2100));
    double[] slowness = new double[grid.size()];
    Arrays.setAll(slowness, cell -> medium.material(cell).meanSlowness());
    List<Pair> pairs = new ArrayList<>(crossHole(4));
    Collections.shuffle(pairs, random);
    for (TraveltimeSolver solver : ALL) {
      var arrivals =
          new Forward(pairs, solver, Settings.DEFAULTS, Workers.serial()).lengths(medium);
      assertArrayEquals(
          Arrays.stream(arrivals.times()).map(time -> Double.isNaN(time) ? 0 : time).toArray(),
          arrivals.rows().times(slowness),
          1e-12);
    }
  }
}
