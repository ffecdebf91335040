package org.undertone.volume.internal.smooth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Predictor;
import org.undertone.numerics.Vectors;

/**
 * Gauss-Newton descent in ln Vs on the misfit plus the distance from the prior's mean (Tarantola
 * and Valette 1982).
 */
final class Refinement {
  /** No layer changes by more than this in ln Vs in one step. */
  private static final double LONGEST_STEP = 0.5;

  private static final int MOST_HALVINGS = 4;
  private static final int FEWEST_FOR_SCATTER = 10;

  /** A descent ends when a step promises less than this of the objective. */
  private static final double LEAST_GAIN = 0.02;

  /** Added to the residual of a point whose mode the model lacks. */
  private static final double MISSING_MODE = 2;

  /**
   * A model with its fit.
   *
   * @param residuals (observed - predicted) / sigma
   * @param rows for each point, the derivatives of its prediction over sigma by ln Vs
   */
  record State(
      double[] lnVs, LayerStack stack, double[] predicted, double[] residuals, double[][] rows) {
    double chi2() {
      return Vectors.dot(residuals, residuals) / residuals.length;
    }

    /** Whether the residuals zigzag, with none that outweighs the rest: no profile follows that. */
    boolean isScatter() {
      double neighbours = 0;
      double greatest = residuals[0] * residuals[0];
      for (int i = 1; i < residuals.length; i++) {
        neighbours += residuals[i - 1] * residuals[i];
        greatest = Math.max(greatest, residuals[i] * residuals[i]);
      }
      return residuals.length >= FEWEST_FOR_SCATTER
          && neighbours < 0
          && 2 * greatest < Vectors.dot(residuals, residuals);
    }
  }

  private record Prior(double[] mean, Correlation correlation, double sigma) {
    double penalty(double[] offset) {
      return correlation.squaredNorm(offset) / (sigma * sigma);
    }
  }

  private final List<Branch> branches;
  private final ThinLayers layers;
  private final SmoothOptions options;
  private final Runnable checkCancelled;
  private final double[] mean;
  private final double[] meanVp;
  private final double vpOverVs;
  private final double lowest;
  private final double highest;
  private final double lowestHalfSpace;
  private final int points;
  private int steps;

  Refinement(
      List<Branch> branches,
      ThinLayers layers,
      SmoothOptions options,
      double[] meanVs,
      Runnable checkCancelled) {
    this.branches = branches;
    this.layers = layers;
    this.options = options;
    this.checkCancelled = checkCancelled;
    vpOverVs = Math.sqrt((2 - 2 * options.poisson()) / (1 - 2 * options.poisson()));
    var velocities =
        branches.stream()
            .flatMapToDouble(branch -> Arrays.stream(branch.velocities()))
            .summaryStatistics();
    points = (int) velocities.getCount();
    lowest = Math.log(velocities.getMin() / 5);
    highest = Math.log(velocities.getMax() * 8);
    // No mode is faster than the half-space.
    lowestHalfSpace = Math.log(velocities.getMax() * 1.01);
    mean = bounded(Vectors.map(meanVs, Math::log));
    meanVp = Vectors.map(mean, lnVs -> vpOverVs * Math.exp(lnVs));
  }

  /** Of all its descents. */
  int steps() {
    return steps;
  }

  State at(double[] vs) {
    return evaluate(Vectors.map(vs, Math::log));
  }

  /** The best model near a state, for a prior standard deviation of ln Vs. */
  State descend(State from, Correlation correlation, double sigma) {
    var prior = new Prior(mean, correlation, sigma);
    State state = from;
    for (int step = 0; step < options.mostSteps(); step++) {
      Optional<State> better = step(state, prior, LEAST_GAIN);
      if (better.isEmpty()) {
        break;
      }
      state = better.get();
    }
    return state;
  }

  /** One step with the prior about the state itself, so that only the misfit counts in the end. */
  State drift(State from, Correlation correlation, double sigma) {
    return step(from, new Prior(from.lnVs, correlation, sigma), 0).orElse(from);
  }

