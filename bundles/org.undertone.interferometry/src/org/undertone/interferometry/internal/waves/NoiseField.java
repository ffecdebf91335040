package org.undertone.interferometry.internal.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.undertone.numerics.Fourier;

/** Vertical noise around a {@link Scatterer}: overlapping bursts of random plane waves. */
public final class NoiseField {
  /** A direction of travel, anticlockwise from east, and a packed spectrum. */
  private record PlaneWave(double direction, double[] spectrum) {}

  private static final int WAVES_PER_BURST = 4;
  private static final double COUNTS = 2000;

  private final Fourier fourier;
  private final int samples;
  private final Scatterer[] scatterers;
  private final List<PlaneWave> waves = new ArrayList<>();

  /**
   * Takes the wavenumbers outside and inside the cylinder at each term of a burst's spectrum, and
   * NaN where there are no waves.
   *
   * @param imbalance how many times more waves travel north-east than south-west
   */
  public NoiseField(
      double radius,
      double[] outer,
      double[] inner,
      int samples,
      double imbalance,
      SplittableRandom random) {
    this.samples = samples;
    fourier = Fourier.atLeast(2 * outer.length);
    scatterers = new Scatterer[outer.length];
    Arrays.setAll(
        scatterers,
        k -> outer[k] > 0 && inner[k] > 0 ? new Scatterer(radius, outer[k], inner[k]) : null);
    while (waves.size() < WAVES_PER_BURST * (samples / outer.length + 2)) {
      double direction = random.nextDouble(2 * Math.PI);
      if (random.nextDouble() < Math.pow(imbalance, (Math.cos(direction - Math.PI / 4) - 1) / 2)) {
        double[] spectrum = new double[fourier.length()];
        Arrays.setAll(spectrum, i -> random.nextGaussian() / Math.sqrt(2.0 * WAVES_PER_BURST));
        waves.add(new PlaneWave(direction, spectrum));
      }
    }
  }

  /**
   * Whole counts at a place measured from the cylinder's axis, with the sensor's own noise as a
   * share of the waves.
   */
  public double[] record(
      double east,
      double north,
      double localNoise,
      SplittableRandom random,
      Runnable checkCancelled) {
    Scatterer.Response[] responses =
        Arrays.stream(scatterers)
            .map(one -> one == null ? null : one.at(Math.hypot(east, north)))
            .toArray(Scatterer.Response[]::new);
    double[] cosines =
        new double
            [Arrays.stream(scatterers)
                .mapToInt(one -> one == null ? 2 : one.orders())
                .max()
                .orElseThrow()];
    int length = fourier.length();
    double[] taper = new double[length];
    Arrays.setAll(taper, i -> Math.sqrt(length) * Math.sin(Math.PI * i / length));
    double[] record = new double[samples];
    for (int burst = 0; burst < waves.size() / WAVES_PER_BURST; burst++) {
      checkCancelled.run();
      double[] values = new double[length];
      for (PlaneWave wave : waves.subList(burst * WAVES_PER_BURST, (burst + 1) * WAVES_PER_BURST)) {
        double angle = Math.atan2(north, east) - wave.direction;
        Arrays.setAll(cosines, n -> Math.cos(n * angle));
        for (int k = 1; k < responses.length; k++) {
          if (responses[k] != null) {
            responses[k].add(cosines, wave.spectrum[2 * k], wave.spectrum[2 * k + 1], values, k);
          }
        }
      }
      fourier.inverse(values);
      int start = (burst - 1) * (length / 2);
      for (int i = Math.max(0, -start); i < Math.min(length, samples - start); i++) {
        record[start + i] += taper[i] * values[i];
      }
    }
    Arrays.setAll(
        record, i -> Math.rint(COUNTS * (record[i] + localNoise * random.nextGaussian())));
    return record;
  }
}
