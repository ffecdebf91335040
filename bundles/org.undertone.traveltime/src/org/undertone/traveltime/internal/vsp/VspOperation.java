package org.undertone.traveltime.internal.vsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.TraveltimeFactory;
import org.undertone.model.traveltime.WellPicks;
import org.undertone.model.traveltime.WellProfile;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.picks.Samples;
import org.undertone.traveltime.internal.well.Ssa;
import org.undertone.traveltime.internal.well.Trial;
import org.undertone.traveltime.internal.well.Well;

/** {@code undertone vsp}: layer velocities from the first arrivals in a well. */
public final class VspOperation implements Operation {
  public static final String ID = "vsp";
  public static final Input<WellPicks> PICKS =
      new Input<>(
          "picks",
          "Well picks",
          WellPicks.class,
          "Depths and times, perhaps with errors and source offsets.");

  private static final int MOST_PICKS = 5000;
  private static final int MOST_TRACINGS = 20;

  /** Rays have settled when tracing them again changes the times by this share of the noise. */
  private static final double SETTLED = 0.05;

  /** Noise that grows with the time must beat even noise by this much in the score. */
  private static final double CLEARLY = 4;

  /** An inversion, what it found, and the length of each ray in each layer. */
  record Outcome(WellInversion inversion, WellInversion.Solution solution, double[][] paths) {
    double[] predicted() {
      return VspOperation.times(paths, solution.slowness());
    }
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(PICKS);
  }

  @Override
  public List<Setting<?>> settings() {
    return VspSettings.all();
  }

  private static double[] times(double[][] paths, double[] slowness) {
    return Arrays.stream(paths).mapToDouble(path -> Vectors.dot(path, slowness)).toArray();
  }

  @Override
  public Result run(RunContext context) {
    WellPicks picks = EcoreUtil.copy(context.get(PICKS));
    int count = picks.getDepthsM().size();
    if (count < 2 || count > MOST_PICKS) {
      throw new InputException(
          picks.getName()
              + ": a well needs from 2 to "
              + MOST_PICKS
              + " picks, and this has "
              + count
              + ". Add or thin them.");
    }
    context
        .get(VspSettings.OFFSET)
        .ifPresent(offset -> picks.setOffsetsM(Doubles.of(count, i -> offset)));
    context
        .get(VspSettings.SIGMA)
        .ifPresent(sigma -> picks.setSigmasMs(Doubles.of(count, i -> sigma)));
    double[] offsets =
        picks.getOffsetsM() == null ? new double[count] : picks.getOffsetsM().toArray();
    var well = new Well(picks.getDepthsM().toArray(), offsets, context.get(VspSettings.LAYERS));
    context.progress(0, "Inverting");
    Outcome outcome = invert(well, picks, context);
    WellInversion.Solution solution = outcome.solution;
    double[] slowness = solution.slowness();
    double factor = picks.getSigmasMs() == null ? solution.noise() : 1;
    double[] noise =
        Arrays.stream(outcome.inversion.errors()).map(error -> error * factor).toArray();
    double[] scatter = scatter(outcome, picks, noise, context);
    WellProfile profile = TraveltimeFactory.eINSTANCE.createWellProfile();
    profile.setName("Well profile");
    profile.setPicks(picks);
    profile.setPredictedMs(Doubles.of(outcome.predicted()));
    profile.setBottomsM(Doubles.of(well.layers(), well::bottom));
    profile.setVelocitiesMS(Doubles.of(well.layers(), j -> 1e3 / slowness[j]));
    profile.setSigmasMS(
        Doubles.of(well.layers(), j -> 1e3 * scatter[j] / (slowness[j] * slowness[j])));
    profile.setMethod(context.settings().text(VspSettings.METHOD).toLowerCase(Locale.ROOT));
    List<Trial> trials = solution.trials();
    profile.setResidualNorms(Doubles.of(trials.size(), i -> trials.get(i).residualNorm()));
    profile.setModelNorms(Doubles.of(trials.size(), i -> trials.get(i).modelNorm()));
    profile.setChosen(solution.chosen());
    profile.setSingularValues(Doubles.of(outcome.inversion.singularValues()));
    VspReport.warn(solution, picks, context);
    Result result = VspReport.tables(well, profile, trials).addItems(List.of(profile));
    VspReport.summarise(result.summary(), well, picks, outcome, noise);
    return result;
  }

