package org.undertone.tomography.internal.inverse;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.undertone.core.rays.Medium;
import org.undertone.tomography.internal.linear.Kernel;
import org.undertone.tomography.internal.linear.Spectrum;

/**
 * The linear problem that a solution solves: z minimises |A z - b|² + damping² |z|², within the
 * first modes of A. Each row is a pick's time, multiplied by its weight.
 *
 * @param noise the typical standard error of an element of b
 * @param modes how many of the singular vectors take part; 0 if the method has no such description
 * @param spectrum all of it, if the method needed that
 * @param slopes for each cell, the change of ln slowness per unit of S z
 * @param invert the same method, from any b to its z
 * @param medium the medium of any z
 */
public record Linearisation(
    Kernel kernel,
    double[] weights,
    double[] b,
    double[] z,
    double noise,
    double damping,
    int modes,
    Optional<Spectrum> spectrum,
    double[] slopes,
    UnaryOperator<double[]> invert,
    Function<double[], Medium> medium) {}
