package org.undertone.arrays.internal;

import java.util.List;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.arrays.internal.shot.Gather;
import org.undertone.arrays.internal.shot.PhaseShift;
import org.undertone.core.InputException;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;

/** {@code undertone masw}. */
public final class MaswOperation extends ShotOperation {
  private static final int FEWEST_TRACES = 6;

  public MaswOperation() {
    super("MASW");
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        FREQUENCIES, Picking.VELOCITIES, Picking.WAVELENGTHS, Spread.SPACING, Spread.SOURCE);
  }

  /**
   * Waves run one way, so they may be nearly as short as the spacing. Longer ones than this are
   * near-field.
   */
  @Override
  Range resolved(Gather shot) {
    return new Range(
        1.25 * shot.spacing(), Math.min(shot.length(), shot.offset(0) + shot.length() / 2) * 0.75);
  }

  @Override
  List<Pick> pick(List<Gather> shots, Image blank, RunContext context) {
    if (shots.stream().anyMatch(shot -> shot.size() < FEWEST_TRACES)) {
      throw new InputException(
          "MASW needs at least "
              + FEWEST_TRACES
              + " live traces in each shot. For fewer, use sasw.");
    }
    return PhaseShift.pick(shots, blank, context.workers());
  }
}
