package org.undertone.volume.internal.smooth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.undertone.core.earth.LayerProperty;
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

  private record Attempt(Refinement refinement, State start, State state, double sigma) {}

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
    correlation =
        new Correlation(
            layers.middles,
            depth ->
                options
                    .correlationLength()
                    .map(length -> depth / length)
                    .orElse(Math.log(depth + layers.leastSensed / 2) / RELATIVE_LENGTH));
  }

  /** From no starting model. */
  public SmoothResult run() {
    boolean allGroup = branches.stream().allMatch(Branch::isGroup);
    List<DixStart> guesses =
        GROUP_OVER_PHASE.stream()
            .limit(allGroup ? GROUP_OVER_PHASE.size() : 1)
            .map(ratio -> new DixStart(branches, layers, ratio))
            .toList();
    boolean done = false;
    for (int i = 0; i < guesses.size() && !done && !options.aboutStart(); i++) {
      done = fitsAboutPrior(guesses.get(i));
    }
    List<Background> backgrounds =
        options
            .background()
            .map(List::of)
            .orElse(List.of(Background.HOMOGENEOUS, Background.POWER_LAW_30));
    for (int i = 0; i < backgrounds.size() && !done; i++) {
      double[] start = guesses.get(0).solve(backgrounds.get(i), options.poisson());
      Refinement refinement = about(start, branches);
      done = fits(refinement, refinement.at(start));
    }
    return result();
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
  private boolean fitsAboutPrior(DixStart guess) {
    double[] prior = guess.prior();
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
      attempts.add(new Attempt(refinement, start, state, sigma));
      sigma *= 2;
    } while (state.chi2() > options.goodChi2() && sigma <= lastSigma);
    return state.chi2() <= options.goodChi2();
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
        steps);
  }
}
