package org.undertone.core.rays;

import java.util.List;
import java.util.Optional;
import org.undertone.core.setting.Configurable;
import org.undertone.core.setting.Settings;

/**
 * A contribution to the {@code traveltimeSolvers} extension point. It only finds paths: Undertone
 * integrates the times and their derivatives along them, so every solver serves every inversion.
 */
public interface TraveltimeSolver extends Configurable {
  /** Finds rays in one medium. Several threads may call it at once. */
  @FunctionalInterface
  interface Tracer {
    /**
     * The ray of the first arrival at each receiver; empty where it finds none. Sources and
     * receivers may have been swapped, and may lie on the edge of the grid. What lies outside the
     * grid has the velocity of the nearest cell.
     */
    List<Optional<Ray>> trace(Place source, List<Place> receivers);
  }

  /**
   * Whether slowness is to be interpolated bilinearly between the centres of the cells. If not, it
   * is uniform in each cell.
   */
  boolean interpolates();

  /** Whether it may be given a medium that is not isotropic. */
  boolean allowsAnisotropy();

  /** Does the work that all sources share. */
  Tracer tracer(Medium medium, Settings settings);
}
