package org.undertone.inversion.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Problem;
import org.undertone.inversion.internal.layers.ModelSpace.Mapped;
import org.undertone.inversion.internal.search.Landscape;
import org.undertone.numerics.rays.SparseMatrix;

/**
 * Fitting curves with layers. The misfit is 2 w E_dispersion + 2 (1 - w) E_hv, where each E is a
 * sum of squared residuals, plus the prior's.
 */
public final class LayeredProblem implements Problem {
  /** In the logarithm of a parameter, for solvers that have no derivatives. */
  private static final double DIFFERENCE_STEP = 1e-5;

  /** A hopeless model is given up after a multiple of this many points. */
  private static final int SCREENING_POINTS = 16;

  private final ModelSpace space;
  private final List<Target> targets;
  private List<Target> screens;
  private final double dispersionWeight;
  private final Prior prior;
  private final LogSpace logs;
  private final RandomModels randomModels;
  private final AtomicLong evaluations = new AtomicLong();

  public LayeredProblem(
      ModelSpace space, List<Target> targets, double dispersionWeight, Prior prior) {
    this.space = space;
    this.targets = targets;

    this.dispersionWeight = dispersionWeight;
    this.prior = prior;
    logs = new LogSpace(space);
    randomModels = new RandomModels(space);
  }

  public ModelSpace space() {
    return space;
  }

  /**
   * The same problem over the logarithms of the unknowns, in which the prior is even apart from its
   * preferences.
   */
  public Landscape landscape() {
    return new Landscape(logs.region(), x -> residuals(stackAt(x)), x -> linearise(logs.map(x)));
  }

  /** The model at a point of the {@link #landscape}. */
  public LayerStack stackAt(double[] logarithms) {
    return logs.map(logarithms).stack();
  }

  /**
   * A point strictly inside the {@link #landscape}, near a model with the same number of layers.
   */
  public double[] logarithmsNear(LayerStack stack) {
    return logs.inside(stack);
  }

  /** How many models have been computed, with or without derivatives. */
  public long evaluations() {
    return evaluations.get();
  }

  public int dataCount() {
    return targets.stream().mapToInt(Target::size).sum();
  }

  /** The weighted misfit of the data alone, per datum. */
  public double chi2(Candidate candidate) {
    double weights = targets.stream().mapToDouble(target -> target.size() * weight(target)).sum();
    return Arrays.stream(candidate.residuals(), 0, dataCount())
            .map(residual -> residual * residual)
            .sum()
        / weights;
  }

  /** The misfit of the data per datum, unweighted and by their stated errors. */
  public double statedChi2(Candidate candidate) {
    double[] residuals = candidate.residuals();
    double sum = 0;
    int next = 0;
    for (Target target : targets) {
      sum +=
          target.statedMisfit(Arrays.copyOfRange(residuals, next, next + target.size()))
              / weight(target);
      next += target.size();
    }
    return sum / dataCount();
  }

  private double weight(Target target) {
    return 2 * (target.isDispersion() ? dispersionWeight : 1 - dispersionWeight);
  }

  @Override
  public int dimension() {
    return space.dimension();
  }

  @Override
  public double[] draw(SplittableRandom random) {
    return randomModels.draw(random);
  }

  @Override
  public double[] residuals(double[] point) {
    return residuals(space.stack(point));
  }

  @Override
  public Optional<Candidate> evaluateBelow(double[] point, double limit) {
    LayerStack stack = space.stack(point);
    double least = 0;
    for (Target screen : screens()) {
      least += weight(screen) * screen.misfit(stack);
      if (least >= limit) {
        evaluations.incrementAndGet();
        return Optional.empty();
      }
    }
    return Problem.super.evaluateBelow(point, limit);
  }

  private synchronized List<Target> screens() {
    if (screens == null) {
      screens = targets.stream().flatMap(target -> target.parts(SCREENING_POINTS)).toList();
    }
    return screens;
  }

  private double[] residuals(LayerStack stack) {
    evaluations.incrementAndGet();
    double[] preferences = prior.residuals(stack);
    double[] all = new double[dataCount() + preferences.length];
    int next = 0;
    for (Target target : targets) {
      double scale = Math.sqrt(weight(target));
      for (double residual : target.residuals(stack)) {
        all[next++] = scale * residual;
      }
    }
    System.arraycopy(preferences, 0, all, next, preferences.length);
    return all;
  }

  @Override
  public Linearisation linearise(double[] point) {
    return linearise(space.map(point, true));
  }

  private Linearisation linearise(Mapped model) {
    SparseMatrix slopes = SparseMatrix.of(model.logDerivatives());
    List<Double> values = new ArrayList<>();
    List<double[]> jacobian = new ArrayList<>();
    for (Target target : targets) {
      Linearisation part = target.linearise(model.stack());
      double scale = Math.sqrt(weight(target));
      if (part == null) {
        appendDifferences(target, scale, model, values, jacobian);
      } else {
        append(part, scale, model.stack(), slopes, values, jacobian);
      }
    }
    append(prior.linearise(model.stack()), 1, model.stack(), slopes, values, jacobian);
    evaluations.incrementAndGet();
    return new Linearisation(
        values.stream().mapToDouble(Double::doubleValue).toArray(),
        jacobian.toArray(double[][]::new));
  }

  private void appendDifferences(
      Target target, double scale, Mapped model, List<Double> values, List<double[]> jacobian) {
    double[] here = target.residuals(model.stack());
    double[][] rows = new double[here.length][dimension()];
    for (int j = 0; j < dimension(); j++) {
      double[] moved = model.stack().parameters();
      for (int q = 0; q < moved.length; q++) {
        moved[q] *= Math.exp(DIFFERENCE_STEP * model.logDerivatives()[q][j]);
      }
      double[] there = target.residuals(LayerStack.ofParameters(space.layers, moved));
      for (int i = 0; i < here.length; i++) {
        rows[i][j] = scale * (there[i] - here[i]) / DIFFERENCE_STEP;
      }
    }
    Arrays.stream(here).forEach(residual -> values.add(scale * residual));
    jacobian.addAll(List.of(rows));
  }

  /**
   * Turns derivatives with respect to layer parameters into ones along the cube's coordinates. The
   * slopes are {@link Mapped#logDerivatives}, of which most are zero.
   */
  private void append(
      Linearisation part,
      double scale,
      LayerStack stack,
      SparseMatrix slopes,
      List<Double> values,
      List<double[]> jacobian) {
    double[] parameters = stack.parameters();
    for (int i = 0; i < part.values().length; i++) {
      double[] row = new double[dimension()];
      for (int q = 0; q < parameters.length; q++) {
        slopes.addRow(q, scale * part.jacobian()[i][q] * parameters[q], row);
      }
      values.add(scale * part.values()[i]);
      jacobian.add(row);
    }
  }
}
