package org.undertone.tomography.internal.inverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.numerics.Vectors;
import org.undertone.tomography.internal.forward.Forward;
import org.undertone.tomography.internal.linear.Kernel;
import org.undertone.tomography.internal.linear.SmoothPrior;
import org.undertone.tomography.internal.linear.Tradeoff;

/**
 * Gauss-Newton, jumping and creeping. Each step traces the rays, and solves the linear problem with
 * the damping that the rule then picks. Gauss-Newton and jumping regularise the model, and creeping
 * only the step; jumping takes each step whole, while the others hold it back until it pays.
 */
final class NonlinearInversion {
  private static final int USUAL_ITERATIONS = 25;

  /** One step aims at no less than this fraction of the misfit. */
  private static final double BOLDEST = 0.15;

  private static final int ATTEMPTS = 5;
  private static final int MOST_REVISIONS = 3;

  /** After a step with this gain the flatness is chosen once more, unless the Jacobian is large. */
  private static final double UNSETTLED = 0.2;

  private static final int LARGE = 1_000_000;

  /** A step that gains less than this fraction of the objective ends the descent. */
  private static final double SETTLED = 0.003;

  private record State(double[] fields, Unknowns.Model model, Forward.Arrivals arrivals) {}

  /** One linear problem, and its solution. */
  private record Step(
      Kernel kernel,
      double[] weights,
      double[] b,
      Tradeoff tradeoff,
      Regularisation.Choice choice) {}

  private final Task task;
  private final Method method;
  private final Unknowns unknowns;
  private Errors errors;
  private double flatness;
  private SmoothPrior prior;
  private State state;

  /** The penalty on the length of a step, as a multiple of that on the model. */
  private double caution;

  NonlinearInversion(Task task, Method method) {
    this.task = task;
    this.method = method;
    unknowns = new Unknowns(task);
    errors = task.errors();
    flatness = task.smoothing().flatnesses().get((task.smoothing().flatnesses().size() - 1) / 2);
    prior = task.smoothing().prior(task.grid(), flatness);
    state = evaluate(new double[unknowns.size()]);
  }

  private State evaluate(double[] fields) {
    Unknowns.Model model = unknowns.model(fields);
    return new State(fields, model, unknowns.trace(model));
  }

  Solution run() {
    int most = task.iterations().orElse(USUAL_ITERATIONS);
    List<Double> history = new ArrayList<>(List.of(errors.rms(state.arrivals.times())));
    int shapings = 0;
    double gain = 1;
    int revisions = 0;
    Step step;
    boolean done;
    do {
      task.progress().report(1 - Math.pow(0.8, history.size()), "Iteration " + history.size());
      step = linearise(prior);
      // While the rays still move much, what they say of the flatness may change.
      boolean again =
          shapings == 1 && gain > UNSETTLED && step.kernel.jacobian().start(step.b.length) < LARGE;
      if (!step.choice.cautious() && (shapings == 0 || again)) {
        step = withLikeliestFlatness(step);
        shapings++;
      }
      gain = advance(step);
      history.add(errors.rms(state.arrivals.times()));
      done = gain < SETTLED || method == Method.CREEPING && fits(step);
      if ((done || !step.choice.cautious())
          && revisions < MOST_REVISIONS
          && history.size() <= most) {
        Optional<Errors> revised = errors.revised(state.arrivals.times(), task.dropOutliers());
        errors = revised.orElse(errors);
        revisions += revised.isPresent() ? 1 : 0;
        done &= revised.isEmpty();
      }
    } while (!done && history.size() <= most);
    return solution(step, history);
  }

  private boolean fits(Step step) {
    return errors.chi2(state.arrivals.times()) * step.tradeoff.count() < 1.02 * step.choice.goal();
  }

  private Step linearise(SmoothPrior with) {
    double[] weights = errors.weights(state.arrivals.times());
    double[] b = errors.residuals(state.arrivals.times(), weights);
    double misfit = Vectors.dot(b, b);
    var kernel = new Kernel(state.arrivals.rows().scaleRows(weights), with);
    if (method != Method.CREEPING) {
      Vectors.add(b, 1, kernel.jacobian().times(state.fields));
    }
    Tradeoff tradeoff = task.tradeoff(kernel, b, weights);
    return new Step(
        kernel,
        weights,
        b,
        tradeoff,
        task.regularisation().choose(tradeoff, errors.areStated(), BOLDEST * misfit));
  }

