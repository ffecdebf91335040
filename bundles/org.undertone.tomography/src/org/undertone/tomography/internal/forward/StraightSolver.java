package org.undertone.tomography.internal.forward;

import java.util.Optional;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Ray;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Settings;

/** Straight rays through uniform cells. */
public final class StraightSolver implements TraveltimeSolver {
  @Override
  public boolean interpolates() {
    return false;
  }

  @Override
  public boolean allowsAnisotropy() {
    return true;
  }

  @Override
  public Tracer tracer(Medium medium, Settings settings) {
    return (source, receivers) ->
        receivers.stream().map(receiver -> Optional.of(Ray.straight(source, receiver))).toList();
  }
}
