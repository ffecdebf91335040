package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;

/**
 * Finds the Rayleigh modes that counting misses. The count at a slowness is of forward modes less
 * backward ones, so a pair of them can hide between two samples; a {@link Contour} divides the axis
 * into stretches whose modes all travel the same way. It belongs to one thread.
 */
final class BackwardCheck {
  private static final ThreadLocal<BackwardCheck> OWN = ThreadLocal.withInitial(BackwardCheck::new);
  private static final Rule RULE = Rule.SPARSE;

  private final Sweep sweep = new Sweep(Motion.P_SV, false);
  private final Nodes nodes = new Nodes(RULE, sweep.slowness, sweep.omega);

  private BackwardCheck() {}

  /** Adds the samples that part forward from backward modes, and says whether there were any. */
  static boolean separate(Medium medium, List<ModeSamples> frequencies) {
    BackwardCheck check = OWN.get();
    // What the short contours find depends on the batch, so they only say whether to look.
    if (!check.revealsModes(medium, frequencies)) {
      return false;
    }
    List<Contour> contours = check.follow(medium, frequencies, false);
    for (int i = 0; i < contours.size(); i++) {
      frequencies.get(i).addIfRevealing(contours.get(i).joints());
    }
    return true;
  }

  private boolean revealsModes(Medium medium, List<ModeSamples> frequencies) {
    List<ModeSamples> falling = new ArrayList<>(frequencies);
    falling.sort(Comparator.comparingDouble(samples -> -samples.omega));
    List<Contour> contours = follow(medium, falling, true);
    for (int i = 0; i < contours.size(); i++) {
      if (falling.get(i).wouldReveal(contours.get(i).joints())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Settles a contour at each frequency, from its fastest sample to beyond its slowest mode.
   *
   * @param chained for falling frequencies: a wavenumber that no mode reaches at one frequency is
   *     reached at no lower one, so each contour may end where the one before it found its first
   */
  private List<Contour> follow(Medium medium, List<ModeSamples> frequencies, boolean chained) {
    var wanted = new Contour.Wanted();
    List<Contour> contours = new ArrayList<>(frequencies.size());
    double unreachedWavenumber = Double.POSITIVE_INFINITY;
    for (ModeSamples samples : frequencies) {
      AxisPoint end = samples.beforeFirstMode();
      double unreached = Math.min(medium.ceiling, unreachedWavenumber / samples.omega);
      if (chained) {
        unreachedWavenumber = samples.omega * end.slowness;
      }
      if (unreached > end.slowness) {
        end = new AxisPoint(samples.omega, unreached);
        wanted.points().add(end);
      }
      contours.add(new Contour(medium, samples.fastest(), end, RULE, wanted));
    }
    Contour.settle(medium, contours, wanted, segments -> sample(medium, segments));
    return contours;
  }

  private void sample(Medium medium, List<Segment> segments) {
    nodes.forEachBlock(
        medium,
        segments,
        (first, count, lanes) -> {
          sweep.run(medium, lanes);
          for (int i = 0; i < count; i++) {
            segments.get(first + i).follow(sweep, i * RULE.nodes.length, RULE.nodes.length);
          }
        });
  }
}
