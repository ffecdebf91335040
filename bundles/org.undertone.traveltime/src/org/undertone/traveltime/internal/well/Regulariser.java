package org.undertone.traveltime.internal.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.curves.Regression;

/** Tikhonov regularisation, truncated SVD and total variation, for one set of weighted paths. */
public final class Regulariser {
  private static final int STRENGTHS_PER_DECADE = 10;

  private final double[][] paths;
  private final Shapes shapes;
  private final double[][] freeTimes;

  /** The times of the penalised shapes, less what the free ones can explain. */
  private final double[][] columns;

  private final Dense.Svd svd;

  private Regulariser(double[][] paths, Shapes shapes) {
    this.paths = paths;
    this.shapes = shapes;
    freeTimes = Shapes.times(shapes.free(), paths);
    columns =
        Arrays.stream(Shapes.times(shapes.penalised(), paths))
            .map(this::unexplained)
            .toArray(double[][]::new);
    svd = Dense.Svd.of(columns);
  }

  /** For {@link #tikhonov} and {@link #truncated}. */
  public static Regulariser ofOrder(Well well, double[][] paths, int order) {
    return new Regulariser(paths, Shapes.of(well, order));
  }

  /** For {@link #totalVariation}. */
  public static Regulariser ofSteps(Well well, double[][] paths) {
    return new Regulariser(paths, Shapes.steps(well));
  }

  public double[] singularValues() {
    return svd.values().clone();
  }

  private double[] unexplained(double[] times) {
    return freeTimes.length == 0 ? times : Regression.of(times, freeTimes).residuals();
  }

  private Trial trial(
      double[] times, double[] coefficients, double modelNorm, double freedom, double strength) {
    double[] slowness =
        Dense.plus(new double[paths[0].length], 1, shapes.penalised(), coefficients);
    double[] predicted = Dense.products(paths, slowness);
    double[] left = Vectors.plus(times, -1, predicted);
    if (freeTimes.length > 0) {
      Regression fit = Regression.of(left, freeTimes);
      slowness = Dense.plus(slowness, 1, shapes.free(), fit.coefficients());
      left = fit.residuals();
    }
    return new Trial(slowness, Vectors.norm(left), modelNorm, freedom + freeTimes.length, strength);
  }

  private Trial filtered(double[] times, IntToDoubleFunction filter, double strength) {
    double[] parts = Dense.products(svd.left(), unexplained(times));
    Arrays.setAll(parts, k -> parts[k] * filter.applyAsDouble(k) / svd.values()[k]);
    double[] coefficients = Dense.plus(new double[columns.length], 1, svd.right(), parts);
    return trial(
        times,
        coefficients,
        Vectors.norm(parts),
        IntStream.range(0, parts.length).mapToDouble(filter).sum(),
        strength);
  }

  /** Minimises |G s - t|^2 + strength^2 |L s|^2. */
  public Trial tikhonov(double[] times, double strength) {
    return filtered(times, k -> 1 / (1 + Math.pow(strength / svd.values()[k], 2)), strength);
  }

  /** From the strongest penalty that matters to the weakest. */
  public List<Trial> tikhonov(double[] times) {
    double[] values = svd.values();
    if (values.length == 0) {
      return List.of(tikhonov(times, 0));
    }
    double decades = 2.5 + Math.log10(values[0] / values[values.length - 1]);
    return IntStream.rangeClosed(0, (int) (decades * STRENGTHS_PER_DECADE))
        .mapToObj(
            i -> tikhonov(times, values[0] * Math.pow(10, 1 - (double) i / STRENGTHS_PER_DECADE)))
        .toList();
  }

  /** With ever more singular values. */
  public List<Trial> truncated(double[] times) {
    return IntStream.rangeClosed(freeTimes.length == 0 ? 1 : 0, svd.values().length)
        .mapToObj(kept -> filtered(times, k -> k < kept ? 1 : 0, kept))
        .toList();
  }

  /**
   * The exact minima of |G s - t|^2 / 2 + strength |steps of s|_1, at each strength where a step
   * appears or goes: the lasso's homotopy (Efron and others, 2004). Between them it is linear.
   */
  public List<Trial> totalVariation(double[] times, Runnable checkCancelled) {
    int count = columns.length;
    double[][] gram =
        Arrays.stream(columns)
            .map(column -> Dense.products(columns, column))
            .toArray(double[][]::new);
    double[] pulls = Dense.products(columns, unexplained(times));
    double[] steps = new double[count];
    double first = Arrays.stream(pulls).map(Math::abs).max().orElse(0);
    double strength = first;
    List<Integer> active = new ArrayList<>();
    int changed =
        IntStream.range(0, count).filter(j -> Math.abs(pulls[j]) >= first).findFirst().orElse(-1);
    List<Trial> trials = new ArrayList<>(List.of(trial(times, steps, 0, 0, strength)));
    while (changed >= 0 && strength > 1e-11 * first && trials.size() < 6 * count) {
      checkCancelled.run();
      if (!active.remove(Integer.valueOf(changed))) {
        active.add(changed);
      }
      double[] direction = direction(gram, active, pulls);
      double[] fall = Dense.products(gram, direction);
      double advance = strength;
      changed = -1;
      for (int j = 0; j < count; j++) {
        double[] events =
            active.contains(j)
                ? new double[] {-steps[j] / direction[j]}
                : new double[] {
                  (strength - pulls[j]) / (1 - fall[j]), (strength + pulls[j]) / (1 + fall[j])
                };
        for (double event : events) {
          if (event > 1e-9 * strength && event < advance) {
            advance = event;
            changed = j;
          }
        }
      }
      for (int j = 0; j < count; j++) {
        steps[j] = j == changed ? 0 : steps[j] + advance * direction[j];
        pulls[j] -= advance * fall[j];
      }
      strength -= advance;
      trials.add(
          trial(
              times,
              steps,
              Arrays.stream(steps).map(Math::abs).sum(),
              Arrays.stream(steps).filter(s -> s != 0).count(),
              strength));
    }
    return trials;
  }

  /** How the steps grow as the strength falls. */
  private static double[] direction(double[][] gram, List<Integer> active, double[] pulls) {
    int size = active.size();
    var matrix = new DMatrixRMaj(size, size);
    var signs = new DMatrixRMaj(size, 1);
    for (int a = 0; a < size; a++) {
      signs.set(a, Math.signum(pulls[active.get(a)]));
      for (int b = 0; b < size; b++) {
        matrix.set(a, b, gram[active.get(a)][active.get(b)]);
      }
    }
    var solution = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(matrix, signs, solution);
    double[] direction = new double[gram.length];
    for (int a = 0; a < size; a++) {
      direction[active.get(a)] = solution.get(a);
    }
    return direction;
  }
}
