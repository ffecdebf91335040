package org.undertone.traveltime.internal.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.undertone.traveltime.internal.picks.Arrival;

/** The picks between one line of sources and one of receivers. Gathers count from 1. Immutable. */
public final class Panel {
  /**
   * A pick with the numbers of its stations.
   *
   * @param index its place among the picks of all panels; negative for one that fills a gap
   */
  public record Ray(int index, int source, int receiver, Arrival pick) {
    public int gather(Side side) {
      return side == Side.SOURCE ? source : receiver;
    }
  }

  /** Sources times receivers: more than this is not a set of gathers. */
  private static final long MOST_PAIRS = 4_000_000;

  private final int number;
  private final Map<Side, List<Station>> stations = new EnumMap<>(Side.class);
  private final List<Ray> rays;

  private Panel(int number, List<Arrival> all, List<Integer> indices) {
    this.number = number;
    Map<Side, Map<Station, Integer>> numbers = new EnumMap<>(Side.class);
    for (Side side : Side.values()) {
      stations.put(side, Lines.ordered(stations(all, indices, side)));
      Map<Station, Integer> own = new HashMap<>();
      stations.get(side).forEach(station -> own.put(station, own.size() + 1));
      numbers.put(side, own);
    }
    ToIntBiFunction<Side, Arrival> gather =
        (side, pick) -> numbers.get(side).get(side.station(pick));
    rays =
        indices.stream()
            .map(
                i ->
                    new Ray(
                        i,
                        gather.applyAsInt(Side.SOURCE, all.get(i)),
                        gather.applyAsInt(Side.RECEIVER, all.get(i)),
                        all.get(i)))
            .toList();
  }

  /**
   * The panels that the picks name, each split further if its sources or its receivers lie in
   * several holes. They are numbered in the order of their first picks.
   */
  public static List<Panel> of(List<Arrival> picks) {
    List<List<Integer>> parts = new ArrayList<>();
    for (List<Integer> named :
        groups(IntStream.range(0, picks.size()).boxed().toList(), i -> picks.get(i).panel())) {
      Map<Station, Integer> sources = Lines.holes(stations(picks, named, Side.SOURCE));
      Map<Station, Integer> receivers = Lines.holes(stations(picks, named, Side.RECEIVER));
      parts.addAll(
          groups(
              named,
              i ->
                  List.of(
                      sources.get(Side.SOURCE.station(picks.get(i))),
                      receivers.get(Side.RECEIVER.station(picks.get(i))))));
    }
    return IntStream.range(0, parts.size())
        .mapToObj(i -> new Panel(i + 1, picks, parts.get(i)))
        .toList();
  }

  private static <K> List<List<Integer>> groups(List<Integer> indices, Function<Integer, K> key) {
    return List.copyOf(
        indices.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static List<Station> stations(List<Arrival> all, List<Integer> indices, Side side) {
    return indices.stream().map(i -> side.station(all.get(i))).distinct().toList();
  }

  public int number() {
    return number;
  }

  public List<Ray> rays() {
    return rays;
  }

  public List<Arrival> picks() {
    return rays.stream().map(Ray::pick).toList();
  }

  public int count(Side side) {
    return stations.get(side).size();
  }

  public Station station(Side side, int gather) {
    return stations.get(side).get(gather - 1);
  }

  /** The station of the other side that is nearest to one of this side. */
  public int facing(Side side, int gather) {
    List<Station> others = stations.get(side.other());
    Station own = station(side, gather);
    return 1 + others.indexOf(Collections.min(others, Comparator.comparingDouble(own::distanceTo)));
  }

  /** Whether {@link #matrix} can be had. */
  public boolean hasMatrix() {
    return (long) count(Side.SOURCE) * count(Side.RECEIVER) <= MOST_PAIRS;
  }

  /**
   * A row for each gather of a side, and a column for each station of the other, both from 0.
   * Repeated picks are averaged. Gaps are NaN, as are picks whose value is.
   */
  public double[][] matrix(Side side, ToDoubleFunction<Ray> value) {
    double[][] means = new double[count(side)][count(side.other())];
    int[][] counts = new int[count(side)][count(side.other())];
    Arrays.stream(means).forEach(row -> Arrays.fill(row, Double.NaN));
    for (Ray ray : rays) {
      int i = ray.gather(side) - 1;
      int j = ray.gather(side.other()) - 1;
      double own = value.applyAsDouble(ray);
      if (!Double.isNaN(own)) {
        counts[i][j]++;
        means[i][j] = counts[i][j] == 1 ? own : means[i][j] + (own - means[i][j]) / counts[i][j];
      }
    }
    return means;
  }
}
