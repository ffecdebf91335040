package org.undertone.traveltime.internal.mtc;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.InputException;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Summary;
import org.undertone.core.setting.Setting;
import org.undertone.model.Doubles;
import org.undertone.model.traveltime.CurveZone;
import org.undertone.model.traveltime.Finding;
import org.undertone.model.traveltime.GatherCurve;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.model.traveltime.Picks;
import org.undertone.model.traveltime.TraveltimeFactory;
import org.undertone.numerics.Vectors;
import org.undertone.traveltime.internal.Lists;
import org.undertone.traveltime.internal.curves.Curve;
import org.undertone.traveltime.internal.curves.Ellipse;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Station;
import org.undertone.traveltime.internal.curves.Statistic;
import org.undertone.traveltime.internal.curves.Zone;
import org.undertone.traveltime.internal.diagnosis.Symptom;
import org.undertone.traveltime.internal.picks.Arrival;
import org.undertone.traveltime.internal.picks.Arrivals;
import org.undertone.traveltime.internal.picks.TimeScale;

/** {@code undertone mtc}: mean traveltime curves, the media that fit them, and bad gathers. */
public final class MtcOperation implements Operation {
  public static final String ID = "mtc";
  public static final Input<Picks> PICKS =
      new Input<>("picks", "Picks", Picks.class, "First arrivals. Each file is one panel or more.")
          .many();

  /** Berryman's (1994) limit on the spread of apparent slowness, up to which rays are straight. */
  private static final double STRAIGHT = 0.2;

  @Override
  public List<Input<?>> inputs() {
    return List.of(PICKS);
  }

  @Override
  public List<Setting<?>> settings() {
    return MtcSettings.all();
  }

  @Override
  public Result run(RunContext context) {
    Picks picks = Arrivals.joined(context.all(PICKS));
    List<Panel> panels = Panel.of(Arrivals.of(picks));
    for (Setting<List<Gathers>> setting : List.of(MtcSettings.EXCLUDE, MtcSettings.KEEP)) {
      context.get(setting).forEach(gathers -> gathers.panelIn(panels, setting.name()));
    }
    context.progress(0, "Checking the gathers");
    List<Screened> screened =
        context.workers().map(panels.size(), i -> new Screened(panels.get(i), context));
    List<Arrival> sound =
        screened.stream().flatMap(s -> s.soundPicks(Zone.whole(s.panel())).stream()).toList();
    if (sound.isEmpty()) {
      throw new InputException(
          "Every pick is excluded or flagged. Exclude fewer gathers, or add --keep-flagged.");
    }
    MeanCurves item = TraveltimeFactory.eINSTANCE.createMeanCurves();
    item.setName("Mean curves");
    item.setPicks(picks);
    item.setAnisotropic(context.get(MtcSettings.ANISOTROPY));
    double[] weights = new double[picks.getTimesMs().size()];
    for (Screened one : screened) {
      one.panel().rays().forEach(ray -> weights[ray.index()] = one.weight(ray));
      one.diagnosis()
          .symptoms()
          .forEach(symptom -> item.getFindings().add(finding(one, symptom, TimeScale.of(picks))));
    }
    item.setWeights(Doubles.of(weights));
    item.setNoiseMs(Vectors.median(screened.stream().mapToDouble(s -> s.diagnosis().noise())));
    addZones(item, screened, context);
    var tables = new MtcTables(item, panels);
    var result = new Result(tables.fits()).addItems(List.of(item));
    fitAll(item, sound, screened, result.summary(), context);
    summarise(item, sound, screened, result.summary(), context);
    result.addTable(tables.findings()).addTable(tables.points()).addTable(tables.residuals());
    return item.getSearch() == null ? result : result.addTable(tables.posterior());
  }

