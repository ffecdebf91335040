package org.undertone.traveltime.internal.mtc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Revisions;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.traveltime.Finding;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.traveltime.internal.Lists;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Statistic;
import org.undertone.traveltime.internal.curves.Zone;

/** The settings that the mouse changes in a run of {@code mtc}. */
public final class CurveEdits {
  private final Run run;
  private final MeanCurves curves;

  private CurveEdits(Run run, MeanCurves curves) {
    this.run = run;
    this.curves = curves;
  }

  /** Empty unless the items have mean curves that are still in their run. */
  public static Optional<CurveEdits> of(List<Item> items) {
    return Items.ofType(items, MeanCurves.class).stream()
        .findFirst()
        .filter(
            curves ->
                curves.eContainer() instanceof Run run
                    && run.getOperation().equals(MtcOperation.ID))
        .map(curves -> new CurveEdits((Run) curves.eContainer(), curves));
  }

  public Run run() {
    return run;
  }

  private <T> T value(Setting<T> setting) {
    return setting.parse(Revisions.setting(run, setting.name()));
  }

  /** Whether the fits heed a gather; empty if it has no picks to plot. */
  public Optional<Boolean> isUsed(Gathers one) {
    return CurveItems.zones(curves, one.panel()).stream()
        .flatMap(zone -> CurveItems.curve(zone, one.side(), Statistic.MEAN.name()).stream())
        .flatMap(
            curve ->
                IntStream.range(0, curve.getGathers().size())
                    .filter(i -> curve.getGathers().get(i) == one.first())
                    .mapToObj(i -> curve.getUsed().get(i) > 0))
        .findFirst();
  }

  /** Leaves a gather out, or puts it back even if it is flagged. */
  public Invocation withGather(Gathers one, boolean used) {
    boolean flagged =
        curves.getFindings().stream()
            .filter(Finding::isExcluded)
            .flatMap(finding -> CurveItems.gathers(finding).stream())
            .anyMatch(gathers -> gathers.overlaps(one));
    BiFunction<Setting<List<Gathers>>, Boolean, String> listing =
        (setting, listed) ->
            Lists.text(
                Stream.concat(
                    value(setting).stream().flatMap(gathers -> gathers.without(one)),
                    listed ? Stream.of(one) : Stream.empty()));
    return again(
        Map.of(
            MtcSettings.EXCLUDE.name(),
            listing.apply(MtcSettings.EXCLUDE, !used),
            MtcSettings.KEEP.name(),
            listing.apply(MtcSettings.KEEP, used && flagged)));
  }

  /** Adds a zone in place of those that it overlaps. */
  public Invocation withZone(Zone added) {
    return withZones(
        Stream.concat(parts().filter(zone -> !zone.overlaps(added)), Stream.of(added)));
  }

  public Invocation withoutZones(int panel) {
    return withZones(parts().filter(zone -> zone.sources().panel() != panel));
  }

  private Stream<Zone> parts() {
    return curves.getZones().stream()
        .filter(zone -> !zone.equals(CurveItems.zones(curves, zone.getPanel()).get(0)))
        .map(CurveItems::zone);
  }

  private Invocation withZones(Stream<Zone> zones) {
    return again(Map.of(MtcSettings.ZONES.name(), Lists.text(zones)));
  }

  /** On the run's own copy of the picks, which the originals' deletion or change does not touch. */
  private Invocation again(Map<String, String> changes) {
    Map<String, String> texts = new HashMap<>();
    run.getSettings().forEach(setting -> texts.put(setting.getName(), setting.getValue()));
    texts.put(Invocation.SEED.name(), String.valueOf(run.getSeed()));
    texts.putAll(changes);
    return new Invocation(
        ExtensionPoint.OPERATIONS.find(MtcOperation.ID).orElseThrow(),
        Map.of(MtcOperation.PICKS.name(), List.of(curves.getPicks())),
        new Settings(texts));
  }

  /** Gives the run the settings and results of a new one. It keeps its name and its inputs. */
  public void adopt(Run fresh) {
    replace(run.getSettings(), fresh.getSettings());
    replace(run.getTables(), fresh.getTables());
    replace(run.getWarnings(), fresh.getWarnings());
    run.setSummary(fresh.getSummary());
    // The item itself stays, since it may be what is selected.
    Item made = fresh.getResults().get(0);
    made.setName(curves.getName());
    curves
        .eClass()
        .getEAllStructuralFeatures()
        .forEach(
            feature ->
                curves.eSet(
                    feature,
                    made.eGet(feature) instanceof List<?> list
                        ? List.copyOf(list)
                        : made.eGet(feature)));
  }

  private static <T> void replace(List<T> old, List<T> fresh) {
    old.clear();
    old.addAll(List.copyOf(fresh));
  }
}
