package org.undertone.formats.internal;

import java.util.Optional;
import org.undertone.core.Numbers;

/** Watches a channel's samples go by, to tell whether it is dead or clipped. */
final class ChannelHealth {
  /** A natural peak is reached once or twice; a clipped one is held. */
  private static final int LEAST_HELD = 3;

  /**
   * A smooth or weak signal also repeats its peak, but comes to it in small steps. A clipped one
   * arrives with a step of at least this many times the smallest that the channel makes.
   */
  private static final double LEAST_ARRIVAL_STEPS = 8;

  /** The greatest value so far, and how it was reached. */
  private static final class Limit {
    private double value = Double.NEGATIVE_INFINITY;
    private long hits;
    private long held;
    private double arrival;

    void add(double sample, double step) {
      if (sample > value) {
        value = sample;
        hits = 0;
        held = 0;
        arrival = 0;
      }
      if (sample >= value) {
        hits++;
        held += step == 0 ? 1 : 0;
        arrival = step > arrival ? step : arrival;
      }
    }

    long clipped(double smallestStep) {
      return held >= LEAST_HELD - 1
              && hits >= LEAST_HELD
              && arrival >= LEAST_ARRIVAL_STEPS * smallestStep
          ? hits
          : 0;
    }
  }

  private final Limit top = new Limit();
  private final Limit bottom = new Limit();
  private double previous = Double.NaN;
  private double smallestStep = Double.POSITIVE_INFINITY;
  private double previousStep = Double.NaN;
  private long count;
  private long notFinite;

  void add(double sample) {
    if (!Double.isFinite(sample)) {
      notFinite++;
      return;
    }
    double step = Math.abs(sample - previous);
    // Changes of step show the resolution even where the signal moves fast.
    double change = Math.abs(step - previousStep);
    smallestStep = change > 0 && change < smallestStep ? change : smallestStep;
    top.add(sample, step);
    bottom.add(-sample, step);
    previous = sample;
    previousStep = step;
    count++;
  }

  /** What is wrong, as the rest of a sentence that begins with the channel's name. */
  Optional<String> fault() {
    if (notFinite > 0) {
      return Optional.of("has " + notFinite + " samples that are not finite numbers.");
    }
    if (count > 1 && top.hits == count) {
      return Optional.of("is dead: every sample is " + Numbers.rounded(top.value, 9) + ".");
    }
    long clipped = top.clipped(smallestStep) + bottom.clipped(smallestStep);
    return clipped == 0
        ? Optional.empty()
        : Optional.of(
            "is clipped: " + clipped + " of its " + count + " samples are at its limits.");
  }
}
