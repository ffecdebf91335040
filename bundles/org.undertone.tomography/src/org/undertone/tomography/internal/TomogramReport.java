package org.undertone.tomography.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Summary;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Ray;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.tomography.Tomogram;
import org.undertone.model.tomography.TomographyFactory;
import org.undertone.model.tomography.TracedArrivals;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.numerics.rays.SparseMatrix;
import org.undertone.tomography.internal.forward.Pair;
import org.undertone.tomography.internal.inverse.Errors;
import org.undertone.tomography.internal.inverse.Media;
import org.undertone.tomography.internal.inverse.Method;
import org.undertone.tomography.internal.inverse.Solution;
import org.undertone.tomography.internal.inverse.Task;
import org.undertone.tomography.internal.linear.Box;
import org.undertone.tomography.internal.linear.SmoothPrior;

/** A solution as a tomogram, tables, a summary and warnings. */
final class TomogramReport {
  private static final int DRAWN_RAYS = 200;
  private static final int DRAWN_CORNERS = 40;

  private final RunContext context;
  private final Setup setup;
  private final Observations picks;
  private final String rays;
  private final Task task;
  private final Solution solution;
  private final double[] weights;
  private final Tomogram tomogram = TomographyFactory.eINSTANCE.createTomogram();

  TomogramReport(RunContext context, Setup setup, Attempts.Attempt attempt) {
    this.context = context;
    this.setup = setup;
    task = attempt.task();
    solution = attempt.solution();
    rays = attempt.physics().solver().id();
    picks = setup.picks();
    weights = solution.errors().weights(solution.predicted());
    tomogram.setName("Tomogram");
    Sections.setGrid(tomogram, task.grid());
    tomogram.setVelocitiesMS(Doubles.of(solution.velocities()));
    if (context.get(TomographySettings.ANISOTROPY) || !solution.medium().isIsotropic()) {
      tomogram.setRatios(Doubles.of(Media.values(solution.medium(), Material::ratio)));
      tomogram.setDirectionsDeg(
          Doubles.of(Media.values(solution.medium(), Material::directionDeg)));
    }
    SparseMatrix lengths =
        task.forward()
            .lengths(solution.traced())
            .rows()
            .scaleRows(Vectors.of(weights.length, i -> Math.signum(weights[i])));
    tomogram.setCoverageM(Doubles.of(lengths.columnSums()));
    tomogram.setRayCounts(Doubles.of(lengths.columnCounts()));
    tomogram.setArrivals(arrivals());
  }

  Tomogram tomogram() {
    return tomogram;
  }

  private TracedArrivals arrivals() {
    TracedArrivals arrivals = TomographyFactory.eINSTANCE.createTracedArrivals();
    List<Pair> pairs = picks.pairs();
    arrivals.setSourceXM(Observations.coordinates(pairs, pair -> pair.source().x()));
    arrivals.setSourceYM(Observations.coordinates(pairs, pair -> pair.source().y()));
    arrivals.setReceiverXM(Observations.coordinates(pairs, pair -> pair.receiver().x()));
    arrivals.setReceiverYM(Observations.coordinates(pairs, pair -> pair.receiver().y()));
    arrivals.setObservedMs(Doubles.of(Vectors.scaled(picks.times(), 1e3)));
    arrivals.setPredictedMs(Doubles.of(Vectors.scaled(solution.predicted(), 1e3)));
    arrivals.setSigmasMs(
        Doubles.of(
            weights.length,
            i -> weights[i] > 0 ? 1e3 * solution.noise() / weights[i] : Double.NaN));
    arrivals.setTimeUnit(picks.unit().symbol());
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (Ray ray : task.forward().someRays(solution.traced(), DRAWN_RAYS)) {
      int segments = Math.min(DRAWN_CORNERS, ray.size() - 1);
      for (int k = 0; k <= segments; k++) {
        x.add(ray.x(k * (ray.size() - 1) / segments));
        y.add(ray.y(k * (ray.size() - 1) / segments));
      }
      x.add(Double.NaN);
      y.add(Double.NaN);
    }
    arrivals.setRayXM(Doubles.of(x.build().toArray()));
    arrivals.setRayYM(Doubles.of(y.build().toArray()));
    return arrivals;
  }

  /** The importance of each pick is NaN where the method has none. */
  void addTo(Result result, double[] importance) {
    TimeColumn unit = picks.unit();
    TracedArrivals arrivals = tomogram.getArrivals();
    result.addTable(
        Observations.table("fit", picks.pairs())
            .numbers(unit.name("time"), i -> picks.times()[i] * unit.perSecond())
            .numbers(unit.name("predicted"), i -> solution.predicted()[i] * unit.perSecond())
            .numbers(
                unit.name("residual"),
                i -> (picks.times()[i] - solution.predicted()[i]) * unit.perSecond())
            .numbers(unit.name("error"), i -> unit.fromMs(arrivals.getSigmasMs().get(i)))
            .numbers("used", i -> Math.signum(weights[i]))
            .numbers("importance", i -> importance[i])
            .build());
    List<Double> history = solution.history();
    result.addTable(
        new TableBuilder("iterations", history.size())
            .numbers("iteration", i -> i)
            .numbers(unit.name("rms"), i -> history.get(i) * unit.perSecond())
            .build());
    summarise(result.summary());
    warn();
  }

