package org.undertone.tomography.internal.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Place;
import org.undertone.core.rays.Ray;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.Workers;
import org.undertone.numerics.rays.SparseMatrix;

/** The forward problem of some pairs of stations, with one solver. */
public final class Forward {
  /** Adds to a row of a Jacobian what a piece of ray contributes. */
  @FunctionalInterface
  public interface Sensitivity {
    /** Takes a cell of the ground, the length that counts for it, and the ray's unit direction. */
    void add(SparseMatrix.Builder row, int cell, double length, double ux, double uy);
  }

  /** Times in seconds, which are NaN where no ray was found, and a row for each. */
  public record Arrivals(double[] times, SparseMatrix rows) {}

  /** The pairs that share a station. */
  private record Gather(Place apex, List<Place> ends, List<Integer> pairs) {}

  /** Makes each row the lengths of a ray in the cells. */
  public static final Sensitivity LENGTHS = (row, cell, length, ux, uy) -> row.add(cell, length);

  private final List<Pair> pairs;
  private final List<Gather> gathers;
  private final TraveltimeSolver solver;
  private final Settings settings;
  private final Workers workers;

  public Forward(List<Pair> pairs, TraveltimeSolver solver, Settings settings, Workers workers) {
    this.pairs = List.copyOf(pairs);
    this.solver = solver;
    this.settings = settings;
    this.workers = workers;
    List<Gather> bySource = gather(Pair::source, Pair::receiver);
    List<Gather> byReceiver = gather(Pair::receiver, Pair::source);
    // Times are reciprocal, and most solvers' work goes with the number of gathers.
    gathers = byReceiver.size() < bySource.size() ? byReceiver : bySource;
  }

  private List<Gather> gather(Function<Pair, Place> apex, Function<Pair, Place> end) {
    Map<Place, Gather> found = new LinkedHashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      Gather gather =
          found.computeIfAbsent(
              apex.apply(pairs.get(i)),
              place -> new Gather(place, new ArrayList<>(), new ArrayList<>()));
      gather.ends.add(end.apply(pairs.get(i)));
      gather.pairs.add(i);
    }
    return List.copyOf(found.values());
  }

  /** In seconds; NaN where no ray was found. */
  public double[] times(Medium medium) {
    return trace(medium, 0, null).times;
  }

  /** The times, and the length of each ray in each cell. */
  public Arrivals lengths(Medium medium) {
    return trace(medium, medium.grid().size(), LENGTHS);
  }

  /** The times, with rows of so many columns; these stay empty if {@code sensitivity} is null. */
  public Arrivals trace(Medium medium, int columns, Sensitivity sensitivity) {
    TraveltimeSolver.Tracer tracer = solver.tracer(medium, settings);
    var field = new SmoothField(medium);
    double[] times = new double[pairs.size()];
    List<SparseMatrix> parts =
        workers.map(
            gathers.size(),
            index -> {
              Gather gather = gathers.get(index);
              var integral = new RayIntegral(field, solver.interpolates());
              var rows = new SparseMatrix.Builder(columns);
              RayIntegral.Shares shares =
                  sensitivity == null
                      ? null
                      : (cell, length, ux, uy) ->
                          sensitivity.add(rows, medium.groundCell(cell), length, ux, uy);
              List<Optional<Ray>> rays = tracer.trace(gather.apex, gather.ends);
              for (int k = 0; k < rays.size(); k++) {
                times[gather.pairs.get(k)] =
                    rays.get(k).map(ray -> integral.integrate(ray, shares)).orElse(Double.NaN);
                rows.endRow();
              }
              return rows.build();
            });
    return new Arrivals(times, inOrderOfPairs(parts));
  }

  private SparseMatrix inOrderOfPairs(List<SparseMatrix> parts) {
    SparseMatrix[] rows = new SparseMatrix[pairs.size()];
    for (int index = 0; index < parts.size(); index++) {
      List<Integer> members = gathers.get(index).pairs;
      for (int k = 0; k < members.size(); k++) {
        rows[members.get(k)] = parts.get(index).row(k);
      }
    }
    return SparseMatrix.stack(Arrays.asList(rows));
  }

  /** Up to about so many of the rays, spread over the gathers, for a picture. */
  public List<Ray> someRays(Medium medium, int most) {
    TraveltimeSolver.Tracer tracer = solver.tracer(medium, settings);
    List<Gather> chosen = spread(gathers, (int) Math.sqrt(most));
    return workers
        .map(
            chosen.size(),
            index ->
                tracer.trace(
                    chosen.get(index).apex, spread(chosen.get(index).ends, most / chosen.size())))
        .stream()
        .flatMap(rays -> rays.stream().flatMap(Optional::stream))
        .toList();
  }

  /** Evenly from the first to the last. */
  private static <T> List<T> spread(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(k -> all.get(k * (all.size() - 1) / (most - 1)))
            .toList();
  }
}
