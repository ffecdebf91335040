package org.undertone.volume.internal.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Vectors;
import org.undertone.volume.internal.smooth.DixKernel.Background;

/** A Vs profile straight from the curves, by a linear inversion for Vs^2 (Haney and Tsai 2015). */
final class DixStart {
  /** Phase velocity over the Vs at the depth that it senses (Xia et al. 1999). */
  private static final double PHASE_OVER_VS = 0.88;

  /** Correlation lengths, in median thicknesses. */
  private static final double[] LENGTHS = Spacing.logarithmic(10, 1000, 4);

  /** Prior standard deviations, in mean errors of the squared velocity. */
  private static final double[] SIGMAS = Spacing.logarithmic(1, 20, 6);

  private static final double LEAST_CHI2 = 1;
  private static final double GREATEST_CHI2 = 5;

  /** The width in ln depth over which the prior averages the points, to calm their noise. */
  private static final double PRIOR_WIDTH = 0.3;

  /**
   * The steepest power of depth by which the prior is carried beyond the depths that are sensed. A
   * steeper one would add travel time near the surface that nothing supports.
   */
  private static final double STEEPEST_POWER = 0.15;

  private record Trial(double[] squares, double chi2) {
    /** The factor by which chi2 lies outside its window; 1 within it. */
    double excess() {
      return Math.max(1, Math.max(chi2 / GREATEST_CHI2, LEAST_CHI2 / chi2));
    }
  }

  private final List<Branch> branches;
  private final ThinLayers layers;
  private final double groupOverPhase;

  /**
   * Uses the lowest mode among the curves.
   *
   * @param groupOverPhase see {@link Branch#phases}
   */
  DixStart(List<Branch> all, ThinLayers layers, double groupOverPhase) {
    int lowest = all.stream().mapToInt(Branch::mode).min().orElseThrow();
    branches = all.stream().filter(branch -> branch.mode() == lowest).toList();
    this.layers = layers;
    this.groupOverPhase = groupOverPhase;
  }

  /** Each phase velocity over 0.88, at a depth of so many of its wavelengths. */
  double[] prior(double wavelengths) {
    List<double[]> points = new ArrayList<>();
    var trend = new SimpleRegression();
    for (Branch branch : branches) {
      double[] depths = ThinLayers.sensingDepths(branch, groupOverPhase);
      double[] phases = branch.phases(groupOverPhase);
      for (int i = 0; i < depths.length; i++) {
        double[] point = {
          Math.log(depths[i] * wavelengths / ThinLayers.SENSED_WAVELENGTHS),
          Math.log(phases[i] / PHASE_OVER_VS)
        };
        points.add(point);
        trend.addData(point[0], point[1]);
      }
    }
    var sensed = points.stream().mapToDouble(point -> point[0]).summaryStatistics();
    double power = trend.getSlope() > 0 ? Math.min(STEEPEST_POWER, trend.getSlope()) : 0;
    return Vectors.map(
        layers.middles,
        depth -> {
          double at = Math.max(sensed.getMin(), Math.min(sensed.getMax(), Math.log(depth)));
          double sum = 0;
          double weights = 0;
          for (double[] point : points) {
            double distance = (point[0] - at) / PRIOR_WIDTH;
            double weight = 1 / (1 + distance * distance * distance * distance);
            sum += weight * point[1];
            weights += weight;
          }
          return Math.exp(sum / weights + power * (Math.log(depth) - at));
        });
  }

  /**
   * The mean of the positive models whose chi2 is within the window, or else the one nearest to it.
   * Higher modes have no kernel, so they give the prior.
   */
  double[] solve(Background background, double poisson) {
    double[] prior = Vectors.map(prior(ThinLayers.SENSED_WAVELENGTHS), vs -> vs * vs);
    List<Trial> trials = branches.get(0).mode() == 0 ? scan(prior, background, poisson) : List.of();
    double least = trials.stream().mapToDouble(Trial::excess).min().orElse(1);
    List<Trial> best = trials.stream().filter(trial -> trial.excess() == least).toList();
    double[] mean = best.isEmpty() ? prior : new double[prior.length];
    for (Trial trial : best) {
      mean = Vectors.plus(mean, 1.0 / best.size(), trial.squares);
    }
    return Vectors.map(mean, Math::sqrt);
  }

  private List<Trial> scan(double[] prior, Background background, double poisson) {
    int count = branches.stream().mapToInt(Branch::size).sum();
    double[][] rows = new double[count][];
    double[] data = new double[count];
    double meanError = 0;
    int row = 0;
    for (Branch branch : branches) {
      DixKernel kernel = DixKernel.of(branch.isLove(), background, poisson);
      double[] phases = branch.phases(groupOverPhase);
      for (int i = 0; i < branch.size(); i++) {
        double velocity = branch.velocities()[i];
        double error = 2 * velocity * branch.sigmas()[i];
        double wavenumber = 2 * Math.PI * branch.frequencies()[i] / phases[i];
        rows[row] =
            Vectors.map(
                kernel.weights(wavenumber, layers.tops, branch.isGroup()),
                weight -> weight / error);
        data[row] = velocity * velocity / error - Vectors.dot(rows[row], prior);
        meanError += error / count;
        row++;
      }
    }
    double thickness = Vectors.median(layers.thicknesses());
    List<Trial> trials = new ArrayList<>();
    for (double length : LENGTHS) {
      var problem =
          new LinearProblem(
              rows, new Correlation(layers.middles, depth -> depth / (length * thickness)));
      for (double sigma : SIGMAS) {
        double[] change = problem.estimate(data, sigma * meanError);
        double[] squares = Vectors.plus(prior, 1, change);
        if (Arrays.stream(squares).allMatch(square -> square > 0)) {
          trials.add(new Trial(squares, problem.misfit(change, data) / count));
        }
      }
    }
    return trials;
  }
}