  private static Outcome invert(Well well, WellPicks picks, RunContext context) {
    double[] times = filtered(picks.getTimesMs().toArray(), picks, context);
    boolean stated = picks.getSigmasMs() != null;
    BiFunction<double[][], double[], Outcome> solver =
        (paths, errors) -> {
          var inversion = new WellInversion(well, paths, errors, stated, context);
          return new Outcome(inversion, inversion.solve(times), paths);
        };
    double[] even =
        stated
            ? picks.getSigmasMs().toArray()
            : DoubleStream.generate(() -> 1).limit(times.length).toArray();
    Outcome outcome = traced(well, solver.apply(well.straightPaths(), even), solver, context);
    if (!stated && context.get(VspSettings.METHOD) == VspSettings.Method.AUTO) {
      double[] predicted = outcome.predicted();
      double mean = Samples.mean(predicted);
      Outcome growing =
          solver.apply(
              outcome.paths, Arrays.stream(predicted).map(time -> time / mean + 0.02).toArray());
      if (growing.solution.score() < outcome.solution.score() - CLEARLY) {
        outcome = traced(well, growing, solver, context);
      }
    }
    return outcome;
  }

  /** Inverts again along the rays of the last profile, until they no longer change the times. */
  private static Outcome traced(
      Well well,
      Outcome start,
      BiFunction<double[][], double[], Outcome> solver,
      RunContext context) {
    if (well.isVertical() || context.get(VspSettings.RAYS) == VspSettings.Rays.STRAIGHT) {
      return start;
    }
    Outcome outcome = start;
    double[] errors = start.inversion.errors();
    double[] guide = start.solution.slowness().clone();
    for (int tracing = 0; tracing < MOST_TRACINGS; tracing++) {
      double[] slowness = outcome.solution.slowness();
      double least = 0.05 * Vectors.rms(slowness);
      // Late steps are halved, since rays can swing between two thin, fast layers.
      double share = tracing < 4 ? 1 : 0.5;
      Arrays.setAll(guide, j -> Math.max(least, guide[j] + share * (slowness[j] - guide[j])));
      double[][] paths = well.refractedPaths(guide);
      double[] before = outcome.predicted();
      double[] after = times(paths, slowness);
      double change =
          Vectors.rms(
              IntStream.range(0, errors.length)
                  .mapToDouble(i -> (after[i] - before[i]) / errors[i])
                  .toArray());
      if (tracing > 0
          && change
              < SETTLED * outcome.solution.noise()
                  + 1e-6 * Vectors.rms(after) / Vectors.rms(errors)) {
        return outcome;
      }
      outcome = solver.apply(paths, errors);
    }
    context.warn(
        "The refracted rays did not settle. Check the offset, or use a stronger regularisation or --rays straight.");
    return outcome;
  }

  /** The times, after SSA in the order of depth if that was asked for. */
  private static double[] filtered(double[] times, WellPicks picks, RunContext context) {
    if (!context.get(VspSettings.SSA)) {
      return times;
    }
    int window =
        context.get(VspSettings.SSA_WINDOW).orElse(Math.max(2, Math.min(50, times.length / 3)));
    if (window >= times.length) {
      throw new InputException(
          "--ssa-window: the window must be shorter than the "
              + times.length
              + " picks. Shorten it, or leave out --ssa.");
    }
    List<Integer> order =
        IntStream.range(0, times.length)
            .boxed()
            .sorted(Comparator.comparingDouble(picks.getDepthsM()::get))
            .toList();
    double[] smooth =
        Ssa.filter(
            order.stream().mapToDouble(i -> times[i]).toArray(),
            window,
            context.get(VspSettings.SSA_RANK).map(OptionalInt::of).orElse(OptionalInt.empty()));
    double[] result = new double[times.length];
    IntStream.range(0, times.length).forEach(i -> result[order.get(i)] = smooth[i]);
    return result;
  }

  /** How far the slowness strays when the profile's own times get new noise; NaN with no draws. */
  private static double[] scatter(
      Outcome outcome, WellPicks picks, double[] noise, RunContext context) {
    double[] predicted = outcome.predicted();
    int count = context.get(VspSettings.DRAWS);
    List<SplittableRandom> randoms =
        new SplittableRandom(context.seed())
            .splits(count)
            .map(SplittableRandom.class::cast)
            .toList();
    context.progress(0.3, "Estimating the errors");
    List<double[]> draws =
        context
            .workers()
            .map(
                count,
                draw -> {
                  double[] times =
                      IntStream.range(0, noise.length)
                          .mapToDouble(
                              i -> predicted[i] + noise[i] * randoms.get(draw).nextGaussian())
                          .toArray();
                  return outcome.inversion.solve(filtered(times, picks, context)).slowness();
                });
    double[] slowness = outcome.solution.slowness();
    return IntStream.range(0, slowness.length)
        .mapToDouble(
            j -> Vectors.rms(draws.stream().mapToDouble(draw -> draw[j] - slowness[j]).toArray()))
        .toArray();
  }
}
