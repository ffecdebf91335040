package org.undertone.traveltime.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Station;
import org.undertone.traveltime.internal.picks.Arrival;
import org.undertone.traveltime.internal.picks.Samples;

/** Finds where the ground changes along the holes, from the shortest rays of each gather. */
final class Breaks {
  private static final int SHORTEST_RAYS = 3;
  private static final int FEWEST_GATHERS = 10;
  private static final double SURE = 5;

  /** In the logarithm of the slowness. */
  private static final double LEAST_CHANGE = 0.02;

  /** The slowness changes by this logarithm between entries {@code after} and {@code after + 1}. */
  private record Change(int after, double size) {}

  private final Panel panel;
  private final Side side;
  private final int[] gathers;
  private final double[] profile;

  Breaks(Panel panel, Ellipse medium, List<Panel.Ray> sound) {
    this.panel = panel;
    side =
        panel.count(Side.SOURCE) * 1.5 >= panel.count(Side.RECEIVER) ? Side.SOURCE : Side.RECEIVER;
    Ellipse.Metric metric = medium.metric();
    Map<Integer, List<Panel.Ray>> rays =
        sound.stream()
            .collect(
                Collectors.groupingBy(ray -> ray.gather(side), TreeMap::new, Collectors.toList()));
    gathers = rays.keySet().stream().mapToInt(Integer::intValue).toArray();
    profile =
        rays.values().stream()
            .mapToDouble(
                gather ->
                    Samples.mean(
                        gather.stream()
                            .map(Panel.Ray::pick)
                            .sorted(Comparator.comparingDouble(Arrival::distance))
                            .limit(SHORTEST_RAYS)
                            .mapToDouble(p -> Math.log(p.time() / metric.time(p.dx(), p.dy())))
                            .toArray()))
            .toArray();
  }

  /** The mean of two entries, of those that there are. */
  private double level(int first) {
    int last = profile.length - 1;
    return (profile[Math.max(0, Math.min(last, first))]
            + profile[Math.max(0, Math.min(last, first + 1))])
        / 2;
  }

  /**
   * The mean step in gather numbers round an entry, which is more than 1 across missing gathers.
   */
  private double stride(int entry) {
    int from = Math.max(0, entry - 1);
    int to = Math.min(gathers.length - 1, entry + 2);
    return (gathers[to] - gathers[from] + gathers[entry + 1] - gathers[entry]) / (to - from + 1.0);
  }

  private List<Change> changes() {
    double[] rises =
        IntStream.range(0, profile.length - 1)
            .mapToDouble(k -> (level(k + 1) - level(k - 1)) / stride(k))
            .toArray();
    double trend = Vectors.median(rises);
    double[] excess = Arrays.stream(rises).map(rise -> rise - trend).toArray();
    double limit = Math.max(LEAST_CHANGE, SURE * Vectors.robustRms(excess));
    List<Change> changes = new ArrayList<>();
    int k = 0;
    while (k < excess.length) {
      int end = k + 1;
      if (Math.abs(excess[k]) > limit) {
        int peak = k;
        while (end < excess.length && excess[end] * Math.signum(excess[k]) > limit) {
          peak = Math.abs(excess[end]) > Math.abs(excess[peak]) ? end : peak;
          end++;
        }
        if (peak >= 1 && peak < excess.length - 1) {
          changes.add(new Change(peak, level(end) - level(k - 1)));
        }
      }
      k = end;
    }
    return changes;
  }

  List<Symptom> find() {
    List<Change> changes = gathers.length < FEWEST_GATHERS ? List.of() : changes();
    List<Symptom> found = new ArrayList<>();
    int i = 0;
    while (i < changes.size()) {
      Change change = changes.get(i++);
      if (i < changes.size() && undoes(changes.get(i), change)) {
        boolean slow = change.size > 0;
        found.add(
            symptom(
                change.after + 1,
                changes.get(i++).after,
                slow ? Cause.SLOW_ZONE : Cause.FAST_ZONE,
                change,
                slow
                    ? "The shortest rays are late, as through a fault or a cavity,"
                    : "The shortest rays are early, as through a dyke or a hard bed,"));
      } else {
        found.add(
            symptom(
                change.after,
                change.after + 1,
                Cause.LAYER_BOUNDARY,
                change,
                "The velocity of the shortest rays changes"));
      }
    }
    return found;
  }

  private boolean undoes(Change next, Change change) {
    double share = -next.size / change.size;
    return share > 0.5 && share < 2 && next.after - change.after <= gathers.length / 3;
  }

  private Symptom symptom(int first, int last, Cause cause, Change change, String what) {
    return new Symptom(
        Optional.of(new Gathers(panel.number(), side, gathers[first], gathers[last])),
        cause,
        100 * Math.expm1(-change.size),
        "%",
        1,
        what + " between " + place(first) + " and " + place(last) + ".");
  }

  private String place(int entry) {
    Station station = panel.station(side, gathers[entry]);
    return "(" + Numbers.rounded(station.x(), 4) + ", " + Numbers.rounded(station.y(), 4) + ") m";
  }
}