  /** Empty if it promises less than a share of the objective, or does not help however short. */
  private Optional<State> step(State state, Prior prior, double leastGain) {
    double[] offset = Vectors.plus(state.lnVs, -1, prior.mean);
    double[] data = state.residuals.clone();
    for (int i = 0; i < points; i++) {
      data[i] += Vectors.dot(state.rows[i], offset);
    }
    var problem = new LinearProblem(state.rows, prior.correlation);
    double[] aim = problem.estimate(data, prior.sigma);
    double now = objective(state, prior);
    if (now - problem.misfit(aim, data) - prior.penalty(aim) <= leastGain * now) {
      return Optional.empty();
    }
    double[] change = Vectors.plus(aim, -1, offset);
    double share =
        Math.min(1, LONGEST_STEP / Arrays.stream(change).map(Math::abs).max().orElseThrow());
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      State trial = evaluate(Vectors.plus(state.lnVs, Math.scalb(share, -halvings), change));
      if (objective(trial, prior) < now) {
        steps++;
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }

  private double objective(State state, Prior prior) {
    return points * state.chi2() + prior.penalty(Vectors.plus(state.lnVs, -1, prior.mean));
  }

  private double[] bounded(double[] lnVs) {
    double[] within = Vectors.map(lnVs, value -> Math.max(lowest, Math.min(highest, value)));
    within[within.length - 1] = Math.max(lowestHalfSpace, within[within.length - 1]);
    return within;
  }

  private LayerStack stack(double[] lnVs) {
    double[] vs = Vectors.map(lnVs, Math::exp);
    double[] vp = new double[vs.length];
    // A fixed Vp gives way where Poisson's ratio would turn negative.
    Arrays.setAll(
        vp, i -> options.keepsVp() ? Math.max(meanVp[i], Math.sqrt(2) * vs[i]) : vpOverVs * vs[i]);
    return new LayerStack(layers.thicknesses(), vp, vs, Vectors.map(vs, any -> options.density()));
  }

  private State evaluate(double[] unbounded) {
    checkCancelled.run();
    double[] lnVs = bounded(unbounded);
    LayerStack stack = stack(lnVs);
    int halfSpace = stack.size() - 1;
    var state =
        new State(lnVs, stack, new double[points], new double[points], new double[points][]);
    int row = 0;
    for (Branch branch : branches) {
      Linearisation found = linearise(branch.predictor(), lnVs, stack);
      for (int i = 0; i < branch.size(); i++) {
        double sigma = branch.sigmas()[i];
        double predicted = found.values()[i];
        state.predicted[row] = predicted;
        if (Double.isFinite(predicted)) {
          state.residuals[row] = (branch.velocities()[i] - predicted) / sigma;
          state.rows[row] =
              Vectors.map(found.jacobian()[i], slope -> Double.isFinite(slope) ? slope / sigma : 0);
        } else {
          // At its cut-off a mode has the half-space's Vs. Slower layers bring it into being.
          double excess = stack.vs(halfSpace) / sigma;
          state.residuals[row] = -Math.hypot(excess - branch.velocities()[i] / sigma, MISSING_MODE);
          state.rows[row] = new double[stack.size()];
          Arrays.fill(state.rows[row], 0, halfSpace, excess / halfSpace);
        }
        row++;
      }
    }
    return state;
  }

  /** With derivatives by ln Vs: the solver's own, or else differences. */
  private Linearisation linearise(
      Predictor<LayerStack> predictor, double[] lnVs, LayerStack stack) {
    Linearisation exact = predictor.linearise(stack).orElse(null);
    double[] values = exact == null ? predictor.predict(stack) : exact.values();
    double[][] rows = new double[values.length][stack.size()];
    for (int layer = 0; layer < stack.size(); layer++) {
      if (exact == null) {
        double step = 1e-4;
        double[] moved = lnVs.clone();
        moved[layer] += step;
        checkCancelled.run();
        double[] shifted = predictor.predict(stack(moved));
        for (int i = 0; i < values.length; i++) {
          rows[i][layer] = (shifted[i] - values[i]) / step;
        }
      } else {
        int vs = stack.parameterIndex(LayerProperty.VS, layer);
        int vp = stack.parameterIndex(LayerProperty.VP, layer);
        boolean vpStays = options.keepsVp() && stack.vp(layer) <= meanVp[layer];
        for (int i = 0; i < values.length; i++) {
          double[] row = exact.jacobian()[i];
          rows[i][layer] = row[vs] * stack.vs(layer) + (vpStays ? 0 : row[vp] * stack.vp(layer));
        }
      }
    }
    return new Linearisation(values, rows);
  }
}
