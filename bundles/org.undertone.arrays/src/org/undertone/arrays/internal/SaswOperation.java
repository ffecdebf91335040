package org.undertone.arrays.internal;

import java.util.List;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.arrays.internal.shot.Gather;
import org.undertone.arrays.internal.shot.PhaseDifferences;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;

/** {@code undertone sasw}. */
public final class SaswOperation extends ShotOperation {
  private static final Setting<Double> COHERENCE =
      new Setting<>(
          "coherence",
          "Least coherence",
          SettingTypes.number(0, 1),
          "0.8",
          "Phases that agree less, over shots, pairs and neighbouring frequencies, are masked.");

  public SaswOperation() {
    super("SASW");
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        FREQUENCIES,
        Picking.VELOCITIES,
        Picking.WAVELENGTHS,
        COHERENCE,
        Spread.SPACING,
        Spread.SOURCE);
  }

  /** Longer waves than the distance to the middle of the spread are near-field. */
  @Override
  Range resolved(Gather shot) {
    double middle = shot.offset(0) + shot.length() / 2;
    return shot.size() == 2
        ? new Range(shot.spacing() / 2, Math.min(3 * shot.length(), 2 * shot.offset(0)))
        : new Range(1.25 * shot.spacing(), 0.75 * middle);
  }

  @Override
  List<Pick> pick(List<Gather> shots, Image blank, RunContext context) {
    return PhaseDifferences.pick(shots, blank, context.get(COHERENCE), context.workers());
  }
}
