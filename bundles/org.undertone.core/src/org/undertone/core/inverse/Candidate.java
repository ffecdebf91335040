package org.undertone.core.inverse;

import java.util.Comparator;

/** A point of a {@link Problem} that has been tried. Immutable. */
public final class Candidate {
  public static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::misfit);

  private final double[] point;
  private final double[] residuals;
  private final double misfit;

  public Candidate(double[] point, double[] residuals) {
    this.point = point.clone();
    this.residuals = residuals.clone();
    double sum = 0;
    for (double residual : residuals) {
      sum += residual * residual;
    }
    misfit = sum;
  }

  /** A copy, which the caller may change. */
  public double[] point() {
    return point.clone();
  }

  public double[] residuals() {
    return residuals.clone();
  }

  /** The sum of the squared residuals. */
  public double misfit() {
    return misfit;
  }

  /** This one, unless the other has a lower misfit. */
  public Candidate orBetter(Candidate other) {
    return other.misfit < misfit ? other : this;
  }
}
