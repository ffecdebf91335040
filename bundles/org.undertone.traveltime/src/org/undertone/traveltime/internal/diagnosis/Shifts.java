package org.undertone.traveltime.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Regression;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Station;

/**
 * Finds gathers that are shifted against their neighbours. The ground changes the times gradually
 * from one gather to the next; a wrong trigger or position changes them all at once. So the
 * differences between neighbours are fitted by a level and a tilt with the ray's angle, and spikes
 * in either mark where a shifted range begins and ends.
 */
final class Shifts {
  /** In standard errors: what marks one end of a range, and what then suffices for the other. */
  private static final double SURE = 5;

  private static final double LIKELY = 2.5;

  /** The cosine of the angle between two holes, above which their stations face each other. */
  private static final double PARALLEL = 0.8;

  private static final int WINDOW = 7;
  private static final int FEWEST_PAIRS = 5;

  /** A difference between gathers at one ray, with its direction along and across the hole. */
  private record Difference(double time, double along, double across) {}

  /**
   * The level (0) and tilt (1) between a gather and the next.
   *
   * @param scatter of the differences about them
   * @param noise the part of the scatter that changes from one ray to the next
   */
  private record Step(double[] values, double[] errors, double scatter, double noise) {}

  /** Entries of {@link #rows}, shifted in level or only in tilt. */
  private record Stretch(int first, int last, boolean inLevel) {}

  /** Steps less their running median, and the same in standard errors. */
  private record Spikes(double[] sizes, double[] scores) {}

  private final Residuals residuals;
  private final Side side;
  private final double[][] matrix;
  private final double bearing;

  /** The rows of the gathers that have enough picks. Step k lies between entries k and k + 1. */
  private final int[] rows;

  private final List<Step> steps;

  Shifts(Residuals residuals, Side side) {
    this.residuals = residuals;
    this.side = side;
    matrix = residuals.matrix(side);
    Panel panel = residuals.panel();
    bearing = panel.station(side, 1).bearingTo(panel.station(side, panel.count(side)));
    rows =
        IntStream.range(0, matrix.length)
            .filter(i -> Arrays.stream(matrix[i]).filter(Double::isFinite).count() >= FEWEST_PAIRS)
            .toArray();
    steps = IntStream.range(1, rows.length).mapToObj(k -> step(differences(k, k - 1))).toList();
  }

  private List<Difference> differences(int own, int reference) {
    Station station = residuals.panel().station(side, rows[own] + 1);
    List<Difference> differences = new ArrayList<>();
    for (int j = 0; j < matrix[0].length; j++) {
      double time = matrix[rows[own]][j] - matrix[rows[reference]][j];
      if (!Double.isNaN(time)) {
        double angle = station.bearingTo(residuals.panel().station(side.other(), j + 1)) - bearing;
        differences.add(new Difference(time, Math.cos(angle), Math.sin(angle)));
      }
    }
    return differences;
  }

  private static Regression asDelay(List<Difference> differences) {
    return Regression.of(differences, Difference::time, List.of(d -> 1, Difference::along));
  }

  private static List<Difference> trimmed(List<Difference> differences) {
    List<Difference> kept = differences;
    for (int pass = 0; pass < 2 && kept.size() > 2 * FEWEST_PAIRS; pass++) {
      double[] left = asDelay(kept).residuals();
      double limit = 3.5 * Vectors.robustRms(left);
      kept =
          IntStream.range(0, left.length)
              .filter(i -> Math.abs(left[i]) <= limit)
              .mapToObj(kept::get)
              .toList();
    }
    return kept;
  }

  private static Step step(List<Difference> differences) {
    if (differences.size() < FEWEST_PAIRS) {
      return new Step(new double[2], new double[] {Double.MAX_VALUE, Double.MAX_VALUE}, 0, 0);
    }
    List<Difference> kept = trimmed(differences);
    Regression fit = asDelay(kept);
    double[] left = fit.residuals();
    double scatter = Math.sqrt(fit.sumOfSquares() / (left.length - 2));
    double noise =
        Vectors.rms(
                IntStream.range(1, left.length).mapToDouble(i -> left[i] - left[i - 1]).toArray())
            / Math.sqrt(2);
    return new Step(fit.coefficients(), fit.unitErrors(), scatter, Math.min(scatter, noise));
  }

  /** The running median over the steps. */
  private double around(int step, ToDoubleFunction<Step> value) {
    int from = Math.max(0, Math.min(step - WINDOW / 2, steps.size() - WINDOW));
    return Vectors.median(
        steps.subList(from, Math.min(steps.size(), from + WINDOW)).stream().mapToDouble(value));
  }

  /** The differences, less what the ground's trend adds between the two gathers. */
  private List<Difference> beyondTrend(int own, int reference) {
    IntToDoubleFunction trend =
        term ->
            Integer.signum(own - reference)
                * IntStream.range(Math.min(own, reference), Math.max(own, reference))
                    .mapToDouble(k -> around(k, step -> step.values[term]))
                    .sum();
    double level = trend.applyAsDouble(0);
    double tilt = trend.applyAsDouble(1);
    return differences(own, reference).stream()
        .map(d -> new Difference(d.time - level - tilt * d.along, d.along, d.across))
        .toList();
  }

