package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.List;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;

/** Finds the slowest modes at many frequencies in step, by counting rather than by scanning. */
final class ModeSearch {
  /** Modes closer than this, relatively, are given the same slowness. */
  static final double RESOLUTION = 1e-12;

  /** For {@link #guess}: the parts of a period that gave the least work on random soils. */
  private static final double RAYLEIGH_PERIODS = 0.7;

  private static final double LOVE_PERIODS = 0.45;

  private final Medium medium;
  private final Motion motion;
  private final List<ModeSamples> frequencies = new ArrayList<>();

  /** Brackets the first {@code modes} modes at each angular frequency. */
  ModeSearch(Medium medium, Motion motion, double[] omegas, int modes) {
    this.medium = medium;
    this.motion = motion;
    List<AxisPoint> fresh = new ArrayList<>();
    for (double omega : omegas) {
      frequencies.add(new ModeSamples(medium, omega, modes, guess(omega), fresh));
    }
    isolate(fresh);
    // Love waves have no backward modes.
    if (motion == Motion.P_SV && BackwardCheck.separate(medium, frequencies)) {
      isolate(fresh);
    }
  }

  /**
   * The fundamental's slowness by a rule of thumb: the mean S slowness down to the depth that a
   * vertical wave reaches in some part of a period. A poor guess costs only time.
   */
  private double guess(double omega) {
    double time = (motion == Motion.SH ? LOVE_PERIODS : RAYLEIGH_PERIODS) * 2 * Math.PI / omega;
    double left = time;
    double depth = 0;
    for (int layer = 0; left > 0; layer++) {
      double vs = medium.stack.vs(layer);
      double spent =
          layer == medium.size() - 1 ? left : Math.min(left, medium.stack.thickness(layer) / vs);
      depth += spent * vs;
      left -= spent;
    }
    return time / depth;
  }

  /** A slowness between the last wanted mode and the next, or the cut-off if there is no next. */
  double limit(int frequency) {
    return frequencies.get(frequency).fastest().slowness;
  }

  /** The slownesses of the modes at each frequency, slowest first; absent modes are left out. */
  double[][] slownesses() {
    List<List<RootBracket>> brackets = frequencies.stream().map(ModeSamples::brackets).toList();
    List<RootBracket> open = new ArrayList<>();
    brackets.forEach(open::addAll);
    List<AxisPoint> trials = new ArrayList<>(open.size());
    for (open.removeIf(RootBracket::isClosed);
        !open.isEmpty();
        open.removeIf(RootBracket::isClosed)) {
      trials.clear();
      open.forEach(bracket -> trials.add(bracket.trial()));
      AxisPoint.evaluate(medium, motion, trials);
      for (int i = 0; i < open.size(); i++) {
        open.get(i).narrow(trials.get(i));
      }
    }
    double[][] slownesses = new double[brackets.size()][];
    for (int i = 0; i < slownesses.length; i++) {
      slownesses[i] = new double[brackets.get(i).size()];
      for (int mode = 0; mode < slownesses[i].length; mode++) {
        slownesses[i][mode] = brackets.get(i).get(mode).root();
      }
    }
    return slownesses;
  }

  private void isolate(List<AxisPoint> fresh) {
    do {
      AxisPoint.evaluate(medium, motion, fresh);
      fresh.clear();
      frequencies.forEach(samples -> samples.refine(fresh));
    } while (!fresh.isEmpty());
  }
}
