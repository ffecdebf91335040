package org.undertone.traveltime.internal.curves;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.undertone.numerics.Vectors;

/**
 * A linear least-squares fit with a few terms. What the data do not determine is left at zero.
 *
 * @param unitErrors the standard error of each coefficient if that of the data were 1
 */
public record Regression(double[] coefficients, double[] unitErrors, double[] residuals) {
  /** Keeps the normal equations solvable when terms coincide. */
  private static final double RIDGE = 1e-14;

  public static <T> Regression of(
      List<T> cases, ToDoubleFunction<T> value, List<ToDoubleFunction<T>> terms) {
    return of(
        cases.stream().mapToDouble(value).toArray(),
        terms.stream()
            .map(term -> cases.stream().mapToDouble(term).toArray())
            .toArray(double[][]::new));
  }

  public static Regression of(double[] values, double[]... terms) {
    int count = terms.length;
    var normal = new DMatrixRMaj(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        normal.set(i, j, Vectors.dot(terms[i], terms[j]));
      }
      normal.add(i, i, RIDGE * normal.get(i, i) + 1e-100);
    }
    // The small inverses that EJML unrolls are less accurate than this.
    var solver = LinearSolverFactory_DDRM.lu(count);
    var inverse = new DMatrixRMaj(count, count);
    solver.setA(normal);
    solver.invert(inverse);
    double[] products = Arrays.stream(terms).mapToDouble(t -> Vectors.dot(t, values)).toArray();
    double[] coefficients = new double[count];
    double[] errors = new double[count];
    double[] residuals = values.clone();
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        coefficients[i] += inverse.get(i, j) * products[j];
      }
      errors[i] = Math.sqrt(inverse.get(i, i));
      Vectors.add(residuals, -coefficients[i], terms[i]);
    }
    return new Regression(coefficients, errors, residuals);
  }

  public double sumOfSquares() {
    return Vectors.dot(residuals, residuals);
  }
}
