package org.undertone.tomography.internal.inverse;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.numerics.Vectors;

/** The standard errors of the picks, in seconds, and which picks are set aside. Immutable. */
public final class Errors {
  /** Estimated errors are at least this fraction of a typical time: the solvers' own accuracy. */
  private static final double LEAST = 2e-4;

  /** An outlier misses by so many standard deviations, and by this fraction of its time. */
  private static final double OUTLYING = 4.5;

  private static final double OUTLYING_FRACTION = 0.005;

  /** What is known of the errors. */
  private enum Knowledge {
    STATED,
    /** In proportion to each other. */
    RELATIVE,
    NONE
  }

  private final double[] times;
  private final Knowledge knowledge;
  private final double[] sigmas;
  private final double[] trust;
  private final boolean[] outliers;

  private Errors(
      double[] times, Knowledge knowledge, double[] sigmas, double[] trust, boolean[] outliers) {
    this.times = times;
    this.knowledge = knowledge;
    this.sigmas = sigmas;
    this.trust = trust;
    this.outliers = outliers;
  }

  /** Each pick's error is divided by its trust, from 0 to 1. */
  public static Errors stated(double[] times, double[] sigmas, double[] trust) {
    return new Errors(times, Knowledge.STATED, sigmas, trust, new boolean[times.length]);
  }

  /** Errors in given proportions, whose size is to be estimated. */
  public static Errors relative(double[] times, double[] proportions, double[] trust) {
    return new Errors(
        times, Knowledge.RELATIVE, least(times, proportions), trust, new boolean[times.length]);
  }

  /** Errors that are to be estimated, along with how they grow with the time. */
  public static Errors unknown(double[] times, double[] trust) {
    return new Errors(times, Knowledge.NONE, growing(times, 0), trust, new boolean[times.length]);
  }

  /** Estimates are multiples of these, and at least 1. */
  private static double[] least(double[] times, double[] proportions) {
    return Vectors.scaled(proportions, LEAST * Vectors.norm(times) / Vectors.norm(proportions));
  }

  /** With a share of the variance that grows as the square of the time. */
  private static double[] growing(double[] times, double share) {
    double meanSquare = Vectors.dot(times, times) / times.length;
    return least(
        times,
        Vectors.of(
            times.length, i -> Math.sqrt(1 - share + share * times[i] * times[i] / meanSquare)));
  }

  public boolean areStated() {
    return knowledge == Knowledge.STATED;
  }

  /** One over each error; 0 for a pick that is set aside or has no prediction. */
  public double[] weights(double[] predicted) {
    return Vectors.of(
        times.length, i -> outliers[i] || Double.isNaN(predicted[i]) ? 0 : trust[i] / sigmas[i]);
  }

  /** Observed less predicted times, so weighted. */
  public double[] residuals(double[] predicted, double[] weights) {
    return Vectors.of(
        times.length, i -> Double.isNaN(predicted[i]) ? 0 : weights[i] * (times[i] - predicted[i]));
  }

  /** The mean square of the residuals over their errors, of the picks that count. */
  public double chi2(double[] predicted) {
    double[] weights = weights(predicted);
    double[] residuals = residuals(predicted, weights);
    return Vectors.dot(residuals, residuals) / Arrays.stream(weights).filter(w -> w > 0).count();
  }

  /** The root mean square of their residuals, in seconds. */
  public double rms(double[] predicted) {
    double[] weights = weights(predicted);
    double[] counted = Vectors.of(weights.length, i -> Math.signum(weights[i]));
    return Vectors.norm(residuals(predicted, counted)) / Vectors.norm(counted);
  }

  /** The chi2 of every pick that has a prediction, with none distrusted. */
  public double chi2OfAll(double[] predicted) {
    return stated(times, sigmas, Vectors.of(times.length, i -> 1)).chi2(predicted);
  }

  public long outlierCount() {
    return IntStream.range(0, times.length).filter(i -> outliers[i] && trust[i] > 0).count();
  }

  /** What the residuals of a good fit suggest instead; empty if they suggest no change. */
  Optional<Errors> revised(double[] predicted, boolean dropOutliers) {
    double[] next = knowledge == Knowledge.NONE ? likeliestGrowth(predicted) : sigmas;
    double[] misses = Vectors.of(times.length, i -> Math.abs(times[i] - predicted[i]));
    double[] sizes = Vectors.of(times.length, i -> misses[i] * trust[i] / next[i]);
    double spread =
        Math.max(1, Vectors.robustRms(Arrays.stream(sizes).filter(s -> s > 0).toArray()));
    boolean[] outlying = new boolean[times.length];
    for (int i = 0; i < times.length && dropOutliers; i++) {
      outlying[i] = sizes[i] > OUTLYING * spread && misses[i] > OUTLYING_FRACTION * times[i];
    }
    return Arrays.equals(next, sigmas) && Arrays.equals(outlying, outliers)
        ? Optional.empty()
        : Optional.of(new Errors(times, knowledge, next, trust, outlying));
  }

  private double[] likeliestGrowth(double[] predicted) {
    double[] best = sigmas;
    // Only a clear gain changes the errors.
    double least = surprise(sigmas, predicted) - 5;
    for (double share : new double[] {0, 0.5, 0.8, 0.95}) {
      double[] trial = growing(times, share);
      if (surprise(trial, predicted) < least) {
        least = surprise(trial, predicted);
        best = trial;
      }
    }
    return best;
  }

  /** Minus the log-likelihood at the best scale, for Laplace errors, which outliers upset less. */
  private double surprise(double[] trial, double[] predicted) {
    double[] weights = weights(predicted);
    double sizes = 0;
    double logs = 0;
    int count = 0;
    for (int i = 0; i < times.length; i++) {
      if (weights[i] > 0) {
        sizes += Math.abs(times[i] - predicted[i]) * trust[i] / trial[i];
        logs += Math.log(trial[i]);
        count++;
      }
    }
    return count * Math.log(sizes) + logs;
  }
}
