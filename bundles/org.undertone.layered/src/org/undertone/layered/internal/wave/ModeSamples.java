package org.undertone.layered.internal.wave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The points of the axis at one frequency that set its slowest modes apart, slowest first. */
final class ModeSamples {
  /** The first samples lie this factor to either side of the guess. */
  private static final double SPREAD = 1.14;

  /** A sample's step off the axis over that to its neighbour: too small to upset the count. */
  private static final double RELATIVE_OFFSET = 1e-9;

  private static final Comparator<AxisPoint> SLOWEST_FIRST =
      (a, b) -> Double.compare(b.slowness, a.slowness);

  final double omega;
  private final Medium medium;
  private final int modes;
  private List<AxisPoint> points = new ArrayList<>(4);

  /**
   * Starts around a guess at the fundamental's slowness, and adds its points to those that wait to
   * be evaluated.
   */
  ModeSamples(Medium medium, double omega, int modes, double guess, List<AxisPoint> fresh) {
    this.medium = medium;
    this.omega = omega;
    this.modes = modes;
    double faster = Math.min(guess / SPREAD, medium.ceiling / (SPREAD * SPREAD));
    double slower = Math.max(faster, medium.cutOff) * SPREAD * SPREAD;
    insert(0, slower, slower - faster, fresh);
    insert(1, faster, slower - faster, fresh);
  }

  /** Beyond every wanted mode, or the cut-off. */
  AxisPoint fastest() {
    return points.get(points.size() - 1);
  }

  /** The fastest sample with no mode counted before it. */
  AxisPoint beforeFirstMode() {
    int index = 0;
    while (index + 2 < points.size() && points.get(index + 1).count == 0) {
      index++;
    }
    return points.get(index);
  }

  /**
   * Makes one round of changes towards each wanted mode alone between two samples, and drops the
   * samples beyond them.
   */
  void refine(List<AxisPoint> fresh) {
    double slowest = points.get(0).slowness;
    double span = slowest / fastest().slowness;
    if (points.get(0).count > 0 && slowest < medium.ceiling) {
      insert(0, slowest * span, slowest * (span - 1), fresh);
      return;
    }
    int passed = 0;
    for (int i = 1; i < points.size(); i++) {
      double slower = points.get(i - 1).slowness;
      double faster = points.get(i).slowness;
      int between = modesBefore(points, i);
      passed += between;
      if (passed >= modes && i + 1 < points.size()) {
        points.subList(i + 1, points.size()).clear();
      }
      if (between > 1 && slower > faster * (1 + ModeSearch.RESOLUTION)) {
        insert(i++, Math.sqrt(slower * faster), slower - faster, fresh);
      }
    }
    double fastest = fastest().slowness;
    if (passed < modes && fastest > medium.cutOff) {
      insert(points.size(), modes == 1 ? fastest / span : 0, fastest, fresh);
    }
  }

  private void insert(int index, double slowness, double gap, List<AxisPoint> fresh) {
    double bounded = Math.max(medium.cutOff, Math.min(slowness, medium.ceiling));
    var point =
        new AxisPoint(omega, bounded, RELATIVE_OFFSET * Math.min(gap, bounded - medium.cutOff));
    points.add(index, point);
    fresh.add(point);
  }

  /** Whether more modes would be counted with these evaluated points among the samples. */
  boolean wouldReveal(List<AxisPoint> more) {
    return !more.isEmpty() && modesAmong(with(more)) > modesAmong(points);
  }

  void addIfRevealing(List<AxisPoint> more) {
    if (wouldReveal(more)) {
      points = with(more);
    }
  }

  private List<AxisPoint> with(List<AxisPoint> more) {
    List<AxisPoint> all = new ArrayList<>(points);
    all.addAll(more);
    all.sort(SLOWEST_FIRST);
    return all;
  }

  /** A bracket for each wanted mode that exists, slowest first. */
  List<RootBracket> brackets() {
    List<RootBracket> brackets = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      for (int k = modesBefore(points, i); k > 0 && brackets.size() < modes; k--) {
        brackets.add(new RootBracket(medium, points.get(i - 1), points.get(i)));
      }
    }
    return brackets;
  }

  private static int modesAmong(List<AxisPoint> points) {
    int total = points.get(0).count;
    for (int i = 1; i < points.size(); i++) {
      total += modesBefore(points, i);
    }
    return total;
  }

  /** The modes between a sample and the one before it. */
  private static int modesBefore(List<AxisPoint> points, int index) {
    return Math.abs(points.get(index).count - points.get(index - 1).count);
  }
}
