package org.undertone.volume.internal.smooth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.undertone.core.earth.LayerProperty;
import org.undertone.numerics.Vectors;
import org.undertone.volume.internal.smooth.DixKernel.Background;
import org.undertone.volume.internal.smooth.Refinement.State;

/**
 * The smooth inversion of one site's curves. It adapts to them: while the fit is poor it widens the
 * prior, and then tries other starts. It belongs to one thread.
 */
public final class SmoothInversion {
  /** The prior standard deviation of ln Vs about a start from the site's own curves. */
  private static final double USUAL_SIGMA = 0.6;

  /** The same about the mean of its neighbours. */
  private static final double NEIGHBOURLY_SIGMA = 0.03;

  private static final double WIDEST_SIGMA = 5;

  /** The adaptive correlation length, over the depth plus half the least sensing depth. */
  private static final double RELATIVE_LENGTH = 4;

  /** Where nothing fits, a rougher model must lower chi2 by this factor to be preferred. */
  private static final double WORTHWHILE = 1.3;

  /** Guesses at U / c at the lowest frequency, which group velocities alone leave open. */
  private static final List<Double> GROUP_OVER_PHASE =
      List.of(DixKernel.POWER_LAW_GROUP, 0.95, 0.45);

  /** The depths, in wavelengths, at which the priors that are tried put each velocity. */
  private static final double[] PRIOR_DEPTHS = {1.0 / 3, 1.0 / 2};

  /** A fit within this factor of a good one is worth a last try with rougher changes. */
  private static final double NEAR_MISS = 1.25;

  private static final int MOST_NEAR_MISSES = 3;

  /** The relative correlation length of each such change, and the range of its size. */
  private static final double ROUGH_LENGTH = 0.2;

  private static final double FIRST_ROUGH_SIGMA = 0.15;
  private static final double LAST_ROUGH_SIGMA = 1;
  private static final int MOST_ROUGH_CHANGES = 40;

  private record Attempt(
      Refinement refinement, State start, State state, double sigma, boolean rough) {}

  private final List<Branch> branches;
  private final SmoothOptions options;
  private final Runnable checkCancelled;
  private final ThinLayers layers;
  private final Correlation correlation;
  private final List<Attempt> attempts = new ArrayList<>();

  /**
   * Lays out the layers.
   *
   * @throws ArithmeticException here or later, with the reason, if the curves defy inversion
   */
  public SmoothInversion(List<Branch> branches, SmoothOptions options, Runnable checkCancelled) {
    this.branches = branches;
    this.options = options;
    this.checkCancelled = checkCancelled;
    layers = new ThinLayers(branches, options.layersPerWavelength());
    correlation = correlation(RELATIVE_LENGTH);
  }

  private Correlation correlation(double relativeLength) {
    return new Correlation(
        layers.middles,
        depth ->
            options
                .correlationLength()
                .map(length -> depth / length)
                .orElse(Math.log(depth + layers.leastSensed / 2) / relativeLength));
  }

  /** From no starting model. */
  public SmoothResult run() {
    boolean allGroup = branches.stream().allMatch(Branch::isGroup);
    List<DixStart> guesses =
        GROUP_OVER_PHASE.stream()
            .limit(allGroup ? GROUP_OVER_PHASE.size() : 1)
            .map(ratio -> new DixStart(branches, layers, ratio))
            .toList();
    List<BooleanSupplier> tries = new ArrayList<>();
    if (!options.aboutStart()) {
      for (double wavelengths : PRIOR_DEPTHS) {
        guesses.forEach(guess -> tries.add(() -> fitsAboutPrior(guess, wavelengths)));
      }
    }
    options
        .background()
        .map(List::of)
        .orElse(List.of(Background.HOMOGENEOUS, Background.POWER_LAW_30))
        .forEach(background -> tries.add(() -> fitsAbout(guesses.get(0), background)));
    if (options.priorSigma().isEmpty() && options.correlationLength().isEmpty()) {
      tries.add(this::fitsRougher);
    }
    for (BooleanSupplier fits : tries) {
      if (fits.getAsBoolean()) {
        break;
      }
    }
    return result();
  }

  private boolean fitsAbout(DixStart guess, Background background) {
    double[] start = guess.solve(background, options.poisson());
    Refinement refinement = about(start, branches);
    return fits(refinement, refinement.at(start));
  }

