package org.undertone.inversion.internal.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Problem;
import org.undertone.inversion.internal.layers.ModelSpace.Mapped;

/**
 * Fitting curves with layers. The misfit is 2 w E_dispersion + 2 (1 - w) E_hv, where each E is a
 * sum of squared residuals, plus the prior's.
 */
public final class LayeredProblem implements Problem {
  private final ModelSpace space;
  private final List<Target> targets;
  private final double dispersionWeight;
  private final Prior prior;
  private final AtomicLong evaluations = new AtomicLong();

  public LayeredProblem(
      ModelSpace space, List<Target> targets, double dispersionWeight, Prior prior) {
    this.space = space;
    this.targets = targets;
    this.dispersionWeight = dispersionWeight;
    this.prior = prior;
  }

  public ModelSpace space() {
    return space;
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

  private double weight(Target target) {
    return 2 * (target.isDispersion() ? dispersionWeight : 1 - dispersionWeight);
  }

  @Override
  public int dimension() {
    return space.dimension();
  }

  @Override
  public double[] residuals(double[] point) {
    evaluations.incrementAndGet();
    LayerStack stack = space.stack(point);
    double[] preferences = prior.linearise(stack).values();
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
    Mapped model = space.map(point, true);
    List<Double> values = new ArrayList<>();
    List<double[]> jacobian = new ArrayList<>();
    for (Target target : targets) {
      Linearisation part = target.linearise(model.stack());
      if (part == null) {
        return Problem.super.linearise(point);
      }
      append(part, Math.sqrt(weight(target)), model, values, jacobian);
    }
    append(prior.linearise(model.stack()), 1, model, values, jacobian);
    evaluations.incrementAndGet();
    return new Linearisation(
        values.stream().mapToDouble(Double::doubleValue).toArray(),
        jacobian.toArray(double[][]::new));
  }

  /** Turns derivatives with respect to layer parameters into ones along the cube's coordinates. */
  private void append(
      Linearisation part,
      double scale,
      Mapped model,
      List<Double> values,
      List<double[]> jacobian) {
    double[] parameters =
        Arrays.stream(LayerProperty.values())
            .flatMapToDouble(p -> Arrays.stream(model.stack().values(p)))
            .toArray();
    for (int i = 0; i < part.values().length; i++) {
      double[] row = new double[dimension()];
      for (int q = 0; q < parameters.length; q++) {
        double byLogarithm = scale * part.jacobian()[i][q] * parameters[q];
        double[] slopes = model.logDerivatives()[q];
        for (int j = 0; j < row.length; j++) {
          row[j] += byLogarithm * slopes[j];
        }
      }
      values.add(scale * part.values()[i]);
      jacobian.add(row);
    }
  }
}