  private void summarise(Summary summary) {
    TimeColumn unit = picks.unit();
    Errors errors = solution.errors();
    CellGrid grid = task.grid();
    DoubleSummaryStatistics covered = ofCovered(tomogram.getVelocitiesMS()).summaryStatistics();
    summary
        .put("chi2", solution.chi2())
        .put(unit.name("rms"), errors.rms(solution.predicted()) * unit.perSecond())
        .put("errors", errors.areStated() ? "stated" : "estimated")
        .put(
            unit.name("error"),
            unit.fromMs(
                Vectors.median(
                    tomogram.getArrivals().getSigmasMs().stream().filter(Double::isFinite))))
        .put("picks", picks.size())
        .put("picks_fitted", Arrays.stream(weights).filter(weight -> weight > 0).count())
        .put("outliers", errors.outlierCount())
        .put("rays_not_found", Solvers.countLost(solution.predicted(), context))
        .put(
            "chi2_all_picks",
            errors.chi2OfAll(solution.predicted()) / Math.pow(solution.noise(), 2))
        .put("min_velocity_m_s", covered.getMin())
        .put("mean_velocity_m_s", covered.getAverage())
        .put("max_velocity_m_s", covered.getMax());
    if (tomogram.getRatios() != null) {
      summariseEllipses(summary);
    }
    summary
        .put("method", context.get(TomographySettings.METHOD).word())
        .put("rays", rays)
        .put("layout", setup.layout().kind().name().toLowerCase(Locale.ROOT))
        .put("columns", grid.nx())
        .put("rows", grid.ny())
        .put("cell_width_m", grid.dx())
        .put("cell_height_m", grid.dy())
        .put("covered_cells", covered.getCount())
        .put("iterations", solution.history().size() - 1L);
    if (solution.linear().kernel().prior() instanceof SmoothPrior) {
      summary.put("flatness", solution.flatness());
    }
  }

  /** The mean ellipse, from the mean of the cells' anisotropy as vectors at twice their angles. */
  private void summariseEllipses(Summary summary) {
    Doubles ratios = tomogram.getRatios();
    Function<DoubleUnaryOperator, Double> mean =
        wave ->
            ofCovered(
                    Doubles.of(
                        ratios.size(),
                        cell ->
                            (1 - ratios.get(cell))
                                * wave.applyAsDouble(
                                    Math.toRadians(2 * tomogram.getDirectionsDeg().get(cell)))))
                .average()
                .orElse(0);
    double cosine = mean.apply(Math::cos);
    double sine = mean.apply(Math::sin);
    summary
        .put("ratio", 1 - Math.hypot(cosine, sine))
        .put("direction_deg", (Math.toDegrees(Math.atan2(sine, cosine)) / 2 + 180) % 180);
  }

  private DoubleStream ofCovered(Doubles values) {
    return IntStream.range(0, values.size())
        .filter(cell -> tomogram.getCoverageM().get(cell) > 0)
        .mapToDouble(values::get);
  }

  private void warn() {
    long outliers = solution.errors().outlierCount();
    if (outliers > 0) {
      context.warn(
          "Outliers were set aside: "
              + outliers
              + " of the picks. The table 'fit' marks them, and --keep-flagged keeps them.");
    }
    long negative = Arrays.stream(solution.velocities()).filter(velocity -> velocity < 0).count();
    if (negative > 0) {
      context.warn(
          negative
              + " cells have a negative slowness. Use a damped or bounded method, or fewer cells.");
    }
    String chi2 = Numbers.rounded(solution.chi2(), 3);
    if (solution.chi2() > 1.5) {
      context.warn(
          "The picks are fitted only to chi2 = "
              + chi2
              + ". The errors may be understated, or the cells, bounds or rays may not allow a closer fit.");
    } else if (solution.chi2() < 0.5 && solution.errors().areStated()) {
      context.warn(
          "chi2 is only "
              + chi2
              + ". If the errors are overstated, a smaller --error will show more.");
    }
    Box bounds = task.bounds();
    long held =
        IntStream.range(0, task.grid().size())
            .filter(cell -> task.free().test(cell) && tomogram.getCoverageM().get(cell) > 0)
            .filter(
                cell -> {
                  double slowness = solution.medium().material(cell).meanSlowness();
                  return Math.min(
                          Math.abs(slowness / bounds.lower()[cell] - 1),
                          Math.abs(slowness / bounds.upper()[cell] - 1))
                      < 1e-3;
                })
            .count();
    Method method = context.get(TomographySettings.METHOD);
    if (held > 0 && (method.isBounded() || method.isDescent())) {
      context.warn(
          held
              + " cells lie at a bound of the velocity, and may be beyond it. --bounds sets others.");
    }
  }
}
