package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.undertone.layered.internal.wave.LayerFormulas.Motion;

/**
 * Finds the slowest modes at many frequencies in step, by counting rather than by scanning.
 *
 * <p>The count at a slowness is of forward modes less backward ones, so a pair of them could hide
 * between two samples. For Rayleigh waves a {@link Contour} therefore divides the axis into
 * stretches whose modes all travel the same way. Love waves have no backward modes.
 */
final class ModeSearch {
  private static final ThreadLocal<PhaseSampler> SAMPLER =
      ThreadLocal.withInitial(PhaseSampler::new);

  /** Modes closer than this, relatively, are given the same slowness. */
  static final double RESOLUTION = 1e-12;

  private static final Comparator<AxisPoint> SLOWEST_FIRST =
      (a, b) -> Double.compare(b.slowness, a.slowness);

  private final Medium medium;
  private final Motion motion;
  private final int modes;

  /** For each frequency its samples, slowest first; the last lies beyond every wanted mode. */
  private final List<List<AxisPoint>> samples = new ArrayList<>();

  /** Brackets the first {@code modes} modes at each angular frequency. */
  ModeSearch(Medium medium, Motion motion, double[] omegas, int modes) {
    this.medium = medium;
    this.motion = motion;
    this.modes = modes;
    List<AxisPoint> ends = new ArrayList<>();
    for (double omega : omegas) {
      var pair = List.of(new AxisPoint(omega, medium.ceiling), new AxisPoint(omega, medium.cutOff));
      samples.add(new ArrayList<>(pair));
      ends.addAll(pair);
    }
    AxisPoint.evaluate(medium, motion, ends);
    isolate();
    if (motion == Motion.P_SV && separateBackwardModes()) {
      isolate();
    }
  }

  /** A slowness between the last wanted mode and the next, or the cut-off if there is no next. */
  double limit(int frequency) {
    List<AxisPoint> points = samples.get(frequency);
    return points.get(points.size() - 1).slowness;
  }

  /** The slownesses of the modes at each frequency, slowest first; absent modes are left out. */
  double[][] slownesses() {
    List<List<RootBracket>> brackets = new ArrayList<>();
    for (List<AxisPoint> points : samples) {
      List<RootBracket> found = new ArrayList<>();
      for (int i = 1; i < points.size(); i++) {
        for (int k = modesBefore(points, i); k > 0 && found.size() < modes; k--) {
          found.add(new RootBracket(points.get(i - 1), points.get(i)));
        }
      }
      brackets.add(found);
    }
    List<RootBracket> open = new ArrayList<>();
    brackets.forEach(open::addAll);
    List<AxisPoint> trials = new ArrayList<>();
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

  /** The modes between a sample and the one before it. */
  private static int modesBefore(List<AxisPoint> points, int index) {
    return Math.abs(points.get(index).count - points.get(index - 1).count);
  }

  /** Bisects until each wanted mode is alone between two samples, and drops the samples beyond. */
  private void isolate() {
    List<AxisPoint> fresh = new ArrayList<>();
    do {
      AxisPoint.evaluate(medium, motion, fresh);
      fresh.clear();
      samples.forEach(points -> bisect(points, fresh));
    } while (!fresh.isEmpty());
  }

  private void bisect(List<AxisPoint> points, List<AxisPoint> fresh) {
    int passed = 0;
    for (int i = 1; i < points.size(); i++) {
      AxisPoint slower = points.get(i - 1);
      AxisPoint faster = points.get(i);
      int between = modesBefore(points, i);
      passed += between;
      if (passed >= modes) {
        points.subList(i + 1, points.size()).clear();
      }
      if (between > 1 && slower.slowness > faster.slowness * (1 + RESOLUTION)) {
        var middle = new AxisPoint(slower.omega, Math.sqrt(slower.slowness * faster.slowness));
        points.add(i++, middle);
        fresh.add(middle);
      }
    }
  }

  /** Adds the samples that part forward from backward modes, and says whether there were any. */
  private boolean separateBackwardModes() {
    var wanted = new Contour.Wanted();
    List<Contour> contours = new ArrayList<>();
    for (List<AxisPoint> points : samples) {
      contours.add(new Contour(medium, points.get(points.size() - 1), points.get(0), wanted));
    }
    PhaseSampler sampler = SAMPLER.get();
    Contour.settle(medium, contours, wanted, segments -> sampler.sample(medium, segments));
    boolean added = false;
    for (int i = 0; i < contours.size(); i++) {
      List<Arc> arcs = contours.get(i).arcs;
      if (arcs.size() > 1) {
        List<AxisPoint> points = samples.get(i);
        arcs.subList(1, arcs.size()).forEach(arc -> points.add(arc.start));
        points.sort(SLOWEST_FIRST);
        added = true;
      }
    }
    return added;
  }

  /** Samples nothing but the secular function along segments. */
  private static final class PhaseSampler {
    private static final int NODES = Rule.SPARSE.nodes.length;

    private final Sweep sweep = new Sweep(Motion.P_SV, false);
    private final Nodes nodes = new Nodes(Rule.SPARSE, sweep.slowness, sweep.omega);

    void sample(Medium medium, List<Segment> segments) {
      nodes.forEachBlock(
          medium,
          segments,
          (first, count, lanes) -> {
            sweep.run(medium, lanes);
            for (int i = 0; i < count; i++) {
              segments.get(first + i).follow(sweep, i * NODES, NODES);
            }
          });
    }
  }
}