  private Spikes spikes(int term) {
    int count = steps.size();

    double[] sizes = new double[count];
    for (int k = 0; k < count; k++) {
      sizes[k] = steps.get(k).values[term] - around(k, step -> step.values[term]);
    }
    double usual = Math.max(Vectors.robustRms(sizes), residuals.negligible() / 2);
    double usualNoise = Vectors.median(steps.stream().mapToDouble(Step::noise));
    double[] scores = new double[count];
    for (int k = 0; k < count; k++) {
      Step step = steps.get(k);
      double error = 1.1 * Math.max(step.noise, usualNoise) * step.errors[term];
      // A shift moves all the times alike, and leaves their scatter as it was.
      double unexplained = (step.scatter - 1.3 * around(k, Step::scatter)) / 2;
      // At an end, the running median cannot follow a trend that steepens.
      double inner = k == 0 ? sizes[1] : k == count - 1 ? sizes[k - 1] : 0;
      double trend = inner * sizes[k] > 0 ? Math.abs(inner) : 0;
      scores[k] =
          Math.abs(sizes[k]) / Math.max(Math.max(usual, error), Math.max(unexplained, trend));
    }
    return new Spikes(sizes, scores);
  }

  /**
   * Without the spikes that the other hole has too, where it faces them. A mistake is made in one
   * hole; a layer meets both, and its head waves are shifted alike, just as by a delay.
   */
  private Spikes ownSpikes(int term, Shifts opposite) {
    Spikes own = spikes(term);
    if (opposite.steps.size() < FEWEST_PAIRS) {
      return own;
    }
    double[] theirs = opposite.spikes(term).sizes;
    // Where the holes are numbered in opposite senses, the levels' signs are opposite too.
    double sense = term == 0 ? Math.signum(Math.cos(bearing - opposite.bearing)) : 1;
    boolean parallel = Math.abs(Math.cos(bearing - opposite.bearing)) > PARALLEL;
    int reach = residuals.isVaried() ? 1 : 0;
    for (int k = 0; parallel && k < steps.size(); k++) {
      Station place = placeOf(k);
      int facing =
          IntStream.range(0, theirs.length)
              .boxed()
              .min(Comparator.comparingDouble(j -> opposite.placeOf(j).distanceTo(place)))
              .orElseThrow();
      for (int j = Math.max(0, facing - reach);
          j <= Math.min(theirs.length - 1, facing + reach);
          j++) {
        double share = sense * theirs[j] / own.sizes[k];
        own.scores[k] = share > 0.5 && share < 2 ? 0 : own.scores[k];
      }
    }
    return own;
  }

  private Station placeOf(int step) {
    Panel panel = residuals.panel();
    return panel
        .station(side, rows[step] + 1)
        .towards(panel.station(side, rows[step + 1] + 1), 0.5);
  }

  List<Symptom> find(Shifts opposite) {
    if (steps.size() < FEWEST_PAIRS) {
      return List.of();
    }
    List<Symptom> found = new ArrayList<>();
    BitSet taken = new BitSet();
    List<Stretch> ranges = shiftedRanges(ownSpikes(0, opposite));
    ranges.forEach(range -> taken.set(range.first, range.last + 1));
    ranges.forEach(range -> explain(range, taken).ifPresent(found::add));
    // A tilt that does not come back is a change in the ground at the hole.
    Spikes tilts = ownSpikes(1, opposite);
    for (int k = 0; k < steps.size(); k++) {
      int end = tilts.scores[k] > SURE ? partner(tilts, k, SURE) : -1;
      if (end > k && end - k <= rows.length / 3 && taken.get(k, end + 2).isEmpty()) {
        explain(new Stretch(k + 1, end, false), taken).ifPresent(found::add);
        k = end;
      }
    }
    return found;
  }

  /** The nearest spike that takes back the one at a step; -1 if there is none. */
  private static int partner(Spikes spikes, int step, double leastScore) {
    return IntStream.range(0, spikes.sizes.length)
        .filter(k -> spikes.scores[k] > leastScore)
        .filter(k -> Math.abs(spikes.sizes[k] / spikes.sizes[step] + 1) < 0.45)
        .boxed()
        .min(Comparator.comparingDouble(k -> Math.abs(k - step - 0.1)))
        .orElse(-1);
  }

