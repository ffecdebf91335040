package org.undertone.records.internal.hv;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.earth.Curves;
import org.undertone.model.Doubles;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.HvCurve;
import org.undertone.numerics.Vectors;

/**
 * Several stations' curves together: which are unlike the rest, and the mean of the others. Their
 * frequencies are the same, but for where a lower sampling rate ends them early.
 */
public final class StationGroup {
  /**
   * A station is odd if it departs from the median curve by this much, and this many times the
   * usual.
   */
  private static final double LEAST_ODD_DEPARTURE = 0.25;

  private static final double ODD_RATIO = 3;

  private final List<HvAnalysis> stations;
  private final int shared;
  private final Map<HvAnalysis, Double> departures = new HashMap<>();
  private final double greatestUsual;

  public StationGroup(List<HvAnalysis> stations) {
    this.stations = stations;
    shared = stations.stream().mapToInt(station -> station.getValues().size()).min().orElseThrow();
    double[] median = Vectors.of(shared, i -> Vectors.median(logs(stations, i)));
    for (HvAnalysis station : stations) {
      departures.put(
          station,
          Vectors.rms(Vectors.of(shared, i -> Math.log(station.getValues().get(i)) - median[i])));
    }
    greatestUsual =
        Math.max(
            LEAST_ODD_DEPARTURE,
            ODD_RATIO * Vectors.median(stations.stream().mapToDouble(departures::get)));
  }

  private static double[] logs(List<HvAnalysis> stations, int frequency) {
    return stations.stream()
        .mapToDouble(station -> Math.log(station.getValues().get(frequency)))
        .toArray();
  }

  /** The root mean square of ln(the station's curve over the median curve). */
  public double departure(HvAnalysis station) {
    return departures.get(station);
  }

  public boolean isOdd(HvAnalysis station) {
    return stations.size() >= 3 && departure(station) > greatestUsual;
  }

  /**
   * The log-normal mean of those that are not odd. Its errors join the scatter within and between
   * them.
   */
  public HvCurve mean() {
    List<HvAnalysis> alike = stations.stream().filter(station -> !isOdd(station)).toList();
    double[] values =
        IntStream.range(0, shared)
            .mapToDouble(i -> Math.exp(StatUtils.mean(logs(alike, i))))
            .toArray();
    HvCurve mean =
        Curves.hv(
            "Group mean",
            stations.get(0).getConvention(),
            Arrays.copyOf(stations.get(0).getFrequenciesHz().toArray(), shared),
            values);
    mean.setSigmas(
        Doubles.of(
            shared,
            i -> {
              double within =
                  alike.stream()
                      .filter(station -> station.getSigmas() != null)
                      .mapToDouble(
                          station ->
                              Math.pow(station.getSigmas().get(i) / station.getValues().get(i), 2))
                      .average()
                      .orElse(0);
              return values[i] * Math.sqrt(within + StatUtils.variance(logs(alike, i)));
            }));
    return mean;
  }
}
