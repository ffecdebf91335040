package org.undertone.tomography.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Summary;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.tomography.EquivalenceSlice;
import org.undertone.model.tomography.SingularSpectrum;
import org.undertone.model.tomography.Tomogram;
import org.undertone.model.tomography.TomographyFactory;
import org.undertone.model.tomography.TradeoffCurve;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.inverse.Appraisal;
import org.undertone.tomography.internal.inverse.Equivalence;
import org.undertone.tomography.internal.inverse.GeometricSampling;
import org.undertone.tomography.internal.inverse.Linearisation;
import org.undertone.tomography.internal.inverse.Solution;
import org.undertone.tomography.internal.inverse.Task;
import org.undertone.tomography.internal.linear.Resolution;
import org.undertone.tomography.internal.linear.Spectrum;
import org.undertone.tomography.internal.linear.Tradeoff;

/** Adds to a tomogram what shows how far to trust it, with its tables and summary. */
final class AppraisalReport {
  /** The L-curve is shown up to this many times the damping that was used. */
  private static final double CURVE_SPAN = 100;

  /** The half-lengths of the region of equivalence are given for so many modes. */
  private static final int MOST_AXES = 100;

  private final RunContext context;
  private final Task task;
  private final Solution solution;
  private final Linearisation linear;
  private final Tomogram tomogram;
  private final Spectrum spectrum;
  private final Optional<Resolution> resolution;
  private final Equivalence equivalence;
  private final double tolerance;
  private final int samplesKept;

  AppraisalReport(RunContext context, Task task, Solution solution, Tomogram tomogram) {
    this.context = context;
    this.task = task;
    this.solution = solution;
    this.tomogram = tomogram;
    linear = solution.linear();
    CellGrid grid = task.grid();
    var appraisal = new Appraisal(task, solution);
    int side = context.get(TomographySettings.CHECKER).orElseGet(appraisal::usualSquare);
    tomogram.setCheckerPercent(appraisal.usualPercent());
    tomogram.setCheckerCells(side);
    tomogram.setCheckerboardPercent(
        Doubles.of(appraisal.checkerboard(side, tomogram.getCheckerPercent())));
    spectrum = appraisal.spectrum();
    resolution = appraisal.resolution();
    resolution.ifPresent(
        found -> {
          double[] errors = appraisal.relativeErrors(found);
          tomogram.setResolution(Doubles.of(grid.size(), cell -> found.cells()[cell]));
          tomogram.setSigmasMS(
              Doubles.of(
                  grid.size(), cell -> errors[cell] * Math.abs(solution.velocities()[cell])));
        });
    addSpectrum();
    solution.tradeoff().ifPresent(this::addCurve);
    tolerance = context.get(TomographySettings.TOLERANCE) / 100;
    equivalence = new Equivalence(task, solution, spectrum, tolerance);
    context.get(TomographySettings.EQUIVALENCE).ifPresent(this::addSlice);
    samplesKept = context.get(TomographySettings.SAMPLES) > 0 ? addSamples() : 0;
  }

  /** Of each pick; NaN if the method has none. */
  double[] importance() {
    return resolution.map(Resolution::data).orElse(Vectors.of(linear.b().length, i -> Double.NaN));
  }

  /**
   * Values are shown for picks weighted by their final errors, unless the method has no weights.
   */
  private double unit() {
    return linear.spectrum().isPresent() && linear.modes() == spectrum.rank() ? 1 : linear.noise();
  }

  private void addSpectrum() {
    SingularSpectrum item = TomographyFactory.eINSTANCE.createSingularSpectrum();
    double[] coefficients = spectrum.coefficients(linear.b());
    item.setValues(Doubles.of(Vectors.scaled(spectrum.values(), 1 / unit())));
    item.setCoefficients(Doubles.of(spectrum.rank(), k -> Math.abs(coefficients[k]) / unit()));
    boolean truncated = linear.modes() > 0 && linear.modes() < spectrum.rank();
    item.setCutOff((truncated ? spectrum.values()[linear.modes() - 1] : linear.damping()) / unit());
    tomogram.setSpectrum(item);
  }

  private void addCurve(Tradeoff tradeoff) {
    double damping = linear.damping();
    if (damping > 0) {
      // Below the damping that was used, the curve needs more steps than the solution did.
      double weakest = tradeoff.settle(t -> damping / 4);
      List<Tradeoff.Point> points =
          Stream.concat(
                  Stream.of(tradeoff.at(damping)),
                  tradeoff.curve().stream()
                      .filter(
                          point ->
                              point.damping() >= weakest
                                  && point.damping() <= CURVE_SPAN * damping))
              .sorted(Comparator.comparingDouble(Tradeoff.Point::damping))
              .toList();
      TradeoffCurve curve = TomographyFactory.eINSTANCE.createTradeoffCurve();
      double noise = linear.noise();
      curve.setDampings(Doubles.of(points.size(), k -> points.get(k).damping() / noise));
      curve.setChi2(
          Doubles.of(
              points.size(), k -> points.get(k).misfit() / (noise * noise * tradeoff.count())));
      curve.setModelNorms(Doubles.of(points.size(), k -> Math.sqrt(points.get(k).size())));
      curve.setChosen((int) points.stream().filter(point -> point.damping() < damping).count());
      tomogram.setTradeoff(curve);
    }
  }

