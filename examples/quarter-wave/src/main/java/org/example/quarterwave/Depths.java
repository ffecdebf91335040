package org.example.quarterwave;

import org.undertone.core.earth.LayerStack;

/** The physics, on plain values. */
final class Depths {
  private Depths() {}

  /** The depth in metres that a vertical S wave reaches in a time. */
  static double reached(LayerStack stack, double timeS) {
    int layer = 0;
    double left = timeS;
    while (layer < stack.size() - 1 && left > stack.thickness(layer) / stack.vs(layer)) {
      left -= stack.thickness(layer) / stack.vs(layer);
      layer++;
    }
    return stack.top(layer) + left * stack.vs(layer);
  }

  /** In kg/m3, from the surface down to a depth. */
  static double meanDensity(LayerStack stack, double depthM) {
    int last = stack.layerAt(depthM);
    double mass = stack.density(last) * (depthM - stack.top(last));
    for (int layer = 0; layer < last; layer++) {
      mass += stack.density(layer) * stack.thickness(layer);
    }
    return mass / depthM;
  }
}