  /** Changes to another flatness if that makes the data clearly more probable. */
  private Step withLikeliestFlatness(Step first) {

    List<Double> others = new ArrayList<>(task.smoothing().flatnesses());
    others.remove(Double.valueOf(flatness));
    for (double trial : others) {
      SmoothPrior shaped = task.smoothing().prior(task.grid(), trial);
      Step other = linearise(shaped);
      if (evidence(other) > evidence(first) + 2) {
        flatness = trial;
        prior = shaped;
        return other;
      }
    }
    return first;
  }

  private static double evidence(Step step) {
    step.tradeoff.settle(
        tradeoff -> Math.max(step.choice.damping() / 2, tradeoff.likeliest().point().damping()));
    return step.tradeoff.likeliest().log();
  }

  /** Takes a step, and returns the fraction of the objective that it gained. */
  private double advance(Step step) {
    double before = objective(state, step);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double[] z = proposal(step);
      double[] fields = prior.times(z);
      if (method == Method.CREEPING) {
        Vectors.add(fields, 1, state.fields);
      }
      State trial = evaluate(fields);
      double gain = before - objective(trial, step);
      if (method == Method.JUMPING) {
        state = trial;
        return Math.abs(gain / before);
      }
      double[] left = step.kernel.times(z);
      Vectors.add(left, -1, step.b);
      double promise = before - Vectors.dot(left, left) - penalty(step) * Vectors.dot(z, z);
      if (gain > 0.75 * promise) {
        caution = caution > 1 ? caution / 3 : 0;
      } else if (gain < 0.4 * promise) {
        caution = Math.max(3, caution * (gain > 0 ? 3 : 6));
      }
      if (gain > 0) {
        state = trial;
        // A poor step that promised much is no sign of the end.
        return Math.max(gain, promise / 4) / before;
      }
      if (promise < SETTLED * before) {
        break;
      }
    }
    return 0;
  }

  /**
   * The step's solution, drawn towards the present model as far as caution says (Levenberg and
   * Marquardt). That holds back the fine detail first, on which the rays depend the most.
   */
  private double[] proposal(Step step) {
    double damping = step.choice.damping();
    if (caution == 0) {
      return step.tradeoff.solution(damping);
    }
    double pull =
        caution * Math.pow(Math.max(damping, step.tradeoff.likeliest().point().damping()), 2);
    double both = damping * damping + pull;
    double share = method == Method.CREEPING ? 0 : pull / both;
    double[] centre = Vectors.scaled(prior.coordinates(state.fields), share);
    double[] b = Vectors.plus(step.b, -1, step.kernel.times(centre));
    Vectors.add(centre, 1, Tradeoff.solve(step.kernel, b, Math.sqrt(both), task.workers()));
    return centre;
  }

  private double penalty(Step step) {
    return method == Method.CREEPING ? 0 : Math.pow(step.choice.damping(), 2);
  }

  /** Rays that a model loses count as much as the others do on average. */
  private double objective(State of, Step step) {
    double[] z = prior.coordinates(of.fields);
    return errors.chi2(of.arrivals.times()) * step.tradeoff.count()
        + penalty(step) * Vectors.dot(z, z);
  }

  private Solution solution(Step step, List<Double> history) {
    double[] predicted = state.arrivals.times();
    // What the descent could not fit is also error.
    double noise =
        errors.areStated() ? 1 : Math.max(step.choice.noise(), Math.sqrt(errors.chi2(predicted)));
    double damping = step.choice.damping();
    var linear =
        new Linearisation(
            step.kernel,
            step.weights,
            step.b,
            prior.coordinates(state.fields),
            noise,
            damping,
            method == Method.CREEPING ? 0 : Integer.MAX_VALUE,
            Optional.empty(),
            state.model.slopes(),
            b -> Tradeoff.solve(step.kernel, b, damping, task.workers()),
            z -> unknowns.model(prior.times(z)).medium());
    Medium medium = state.model.medium();
    return new Solution(
        medium,
        Media.values(medium, Material::velocityMS),
        medium,
        predicted,
        errors,
        noise,
        linear,
        Optional.of(step.tradeoff),
        history,
        flatness);
  }
}
