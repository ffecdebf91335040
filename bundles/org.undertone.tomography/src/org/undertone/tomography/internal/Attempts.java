package org.undertone.tomography.internal;

import java.util.Optional;
import org.undertone.core.Extension;
import org.undertone.core.operation.RunContext;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.tomography.internal.inverse.Errors;
import org.undertone.tomography.internal.inverse.Method;
import org.undertone.tomography.internal.inverse.Solution;
import org.undertone.tomography.internal.inverse.Task;

/**
 * Runs the inversion, and again with other assumptions where the first may be wrong. A tomogram can
 * fit almost anything, so a wrong assumption shows as wild structure rather than as misfit.
 */
final class Attempts {
  /** A tomogram that fits with fewer parameters than this is too plain to be suspect. */
  private static final double PLAIN = 30;

  /** An inversion with what it assumed. */
  record Attempt(Setup.Physics physics, Task task, Solution solution) {
    private double parameters() {
      return solution.tradeoff().orElseThrow().at(solution.linear().damping()).parameters();
    }

    /** Whether it fits as well with far less structure, or far better with little more. */
    private boolean clearlyBeats(Attempt other) {
      // Both are judged on the picks that this one kept.
      Errors errors = solution.errors();
      double misfit = errors.rms(solution.predicted()) / errors.rms(other.solution.predicted());
      double structure = (parameters() + 5) / (other.parameters() + 5);
      return misfit < 1.03 && structure < 0.8 || misfit < 0.85 && structure < 1.2;
    }
  }

  private final RunContext context;
  private final Setup setup;
  private boolean heedFlags;
  private double done;

  Attempts(RunContext context, Setup setup) {
    this.context = context;
    this.setup = setup;
  }

  Attempt best() {
    Attempt first = withTrustedPicks();
    boolean open =
        context.get(TomographySettings.METHOD) == Method.GAUSS_NEWTON
            && context.get(TomographySettings.RAYS).isEmpty()
            && !setup.dives();
    return open && (first.parameters() > PLAIN || first.solution.chi2() > 1.2)
        ? orSimpler(first)
        : first;
  }

  private Attempt withTrustedPicks() {
    var physics = new Setup.Physics(setup.solver(), false);
    Optional<CurveAdvice> doubted =
        setup.advice().filter(curves -> curves.hasDoubtfulFlags(setup.picks()));
    heedFlags = doubted.isEmpty();
    Attempt first = attempt(physics);
    if (doubted.isEmpty()) {
      return first;
    }
    heedFlags = doubted.get().flagsAreBorneOut(setup.picks(), first.solution.predicted());
    if (!heedFlags) {
      context.warn(
          "The gathers that the mean curves left out are in the tomogram, since strong contrasts in the ground can explain them. To leave them out, give an mtc run as --curves.");
    }
    return heedFlags ? attempt(physics) : first;
  }

  /** Tries straight rays and uniform anisotropy. */
  private Attempt orSimpler(Attempt curved) {
    Extension<TraveltimeSolver> straight = Solvers.CHOICE.parse("straight-smooth");
    Attempt best = better(curved, new Setup.Physics(straight, false));
    if (curved.solution.medium().isIsotropic()) {
      Attempt elliptical = better(best, new Setup.Physics(straight, true));
      if (elliptical.physics.oneEllipse()) {
        Attempt both = attempt(new Setup.Physics(curved.physics.solver(), true));
        best = elliptical.clearlyBeats(both) ? elliptical : both;
        context.warn(
            "The picks show anisotropy, so all cells were given one ellipse, and velocity_m_s is its greatest. --anisotropy lets it vary, and --rays eikonal keeps the cells isotropic.");
      }
    }
    if (best.physics.solver().equals(straight)) {
      context.warn(
          "Straight rays were used, as they explain the picks far better than curved ones. --rays eikonal insists on those.");
    }
    return best;
  }

  private Attempt better(Attempt present, Setup.Physics physics) {
    Attempt other = attempt(physics);
    return other.clearlyBeats(present) ? other : present;
  }

  /** Each attempt takes up half of what is left of the progress. */
  private Attempt attempt(Setup.Physics physics) {
    double from = done;
    double share = (1 - from) / 2;
    done += share;
    Task task =
        setup.task(
            physics,
            heedFlags,
            (fraction, activity) ->
                context.progress(
                    TomographyOperation.CURVES_SHARE
                        + TomographyOperation.INVERSION_SHARE * (from + share * fraction),
                    activity));
    return new Attempt(physics, task, context.get(TomographySettings.METHOD).invert(task));
  }
}
