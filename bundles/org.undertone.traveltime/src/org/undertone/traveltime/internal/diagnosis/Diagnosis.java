package org.undertone.traveltime.internal.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;

/**
 * What is wrong or remarkable in a panel.
 *
 * @param strays single picks that are wrong, outside the gathers that the symptoms name
 * @param noise the standard error of a pick in ms; NaN if it cannot be estimated
 */
public record Diagnosis(List<Symptom> symptoms, List<Panel.Ray> strays, double noise) {
  private static final int MOST_NAMED = 6;

  public static Diagnosis of(Panel panel, Runnable checkCancelled) {
    if (!panel.hasMatrix()) {
      return new Diagnosis(List.of(), List.of(), Double.NaN);
    }
    var all = new Residuals(panel, ray -> true);
    List<Symptom> symptoms = new ArrayList<>();
    for (Side side : Side.values()) {
      symptoms.addAll(all.noisyGathers(side));
    }

    Set<Panel.Ray> strays = new LinkedHashSet<>(all.strays());
    Predicate<Panel.Ray> quiet = outside(symptoms).and(ray -> !strays.contains(ray));
    if (panel.rays().stream().noneMatch(quiet)) {
      return new Diagnosis(List.of(), List.of(), all.noise());
    }
    var rest = new Residuals(panel, quiet);
    checkCancelled.run();
    var sources = new Shifts(rest, Side.SOURCE);
    var receivers = new Shifts(rest, Side.RECEIVER);
    symptoms.addAll(sources.find(receivers));
    symptoms.addAll(receivers.find(sources));
    strays.removeIf(outside(symptoms).negate());
    List<Panel.Ray> sound = panel.rays().stream().filter(quiet.and(outside(symptoms))).toList();
    if (!strays.isEmpty()) {
      symptoms.add(ofStrays(strays));
    }
    checkCancelled.run();
    symptoms.addAll(new Breaks(panel, rest.medium(), sound).find());
    symptoms.addAll(
        Trends.find(
            sound.stream().map(Panel.Ray::pick).toList(), rest.noise(), rest.typicalTime()));
    return new Diagnosis(List.copyOf(symptoms), List.copyOf(strays), rest.noise());
  }

  private static Predicate<Panel.Ray> outside(List<Symptom> symptoms) {
    List<Gathers> named = symptoms.stream().flatMap(symptom -> symptom.gathers().stream()).toList();
    return ray -> named.stream().noneMatch(gathers -> gathers.holds(ray));
  }

  private static Symptom ofStrays(Set<Panel.Ray> strays) {
    return new Symptom(
        Optional.empty(),
        Cause.STRAY_PICKS,
        strays.size(),
        "",
        0,
        strays.stream()
            .limit(MOST_NAMED)
            .map(ray -> "s" + ray.source() + "/r" + ray.receiver())
            .collect(
                Collectors.joining(
                    ", ",
                    "They disagree with all their neighbours, as after a skipped cycle: ",
                    strays.size() > MOST_NAMED ? " and more." : ".")));
  }
}
