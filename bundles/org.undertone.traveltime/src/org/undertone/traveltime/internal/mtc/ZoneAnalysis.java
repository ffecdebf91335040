package org.undertone.traveltime.internal.mtc;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.CurveZone;
import org.undertone.model.traveltime.GatherCurve;
import org.undertone.model.traveltime.TraveltimeFactory;
import org.undertone.traveltime.internal.curves.ClosedForm;
import org.undertone.traveltime.internal.curves.Curve;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Station;
import org.undertone.traveltime.internal.curves.Statistic;
import org.undertone.traveltime.internal.curves.Zone;
import org.undertone.traveltime.internal.picks.Arrival;

/** Makes and fits the curves of one zone. */
final class ZoneAnalysis {
  private static final Range USUAL_ENVELOPE = new Range(0.9, 1.1);

  private final Screened screened;
  private final Zone zone;
  private final RunContext context;
  private final List<Arrival> picks;
  private final Map<Side, List<Curve.Gather>> screenedGathers = new EnumMap<>(Side.class);
  private final Map<Side, List<Curve.Gather>> unscreenedGathers = new EnumMap<>(Side.class);

  ZoneAnalysis(Screened screened, Zone zone, RunContext context) {
    this.screened = screened;
    this.zone = zone;
    this.context = context;
    picks = screened.soundPicks(zone);
    for (Side side : Side.values()) {
      screenedGathers.put(side, screened.gathers(zone, side));
      unscreenedGathers.put(side, screened.unscreenedGathers(zone, side));
    }
  }

  boolean isEmpty() {
    return picks.isEmpty();
  }

  CurveZone analyse() {
    List<Statistic> statistics =
        Stream.concat(Stream.of(Statistic.MEAN), context.get(MtcSettings.STATISTICS).stream())
            .distinct()
            .toList();
    Optional<EllipseFitter> fitter =
        context.get(MtcSettings.ANISOTROPY)
            ? Optional.of(new EllipseFitter(picks, context))
            : Optional.empty();
    List<GatherCurve> curves =
        context
            .workers()
            .map(
                2 * statistics.size(),
                i -> curve(Side.values()[i % 2], statistics.get(i / 2), fitter))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    CurveZone item = TraveltimeFactory.eINSTANCE.createCurveZone();
    item.setPanel(screened.panel().number());
    item.setFirstSource(zone.sources().first());
    item.setLastSource(zone.sources().last());
    item.setFirstReceiver(zone.receivers().first());
    item.setLastReceiver(zone.receivers().last());
    item.setPickIndices(
        Doubles.of(
            screened.panel().rays().stream()
                .filter(zone::holds)
                .mapToDouble(Panel.Ray::index)
                .toArray()));
    item.setIsotropicVelocityMS(1e3 * Ellipse.isotropicFit(picks).velocity());
    List<GatherCurve> levels =
        curves.stream()
            .filter(curve -> !Statistic.parse(curve.getStatistic()).orElseThrow().isSpread())
            .toList();
    item.setLowVelocityMS(
        levels.stream().mapToDouble(GatherCurve::getLowVelocityMS).min().orElseThrow());
    item.setHighVelocityMS(
        levels.stream().mapToDouble(GatherCurve::getHighVelocityMS).max().orElseThrow());
    item.getCurves().addAll(curves);
    return item;
  }

  /** Empty if the gathers are too small, or too alike, to have this curve. */
  private Optional<GatherCurve> curve(
      Side side, Statistic statistic, Optional<EllipseFitter> fitter) {
    var curve = new Curve(statistic, screenedGathers.get(side));
    Curve used = curve.used();
    double velocity = used.velocity();
    if (!(velocity > 0) || Double.isInfinite(velocity)) {
      return Optional.empty();
    }
    GatherCurve item = TraveltimeFactory.eINSTANCE.createGatherCurve();
    List<Curve.Gather> gathers = curve.gathers();
    item.setSide(side.word());
    item.setStatistic(statistic.name());
    item.setGathers(Doubles.of(gathers.size(), i -> gathers.get(i).number()));
    item.setUsed(Doubles.of(gathers.size(), i -> gathers.get(i).used() ? 1 : 0));
    item.setObservedMs(Doubles.of(curve.observed()));
    Ellipse medium = Ellipse.isotropic(velocity);
    item.setIsotropicMs(Doubles.of(curve.predicted(medium)));
    item.setIsotropicVelocityMS(1e3 * velocity);
    item.setUnscreenedVelocityMS(
        1e3 * new Curve(statistic, unscreenedGathers.get(side)).velocity());
    DoubleSummaryStatistics own = CurveItems.gatherVelocities(item).summaryStatistics();
    Range envelope =
        context
            .get(MtcSettings.ENVELOPE)
            .orElse(
                new Range(
                    Math.min(USUAL_ENVELOPE.min(), own.getMin() / (1e3 * velocity)),
                    Math.max(USUAL_ENVELOPE.max(), own.getMax() / (1e3 * velocity))));
    item.setLowVelocityMS(1e3 * velocity * envelope.min());
    item.setHighVelocityMS(1e3 * velocity * envelope.max());
    item.setContinuousMs(continuous(curve, side, medium));
    if (fitter.isPresent() && used.gathers().size() >= 3) {
      medium = fitter.get().fit(used);
      item.setEllipticalMs(Doubles.of(curve.predicted(medium)));
      item.setAtLimit(fitter.get().isAtLimit(medium));
    }
    item.setVelocityMS(1e3 * medium.velocity());
    item.setRatio(medium.ratio());
    item.setDirectionDeg(medium.direction());
    item.setError(
        Curve.error(used.observed(), used.predicted(medium), context.get(MtcSettings.NORM)));
    return Optional.of(item);
  }

  /** Each station stands for the stretch around it, so the line runs half a spacing beyond them. */
  private Doubles continuous(Curve curve, Side side, Ellipse medium) {
    Panel panel = screened.panel();
    Gathers line = zone.gathers(side.other());
    if (line.size() < 2) {
      return null;
    }
    Station first = panel.station(line.side(), line.first());
    Station last = panel.station(line.side(), line.last());
    double beyond = -0.5 / (line.size() - 1);
    return Doubles.of(
        curve.gathers().size(),
        i ->
            new ClosedForm(
                    medium,
                    panel.station(side, curve.gathers().get(i).number()),
                    first.towards(last, beyond),
                    last.towards(first, beyond))
                .of(curve.statistic()));
  }
}
