package org.undertone.volume.internal.smooth;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The correlation exp(-|u_i - u_j|) between layers, where u is depth in correlation lengths. It is
 * that of a Markov chain, so its Cholesky factor L and the inverse of that are recursions.
 */
final class Correlation {
  /** Of each layer with the one above it; 0 for the first. */
  private final double[] links;

  /** The diagonal of L. */
  private final double[] innovations;

  Correlation(double[] depths, DoubleUnaryOperator inLengths) {
    links = new double[depths.length];
    innovations = new double[depths.length];
    for (int i = 1; i < links.length; i++) {
      links[i] =
          Math.exp(inLengths.applyAsDouble(depths[i - 1]) - inLengths.applyAsDouble(depths[i]));
    }
    Arrays.setAll(innovations, i -> Math.sqrt(1 - links[i] * links[i]));
  }

  /** L x. */
  double[] colour(double[] white) {
    double[] model = new double[links.length];
    double above = 0;
    for (int i = 0; i < model.length; i++) {
      above = links[i] * above + innovations[i] * white[i];
      model[i] = above;
    }
    return model;
  }

  /** The row vector times L. */
  double[] pullBack(double[] row) {
    double[] product = new double[links.length];
    double sum = 0;
    for (int i = links.length - 1; i >= 0; i--) {
      sum += row[i];
      product[i] = sum * innovations[i];
      sum *= links[i];
    }
    return product;
  }

  /** x' C^-1 x. */
  double squaredNorm(double[] model) {
    double sum = model[0] * model[0];
    for (int i = 1; i < links.length; i++) {
      double white = (model[i] - links[i] * model[i - 1]) / innovations[i];
      sum += white * white;
    }
    return sum;
  }
}
