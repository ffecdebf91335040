package org.undertone.inversion.internal.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.undertone.core.inverse.Candidate;
import org.undertone.inversion.internal.search.Region.Face;
import org.undertone.numerics.Workers;

/**
 * A Metropolis-Hastings chain on exp(-misfit / 2). With g and H the gradient and Gauss-Newton
 * curvature where it stands, and D a damping, it proposes
 *
 * <pre>(H + D) step = -g + noise of covariance H + 2 D.</pre>
 *
 * That leaves a Gaussian unchanged whatever D is. What the data fix tightly is drawn afresh at each
 * step, and the rest moves as far as the bends of the valley allow.
 */
public final class Chain {
  private static final double WANTED_ACCEPTANCE = 0.4;

  /** Within about this distance of a face, steps towards and away from it shrink. */
  private static final double FACE_RANGE = 0.25;

  private static final double LEAST_SLACK = 0.01;
  private static final int SCATTER_STEPS = 10;

  /** The proposal from one point: factors of H + D and of H + 2 D. */
  private record Proposal(
      Quadratic from, CholeskyDecomposition drift, CholeskyDecomposition noise) {
    double[] draw(SplittableRandom random) {
      double[] normal =
          DoubleStream.generate(random::nextGaussian).limit(from.gradient().length).toArray();
      RealVector push =
          new ArrayRealVector(noise.getL().operate(normal))
              .subtract(new ArrayRealVector(from.gradient()));
      return drift
          .getSolver()
          .solve(push)
          .add(new ArrayRealVector(from.centre().point()))
          .toArray();
    }

    double logDensity(double[] to) {
      RealVector step =
          new ArrayRealVector(to).subtract(new ArrayRealVector(from.centre().point()));
      RealVector drawn =
          drift
              .getL()
              .operate(drift.getLT().operate(step))
              .add(new ArrayRealVector(from.gradient()));
      return Quadratic.logDeterminant(drift)
          - (Quadratic.logDeterminant(noise) + drawn.dotProduct(noise.getSolver().solve(drawn)))
              / 2;
    }
  }

  private final Landscape landscape;
  private final SplittableRandom random;
  private Quadratic here;
  private double damping = 50;

  /** Starts strictly inside the region. */
  Chain(Landscape landscape, double[] start, SplittableRandom random) {
    this.landscape = landscape;
    this.random = random;
    here = Quadratic.at(start, landscape.linearised().apply(start));
  }

  /**
   * A chain that starts at the best fit to data and priors with fresh noise added, between faces of
   * random weight (randomised maximum likelihood). For a linear problem far from the faces that is
   * an exact draw, and otherwise nearly one, so such chains are spread over the whole valley from
   * their first step.
   */
  public static Chain scattered(
      Landscape landscape, Candidate mode, SplittableRandom random, Workers workers) {
    double[] noise =
        DoubleStream.generate(random::nextGaussian).limit(mode.residuals().length).toArray();
    var descent = new BarrierDescent(landscape.shifted(noise), mode.point());
    descent.weigh(() -> 0.05 + random.nextExponential());
    descent.descend(SCATTER_STEPS, 0.1, workers);
    return new Chain(landscape, descent.current().point(), random);
  }

  public Candidate current() {
    return here.centre();
  }

  /** Takes a step and adapts the damping. Such steps are not draws from the distribution. */
  public void tune() {
    damping = Math.max(1e-3, Math.min(1e9, damping * Math.exp(0.5 * (WANTED_ACCEPTANCE - step()))));
  }

  /** Takes a step, and returns the probability with which its proposal was to be accepted. */
  public double step() {
    // A damping that varies lets the chain out of narrows for which it was not tuned.
    double strength = damping * Math.exp(random.nextGaussian());
    Optional<Proposal> forward = proposal(here, strength);
    Optional<Proposal> back =
        forward
            .map(proposal -> proposal.draw(random))
            .filter(landscape.region()::contains)
            .flatMap(x -> proposal(Quadratic.at(x, landscape.linearised().apply(x)), strength));
    if (back.isEmpty()) {
      return 0;
    }
    Candidate tried = back.get().from.centre();
    double logRatio =
        (current().misfit() - tried.misfit()) / 2
            + back.get().logDensity(current().point())
            - forward.orElseThrow().logDensity(tried.point());
    double probability = Double.isNaN(logRatio) ? 0 : Math.min(1, Math.exp(logRatio));
    if (random.nextDouble() < probability) {
      here = back.get().from;
    }
    return probability;
  }

  private Optional<Proposal> proposal(Quadratic from, double strength) {
    double[] x = from.centre().point();
    double[][] shape = new double[x.length][x.length];
    for (int j = 0; j < x.length; j++) {
      shape[j][j] = 1;
    }
    for (Face face : landscape.region().faces()) {
      face.addSquare(Math.pow(FACE_RANGE / (face.slack(x) + LEAST_SLACK), 2), shape);
    }
    return from.factor(strength, shape)
        .flatMap(
            drift ->
                from.factor(2 * strength, shape).map(noise -> new Proposal(from, drift, noise)));
  }
}
