package org.undertone.traveltime.internal.well;

/**
 * A regularised solution.
 *
 * @param residualNorm of the weighted times
 * @param modelNorm the size of what the regularisation penalises
 * @param freedom the number of parameters that it spends, in effect
 * @param strength the weight of the penalty, or the number of singular values that are kept
 */
public record Trial(
    double[] slowness, double residualNorm, double modelNorm, double freedom, double strength) {}
