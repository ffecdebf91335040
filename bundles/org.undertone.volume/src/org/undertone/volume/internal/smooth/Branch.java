package org.undertone.volume.internal.smooth;

import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Predictor;

/**
 * The measured velocities of one mode, with the solver that predicts them. The arrays are not
 * copied.
 *
 * @param mode 0 is the fundamental
 * @param frequencies in Hz, in rising order
 * @param velocities in m/s, all positive, as are their {@code sigmas}
 */
public record Branch(
    boolean isLove,
    int mode,
    boolean isGroup,
    double[] frequencies,
    double[] velocities,
    double[] sigmas,
    Predictor<LayerStack> predictor) {

  int size() {
    return frequencies.length;
  }

  /**
   * The phase velocities. Group velocities give them by k = integral of dw / U, but for a constant.
   *
   * @param groupOverPhase U / c at the lowest frequency, which fixes that constant
   */
  double[] phases(double groupOverPhase) {
    if (!isGroup) {
      return velocities;
    }
    double[] phases = new double[size()];
    double cyclesPerMetre = frequencies[0] * groupOverPhase / velocities[0];
    for (int i = 0; i < phases.length; i++) {
      if (i > 0) {
        cyclesPerMetre +=
            (frequencies[i] - frequencies[i - 1]) * (1 / velocities[i] + 1 / velocities[i - 1]) / 2;
      }
      phases[i] = frequencies[i] / cyclesPerMetre;
    }
    return phases;
  }
}
