package org.undertone.traveltime.internal.figures;

import org.undertone.core.Numbers;
import org.undertone.traveltime.internal.picks.TimeScale;

/** Units as figures show them. */
final class Labels {
  private Labels() {}

  static String unit(TimeScale scale) {
    return scale == TimeScale.US ? "\u00B5s" : scale.symbol();
  }

  /** Radar is given in m/ns. */
  static String velocityUnit(TimeScale scale) {
    return scale == TimeScale.NS ? "m/ns" : "m/s";
  }

  static double inVelocityUnit(double metresPerSecond, TimeScale scale) {
    return scale == TimeScale.NS ? metresPerSecond / 1e9 : metresPerSecond;
  }

  static String velocity(double metresPerSecond, TimeScale scale) {
    return Numbers.rounded(inVelocityUnit(metresPerSecond, scale), 4) + " " + velocityUnit(scale);
  }
}
