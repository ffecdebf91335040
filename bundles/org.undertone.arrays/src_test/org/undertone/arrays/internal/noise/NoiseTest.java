package org.undertone.arrays.internal.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.undertone.core.setting.Range;
import org.undertone.core.signal.Channel;
import org.undertone.core.signal.Sensor;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;

/** The pieces of array analysis, against closed forms. */
class NoiseTest {
  private static final double[] FREQUENCIES = {2, 3, 4, 5, 6};
  private final double[] wave = new SplittableRandom(1).doubles(20_100, -1, 1).toArray();

  /** A sensor that sees the wave so many samples late, times a factor for each sample. */
  private Sensor sensor(String name, double x, double y, int delay, IntUnaryOperator gain) {
    double[] samples =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> gain.applyAsInt(i) * wave[i + 100 - delay])
            .toArray();
    return new Sensor(
        name,
        x,
        y,
        Channel.of(
                List.of(
                    Trace.of(
                        TraceHeader.of(name, "Z", Instant.EPOCH, 100, samples.length).build(),
                        samples)))
            .get(0));
  }

  @Test
  void besselFunctionsAndTheirRingMeanMatchTheLibraryAndQuadrature() {
    for (double x = 0.013; x < 60; x *= 1.3) {
      assertEquals(BesselJ.value(0, x), Bessel.j(0, x), 5e-5);
      assertEquals(BesselJ.value(1, x), Bessel.j(1, x), 5e-5);
    }
    double mean =
        IntStream.range(0, 1000)
            .mapToDouble(i -> 10 + 0.01 * (i + 0.5))
            .map(r -> r * BesselJ.value(0, 0.3 * r) / 15_000)
            .sum();
    assertEquals(mean, Bessel.ringMean(0.3, 10, 20), 1e-5);
  }

  @Test
  void aSquareGridAliasesAtItsNyquistWavenumber() {
    double[] x = IntStream.range(0, 25).mapToDouble(i -> 10 * (i % 5)).toArray();
    double[] y = IntStream.range(0, 25).mapToDouble(i -> 10 * (i / 5)).toArray();
    var response = new ArrayResponse(x, y);
    // A line of five has half power at 0.566 rad a spacing; the grating lobe is as wide, at 2 pi.
    assertEquals(2 * 0.0566, response.resolution(), 0.004);
    assertEquals(2 * Math.PI / 10 - 0.0566, response.aliasing(), 0.004);
  }

  @Test
  void bothBeamsFindAPlaneWave() {
    // 250 m/s towards the east: a sample for each 2.5 m.
    double[][] places = {{0, 0}, {20, 5}, {10, 30}, {-15, 12}, {-5, -22}, {30, -18}};
    List<Sensor> sensors = new ArrayList<>();
    for (double[] place : places) {
      sensors.add(
          sensor("S" + sensors.size(), place[0], place[1], 20 + (int) (place[0] / 2.5), i -> 1));
    }
    CrossSpectra sum = new ArrayWindows(sensors, FREQUENCIES, 50, Workers.serial()).sum(0, 5, true);
    for (Beams.Method method : Beams.Method.values()) {
      for (double velocity :
          new Beams(sensors, method, new Range(30, 200))
              .velocities(sum, FREQUENCIES, new Range(50, 2000))) {
        assertEquals(250, velocity, 5);
      }
    }
  }

  /** A sum over these pairs takes 14 MB, so one for each sampled window would not fit the heap. */
  @Test
  void aLargeArrayIsCheckedInLittleMemory() {
    List<Sensor> sensors =
        IntStream.range(0, 150)
            .mapToObj(s -> sensor("S" + s, s, 0, 0, i -> s == 77 ? -1 : 1))
            .toList();
    var windows = new ArrayWindows(sensors, Spacing.logarithmic(2, 20, 76), 5, Workers.serial());
    assertEquals(List.of(sensors.get(77)), windows.faulty(Workers.serial()));
  }

  @Test
  void deadReversedAndDisturbedSensorsAreToldApart() {
    List<Sensor> sensors =
        List.of(
            sensor("good", 0, 0, 0, i -> 1),
            sensor("loud", 1, 0, 0, i -> 400),
            sensor("kicked", 2, 0, 0, i -> i < 2000 ? 50 : 1),
            sensor("fine", 3, 0, 0, i -> 1),
            sensor("dead", 4, 0, 0, i -> 0),
            sensor("reversed", 5, 0, 0, i -> -1));
    assertEquals(
        List.of("dead", "reversed"),
        new ArrayWindows(sensors, FREQUENCIES, 50, Workers.serial())
            .faulty(Workers.serial()).stream().map(Sensor::name).toList());
    var windows = new ArrayWindows(sensors.subList(0, 4), FREQUENCIES, 50, Workers.serial());
    assertEquals(1, windows.sumAll(Workers.serial(), done -> {}).real(2, 0, 2), 1e-9);
    List<String> warnings = new ArrayList<>();
    windows.report(warnings::add);
    assertTrue(warnings.get(0).endsWith("disturbed: kicked in 2."), warnings.toString());
  }
}