  /** Cuts the gathers at the jumps, and takes the level that most of them share for right. */
  private List<Stretch> shiftedRanges(Spikes spikes) {
    Set<Integer> jumps = new TreeSet<>();
    for (int k = 0; k < steps.size(); k++) {
      if (spikes.scores[k] > SURE) {
        int other = partner(spikes, k, SURE);
        other = other < 0 ? partner(spikes, k, LIKELY) : other;
        // A weak spike far away is likely to be chance.
        boolean paired =
            other >= 0 && (spikes.scores[other] > SURE - 1 || Math.abs(other - k) <= 3);
        if (paired) {
          jumps.add(other);
        }
        if (paired || spikes.scores[k] > 2 * SURE || lasts(k, spikes.sizes[k])) {
          jumps.add(k);
        }
      }
    }

    double[] levels = new double[rows.length];
    for (int k = 0; k < steps.size(); k++) {
      double jump = jumps.contains(k) ? spikes.sizes[k] : 0;
      double next = levels[k] + jump;
      // Errors would add up along the hole, so a level that is nearly an earlier one is that one.
      double near = Math.abs(jump) * Math.min(0.5, 0.2 + 2.5 / spikes.scores[k]);
      levels[k + 1] =
          Arrays.stream(levels, 0, k + 1)
              .filter(level -> Math.abs(level - next) <= near)
              .boxed()
              .min(Comparator.comparingDouble(level -> Math.abs(level - next)))
              .orElse(next);
    }
    Map<Double, Long> counts =
        Arrays.stream(levels)
            .boxed()
            .collect(Collectors.groupingBy(l -> l, TreeMap::new, Collectors.counting()));
    Double right = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    List<Stretch> ranges = new ArrayList<>();
    int first = 0;
    for (int k = 0; k < rows.length; k++) {
      if (k == rows.length - 1 || jumps.contains(k)) {
        if (!right.equals(levels[k])) {
          ranges.add(new Stretch(first, k, true));
        }
        first = k + 1;
      }
    }
    return ranges;
  }

  /** Whether the gathers on the two sides of a lone jump differ as a whole by about as much. */
  private boolean lasts(int step, double size) {
    double share = (meanResidual(step + 1, rows.length) - meanResidual(0, step + 1)) / size;
    return share > 0.5 && share < 2;
  }

  private double meanResidual(int from, int to) {
    return Vectors.median(
        IntStream.range(from, to).mapToDouble(k -> Vectors.median(matrix[rows[k]])));
  }

  /**
   * Compares a range's end gathers with the nearest that are not shifted: is the difference a time,
   * or a move? Empty if it is neither, for then it is the ground's doing.
   */
  private Optional<Symptom> explain(Stretch range, BitSet shifted) {
    int first = range.first;
    int last = range.last;
    boolean mayBeDelay = range.inLevel;
    List<Difference> all = new ArrayList<>();
    int before = shifted.previousClearBit(first - 1);
    int after = shifted.nextClearBit(last + 1);
    if (before >= 0) {
      all.addAll(beyondTrend(first, before));
    }
    if (after < rows.length) {
      all.addAll(beyondTrend(last, after));
    }
    if (all.size() < FEWEST_PAIRS) {
      return Optional.empty();
    }
    List<Difference> kept = trimmed(all);
    Regression delay = asDelay(kept);
    Regression move =
        Regression.of(kept, Difference::time, List.of(Difference::across, Difference::along));
    double variance = Math.min(delay.sumOfSquares(), move.sumOfSquares()) / (kept.size() - 2);
    double size = Vectors.rms(kept.stream().mapToDouble(Difference::time).toArray());
    double usualScatter = around(Math.min(first, steps.size() - 1), Step::scatter);
    boolean unclear = variance > 0.04 * size * size && variance > 4 * usualScatter * usualScatter;
    if (unclear
        || mayBeDelay
            && Math.abs(delay.coefficients()[0])
                < 3 * Math.sqrt(variance) * delay.unitErrors()[0]) {
      return Optional.empty();
    }
    double forMove = (delay.sumOfSquares() - move.sumOfSquares()) / variance;
    Optional<Gathers> gathers =
        Optional.of(new Gathers(residuals.panel().number(), side, rows[first] + 1, rows[last] + 1));
    // A station that is nearer than it is said to be has earlier times.
    double across = -move.coefficients()[0] * residuals.medium().velocity();
    double along = -move.coefficients()[1] * residuals.medium().velocity();
    double dx = along * Math.cos(bearing) - across * Math.sin(bearing);
    double dy = along * Math.sin(bearing) + across * Math.cos(bearing);
    String place =
        "("
            + Numbers.rounded(Math.rint(dx * 100) / 100, 2)
            + ", "
            + Numbers.rounded(Math.rint(dy * 100) / 100, 2)
            + ") m";
    boolean doubtful = mayBeDelay && Math.abs(forMove) < 8;
    if (!mayBeDelay || forMove > 5) {
      return Optional.of(
          new Symptom(
              gathers,
              Cause.MISPLACED_STATIONS,
              Math.hypot(dx, dy),
              "m",
              0,
              "The times change with the ray's angle as if the stations lay "
                  + place
                  + " from their coordinates."
                  + (doubtful ? " A delay would fit nearly as well." : "")));
    }
    return Optional.of(
        new Symptom(
            gathers,
            side == Side.SOURCE ? Cause.TRIGGER_DELAY : Cause.RECEIVER_DELAY,
            delay.coefficients()[0],
            "ms",
            0,
            "The mean jumps and the spread does not: all times are shifted alike."
                + (doubtful
                    ? " Stations misplaced by " + place + " would fit nearly as well."
                    : "")));
  }
}