  private void addSlice(int[] modes) {
    if (modes[0] == modes[1] || Math.max(modes[0], modes[1]) > spectrum.rank()) {
      context.warn(
          "There is no slice, as --equivalence needs two different modes from 1 to "
              + spectrum.rank()
              + ".");
      return;
    }
    Equivalence.Slice found = equivalence.slice(modes[0] - 1, modes[1] - 1);
    EquivalenceSlice slice = TomographyFactory.eINSTANCE.createEquivalenceSlice();
    slice.setFirstMode(modes[0]);
    slice.setSecondMode(modes[1]);
    slice.setFirstSteps(Doubles.of(found.first().steps()));
    slice.setSecondSteps(Doubles.of(found.second().steps()));
    slice.setFirstHalfLength(found.first().halfLength());
    slice.setSecondHalfLength(found.second().halfLength());
    slice.setExcess(Doubles.of(found.excess()));
    tomogram.setSlice(slice);
  }

  private int addSamples() {
    List<double[]> kept =
        new GeometricSampling(
                task, solution, context.get(TomographySettings.SAMPLE_IMAGES), tolerance)
            .sample(context.get(TomographySettings.SAMPLES));
    if (kept.size() < 2) {
      context.warn("Too few samples fit to give statistics. Raise --samples or --tolerance.");
      return kept.size();
    }
    int cells = task.grid().size();
    IntFunction<DoubleStream> values = cell -> kept.stream().mapToDouble(sample -> sample[cell]);
    tomogram.setSampleMediansMS(Doubles.of(cells, cell -> Vectors.median(values.apply(cell))));
    tomogram.setSampleIqrsMS(
        Doubles.of(
            cells,
            cell ->
                Vectors.quantile(values.apply(cell), 0.75)
                    - Vectors.quantile(values.apply(cell), 0.25)));
    tomogram.setSampleStdsMS(
        Doubles.of(cells, cell -> Math.sqrt(StatUtils.variance(values.apply(cell).toArray()))));
    return kept.size();
  }

  void addTo(Result result) {
    SingularSpectrum item = tomogram.getSpectrum();
    double[] halfLengths =
        context
            .workers()
            .map(Math.min(MOST_AXES, spectrum.rank()), equivalence::halfLength)
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    result.addTable(
        new TableBuilder("spectrum", spectrum.rank())
            .numbers("mode", k -> k + 1)
            .numbers("singular_value", item.getValues()::get)
            .numbers("energy_percent", k -> spectrum.energy(k + 1))
            .numbers("picard_coefficient", item.getCoefficients()::get)
            .numbers(
                "half_length_percent", k -> k < halfLengths.length ? halfLengths[k] : Double.NaN)
            .build());
    TradeoffCurve curve = tomogram.getTradeoff();
    if (curve != null) {
      result.addTable(
          new TableBuilder("l-curve", curve.getChi2().size())
              .numbers("damping", curve.getDampings()::get)
              .numbers("chi2", curve.getChi2()::get)
              .numbers("model_norm", curve.getModelNorms()::get)
              .build());
    }
    EquivalenceSlice slice = tomogram.getSlice();
    if (slice != null) {
      int steps = slice.getFirstSteps().size();
      result.addTable(
          new TableBuilder("equivalence", slice.getExcess().size())
              .numbers("first_percent", k -> slice.getFirstSteps().get(k % steps))
              .numbers("second_percent", k -> slice.getSecondSteps().get(k / steps))
              .numbers("excess", slice.getExcess()::get)
              .build());
    }
    summarise(result.summary());
  }

  private void summarise(Summary summary) {
    solution
        .tradeoff()
        .ifPresent(
            tradeoff -> {
              double parameters = tradeoff.at(linear.damping()).parameters();
              summary
                  .put("damping", linear.damping() / linear.noise())
                  .put("resolved_parameters", parameters);
              double captured =
                  resolution.map(found -> Arrays.stream(found.data()).sum()).orElse(parameters);
              if (captured < 0.7 * parameters - 10) {
                context.warn(
                    "The resolution is from the first "
                        + spectrum.rank()
                        + " modes only, so it is understated, and sigma_m_s overstated.");
              }
            });
    if (linear.spectrum().isPresent() && spectrum.rank() > 0) {
      long unknowns =
          Arrays.stream(linear.kernel().jacobian().columnCounts())
              .filter(count -> count > 0)
              .count();
      long data = Arrays.stream(linear.weights()).filter(weight -> weight > 0).count();
      int rank = spectrum.rank();
      summary
          .put("rank", rank)
          .put("null_space", unknowns - rank)
          .put(
              "system",
              rank < Math.min(unknowns, data)
                  ? "rank-deficient"
                  : data > unknowns
                      ? "overdetermined"
                      : data < unknowns ? "underdetermined" : "determined")
          .put("condition_number", spectrum.values()[0] / spectrum.values()[rank - 1])
          .put("modes_kept", linear.modes());
    }
    double[] board =
        task.grid().checkerboard(tomogram.getCheckerCells(), tomogram.getCheckerCells());
    double[] covered =
        Vectors.of(
            board.length,
            cell -> linear.slopes()[cell] > 0 && tomogram.getCoverageM().get(cell) > 0 ? 1 : 0);
    double[] found = Vectors.product(tomogram.getCheckerboardPercent().toArray(), covered);
    summary.put(
        "checkerboard_correlation",
        Vectors.dot(board, found) / (Vectors.norm(covered) * Vectors.norm(found)));
    if (context.get(TomographySettings.SAMPLES) > 0) {
      summary.put("samples_kept", samplesKept);
    }
  }
}
