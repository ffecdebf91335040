package org.undertone.tomography.internal.inverse;

import java.util.List;
import java.util.Optional;
import org.undertone.core.rays.Medium;
import org.undertone.tomography.internal.linear.Tradeoff;

/**
 * What an inversion found.
 *
 * @param velocities of each cell, in m/s; unlike the medium's, they may be negative
 * @param traced the medium whose rays gave the predictions
 * @param predicted in seconds
 * @param noise the estimated errors over those of {@code errors}; 1 if they were stated
 * @param tradeoff of the last step, if the method is regularised by damping
 * @param history the root mean square of the residuals in seconds, at the start and after each step
 */
public record Solution(
    Medium medium,
    double[] velocities,
    Medium traced,
    double[] predicted,
    Errors errors,
    double noise,
    Linearisation linear,
    Optional<Tradeoff> tradeoff,
    List<Double> history,
    double flatness) {

  public double chi2() {
    return errors.chi2(predicted) / (noise * noise);
  }
}
