package org.undertone.traveltime.internal.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.undertone.numerics.Vectors;

/**
 * Chooses which of many candidate terms to add to some that are always there, by the evidence of a
 * linear model whose noise is white and of unknown size. Each term is scaled to its likely size.
 */
final class Selection {
  /** The search ends after so many additions that brought no better score. */
  private static final int PATIENCE = 2;

  /** A score worse by this much has a fiftieth of the weight. */
  private static final double UNLIKELY = 8;

  /**
   * Some terms and their least-squares fit.
   *
   * @param score minus twice the logarithm of the posterior probability, but for a constant
   */
  record Fit(List<Integer> terms, double[] coefficients, double variance, double score) {}

  private final double[][] columns;
  private final double[][] gram;
  private final double[] products;
  private final double[] squares;
  private final double total;
  private final int always;
  private final int count;
  private final double leastVariance;

  /**
   * The first {@code always} columns are always there.
   *
   * @param count the number of data, which the vectors may hold in a longer form
   */
  Selection(double[][] columns, int always, double[] data, int count, double leastVariance) {
    this.columns = columns;
    this.always = always;
    this.count = count;
    this.leastVariance = leastVariance;
    gram = new double[columns.length][];
    products = Dense.products(columns, data);
    squares = Arrays.stream(columns).mapToDouble(column -> Vectors.dot(column, column)).toArray();
    total = Vectors.dot(data, data);
  }

  /**
   * What some terms leave of the data and of every column: a Cholesky factorisation in progress.
   */
  private final class Remainder {
    private final List<Integer> terms;
    private final double[][] rows;
    private final double[] parts;
    private final double[] lengths = squares.clone();
    private final double[] pulls = products.clone();

    Remainder(List<Integer> terms) {
      this.terms = terms;
      rows = new double[terms.size()][];
      parts = new double[terms.size()];
      for (int k = 0; k < rows.length; k++) {
        int term = terms.get(k);
        if (gram[term] == null) {
          gram[term] = Dense.products(columns, columns[term]);
        }
        double[] row = gram[term].clone();
        for (int before = 0; before < k; before++) {
          double overlap = rows[before][term];
          for (int j = 0; j < row.length; j++) {
            row[j] -= overlap * rows[before][j];
          }
        }
        double pivot = Math.sqrt(Math.max(row[term], 1e-14 * squares[term]));
        parts[k] = pulls[term] / pivot;
        for (int j = 0; j < row.length; j++) {
          row[j] /= pivot;
          lengths[j] -= row[j] * row[j];
          pulls[j] -= row[j] * parts[k];
        }
        row[term] = pivot;
        rows[k] = row;
      }
    }

    /** The terms with the one that lowers the misfit most; as they are if none is independent. */
    List<Integer> extended() {
      int best = -1;
      double most = 0;
      for (int j = always; j < lengths.length; j++) {
        // Of equals, the earlier: so the last layer is preferred to an error in the last pick.
        if (lengths[j] > 1e-10 * squares[j]
            && pulls[j] * pulls[j] / lengths[j] > most * (1 + 1e-6)) {
          most = pulls[j] * pulls[j] / lengths[j];
          best = j;
        }
      }
      return best < 0 ? terms : Stream.concat(terms.stream(), Stream.of(best)).toList();
    }

    Fit fit() {
      int free = Math.max(1, count - terms.size());
      double variance = Math.max(leastVariance, (total - Vectors.dot(parts, parts)) / free);
      double score = free * (1 + Math.log(variance));
      double[] coefficients = parts.clone();
      for (int k = rows.length - 1; k >= 0; k--) {
        for (int later = k + 1; later < rows.length; later++) {
          coefficients[k] -= rows[k][terms.get(later)] * coefficients[later];
        }
        double pivot = rows[k][terms.get(k)];
        coefficients[k] /= pivot;
        score += Math.log(variance + pivot * pivot);
      }
      // Each number of terms is as likely as any other, and so is each choice of that many.
      int optional = terms.size() - always;
      score += 2 * CombinatoricsUtils.binomialCoefficientLog(columns.length - always, optional);
      return new Fit(terms, coefficients, variance, score);
    }
  }

  /** The best fit found with each number of optional terms, and the neighbours of the very best. */
  List<Fit> search(int mostTerms) {
    List<Integer> terms = IntStream.range(0, always).boxed().toList();
    List<Fit> fits = new ArrayList<>(List.of(new Remainder(terms).fit()));
    int best = 0;
    while (fits.size() <= Math.min(mostTerms, best + PATIENCE + best / 2)) {
      List<Integer> more = new Remainder(terms).extended();
      if (more.equals(terms)) {
        break;
      }
      terms = rearranged(more);
      fits.add(new Remainder(terms).fit());
      best = fits.get(fits.size() - 1).score < fits.get(best).score ? fits.size() - 1 : best;
    }
    fits.addAll(neighbours(fits.get(best)));
    return fits;
  }

  /**
   * The likely fits with one term moved a little, so that a mean shows a doubtful step as a ramp.
   */
  private List<Fit> neighbours(Fit best) {
    List<Fit> fits = new ArrayList<>();
    for (int k = always; k < best.terms.size(); k++) {
      for (int sense : new int[] {-1, 1}) {
        List<Integer> moved = new ArrayList<>(best.terms);
        int term = moved.get(k) + sense;
        while (term >= always && term < columns.length && !best.terms.contains(term)) {
          moved.set(k, term);
          Fit fit = new Remainder(List.copyOf(moved)).fit();
          if (!(Math.abs(fit.score - best.score) < UNLIKELY)) {
            break;
          }
          fits.add(fit);
          term += sense;
        }
      }
    }
    return fits;
  }

  /** Takes each term out in turn and puts the best back, since early ones were placed too soon. */
  private List<Integer> rearranged(List<Integer> start) {
    List<Integer> terms = start;
    int settled = 0;
    int optional = start.size() - always;
    for (int turn = 0; settled < optional - 1 && turn < 6 * optional; turn++) {
      List<Integer> others = new ArrayList<>(terms);
      Integer taken = others.remove(always);
      List<Integer> next = new Remainder(others).extended();
      if (next.size() < start.size()) {
        break;
      }
      settled = next.get(next.size() - 1).equals(taken) ? settled + 1 : 0;
      terms = next;
    }
    return terms;
  }
}
