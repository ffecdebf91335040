package org.undertone.inversion.internal.posterior;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Candidate;
import org.undertone.inversion.internal.layers.LayeredProblem;
import org.undertone.inversion.internal.layers.Merging;
import org.undertone.inversion.internal.layers.Target;
import org.undertone.inversion.internal.search.BarrierDescent;
import org.undertone.numerics.Workers;

/** Weighs models with different numbers of layers against each other, by their evidence. */
public final class Layerings {
  /** A count is rejected if another is this many times as probable. */
  private static final double REJECTING_ODDS = 20;

  /**
   * Once a count's evidence is this far below the best, in its logarithm, fewer layers are not
   * tried.
   */
  private static final double HOPELESS = 12;

  private static final int STEPS = 20;
  private static final double TOLERANCE = 0.02;

  /**
   * The problem of fitting some targets, or none, with a number of layers; empty if no model is
   * allowed.
   */
  public interface Problems {
    Optional<LayeredProblem> of(int layers, List<Target> targets);
  }

  /**
   * One count of layers.
   *
   * @param mode the most probable point of the problem's landscape
   * @param logEvidence the likelihood averaged over the prior, up to a factor that all counts share
   */
  public record Fit(LayeredProblem problem, Candidate mode, double logEvidence) {
    public LayerStack stack() {
      return problem.stackAt(mode.point());
    }

    public int layers() {
      return stack().size();
    }
  }

  /** From the most layers to the fewest. */
  private final List<Fit> fits = new ArrayList<>();

  /**
   * Begins with a fitted model, and takes away one interface after another, refitting each time.
   */
  public Layerings(
      LayerStack richest,
      int fewestLayers,
      List<Target> targets,
      Problems problems,
      Workers workers) {
    for (LayerStack start = richest; ; ) {
      Optional<LayeredProblem> problem = problems.of(start.size(), targets);
      if (problem.isEmpty()) {
        break;
      }
      Fit fit =
          fit(problem.get(), problems.of(start.size(), List.of()).orElseThrow(), start, workers);
      fits.add(fit);
      if (start.size() <= fewestLayers || fit.logEvidence < best().logEvidence - HOPELESS) {
        break;
      }
      start =
          Merging.withOneFewer(
              fit.stack(),
              model -> targets.stream().mapToDouble(target -> target.misfit(model)).sum(),
              workers);
    }
  }

  private static Fit fit(
      LayeredProblem problem, LayeredProblem priorAlone, LayerStack start, Workers workers) {
    var withData = new BarrierDescent(problem.landscape(), problem.logarithmsNear(start));
    withData.descend(STEPS, TOLERANCE, workers);
    var without = new BarrierDescent(priorAlone.landscape(), withData.current().point());
    without.descend(5 * STEPS, TOLERANCE, workers);
    return new Fit(problem, withData.current(), withData.logVolume() - without.logVolume());
  }

  /** From the fewest layers to the most. */
  public List<Fit> fits() {
    return fits.stream().sorted(Comparator.comparingInt(Fit::layers)).toList();
  }

  public Fit best() {
    return Collections.max(fits, Comparator.comparingDouble(Fit::logEvidence));
  }

  /** Among those tried, all being as likely beforehand. */
  public double probability(Fit fit) {
    return 1
        / fits.stream().mapToDouble(other -> Math.exp(other.logEvidence - fit.logEvidence)).sum();
  }

  /** The counts that the data do not reject, from the fewest layers to the most. */
  public List<Fit> supported() {
    return fits().stream()
        .filter(fit -> fit.logEvidence >= best().logEvidence - Math.log(REJECTING_ODDS))
        .toList();
  }
}
