package org.undertone.tomography.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.rays.Place;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.Picks;
import org.undertone.numerics.Vectors;
import org.undertone.tomography.internal.forward.Pair;

/**
 * The picks of one or more sets, one set after another.
 *
 * @param times in seconds
 * @param sigmas in seconds; empty unless every set states them
 */
record Observations(List<Pair> pairs, double[] times, Optional<double[]> sigmas, TimeColumn unit) {
  static Observations of(List<Picks> sets) {
    List<Pair> pairs = new ArrayList<>();
    for (Picks set : sets) {
      for (int i = 0; i < set.getTimesMs().size(); i++) {
        pairs.add(
            new Pair(
                new Place(set.getSourceXM().get(i), set.getSourceYM().get(i)),
                new Place(set.getReceiverXM().get(i), set.getReceiverYM().get(i))));
      }
    }
    return new Observations(
        pairs,
        seconds(sets, Picks::getTimesMs),
        sets.stream().allMatch(set -> set.getSigmasMs() != null)
            ? Optional.of(seconds(sets, Picks::getSigmasMs))
            : Optional.empty(),
        TimeColumn.of(sets.get(0).getTimeUnit()));
  }

  private static double[] seconds(List<Picks> sets, Function<Picks, Doubles> milliseconds) {
    return sets.stream()
        .map(milliseconds)
        .flatMapToDouble(Doubles::stream)
        .map(ms -> ms / 1e3)
        .toArray();
  }

  int size() {
    return times.length;
  }

  /** Distance over time, in m/s, below which this fraction of the picks lie. */
  double apparentVelocity(double fraction) {
    return Vectors.quantile(
        IntStream.range(0, size())
            .mapToDouble(i -> pairs.get(i).distance() / times[i])
            .filter(v -> v > 0),
        fraction);
  }

  /** A table that begins with the coordinates of each pair. */
  static TableBuilder table(String name, List<Pair> pairs) {
    return new TableBuilder(name, pairs.size())
        .numbers("source_x_m", i -> pairs.get(i).source().x())
        .numbers("source_y_m", i -> pairs.get(i).source().y())
        .numbers("receiver_x_m", i -> pairs.get(i).receiver().x())
        .numbers("receiver_y_m", i -> pairs.get(i).receiver().y());
  }

  /** Some coordinate of each pair. */
  static Doubles coordinates(List<Pair> pairs, ToDoubleFunction<Pair> coordinate) {
    return Doubles.of(pairs.stream().mapToDouble(coordinate).toArray());
  }
}
