package org.undertone.traveltime.internal.mtc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.operation.RunContext;
import org.undertone.traveltime.internal.curves.Curve;
import org.undertone.traveltime.internal.curves.GapFilling;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Zone;
import org.undertone.traveltime.internal.diagnosis.Cause;
import org.undertone.traveltime.internal.diagnosis.Diagnosis;
import org.undertone.traveltime.internal.diagnosis.Symptom;
import org.undertone.traveltime.internal.picks.Arrival;

/** A panel with its diagnosis, and what that and the user's choices make each pick worth. */
final class Screened {
  private final Panel panel;
  private final Diagnosis diagnosis;
  private final Set<Panel.Ray> strays;
  private final GapFilling filling;

  /** By side and gather number. */
  private final Map<Side, double[]> weights = new EnumMap<>(Side.class);

  Screened(Panel panel, RunContext context) {
    this.panel = panel;
    for (Side side : Side.values()) {
      weights.put(side, DoubleStream.generate(() -> 1).limit(panel.count(side) + 1L).toArray());
    }
    List<Gathers> excluded = context.get(MtcSettings.EXCLUDE);
    boolean heeded = !context.get(MtcSettings.KEEP_FLAGGED);
    // The diagnosis sees excluded gathers too, so that excluding one does not change the others'
    // flags.
    diagnosis = Diagnosis.of(panel, context.workers()::checkCancelled);
    strays = heeded ? Set.copyOf(diagnosis.strays()) : Set.of();
    for (Symptom symptom : diagnosis.symptoms()) {
      if (heeded && symptom.weight() < 1) {
        symptom.gathers().ifPresent(gathers -> setWeight(gathers, symptom.weight()));
      }
    }
    context.get(MtcSettings.KEEP).forEach(gathers -> setWeight(gathers, 1));
    excluded.forEach(gathers -> setWeight(gathers, 0));
    filling =
        context.get(MtcSettings.FILL_GAPS) && panel.hasMatrix()
            ? GapFilling.of(panel, this::isSound)
            : new GapFilling(List.of(), List.of());
  }

  private void setWeight(Gathers gathers, double weight) {
    if (gathers.panel() == panel.number()) {
      Arrays.fill(weights.get(gathers.side()), gathers.first(), gathers.last() + 1, weight);
    }
  }

  Panel panel() {
    return panel;
  }

  Diagnosis diagnosis() {
    return diagnosis;
  }

  List<Integer> fillsInPass() {
    return filling.fillsInPass();
  }

  double weight(Panel.Ray ray) {
    return strays.contains(ray)
        ? 0
        : Math.min(
            weights.get(Side.SOURCE)[ray.source()], weights.get(Side.RECEIVER)[ray.receiver()]);
  }

  boolean isSound(Panel.Ray ray) {
    return weight(ray) >= 1;
  }

  private boolean isUsed(Side side, int gather) {
    return weights.get(side)[gather] >= 1;
  }

  /** Whether any of what a symptom names is left out of the fits. */
  boolean isExcluded(Symptom symptom) {
    return symptom.weight() < 1
        && symptom
            .gathers()
            .map(
                g -> IntStream.rangeClosed(g.first(), g.last()).anyMatch(i -> !isUsed(g.side(), i)))
            .orElse(!strays.isEmpty());
  }

  List<Arrival> soundPicks(Zone zone) {
    return panel.rays().stream()
        .filter(ray -> zone.holds(ray) && isSound(ray))
        .map(Panel.Ray::pick)
        .toList();
  }

  /** A bad gather keeps its picks, to be plotted, but they are taken out of the other side's. */
  List<Curve.Gather> gathers(Zone zone, Side side) {
    return gathers(
        Stream.concat(panel.rays().stream(), filling.rays().stream())
            .filter(ray -> zone.holds(ray) && !strays.contains(ray))
            .filter(ray -> isUsed(side.other(), ray.gather(side.other()))),
        side);
  }

  /** With every pick as it was read. */
  List<Curve.Gather> unscreenedGathers(Zone zone, Side side) {
    return gathers(panel.rays().stream().filter(zone::holds), side);
  }

  private List<Curve.Gather> gathers(Stream<Panel.Ray> rays, Side side) {
    return rays
        .collect(
            Collectors.groupingBy(
                ray -> ray.gather(side),
                TreeMap::new,
                Collectors.mapping(Panel.Ray::pick, Collectors.toList())))
        .entrySet()
        .stream()
        .map(
            gather ->
                Curve.Gather.of(gather.getKey(), isUsed(side, gather.getKey()), gather.getValue()))
        .toList();
  }

  /** The parts between its layer boundaries, if it has any. */
  List<Zone> layers() {
    List<Gathers> boundaries =
        diagnosis.symptoms().stream()
            .filter(symptom -> symptom.cause() == Cause.LAYER_BOUNDARY)
            .flatMap(symptom -> symptom.gathers().stream())
            .toList();
    List<Zone> zones = new ArrayList<>();
    for (int i = 0; !boundaries.isEmpty() && i <= boundaries.size(); i++) {
      Side side = boundaries.get(0).side();
      int first = i == 0 ? 1 : boundaries.get(i - 1).last();
      int last = i == boundaries.size() ? panel.count(side) : boundaries.get(i).first();
      zones.add(Zone.facing(panel, new Gathers(panel.number(), side, first, last)));
    }
    return zones.stream().filter(zone -> !soundPicks(zone).isEmpty()).toList();
  }
}
