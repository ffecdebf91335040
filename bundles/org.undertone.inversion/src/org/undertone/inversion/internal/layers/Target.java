package org.undertone.inversion.internal.layers;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Predictor;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.numerics.Spacing;

/** Some points of an observed curve, with their errors and the solver that predicts them. */
public final class Target {
  /**
   * Where a model lacks a mode, the point is compared with the half-space's Vs, which the mode has
   * at its cut-off, and this is added in quadrature. A search can then find its way across the
   * cut-off.
   */
  private static final double MISSING_MODE_RESIDUAL = 2;

  private final Curve observed;
  private final Curve points;
  private final Function<Curve, Predictor<LayerStack>> solver;
  private final Predictor<LayerStack> predictor;
  private final ErrorModel errors;

  /**
   * Takes the user's curve, and a copy of it that has errors and only the points to be fitted, in
   * rising order of frequency.
   */
  public Target(Curve observed, Curve points, Function<Curve, Predictor<LayerStack>> solver) {
    this(observed, points, solver, new ErrorModel(points, 1, 0));
  }

  private Target(
      Curve observed,
      Curve points,
      Function<Curve, Predictor<LayerStack>> solver,
      ErrorModel errors) {
    this.errors = errors;
    this.observed = observed;
    this.points = points;
    this.solver = solver;
    predictor = solver.apply(points);
  }

  /** A copy of a curve with some of its points. */
  public static <C extends Curve> C select(C curve, int[] indices) {
    C copy = EcoreUtil.copy(curve);
    Function<Doubles, Doubles> chosen =
        all ->
            all == null ? null : Doubles.of(IntStream.of(indices).mapToDouble(all::get).toArray());
    copy.setFrequenciesHz(chosen.apply(curve.getFrequenciesHz()));
    copy.setValues(chosen.apply(curve.getValues()));
    copy.setSigmas(chosen.apply(curve.getSigmas()));
    return copy;
  }

  /** The same target on at most so many of its points, evenly spread in log frequency. */
  public Target thinned(int mostPoints) {
    if (size() <= mostPoints) {
      return this;
    }
    double[] frequencies = points.getFrequenciesHz().toArray();
    int[] kept =
        Arrays.stream(Spacing.logarithmic(frequencies[0], frequencies[size() - 1], mostPoints))
            .mapToInt(frequency -> Arrays.binarySearch(frequencies, frequency))
            .map(found -> Math.min(size() - 1, found < 0 ? -found - 1 : found))
            .distinct()
            .toArray();
    return new Target(observed, select(points, kept), solver);
  }

  /** Interleaved parts whose misfits add up to its own; none if its errors are not independent. */
  Stream<Target> parts(int mostPoints) {
    int count = errors.isAsStated() ? (size() + mostPoints - 1) / mostPoints : 0;
    return IntStream.range(0, count)
        .mapToObj(first -> IntStream.iterate(first, i -> i < size(), i -> i + count).toArray())
        .map(indices -> new Target(observed, select(points, indices), solver));
  }

  /**
   * The same target with errors as wide as a model's residuals show them to be, and never narrower
   * than they were. Residuals that are correlated from point to point, by rho, tell as much as
   * independent ones with (1 + rho) / (1 - rho) times their variance.
   *
   * @param sharedShare the standard deviation of a further error that all points share, over their
   *     values
   */
  public Target widenedFor(LayerStack stack, double sharedShare) {
    return new Target(
        observed, points, solver, new ErrorModel(points, errorFactor(stack), sharedShare));
  }

  /** The misfit, by the stated errors, of a model with these residuals. */
  double statedMisfit(double[] residuals) {
    return errors.statedMisfit(residuals);
  }

  /** By how much {@link #widenedFor} multiplies the errors. */
  public double errorFactor(LayerStack stack) {
    double[] r = residuals(stack);
    double squares = Arrays.stream(r).map(residual -> residual * residual).sum();
    double neighbours =
        Math.max(0, IntStream.range(1, r.length).mapToDouble(i -> r[i - 1] * r[i]).sum());
    double inflation =
        squares > 0 ? Math.min(r.length, (squares + neighbours) / (squares - neighbours)) : 1;
    return Math.sqrt(Math.max(1, inflation * squares / r.length));
  }

  /** Whether its solver gives derivatives for such a model. */
  public boolean hasDerivatives(LayerStack stack) {
    return predictor.linearise(stack).isPresent();
  }

  public Curve points() {
    return points;
  }

  public int size() {
    return points.getValues().size();
  }

  public boolean isDispersion() {
    return points instanceof DispersionCurve;
  }

  /** What a model predicts, as a curve that refers to the user's. */
  public Curve fit(LayerStack stack) {
    Curve fit = EcoreUtil.copy(points);
    fit.setName(
        "Fit, " + (points instanceof DispersionCurve branch ? Curves.branch(branch) : "H/V"));
    fit.setSource(null);
    fit.setValues(Doubles.of(predictor.predict(stack)));
    fit.setSigmas(null);
    fit.setObserved(observed);
    return fit;
  }

  /** A model's value at each point. */
  public double[] predict(LayerStack stack) {
    return predictor.predict(stack);
  }

  /** The sum of the squared residuals. */
  public double misfit(LayerStack stack) {
    return Arrays.stream(residuals(stack)).map(residual -> residual * residual).sum();
  }

  /** (predicted - observed) / sigma at each point. */
  public double[] residuals(LayerStack stack) {
    return errors.whiten(residuals(stack, predictor.predict(stack)));
  }

  private double[] residuals(LayerStack stack, double[] predicted) {
    double[] residuals = new double[predicted.length];
    for (int i = 0; i < residuals.length; i++) {
      if (Double.isFinite(predicted[i])) {
        residuals[i] = residual(i, predicted[i]);
      } else if (isDispersion()) {
        residuals[i] = Math.hypot(residual(i, stack.vs(stack.size() - 1)), MISSING_MODE_RESIDUAL);
      } else {
        residuals[i] = residual(i, 0);
      }
    }
    return residuals;
  }

  private double residual(int point, double predicted) {
    return (predicted - points.getValues().get(point)) / points.getSigmas().get(point);
  }

  /**
   * The residuals and their derivatives with respect to the stack's parameters; null if unknown.
   */
  public Linearisation linearise(LayerStack stack) {
    Linearisation predicted = predictor.linearise(stack).orElse(null);
    if (predicted == null) {
      return null;
    }
    double[] residuals = residuals(stack, predicted.values());
    double[][] jacobian = new double[residuals.length][stack.parameterCount()];
    int halfSpace = stack.size() - 1;
    for (int i = 0; i < residuals.length; i++) {
      double sigma = points.getSigmas().get(i);
      double[] row = predicted.jacobian()[i];
      if (Double.isFinite(predicted.values()[i])) {
        Arrays.setAll(jacobian[i], q -> Double.isFinite(row[q]) ? row[q] / sigma : 0);
      } else if (isDispersion()) {
        jacobian[i][stack.parameterIndex(LayerProperty.VS, halfSpace)] =
            residual(i, stack.vs(halfSpace)) / residuals[i] / sigma;
      }
    }
    return new Linearisation(errors.whiten(residuals), errors.whiten(jacobian));
  }
}
