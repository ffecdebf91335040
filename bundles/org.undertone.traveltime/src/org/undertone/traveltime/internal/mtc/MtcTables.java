package org.undertone.traveltime.internal.mtc;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.undertone.core.table.PickTables;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.Doubles;
import org.undertone.model.survey.DataTable;
import org.undertone.model.traveltime.CurveZone;
import org.undertone.model.traveltime.Finding;
import org.undertone.model.traveltime.GatherCurve;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Station;
import org.undertone.traveltime.internal.picks.Arrivals;
import org.undertone.traveltime.internal.picks.TimeScale;

/** The tables of {@code mtc}. */
final class MtcTables {
  private record Entry(GatherCurve curve, int at) {}

  private final MeanCurves item;
  private final List<Panel> panels;
  private final TimeScale scale;
  private final List<GatherCurve> curves;

  MtcTables(MeanCurves item, List<Panel> panels) {
    this.item = item;
    this.panels = panels;
    scale = TimeScale.of(item.getPicks());
    curves = CurveItems.curves(item).toList();
  }

  private static CurveZone zoneOf(GatherCurve curve) {
    return (CurveZone) curve.eContainer();
  }

  private static TableBuilder ofCurves(String name, int rows, IntFunction<GatherCurve> curve) {
    return new TableBuilder(name, rows)
        .numbers("panel", i -> zoneOf(curve.apply(i)).getPanel())
        .texts("zone", i -> CurveItems.zone(zoneOf(curve.apply(i))).toString())
        .texts("gathers", i -> curve.apply(i).getSide())
        .texts("statistic", i -> curve.apply(i).getStatistic());
  }

  /** A row for each curve of each zone. */
  DataTable fits() {
    IntFunction<GatherCurve> curve = curves::get;
    TableBuilder table =
        ofCurves("fits", curves.size(), curve)
            .numbers("velocity_m_s", i -> curve.apply(i).getVelocityMS());
    if (item.isAnisotropic()) {
      IntPredicate fitted = i -> curve.apply(i).getEllipticalMs() != null;
      table
          .numbers("ratio", i -> fitted.test(i) ? curve.apply(i).getRatio() : Double.NaN)
          .numbers(
              "direction_deg", i -> fitted.test(i) ? curve.apply(i).getDirectionDeg() : Double.NaN)
          .texts("at_limit", i -> String.valueOf(curve.apply(i).isAtLimit()))
          .numbers("isotropic_m_s", i -> curve.apply(i).getIsotropicVelocityMS());
    }
    return table
        .numbers("error", i -> curve.apply(i).getError())
        .numbers("low_m_s", i -> curve.apply(i).getLowVelocityMS())
        .numbers("high_m_s", i -> curve.apply(i).getHighVelocityMS())
        .numbers(
            "slowest_gather_m_s",
            i -> CurveItems.gatherVelocities(curve.apply(i)).min().orElse(Double.NaN))
        .numbers(
            "fastest_gather_m_s",
            i -> CurveItems.gatherVelocities(curve.apply(i)).max().orElse(Double.NaN))
        .numbers("sill_m_s", i -> CurveItems.sillVelocity(curve.apply(i)))
        .numbers("unscreened_m_s", i -> curve.apply(i).getUnscreenedVelocityMS())
        .build();
  }

  /** A row for each gather of each curve. */
  DataTable points() {
    List<Entry> rows =
        curves.stream()
            .flatMap(c -> IntStream.range(0, c.getGathers().size()).mapToObj(i -> new Entry(c, i)))
            .toList();
    IntUnaryOperator gather = i -> (int) rows.get(i).curve.getGathers().get(rows.get(i).at);
    IntFunction<Station> station =
        i ->
            panels
                .get(zoneOf(rows.get(i).curve).getPanel() - 1)
                .station(Side.named(rows.get(i).curve.getSide()), gather.applyAsInt(i));
    TableBuilder table =
        ofCurves("curves", rows.size(), i -> rows.get(i).curve)
            .numbers("gather", gather::applyAsInt)
            .numbers("x_m", i -> station.apply(i).x())
            .numbers("y_m", i -> station.apply(i).y())
            .numbers("used", i -> rows.get(i).curve.getUsed().get(rows.get(i).at));
    BiConsumer<String, Function<GatherCurve, Doubles>> times =
        (name, values) ->
            table.numbers(
                name + "_" + scale.symbol(),
                i -> {
                  Doubles own = values.apply(rows.get(i).curve);
                  return own == null ? Double.NaN : scale.fromMs(own.get(rows.get(i).at));
                });
    times.accept("observed", GatherCurve::getObservedMs);
    times.accept("isotropic", GatherCurve::getIsotropicMs);
    times.accept("closed_form", GatherCurve::getContinuousMs);
    if (item.isAnisotropic()) {
      times.accept("elliptical", GatherCurve::getEllipticalMs);
    }
    return table
        .numbers("velocity_m_s", i -> CurveItems.gatherVelocity(rows.get(i).curve, rows.get(i).at))
        .build();
  }

  DataTable findings() {
    List<Finding> rows = item.getFindings();
    return new TableBuilder("findings", rows.size())
        .numbers("panel", i -> rows.get(i).getPanel())
        .texts("gathers", i -> CurveItems.where(rows.get(i)))
        .texts("cause", i -> rows.get(i).getCause())
        .numbers("size", i -> rows.get(i).getSize())
        .texts("unit", i -> rows.get(i).getUnit())
        .texts("excluded", i -> String.valueOf(rows.get(i).isExcluded()))
        .texts("evidence", i -> rows.get(i).getEvidence())
        .build();
  }

  /** The picks with their weights, and the global medium's time less theirs. */
  DataTable residuals() {
    double[] residuals =
        new Ellipse(item.getVelocityMS() / 1e3, item.getRatio(), item.getDirectionDeg())
            .residuals(Arrivals.of(item.getPicks()));
    DataTable table =
        PickTables.of(item.getPicks())
            .numbers("weight", item.getWeights()::get)
            .numbers("model_minus_observed_" + scale.symbol(), i -> -scale.fromMs(residuals[i]))
            .build();
    table.setName("residuals");
    return table;
  }

  DataTable posterior() {
    CurveItems.Parameter[] parameters = CurveItems.Parameter.values();
    List<CurveItems.Histogram> histograms =
        Arrays.stream(parameters).map(p -> p.histogram(item.getSearch())).toList();
    int bins = histograms.get(0).counts().length;
    return new TableBuilder("posterior", bins * parameters.length)
        .texts("parameter", i -> parameters[i / bins].column())
        .numbers("from", i -> histograms.get(i / bins).edge(i % bins))
        .numbers("to", i -> histograms.get(i / bins).edge(i % bins + 1))
        .numbers("count", i -> histograms.get(i / bins).counts()[i % bins])
        .build();
  }
}