  private static void addZones(MeanCurves item, List<Screened> screened, RunContext context) {
    List<Panel> panels = screened.stream().map(Screened::panel).toList();
    Optional<List<Zone>> given = context.get(MtcSettings.ZONES);
    List<Zone> zones =
        Stream.concat(
                panels.stream().map(Zone::whole),
                given
                    .map(List::stream)
                    .orElseGet(() -> screened.stream().flatMap(s -> s.layers().stream())))
            .distinct()
            .sorted(Comparator.comparingInt(zone -> zone.sources().panel()))
            .toList();
    for (int i = 0; i < zones.size(); i++) {
      Zone zone = zones.get(i);
      zone.sources().panelIn(panels, MtcSettings.ZONES.name());
      zone.receivers().panelIn(panels, MtcSettings.ZONES.name());
      context.progress(0.1 + 0.7 * i / zones.size(), "Fitting the curves");
      var analysis = new ZoneAnalysis(screened.get(zone.sources().panel() - 1), zone, context);
      if (analysis.isEmpty()) {
        context.warn("Zone " + zone + " has no sound picks, so it has no curves.");
      } else {
        item.getZones().add(analysis.analyse());
      }
    }
    item.setLowVelocityMS(
        item.getZones().stream().mapToDouble(CurveZone::getLowVelocityMS).min().orElseThrow());
    item.setHighVelocityMS(
        item.getZones().stream().mapToDouble(CurveZone::getHighVelocityMS).max().orElseThrow());
  }

  /** The one medium that fits the sound times themselves, which hold more than any one curve. */
  private static void fitAll(
      MeanCurves item,
      List<Arrival> sound,
      List<Screened> screened,
      Summary summary,
      RunContext context) {
    Ellipse medium = Ellipse.isotropicFit(sound);
    item.setIsotropicVelocityMS(1e3 * medium.velocity());
    double[] errors = {};
    if (item.isAnisotropic()) {
      context.progress(0.8, "Fitting all the picks");
      long directions =
          sound.stream()
              .map(p -> Math.floorMod(Math.round(Math.toDegrees(Math.atan2(p.dy(), p.dx()))), 180))
              .distinct()
              .count();
      if (directions < 3) {
        throw new InputException(
            "--anisotropy needs rays in three directions or more. Add picks, or leave it out.");
      }
      var fitter = new EllipseFitter(sound, context);
      Curve times = Curve.ofPicks(sound);
      medium = fitter.fit(times);
      errors = fitter.standardErrors(times, medium);
      if (fitter.isAtLimit(medium)) {
        context.warn("The ellipse lies at a limit of the search. Widen --velocity or --ratio.");
      } else if (1 - medium.ratio() < Math.max(3 * errors[1], 1e-4)) {
        context.warn("The picks do not show anisotropy, so direction_deg means nothing.");
      }
      MtcSettings.CurveName name = context.get(MtcSettings.POSTERIOR);
      Curve explored =
          new Curve(
                  name.statistic(),
                  screened.stream()
                      .flatMap(s -> s.gathers(Zone.whole(s.panel()), name.side()).stream())
                      .toList())
              .used();
      if (Vectors.rms(explored.observed()) > 0) {
        item.setSearch(fitter.explore(explored));
      }
    }
    item.setVelocityMS(1e3 * medium.velocity());
    item.setRatio(medium.ratio());
    item.setDirectionDeg(medium.direction());
    summary
        .put("velocity_m_s", item.getVelocityMS())
        .put("ratio", medium.ratio())
        .put("direction_deg", medium.direction());
    TimeScale scale = TimeScale.of(item.getPicks());
    if (item.isAnisotropic()) {
      summary
          .put("sigma_velocity_m_s", 1e3 * errors[0])
          .put("sigma_ratio", errors[1])
          .put("sigma_direction_deg", errors[2])
          .put("isotropic_velocity_m_s", item.getIsotropicVelocityMS());
    }
    summary.put("rms_" + scale.symbol(), scale.fromMs(Vectors.rms(medium.residuals(sound))));
  }

