package org.undertone.traveltime.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.GapFilling;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.picks.Arrival;
import org.undertone.traveltime.internal.picks.Samples;

/** A panel's times less those of the uniform medium that fits them, and their random error. */
final class Residuals {
  /** Differences below this share of the typical time are not worth a user's attention. */
  private static final double NEGLIGIBLE = 0.002;

  private static final double STRAY_DEVIATIONS = 8;
  private static final double LEAST_STRAY_SHARE = 0.03;

  private final Panel panel;
  private final Ellipse medium;
  private final Map<Side, double[][]> matrices = new EnumMap<>(Side.class);
  private final double typicalTime;
  private final boolean varied;

  /** Leaves out the picks that are not sound, of which the panel must have some. */
  Residuals(Panel panel, Predicate<Panel.Ray> sound) {
    this.panel = panel;
    List<Arrival> picks = panel.rays().stream().filter(sound).map(Panel.Ray::pick).toList();
    medium = Ellipse.estimate(withoutWildOnes(picks));
    Ellipse.Metric metric = medium.metric();
    typicalTime = Vectors.median(picks.stream().mapToDouble(Arrival::time));
    double[] shares =
        picks.stream().mapToDouble(p -> p.time() / metric.time(p.dx(), p.dy())).sorted().toArray();
    varied = Samples.percentile(shares, 0.85) > 1.2 * Samples.percentile(shares, 0.15);
    for (Side side : Side.values()) {
      matrices.put(
          side,
          panel.matrix(
              side,
              ray ->
                  sound.test(ray)
                      ? ray.pick().time() - metric.time(ray.pick().dx(), ray.pick().dy())
                      : Double.NaN));
    }
  }

  /** A slipped decimal point must not set the medium against which it is judged. */
  private static List<Arrival> withoutWildOnes(List<Arrival> picks) {
    double slowness = Vectors.median(picks.stream().mapToDouble(p -> p.time() / p.distance()));
    return picks.stream().filter(p -> p.time() / p.distance() <= 3 * slowness).toList();
  }

  Panel panel() {
    return panel;
  }

  Ellipse medium() {
    return medium;
  }

  /** As {@link Panel#matrix}; not a copy. */
  double[][] matrix(Side side) {
    return matrices.get(side);
  }

  double typicalTime() {
    return typicalTime;
  }

  /** Whether the ground has contrasts that bend the rays. */
  boolean isVaried() {
    return varied;
  }

  double negligible() {
    return NEGLIGIBLE * typicalTime;
  }

  /**
   * How far a pick is from what three neighbours predict. Whatever is common to a gather cancels,
   * and so does most of the ground, while the noise is doubled.
   */
  private static double twist(double[][] r, int i, int j, int di, int dj) {
    return r[i][j]
        - GapFilling.at(r, i + di, j)
        - GapFilling.at(r, i, j + dj)
        + GapFilling.at(r, i + di, j + dj);
  }

  /** The standard error of a pick; NaN if no four picks are neighbours. */
  double noise() {
    double[][] r = matrix(Side.SOURCE);
    return Vectors.robustRms(
            IntStream.range(0, r.length)
                .boxed()
                .flatMapToDouble(
                    i -> IntStream.range(0, r[i].length).mapToDouble(j -> twist(r, i, j, 1, 1)))
                .toArray())
        / 2;
  }

  /** Single picks that disagree with their neighbours on every side. */
  List<Panel.Ray> strays() {
    double[][] r = matrix(Side.SOURCE);
    double noise = noise();
    Ellipse.Metric metric = medium.metric();
    List<Panel.Ray> strays = new ArrayList<>();
    for (Panel.Ray ray : panel.rays()) {
      int i = ray.source() - 1;
      int j = ray.receiver() - 1;
      double time = metric.time(ray.pick().dx(), ray.pick().dy());
      // Of repeated picks, the matrix has the mean; each is judged by its own time.
      double own = ray.pick().time() - time - r[i][j];
      DoubleSummaryStatistics twists =
          IntStream.range(0, 4)
              .mapToDouble(k -> own + twist(r, i, j, k / 2 * 2 - 1, k % 2 * 2 - 1))
              .filter(Double::isFinite)
              .summaryStatistics();
      double limit =
          Math.max(
              STRAY_DEVIATIONS * noise * Math.max(1, time / typicalTime), LEAST_STRAY_SHARE * time);
      if (twists.getCount() > 0 && (twists.getMin() > limit || twists.getMax() < -limit)) {
        double around =
            Vectors.median(
                IntStream.range(0, 9)
                    .filter(k -> k != 4)
                    .mapToDouble(k -> GapFilling.at(r, i + k / 3 - 1, j + k % 3 - 1)));
        if (Math.abs(own + r[i][j] - around) > limit) {
          strays.add(ray);
        }
      }
    }
    return strays;
  }

  /** Gathers whose picks scatter far more than those of the others. */
  List<Symptom> noisyGathers(Side side) {
    double[][] r = matrix(side);
    double[][] bends =
        Arrays.stream(r)
            .map(
                row ->
                    IntStream.range(2, row.length)
                        .mapToDouble(j -> (row[j] - 2 * row[j - 1] + row[j - 2]) / Math.sqrt(6))
                        .filter(Double::isFinite)
                        .toArray())
            .toArray(double[][]::new);
    double[] scatter = Arrays.stream(bends).mapToDouble(Vectors::robustRms).toArray();
    double usual = Math.max(Vectors.median(scatter), negligible());
    List<Symptom> found = new ArrayList<>();
    for (int i = 0; i < r.length; i++) {
      double ratio = scatter[i] / usual;
      if (bends[i].length >= 6 && ratio > 2 + 8 / Math.sqrt(bends[i].length)) {
        found.add(
            new Symptom(
                Optional.of(new Gathers(panel.number(), side, i + 1, i + 1)),
                Cause.NOISY_GATHER,
                scatter[i],
                "ms",
                1 / ratio,
                "Its picks scatter "
                    + Symptom.brief(ratio)
                    + " times as much as is usual: poor coupling or picking."));
      }
    }
    return found;
  }
}
