package org.undertone.traveltime.internal.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.picks.Samples;

/** Puts stations in order along their holes, and tells the holes apart. */
final class Lines {
  /** A line's direction is judged over so many stations. */
  private static final int REACH = 3;

  private static final double SHARPEST_BEND = Math.toRadians(55);
  private static final int MOST_LINES = 8;

  /** More stations than this are only sorted, since chaining takes their number squared. */
  private static final int MOST_CHAINED = 5000;

  private Lines() {}

  /** From one end to the other: the way that they are listed, or else downwards or towards +x. */
  static List<Station> ordered(List<Station> listed) {
    double[] x = listed.stream().mapToDouble(Station::x).toArray();
    double[] y = listed.stream().mapToDouble(Station::y).toArray();
    double angle = Samples.principalAngle(x, y);
    ToDoubleFunction<Station> along = s -> s.x() * Math.cos(angle) + s.y() * Math.sin(angle);
    double[] places = Samples.centred(listed.stream().mapToDouble(along).toArray());
    double[] ranks = Samples.centred(IntStream.range(0, x.length).asDoubleStream().toArray());
    double agreement =
        Vectors.dot(places, ranks) / x.length / Vectors.rms(places) / Vectors.rms(ranks);
    boolean forwards = Math.abs(agreement) > 0.7 ? agreement > 0 : angle < Math.PI / 4;
    Comparator<Station> order = Comparator.comparingDouble(along);
    return listed.stream().sorted(forwards ? order : order.reversed()).toList();
  }

  /** The number of each station's hole or tunnel. Scattered stations all get the same. */
  static Map<Station, Integer> holes(List<Station> stations) {
    Map<Station, Integer> holes = new HashMap<>();
    if (stations.size() <= MOST_CHAINED) {
      List<List<Station>> lines = split(chain(stations));
      if (lines.size() <= MOST_LINES && lines.stream().allMatch(line -> line.size() > REACH)) {
        for (int i = 0; i < lines.size(); i++) {
          for (Station station : lines.get(i)) {
            holes.put(station, i);
          }
        }
      }
    }
    stations.forEach(station -> holes.putIfAbsent(station, 0));
    return holes;
  }

  /** Grows a path from the first station, at whichever end has the nearer neighbour. */
  private static List<Station> chain(List<Station> stations) {
    List<Station> left = new ArrayList<>(stations);
    List<Station> path = new ArrayList<>(List.of(left.remove(0)));
    while (!left.isEmpty()) {
      Station head = path.get(0);
      Station tail = path.get(path.size() - 1);
      Station next =
          Collections.min(
              left,
              Comparator.comparingDouble(s -> Math.min(s.distanceTo(head), s.distanceTo(tail))));
      left.remove(next);
      path.add(next.distanceTo(head) < next.distanceTo(tail) ? 0 : path.size(), next);
    }
    return path;
  }

  /** Cuts a path at its sharpest corner or sideways leap, and then its parts likewise. */
  private static List<List<Station>> split(List<Station> path) {
    int cut = 0;
    double most = 0;
    for (int i = REACH + 1; i + REACH < path.size(); i++) {
      Station a = path.get(i - 1 - REACH);
      Station b = path.get(i - 1);
      Station c = path.get(i);
      Station d = path.get(i + REACH);
      double spacing = Math.max(a.distanceTo(b), c.distanceTo(d)) / REACH;
      double leap = b.distanceTo(c) / spacing;
      double bend = turn(a.bearingTo(b), c.bearingTo(d));
      if (leap > REACH) {
        bend = Math.max(bend, turn(a.bearingTo(b), b.bearingTo(c)));
      }
      double score = bend * Math.max(1, leap);
      if (bend > SHARPEST_BEND && score > most) {
        most = score;
        cut = i;
      }
    }
    return cut == 0
        ? List.of(path)
        : Stream.concat(
                split(path.subList(0, cut)).stream(),
                split(path.subList(cut, path.size())).stream())
            .toList();
  }

  private static double turn(double from, double to) {
    return Math.abs(Math.IEEEremainder(to - from, 2 * Math.PI));
  }
}
