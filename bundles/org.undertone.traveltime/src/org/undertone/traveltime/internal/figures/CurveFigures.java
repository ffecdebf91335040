package org.undertone.traveltime.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.Numbers;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.CurveZone;
import org.undertone.model.traveltime.GatherCurve;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.traveltime.internal.picks.TimeScale;

/** The empirical and theoretical curves of one statistic. */
public final class CurveFigures {
  public static final String LEFT_OUT = "Left out";

  /** Colour 0 is kept for what is left out. */
  private static final int COLOURS = 5;

  private CurveFigures() {}

  /** Overlays some zones. The first has its envelope too, and a lone one its closed form. */
  public static Optional<Figure> of(
      MeanCurves item, List<CurveZone> zones, Side side, String statistic) {
    List<GatherCurve> curves =
        zones.stream().flatMap(zone -> CurveItems.curve(zone, side, statistic).stream()).toList();
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    TimeScale scale = TimeScale.of(item.getPicks());
    boolean alone = curves.size() == 1;
    List<Series> series = new ArrayList<>();
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int i = 0; i < curves.size(); i++) {
      GatherCurve curve = curves.get(i);
      int colour = 1 + i % COLOURS;
      double[] x = curve.getGathers().toArray();
      Function<Doubles, double[]> times = ms -> ms.stream().map(scale::fromMs).toArray();
      double[] observed = times.apply(curve.getObservedMs());
      double[] isotropic = times.apply(curve.getIsotropicMs());
      DoubleStream.concat(Arrays.stream(observed), Arrays.stream(isotropic)).forEach(range);
      if (i == 0) {
        series.add(envelope(curve, x, isotropic));
      }
      if (alone && curve.getContinuousMs() != null) {
        series.add(
            new Series(
                "Closed form",
                Style.THIN,
                Series.NEUTRAL,
                x,
                times.apply(curve.getContinuousMs())));
      }
      String name = alone ? "" : CurveItems.zone((CurveZone) curve.eContainer()) + ": ";
      boolean elliptical = curve.getEllipticalMs() != null;
      String uniform = Labels.velocity(curve.getIsotropicVelocityMS(), scale);
      series.add(
          new Series(
              elliptical && !alone ? "" : name + uniform,
              elliptical ? Style.DASHED : Style.LINE,
              colour,
              x,
              isotropic));
      if (elliptical) {
        String label =
            name
                + Labels.velocity(curve.getVelocityMS(), scale)
                + ", "
                + Numbers.rounded(curve.getRatio(), 3)
                + ", "
                + Math.round(curve.getDirectionDeg())
                + "\u00B0";
        series.add(new Series(label, Style.LINE, colour, x, times.apply(curve.getEllipticalMs())));
      }
      series.add(
          chosen(
              alone ? "Picked" : "",
              Style.POINTS,
              alone ? Series.NEUTRAL : colour,
              curve,
              observed,
              1));
      boolean named = series.stream().anyMatch(earlier -> earlier.label().equals(LEFT_OUT));
      series.add(chosen(named ? "" : LEFT_OUT, Style.MARKERS, 0, curve, observed, 0));
    }
    series.removeIf(one -> one.size() == 0);
    double margin = Math.max(0.15 * (range.getMax() - range.getMin()), 0.01 * range.getMax());
    return Optional.of(
        new Figure(
            side.title() + " " + statistic,
            Axis.linear(side.title()),
            Axis.linear("Time (" + Labels.unit(scale) + ")")
                .between(range.getMin() - margin, range.getMax() + margin),
            series));
  }

  private static Series envelope(GatherCurve curve, double[] x, double[] isotropic) {
    int count = x.length;
    IntUnaryOperator entry = i -> i < count ? i : 2 * count - 1 - i;
    return new Series(
        "Envelope",
        Style.AREA,
        5,
        IntStream.range(0, 2 * count).mapToDouble(i -> x[entry.applyAsInt(i)]).toArray(),
        IntStream.range(0, 2 * count)
            .mapToDouble(
                i ->
                    isotropic[entry.applyAsInt(i)]
                        * curve.getIsotropicVelocityMS()
                        / (i < count ? curve.getLowVelocityMS() : curve.getHighVelocityMS()))
            .toArray());
  }

  private static Series chosen(
      String label, Style style, int colour, GatherCurve curve, double[] observed, int used) {
    int[] entries =
        IntStream.range(0, observed.length).filter(i -> curve.getUsed().get(i) == used).toArray();
    return new Series(
        label,
        style,
        colour,
        Arrays.stream(entries).mapToDouble(curve.getGathers()::get).toArray(),
        Arrays.stream(entries).mapToDouble(i -> observed[i]).toArray());
  }
}
