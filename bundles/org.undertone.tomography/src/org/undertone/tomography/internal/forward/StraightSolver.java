package org.undertone.tomography.internal.forward;

import java.util.Optional;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.Ray;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Settings;

/** Straight rays through uniform cells. */
public class StraightSolver implements TraveltimeSolver {
  /** Straight rays through an interpolated medium. */
  public static final class Smooth extends StraightSolver {
    @Override
    public boolean interpolates() {
      return true;
    }
  }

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
