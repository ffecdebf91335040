package org.undertone.core.inverse;

/**
 * Values and their derivatives. The arrays are not copied.
 *
 * @param jacobian a row for each value, with its derivative with respect to each parameter
 */
public record Linearisation(double[] values, double[][] jacobian) {}
