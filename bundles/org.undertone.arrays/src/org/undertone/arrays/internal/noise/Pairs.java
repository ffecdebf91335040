package org.undertone.arrays.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.setting.Range;
import org.undertone.core.signal.Sensor;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Coherency;
import org.undertone.model.survey.SurveyFactory;

/** The coherencies of an array's pairs, singly and averaged in rings. */
public final class Pairs {
  /** A proposed ring ends where its outer radius would be more than this times its inner. */
  private static final double WIDEST_RING = 1.25;

  /** A coherency at each frequency, measured between two distances (m) on so many pairs. */
  public record Group(Range radii, int pairs, double[] values) {
    public double predicted(double wavenumber) {
      return Bessel.ringMean(wavenumber, radii.min(), radii.max());
    }
  }

  private final Coherency item;

  public Pairs(Coherency item) {
    this.item = item;
  }

  /** The pairs that were good together in any window, with no rings yet. */
  public static Coherency measure(List<Sensor> sensors, double[] frequencies, CrossSpectra sum) {
    DoubleStream.Builder east = DoubleStream.builder();
    DoubleStream.Builder north = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int a = 0; a < sensors.size(); a++) {
      for (int b = a + 1; b < sensors.size(); b++) {
        if (sum.count(a, b) > 0) {
          east.add(sensors.get(b).x() - sensors.get(a).x());
          north.add(sensors.get(b).y() - sensors.get(a).y());
          for (int f = 0; f < frequencies.length; f++) {
            values.add(sum.real(f, a, b));
          }
        }
      }
    }
    Coherency item = SurveyFactory.eINSTANCE.createCoherency();
    item.setFrequenciesHz(Doubles.of(frequencies));
    item.setPairEastM(Doubles.of(east.build().toArray()));
    item.setPairNorthM(Doubles.of(north.build().toArray()));
    item.setValues(Doubles.of(values.build().toArray()));
    return item;
  }

  public double[] frequencies() {
    return item.getFrequenciesHz().toArray();
  }

  private IntStream all() {
    return IntStream.range(0, item.getPairEastM().size());
  }

  private double distance(int pair) {
    return Math.hypot(item.getPairEastM().get(pair), item.getPairNorthM().get(pair));
  }

  /** From 0 to pi, since a pair has no sense. */
  private double azimuth(int pair) {
    return (Math.atan2(item.getPairEastM().get(pair), item.getPairNorthM().get(pair)) + 2 * Math.PI)
        % Math.PI;
  }

  private double value(int pair, int frequency) {
    return item.getValues().get(pair * item.getFrequenciesHz().size() + frequency);
  }

  public Range distances() {
    var statistics = all().mapToDouble(this::distance).summaryStatistics();
    return new Range(statistics.getMin(), statistics.getMax());
  }

  /**
   * Narrow rings that hold every pair, each ending at the widest gap between distances in its
   * reach.
   */
  public List<Range> proposeRings() {
    double[] sorted = all().mapToDouble(this::distance).sorted().toArray();
    List<Range> rings = new ArrayList<>();
    for (int first = 0; first < sorted.length; ) {
      int last = first;
      double widest = 0;
      for (int i = first; i < sorted.length && sorted[i] <= WIDEST_RING * sorted[first]; i++) {
        double gap = i + 1 < sorted.length ? sorted[i + 1] / sorted[i] : Double.POSITIVE_INFINITY;
        last = gap >= widest ? i : last;
        widest = Math.max(widest, gap);
      }
      rings.add(
          new Range(Math.floor(100 * sorted[first]) / 100, Math.ceil(100 * sorted[last]) / 100));
      first = last + 1;
    }
    return rings;
  }

  public List<Range> ringRadii() {
    Doubles edges = item.getRingEdgesM();
    return IntStream.range(0, edges.size() / 2)
        .mapToObj(i -> new Range(edges.get(2 * i), edges.get(2 * i + 1)))
        .toList();
  }

  public void setRings(List<Range> rings) {
    item.setRingEdgesM(
        Doubles.of(
            rings.stream()
                .flatMapToDouble(ring -> DoubleStream.of(ring.min(), ring.max()))
                .toArray()));
  }

  public List<Group> singly() {
    return all().mapToObj(pair -> group(new int[] {pair})).toList();
  }

  /** The rings that hold any pair, each narrowed to the distances that it holds. */
  public List<Group> rings() {
    return ringRadii().stream()
        .map(
            radii ->
                all()
                    .filter(pair -> radii.contains(distance(pair)))
                    .boxed()
                    .sorted(Comparator.comparingDouble(this::azimuth))
                    .mapToInt(Integer::intValue)
                    .toArray())
        .filter(members -> members.length > 0)
        .map(this::group)
        .toList();
  }

  /** Each pair, in order of azimuth, is weighted by the sector that it stands for. */
  private Group group(int[] members) {
    int count = members.length;
    double[] values = new double[item.getFrequenciesHz().size()];
    for (int m = 0; m < count; m++) {
      int pair = members[m];
      double next = azimuth(members[(m + 1) % count]) + (m == count - 1 ? Math.PI : 0);
      double previous = azimuth(members[(m + count - 1) % count]) - (m == 0 ? Math.PI : 0);
      Arrays.setAll(values, f -> values[f] + (next - previous) / (2 * Math.PI) * value(pair, f));
    }
    var radii = IntStream.of(members).mapToDouble(this::distance).summaryStatistics();
    return new Group(new Range(radii.getMin(), radii.getMax()), count, values);
  }
}