  private static void summarise(
      MeanCurves item,
      List<Arrival> sound,
      List<Screened> screened,
      Summary summary,
      RunContext context) {
    TimeScale scale = TimeScale.of(item.getPicks());
    DoubleSummaryStatistics apparent =
        sound.stream().mapToDouble(p -> 1e3 * p.distance() / p.time()).summaryStatistics();
    double spread = apparent.getMax() / apparent.getMin() - 1;
    summary
        .put("noise_" + scale.symbol(), scale.fromMs(item.getNoiseMs()))
        .put("low_m_s", item.getLowVelocityMS())
        .put("high_m_s", item.getHighVelocityMS())
        .put("slowest_ray_m_s", apparent.getMin())
        .put("fastest_ray_m_s", apparent.getMax())
        .put("slowness_spread", spread)
        .put("straight_rays_suffice", spread <= STRAIGHT)
        .put("picks", item.getWeights().size())
        .put("picks_fitted", sound.size())
        .put("panels", screened.stream().map(one -> panel(item, one)).toList());
    summary.put("findings", findings(item));
    for (Finding finding : item.getFindings()) {
      if (finding.isExcluded()) {
        context.warn(
            "Left out of the mean curves: "
                + (screened.size() > 1 ? "panel " + finding.getPanel() + ", " : "")
                + (finding.getSide().isEmpty() ? "" : CurveItems.where(finding) + ", likely ")
                + finding.getCause()
                + " ("
                + CurveItems.size(finding)
                + "). "
                + finding.getEvidence());
      }
    }
  }

  /** As the summary lists them. */
  public static List<Summary> findings(MeanCurves item) {
    return item.getFindings().stream()
        .map(
            finding ->
                new Summary()
                    .put("panel", finding.getPanel())
                    .put("gathers", CurveItems.where(finding))
                    .put("cause", finding.getCause())
                    .put("size", finding.getSize())
                    .put("unit", finding.getUnit())
                    .put("excluded", finding.isExcluded()))
        .toList();
  }

  private static Summary panel(MeanCurves item, Screened screened) {
    Panel panel = screened.panel();
    var summary =
        new Summary()
            .put("sources", panel.count(Side.SOURCE))
            .put("receivers", panel.count(Side.RECEIVER))
            .put("picks", panel.rays().size());
    if (!screened.fillsInPass().isEmpty()) {
      summary.put("fills_in_each_pass", Lists.text(screened.fillsInPass().stream()));
    }
    CurveItems.zones(item, panel.number()).stream()
        .limit(1)
        .flatMap(zone -> CurveItems.curve(zone, Side.SOURCE, Statistic.MEAN.name()).stream())
        .forEach(mean -> summary.put("fast_axis_hint", hint(panel, mean)));
    return summary;
  }

  /** The mean is least at the source whose fast direction points at the middle of the receivers. */
  private static String hint(Panel panel, GatherCurve mean) {
    Function<Doubles, Station> least =
        values ->
            IntStream.range(0, values.size())
                .filter(i -> mean.getUsed().get(i) > 0)
                .boxed()
                .min(Comparator.comparingDouble(values::get))
                .map(i -> panel.station(Side.SOURCE, (int) mean.getGathers().get(i)))
                .orElseThrow();
    Station seen = least.apply(mean.getObservedMs());
    Station expected = least.apply(mean.getIsotropicMs());
    Station middle = panel.station(Side.RECEIVER, (panel.count(Side.RECEIVER) + 1) / 2);
    double spacing =
        panel
                .station(Side.SOURCE, 1)
                .distanceTo(panel.station(Side.SOURCE, panel.count(Side.SOURCE)))
            / panel.count(Side.SOURCE);
    if (seen.distanceTo(expected) <= 1.5 * spacing) {
      return "none";
    }
    return Math.sin(2 * seen.bearingTo(middle)) > 0 ? "rises towards +x" : "falls towards +x";
  }

  private static Finding finding(Screened screened, Symptom symptom, TimeScale scale) {
    Finding finding = TraveltimeFactory.eINSTANCE.createFinding();
    finding.setPanel(screened.panel().number());
    finding.setSide(symptom.gathers().map(gathers -> gathers.side().word()).orElse(""));
    finding.setFirst(symptom.gathers().map(Gathers::first).orElse(0));
    finding.setLast(symptom.gathers().map(Gathers::last).orElse(0));
    finding.setCause(symptom.cause().words());
    boolean time = symptom.unit().equals("ms");
    finding.setSize(time ? scale.fromMs(symptom.size()) : symptom.size());
    finding.setUnit(time ? scale.symbol() : symptom.unit());
    finding.setExcluded(screened.isExcluded(symptom));
    finding.setEvidence(symptom.evidence());
    return finding;
  }
}
