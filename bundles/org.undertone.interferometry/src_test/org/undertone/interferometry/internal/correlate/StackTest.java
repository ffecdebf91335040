package org.undertone.interferometry.internal.correlate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.undertone.core.setting.Range;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.numerics.Workers;

/** A noise and its delayed copy, whose correlation is known. */
class StackTest {
  private static final double RATE = 100;
  private static final int SAMPLES = 6000;
  private static final int WINDOW = 400;
  private static final int WINDOWS = 29;
  private static final int LAGS = 50;
  private static final int DELAY = 7;

  private final double[] noise = new SplittableRandom(1).doubles(SAMPLES + DELAY).toArray();
  private final double[] early = Arrays.copyOfRange(noise, DELAY, SAMPLES + DELAY);
  private final double[] late = Arrays.copyOf(noise, SAMPLES);

  private static Trace trace(double[] samples, double startS) {
    return Trace.of(
        TraceHeader.of(
                "S", "Z", Instant.EPOCH.plusNanos(Math.round(1e9 * startS)), RATE, samples.length)
            .build(),
        samples);
  }

  private static Stack stack(
      Conditioner.Normalisation normalisation,
      Conditioner.Whitening whitening,
      List<List<Trace>> traces) {
    var stack =
        new Stack(
            traces.stream().map(one -> Channel.of(one).get(0)).toList(),
            new int[] {0, 0},
            new int[] {1, traces.size() - 1},
            new Conditioner(normalisation, whitening, new Range(2, 30), RATE, WINDOW, LAGS),
            new Stack.Schedule(Instant.EPOCH, WINDOW / 2, WINDOWS));
    stack.run(5, Workers.serial(), done -> {});
    return stack;
  }

  private static Stack plain(List<List<Trace>> traces) {
    return stack(Conditioner.Normalisation.NONE, Conditioner.Whitening.NONE, traces);
  }

  @Test
  void everyOptionPeaksAtTheDelayWithACoefficientNearOne() {
    for (Conditioner.Normalisation normalisation : Conditioner.Normalisation.values()) {
      for (Conditioner.Whitening whitening : Conditioner.Whitening.values()) {
        double[] found =
            stack(
                    normalisation,
                    whitening,
                    List.of(List.of(trace(early, 0)), List.of(trace(late, 0))))
                .correlation(0, LAGS);
        assertEquals(StatUtils.max(found), found[LAGS + DELAY], normalisation + " " + whitening);
        assertEquals(0.93, found[LAGS + DELAY], 0.07, normalisation + " " + whitening);
      }
    }
  }

  @Test
  void whiteningAndNormalisingTameAMachineAndABlow() {
    double[] humming =
        IntStream.range(0, SAMPLES).mapToDouble(i -> late[i] + 2 * Math.sin(0.7 * i)).toArray();
    double[] struck =
        IntStream.range(0, SAMPLES).mapToDouble(i -> late[i] + (i % 200 == 50 ? 20 : 0)).toArray();
    List<List<Trace>> traces =
        List.of(List.of(trace(early, 0)), List.of(trace(humming, 0)), List.of(trace(struck, 0)));
    assertTrue(plain(traces).correlation(0, LAGS)[LAGS + DELAY] < 0.25);
    assertTrue(plain(traces).correlation(1, LAGS)[LAGS + DELAY] < 0.25);
    assertTrue(
        stack(Conditioner.Normalisation.NONE, Conditioner.Whitening.FLAT, traces)
                .correlation(0, LAGS)[LAGS + DELAY]
            > 0.7);
    assertTrue(
        stack(Conditioner.Normalisation.ONE_BIT, Conditioner.Whitening.NONE, traces)
                .correlation(1, LAGS)[LAGS + DELAY]
            > 0.6);
  }

  @Test
  void halfASampleBetweenClocksMovesThePeakByAsMuch() {
    double[] found =
        plain(List.of(List.of(trace(early, 0)), List.of(trace(late, 0.00499))))
            .correlation(0, LAGS);
    assertEquals(found[LAGS + DELAY], found[LAGS + DELAY + 1], 0.01);
    assertTrue(found[LAGS + DELAY] > 0.7);
  }

  @Test
  void aGapOrATransientCostsOnlyItsOwnPairs() {
    double[] struck = late.clone();
    struck[500] = 1000;
    Stack stack =
        plain(
            List.of(
                List.of(trace(early, 0)),
                List.of(trace(late, 0)),
                List.of(
                    trace(Arrays.copyOf(struck, 3050), 0),
                    trace(Arrays.copyOfRange(struck, 3150, SAMPLES), 31.5))));
    assertEquals(WINDOWS, stack.windowsOfPair(0));
    assertEquals(WINDOWS - 4, stack.windowsOfPair(1));
  }
}
