package org.undertone.traveltime.internal.picks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.undertone.model.traveltime.Picks;

/** Collects picks as a file has them, and makes them fit for use. */
final class RawPicks {
  /** A station in metres: two horizontal coordinates and one that points up. */
  record Place(double east, double north, double up) {
    static Place inPlane(double x, double up) {
      return new Place(x, 0, up);
    }
  }

  private record Entry(Place source, Place receiver, double time, double sigma, int panel) {
    double distance() {
      return Math.hypot(
          Math.hypot(receiver.east - source.east, receiver.north - source.north),
          receiver.up - source.up);
    }
  }

  private final Consumer<String> warnings;
  private final Function<String, InputException> errors;
  private final List<Entry> entries = new ArrayList<>();
  private int missing;
  private int coincident;

  RawPicks(Consumer<String> warnings, Function<String, InputException> errors) {
    this.warnings = warnings;
    this.errors = errors;
  }

  RawPicks(Source source) {
    this(source::warn, source::error);
  }

  /** Takes a time and its error in the file's unit. A time that is not positive is missing. */
  void add(Place source, Place receiver, double time, double sigma, int panel) {
    var entry = new Entry(source, receiver, time, sigma, panel);
    if (!(time > 0)) {
      missing++;
    } else if (entry.distance() == 0) {
      coincident++;
    } else {
      entries.add(entry);
    }
  }

  /** The median of distance over time, in metres per the file's unit. */
  double typicalSpeed() {
    return entries.stream()
        .mapToDouble(entry -> entry.distance() / entry.time)
        .sorted()
        .skip(entries.size() / 2)
        .findFirst()
        .orElse(1);
  }

  /** The unit that makes the times seismic, of which the user is told. */
  TimeScale guessedScale() {
    return TimeScale.guessed(typicalSpeed(), warnings);
  }

  Picks toPicks(String name, TimeScale scale) {
    if (entries.isEmpty()) {
      throw errors.apply("it has no pick with a positive time and distance. Check its columns.");
    }
    if (missing > 0) {
      warnings.accept("picks with no time, or none above 0, were left out (" + missing + ").");
    }
    if (coincident > 0) {
      warnings.accept("picks with the receiver at the source were left out (" + coincident + ").");
    }
    double[] sigmas = entries.stream().mapToDouble(Entry::sigma).filter(s -> s > 0).toArray();
    double worst = Arrays.stream(sigmas).max().orElse(Double.NaN);
    if (sigmas.length > 0 && sigmas.length < entries.size()) {
      warnings.accept(
          "picks with no error were given the largest that is stated ("
              + (entries.size() - sigmas.length)
              + ").");
    }
    ToDoubleFunction<Place> along = plane();
    List<Arrival> arrivals = new ArrayList<>();
    double mostShortened = 1;
    for (Entry entry : entries) {
      double sourceX = along.applyAsDouble(entry.source);
      double receiverX = along.applyAsDouble(entry.receiver);
      double share =
          Math.hypot(receiverX - sourceX, entry.receiver.up - entry.source.up) / entry.distance();
      mostShortened = Math.min(mostShortened, share);
      arrivals.add(
          new Arrival(
              sourceX,
              entry.source.up,
              receiverX,
              entry.receiver.up,
              scale.toMs(entry.time) * share,
              scale.toMs(entry.sigma > 0 ? entry.sigma : worst),
              entry.panel));
    }
    if (mostShortened < 0.5) {
      throw errors.apply(
          "the stations do not lie near one vertical plane. Give each plane a file.");
    } else if (mostShortened < 1 - 1e-6) {
      warnings.accept(
          "the stations were moved onto their best vertical plane, and the times shortened with the"
              + " rays, by up to "
              + Numbers.rounded(100 * (1 - mostShortened), 2)
              + " %.");
    }
    return Arrivals.toPicks(name, arrivals, scale);
  }

  /** The distance along the vertical plane that is nearest to the stations. */
  private ToDoubleFunction<Place> plane() {
    List<Place> places =
        entries.stream().flatMap(e -> Stream.of(e.source, e.receiver)).distinct().toList();
    if (places.stream().mapToDouble(Place::north).distinct().count() == 1) {
      return Place::east;
    }
    double angle =
        Samples.principalAngle(
            places.stream().mapToDouble(Place::east).toArray(),
            places.stream().mapToDouble(Place::north).toArray());
    ToDoubleFunction<Place> along = p -> p.east * Math.cos(angle) + p.north * Math.sin(angle);
    double start = places.stream().mapToDouble(along).min().orElseThrow();
    return place -> along.applyAsDouble(place) - start;
  }
}
