package org.undertone.volume.internal.smooth;

import java.util.Arrays;
import java.util.List;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.setting.Range;
import org.undertone.numerics.Vectors;
import org.undertone.volume.internal.smooth.Refinement.State;

/** A smooth profile, and its appraisal by the problem as it is linearised there. */
public final class SmoothResult {
  /** The data sense the ground below a depth if this change of its ln Vs would show in them. */
  private static final double NOTICED_CHANGE = 0.25;

  private final State state;
  private final double[] tops;
  private final double[] startVs;
  private final double priorSigma;
  private final int steps;
  private final boolean rough;
  private final Range sensed;
  private final double[][] weightedRows;
  private final double[][] kernel;
  private final double[][] resolution;

  /** Of ln Vs. */
  private final double[][] covariance;

  SmoothResult(
      List<Branch> branches,
      ThinLayers layers,
      double[] startVs,
      State state,
      Correlation correlation,
      double priorSigma,
      int steps,
      boolean rough) {
    this.rough = rough;
    this.state = state;
    this.startVs = startVs;
    this.priorSigma = priorSigma;
    this.steps = steps;
    tops = layers.tops;
    sensed = new Range(layers.leastSensed, layers.greatestSensed);
    kernel = new double[state.rows().length][];
    weightedRows = new double[kernel.length][];
    // Residuals beyond the stated errors show that those are too small.
    double widening = Math.sqrt(Math.max(1, state.chi2()));
    int row = 0;
    for (Branch branch : branches) {
      for (int i = 0; i < branch.size(); i++) {
        double scale = branch.sigmas()[i] / state.predicted()[row];
        boolean exists = Double.isFinite(scale);
        kernel[row] = Vectors.map(state.rows()[row], slope -> exists ? slope * scale : 0);
        weightedRows[row] = Vectors.map(state.rows()[row], slope -> exists ? slope / widening : 0);
        row++;
      }
    }
    var problem = new LinearProblem(weightedRows, correlation);
    resolution = problem.resolution(priorSigma);
    covariance = problem.covariance(resolution, priorSigma);
  }

  public LayerStack stack() {
    return state.stack();
  }

  /** In m/s. */
  public double[] startVs() {
    return startVs.clone();
  }

  /** For each point of each curve in turn; NaN where the profile has no such mode. */
  public double[] predicted() {
    return state.predicted().clone();
  }

  /** Per datum. */
  public double chi2() {
    return state.chi2();
  }

  public int steps() {
    return steps;
  }

  /** The prior standard deviation of ln Vs on which the appraisal rests. */
  public double priorSigma() {
    return priorSigma;
  }

  /** Whether it fits only by giving up its smoothness. */
  public boolean isRough() {
    return rough;
  }

  /** For each point, d ln(velocity) / d ln Vs of each layer. */
  public double[] kernel() {
    return Arrays.stream(kernel).flatMapToDouble(Arrays::stream).toArray();
  }

  /** The resolution matrix, row after row. */
  public double[] resolution() {
    return Arrays.stream(resolution).flatMapToDouble(Arrays::stream).toArray();
  }

  /** The posterior standard deviation of each layer's Vs, in m/s. */
  public double[] sigmas() {
    double[] sigmas = new double[tops.length];
    Arrays.setAll(sigmas, i -> stack().vs(i) * Math.sqrt(Math.max(0, covariance[i][i])));
    return sigmas;
  }

  /** That of the travel-time average of Vs to a depth in m. */
  public double averageSigma(double depth) {
    double average = stack().averageVs(depth);
    double[] shares = new double[tops.length];
    for (int i = 0; i < tops.length && tops[i] < depth; i++) {
      double bottom = i + 1 < tops.length ? Math.min(depth, tops[i + 1]) : depth;
      shares[i] = (bottom - tops[i]) / stack().vs(i) * average / depth;
    }
    double variance = 0;
    for (int i = 0; i < shares.length; i++) {
      variance += shares[i] * Vectors.dot(covariance[i], shares);
    }
    return average * Math.sqrt(Math.max(0, variance));
  }

  /**
   * The depth in m below which a change of Vs by a quarter would move all the data together by less
   * than one standard error. It is never beyond the greatest sensing depth, or short of the least.
   */
  public double resolvedDepth() {
    double[] shifts = new double[kernel.length];
    double below = 0;
    for (int layer = tops.length - 1; layer >= 0; layer--) {
      for (int i = 0; i < shifts.length; i++) {
        shifts[i] += NOTICED_CHANGE * Math.abs(weightedRows[i][layer]);
      }
      double shift = Vectors.norm(shifts);
      if (shift >= 1) {
        return sensed.clamp(tops[layer] + stack().thickness(layer) * (shift - 1) / (shift - below));
      }
      below = shift;
    }
    return sensed.min();
  }
}
