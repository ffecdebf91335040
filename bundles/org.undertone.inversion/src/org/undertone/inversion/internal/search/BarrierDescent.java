package org.undertone.inversion.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.undertone.core.inverse.Candidate;
import org.undertone.inversion.internal.search.Region.Face;
import org.undertone.numerics.Workers;

/**
 * Damped Gauss-Newton steps on half the misfit less the weighted logarithm of the distance to each
 * face. It never leaves the region's interior.
 */
public final class BarrierDescent {
  private static final int TRIES_PER_STEP = 6;

  /** No step covers more of the way to a face than this. */
  private static final double MOST_REACH = 0.9;

  private final Landscape landscape;
  private final List<Face> faces;
  private final double[] weights;
  private Candidate current;
  private double damping = 3;

  /** Starts strictly inside the region, with every face's weight at 1. */
  public BarrierDescent(Landscape landscape, double[] start) {
    this.landscape = landscape;
    faces = landscape.region().faces();
    weights = new double[faces.size()];
    Arrays.fill(weights, 1);
    current = new Candidate(start, landscape.residuals().apply(start));
  }

  public Candidate current() {
    return current;
  }

  /** Gives each face in turn a new weight. */
  void weigh(DoubleSupplier weight) {
    Arrays.setAll(weights, face -> weight.getAsDouble());
  }

  /** Takes up to so many steps, until two in a row gain less than the tolerance. */
  public void descend(int steps, double tolerance, Workers workers) {
    for (int step = 0, idle = 0; step < steps && idle < 2; step++) {
      workers.checkCancelled();
      double before = objective(current);
      step();
      idle = before - objective(current) < tolerance ? idle + 1 : 0;
    }
  }

  /**
   * The logarithm of the integral of exp(-misfit / 2) over the region, by Laplace's method, up to a
   * term that depends on the dimension alone. At its usual weight the barrier keeps the point as
   * far from a face as a typical draw, and its curvature stands for the width there, so the method
   * holds where the least misfit is on a face too.
   */
  public double logVolume() {
    double[] x = current.point();
    return Quadratic.at(x, landscape.linearised().apply(x))
        .factor(1, barrierCurvature(x, 1e-9))
        .map(factors -> -(current.misfit() + Quadratic.logDeterminant(factors)) / 2)
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private void step() {
    double[] x = current.point();
    Quadratic here = Quadratic.at(x, landscape.linearised().apply(x));
    double[] gradient = here.gradient().clone();
    for (int f = 0; f < weights.length; f++) {
      faces.get(f).addNormal(weights[f] / faces.get(f).slack(x), gradient);
    }
    RealVector downhill = new ArrayRealVector(gradient).mapMultiply(-1);
    for (int tries = 0; tries < TRIES_PER_STEP; tries++) {
      Optional<Candidate> better =
          here.factor(1, barrierCurvature(x, damping))
              .map(factors -> factors.getSolver().solve(downhill))
              .map(step -> advance(x, step))
              .filter(landscape.region()::contains)
              .map(next -> new Candidate(next, landscape.residuals().apply(next)))
              .filter(tried -> objective(tried) < objective(current));
      damping = better.isPresent() ? damping / 4 : Math.max(8 * damping, current.misfit() / 50);
      if (better.isPresent()) {
        current = better.get();
        return;
      }
    }
  }

  private double[] advance(double[] x, RealVector step) {
    double share = Math.min(1, MOST_REACH * landscape.region().reach(x, step.toArray()));
    return new ArrayRealVector(x).combineToSelf(1, share, step).toArray();
  }

  private double[][] barrierCurvature(double[] x, double diagonal) {
    double[][] matrix = new double[x.length][x.length];
    for (int j = 0; j < x.length; j++) {
      matrix[j][j] = diagonal;
    }
    for (int f = 0; f < weights.length; f++) {
      double slack = faces.get(f).slack(x);
      faces.get(f).addSquare(weights[f] / (slack * slack), matrix);
    }
    return matrix;
  }

  private double objective(Candidate candidate) {
    double[] x = candidate.point();
    return candidate.misfit() / 2
        - IntStream.range(0, weights.length)
            .mapToDouble(f -> weights[f] * Math.log(faces.get(f).slack(x)))
            .sum();
  }
}
