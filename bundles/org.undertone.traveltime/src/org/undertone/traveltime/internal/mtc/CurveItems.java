package org.undertone.traveltime.internal.mtc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.CurveZone;
import org.undertone.model.traveltime.EllipseSearch;
import org.undertone.model.traveltime.Finding;
import org.undertone.model.traveltime.GatherCurve;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Statistic;
import org.undertone.traveltime.internal.curves.Zone;

/** What follows from the stored results of {@code mtc}. */
public final class CurveItems {
  private static final int BINS = 30;

  /** Counts in bins of one width. */
  public record Histogram(double start, double width, int[] counts) {
    public double edge(int bin) {
      return start + bin * width;
    }
  }

  /** The three numbers of an ellipse. */
  public enum Parameter {
    VELOCITY("velocity_m_s", EllipseSearch::getVelocitiesMS),
    RATIO("ratio", EllipseSearch::getRatios),
    DIRECTION("direction_deg", EllipseSearch::getDirectionsDeg);

    private final String column;
    private final Function<EllipseSearch, Doubles> values;

    Parameter(String column, Function<EllipseSearch, Doubles> values) {
      this.column = column;
      this.values = values;
    }

    String column() {
      return column;
    }

    /** Of the visited media whose error is within the tolerance. */
    public Histogram histogram(EllipseSearch search) {
      double[] kept =
          IntStream.range(0, search.getErrors().size())
              .filter(i -> search.getErrors().get(i) <= search.getTolerance())
              .mapToDouble(values.apply(search)::get)
              .toArray();
      double low = Arrays.stream(kept).min().orElse(0);
      double width = Math.max(Arrays.stream(kept).max().orElse(1) - low, 1e-9 * (1 + low)) / BINS;
      int[] counts = new int[BINS];
      Arrays.stream(kept)
          .forEach(value -> counts[Math.min(BINS - 1, (int) ((value - low) / width))]++);
      return new Histogram(low, width, counts);
    }
  }

  private CurveItems() {}

  public static Zone zone(CurveZone zone) {
    return new Zone(
        new Gathers(zone.getPanel(), Side.SOURCE, zone.getFirstSource(), zone.getLastSource()),
        new Gathers(
            zone.getPanel(), Side.RECEIVER, zone.getFirstReceiver(), zone.getLastReceiver()));
  }

  /** The first is the whole panel, unless all of it is excluded. */
  public static List<CurveZone> zones(MeanCurves curves, int panel) {
    return curves.getZones().stream().filter(zone -> zone.getPanel() == panel).toList();
  }

  public static Optional<GatherCurve> curve(CurveZone zone, Side side, String statistic) {
    return zone.getCurves().stream()
        .filter(
            curve -> curve.getSide().equals(side.word()) && curve.getStatistic().equals(statistic))
        .findFirst();
  }

  public static Stream<GatherCurve> curves(MeanCurves item) {
    return item.getZones().stream().flatMap(zone -> zone.getCurves().stream());
  }

  /** Such as source-mean. */
  public static String name(GatherCurve curve) {
    return curve.getSide() + "-" + curve.getStatistic();
  }

  /** Such as "sources 1-10". */
  public static String where(Finding finding) {
    return gathers(finding).map(Gathers::words).orElse("all");
  }

  /** Rounded, with its unit. */
  public static String size(Finding finding) {
    return (Numbers.rounded(finding.getSize(), 2) + " " + finding.getUnit()).strip();
  }

  /** Empty for a finding about a whole panel. */
  public static Optional<Gathers> gathers(Finding finding) {
    return finding.getSide().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Gathers(
                finding.getPanel(),
                Side.named(finding.getSide()),
                finding.getFirst(),
                finding.getLast()));
  }

  /** The isotropic velocity of one gather on its own, in m/s. */
  static double gatherVelocity(GatherCurve curve, int entry) {
    double velocity =
        curve.getIsotropicVelocityMS()
            * curve.getIsotropicMs().get(entry)
            / curve.getObservedMs().get(entry);
    return Double.isFinite(velocity) && velocity > 0 ? velocity : Double.NaN;
  }

  /** Of the gathers that are fitted. */
  static DoubleStream gatherVelocities(GatherCurve curve) {
    return IntStream.range(0, curve.getUsed().size())
        .filter(i -> curve.getUsed().get(i) > 0)
        .mapToDouble(i -> gatherVelocity(curve, i))
        .filter(Double::isFinite);
  }

  /** From the level stretch of a percentile's or a range's closed form; NaN if it has none. */
  static double sillVelocity(GatherCurve curve) {
    Statistic.Kind kind = Statistic.parse(curve.getStatistic()).orElseThrow().kind();
    Doubles theory = curve.getContinuousMs();
    if (theory == null || kind != Statistic.Kind.PERCENTILE && kind != Statistic.Kind.RANGE) {
      return Double.NaN;
    }
    double sill = theory.get(theory.size() / 2);
    double[] observed =
        IntStream.range(0, theory.size())
            .filter(i -> curve.getUsed().get(i) > 0 && Math.abs(theory.get(i) / sill - 1) < 1e-3)
            .mapToDouble(curve.getObservedMs()::get)
            .toArray();
    return observed.length < 3
        ? Double.NaN
        : curve.getIsotropicVelocityMS() * sill / Vectors.median(observed);
  }
}
