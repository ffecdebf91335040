package org.undertone.volume.internal.smooth;

import java.util.Optional;
import org.undertone.volume.internal.smooth.DixKernel.Background;

/**
 * The choices of a smooth inversion. What is empty adapts to the curves.
 *
 * @param aboutStart whether the Dix-type start is also the mean of the prior
 * @param keepsVp whether Vp stays as in the start, instead of Poisson's ratio
 * @param density in kg/m3
 * @param correlationLength in m
 * @param priorSigma the prior standard deviation of ln Vs
 * @param goodChi2 the misfit per datum up to which a fit is good
 * @param mostSteps of one descent; 0 gives the start
 */
public record SmoothOptions(
    Optional<Background> background,
    boolean aboutStart,
    double poisson,
    boolean keepsVp,
    double density,
    int layersPerWavelength,
    Optional<Double> correlationLength,
    Optional<Double> priorSigma,
    double goodChi2,
    int mostSteps) {}
