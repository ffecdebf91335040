package org.undertone.tomography.internal.inverse;

import java.util.List;
import java.util.OptionalDouble;
import org.undertone.numerics.rays.CellGrid;
import org.undertone.tomography.internal.linear.SmoothPrior;

/**
 * What a smooth model looks like.
 *
 * @param order 1 penalises gradients, and 2 curvature
 * @param flatnesses how many times longer than high features may be; in rising order; the data
 *     choose among these
 * @param ellipseVariation how much the anisotropy varies beside the slowness; empty if it is fixed
 */
public record Smoothing(double order, List<Double> flatnesses, OptionalDouble ellipseVariation) {
  SmoothPrior prior(CellGrid grid, double flatness) {
    var prior = new SmoothPrior(grid, order, flatness);
    return ellipseVariation.isPresent()
        ? prior.withFields(2, ellipseVariation.getAsDouble())
        : prior;
  }
}