  /**
   * The last resort. A near miss becomes the mean of the prior again and again, which lets it drift
   * as far as it must in small steps, and stops as soon as it fits.
   */
  private boolean fitsRougher() {
    Correlation rough = correlation(ROUGH_LENGTH);
    List<Attempt> nearMisses =
        attempts.stream()
            .filter(each -> each.state.chi2() < NEAR_MISS * options.goodChi2())
            .sorted(Comparator.comparingDouble(each -> each.state.chi2()))
            .limit(MOST_NEAR_MISSES)
            .toList();
    for (Attempt miss : nearMisses) {
      State state = miss.state;
      double sigma = FIRST_ROUGH_SIGMA;
      for (int i = 0; i < MOST_ROUGH_CHANGES; i++) {
        State moved = miss.refinement.drift(state, rough, sigma);
        sigma = moved == state ? sigma / 4 : Math.min(LAST_ROUGH_SIGMA, 1.5 * sigma);
        state = moved;
        if (state.chi2() <= options.goodChi2()) {
          attempts.add(new Attempt(miss.refinement, miss.start, state, WIDEST_SIGMA, true));
          return true;
        }
      }
    }
    return false;
  }

  /** As close to a profile, Vs against depth, as a good fit allows. */
  public SmoothResult runNear(DoubleUnaryOperator profile) {
    double[] mean = Vectors.map(layers.middles, profile);
    Refinement refinement = about(mean, branches);
    widen(refinement, refinement.at(mean), NEIGHBOURLY_SIGMA, WIDEST_SIGMA);
    return result();
  }

  private Refinement about(double[] meanVs, List<Branch> fitted) {
    return new Refinement(fitted, layers, options, meanVs, checkCancelled);
  }

  /**
   * Under strong contrasts the linear relation makes the Dix-type start too slow, which would bias
   * the result if it were the prior's mean. So it is only where the descent may begin.
   */
  private boolean fitsAboutPrior(DixStart guess, double wavelengths) {
    double[] prior = guess.prior(wavelengths);
    Refinement refinement = about(prior, branches);
    State start =
        refinement.at(
            guess.solve(options.background().orElse(Background.HOMOGENEOUS), options.poisson()));
    if (options.background().isEmpty() && options.mostSteps() > 0) {
      State other = refinement.at(fitOfSimplest(prior));
      start = other.chi2() < start.chi2() ? other : start;
    }
    return fits(refinement, start);
  }

  /** Higher modes and group velocities have many local minima, so the other curves go first. */
  private double[] fitOfSimplest(double[] prior) {
    List<Branch> simplest =
        branches.stream().filter(branch -> branch.mode() == 0 && !branch.isGroup()).toList();
    if (simplest.isEmpty() || simplest.size() == branches.size()) {
      return prior;
    }
    Refinement refinement = about(prior, simplest);
    return refinement
        .descend(refinement.at(prior), correlation, USUAL_SIGMA)
        .stack()
        .values(LayerProperty.VS);
  }

  /** Says whether there is no need to try on. */
  private boolean fits(Refinement refinement, State start) {
    Optional<Double> fixed = options.priorSigma();
    return widen(refinement, start, fixed.orElse(USUAL_SIGMA), fixed.orElse(WIDEST_SIGMA))
        || options.mostSteps() == 0;
  }

  private boolean widen(Refinement refinement, State start, double firstSigma, double lastSigma) {
    State state = start;
    double sigma = firstSigma;
    do {
      state = refinement.descend(state, correlation, sigma);
      attempts.add(new Attempt(refinement, start, state, sigma, false));
      sigma *= 2;
    } while (!isFinal(state) && sigma <= lastSigma);
    return isFinal(state);
  }

  /** A good fit, or one that is far from good only because the errors are stated too small. */
  private boolean isFinal(State state) {
    return state.chi2() <= options.goodChi2()
        || state.chi2() > NEAR_MISS * NEAR_MISS * options.goodChi2() && state.isScatter();
  }

  private SmoothResult result() {
    double least = attempts.stream().mapToDouble(each -> each.state.chi2()).min().orElseThrow();
    double enough = least <= options.goodChi2() ? least : WORTHWHILE * least;
    Attempt best =
        attempts.stream()
            .filter(each -> each.state.chi2() <= enough)
            .min(Comparator.comparingDouble(Attempt::sigma))
            .orElseThrow(() -> new ArithmeticException("its misfit is not a number"));
    int steps =
        attempts.stream().map(Attempt::refinement).distinct().mapToInt(Refinement::steps).sum();
    // A tight prior about the neighbours is a wish, not knowledge, so it does not narrow the
    // errors.
    double sigma = Math.max(best.sigma, options.priorSigma().orElse(USUAL_SIGMA));
    return new SmoothResult(
        branches,
        layers,
        best.start.stack().values(LayerProperty.VS),
        best.state,
        correlation,
        sigma,
        steps,
        best.rough);
  }
}
