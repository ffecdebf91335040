package org.undertone.inversion.internal.posterior;

import java.util.List;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.inversion.internal.layers.Target;

/** Finds the depth below which the data say nothing. */
public final class Investigation {
  /** Ground that could be this much faster unnoticed is unknown. */
  private static final double FASTER = 1.5;

  /** A change is noticed if it moves the curves by two standard deviations in all. */
  private static final double NOTICED = 4;

  private static final double LEAST_DEPTH_M = 0.1;
  private static final int BISECTIONS = 6;

  private Investigation() {}

  /**
   * The depth in m below which a model's velocities could all be half as high again without the
   * targets showing it.
   */
  public static double depth(LayerStack stack, List<Target> targets) {
    double lowest =
        targets.stream()
            .mapToDouble(target -> target.points().getFrequenciesHz().get(0))
            .min()
            .orElseThrow();
    double wavelength = Math.max(stack.top(stack.size() - 1), stack.vs(stack.size() - 1) / lowest);
    double seen = LEAST_DEPTH_M;
    double unseen = 2 * seen;
    // Upwards from one wavelength. A perfectly elastic model echoes from any depth, but real ground
    // does not.
    for (double depth = wavelength; depth > LEAST_DEPTH_M; depth /= 2) {
      if (isNoticed(stack, depth, targets)) {
        seen = depth;
        unseen = Math.min(wavelength, 2 * depth);
        break;
      }
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(seen * unseen);
      if (isNoticed(stack, middle, targets)) {
        seen = middle;
      } else {
        unseen = middle;
      }
    }
    return seen;
  }

  private static boolean isNoticed(LayerStack stack, double depth, List<Target> targets) {
    LayerStack changed = stack.splitAt(depth);
    for (int i = stack.layerAt(depth) + changed.size() - stack.size(); i < changed.size(); i++) {
      changed =
          changed
              .with(LayerProperty.VP, i, FASTER * changed.vp(i))
              .with(LayerProperty.VS, i, FASTER * changed.vs(i));
    }
    LayerStack faster = changed;
    return targets.stream().mapToDouble(target -> target.distance(stack, faster)).sum() > NOTICED;
  }
}
