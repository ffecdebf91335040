package org.undertone.inversion.internal.layers;

import org.undertone.core.setting.Range;

/**
 * What holds between the layers of a model.
 *
 * @param halfSpaceFastest no layer has a higher Vs than the half-space
 * @param poisson the range for layers whose bounds give none
 */
public record Constraints(
    boolean vsIncreases, boolean vpIncreases, boolean halfSpaceFastest, Range poisson) {}
