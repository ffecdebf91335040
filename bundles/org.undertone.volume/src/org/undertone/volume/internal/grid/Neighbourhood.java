package org.undertone.volume.internal.grid;

import java.util.List;
import org.undertone.core.earth.LayerStack;

/**
 * The profiles around a node, its own among them.
 *
 * @param weights one for each profile, which add up to 1
 */
record Neighbourhood(LayerStack own, List<LayerStack> profiles, double[] weights) {
  /** Their geometric mean in m/s at a depth in m. */
  double vsAt(double depth) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      LayerStack profile = profiles.get(i);
      sum += weights[i] * Math.log(profile.vs(profile.layerAt(depth)));
    }
    return Math.exp(sum);
  }
}
