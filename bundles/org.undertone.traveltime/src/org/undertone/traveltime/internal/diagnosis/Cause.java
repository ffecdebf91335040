package org.undertone.traveltime.internal.diagnosis;

import java.util.Locale;

/** What most likely lies behind a symptom. */
public enum Cause {
  TRIGGER_DELAY,
  RECEIVER_DELAY,
  MISPLACED_STATIONS,
  NOISY_GATHER,
  STRAY_PICKS,
  LAYER_BOUNDARY,
  SLOW_ZONE,
  FAST_ZONE,
  ANISOTROPY,
  MISPLACED_HOLE,
  CONSTANT_DELAY,
  VELOCITY_GRADIENT,
  NOISE;

  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
