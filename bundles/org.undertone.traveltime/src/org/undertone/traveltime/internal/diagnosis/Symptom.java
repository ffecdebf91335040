package org.undertone.traveltime.internal.diagnosis;

import java.util.Optional;
import org.undertone.core.Numbers;
import org.undertone.traveltime.internal.curves.Gathers;

/**
 * Something that stands out in a panel.
 *
 * @param gathers empty if it concerns the whole panel
 * @param unit of the size; "ms" for any time
 * @param weight what the gathers' picks are still worth, from 0 to 1
 */
public record Symptom(
    Optional<Gathers> gathers,
    Cause cause,
    double size,
    String unit,
    double weight,
    String evidence) {
  static Symptom ofPanel(Cause cause, double size, String unit, String evidence) {
    return new Symptom(Optional.empty(), cause, size, unit, 1, evidence);
  }

  static String brief(double value) {
    return Numbers.rounded(value, 2);
  }
}
