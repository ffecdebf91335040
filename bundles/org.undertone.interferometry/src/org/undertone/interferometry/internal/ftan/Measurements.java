package org.undertone.interferometry.internal.ftan;

import java.util.List;
import org.undertone.numerics.Vectors;
import org.undertone.numerics.Workers;

/**
 * What multiple filtering finds at one frequency, for each pair.
 *
 * @param groupTimesS NaN where the envelope has no peak near the array's group velocity
 * @param qualities the envelope there over that of the noise
 * @param phasesRad see {@link Arrival#phase}
 */
record Measurements(
    double frequencyHz, double[] groupTimesS, double[] qualities, double[] phasesRad) {
  /** A pair's group velocity lies within this factor of the array's. */
  private static final double GROUP_SPREAD = 1.6;

  static Measurements of(
      List<Arrival> arrivals,
      double[] distances,
      Filters filters,
      double frequencyHz,
      double[] velocities,
      Workers workers) {
    double[] gains = arrivals.get(0).gains(filters, frequencyHz);
    List<Envelope> envelopes =
        workers.map(distances.length, pair -> arrivals.get(pair).envelope(gains));
    double usual = groupVelocity(envelopes, distances, velocities);
    // One pair's noise is judged from few cycles, and may be far too low by chance.
    double usualNoise = Vectors.median(envelopes.stream().mapToDouble(Envelope::noise));
    var found =
        new Measurements(
            frequencyHz,
            new double[distances.length],
            new double[distances.length],
            new double[distances.length]);
    workers.forEach(
        distances.length,
        pair -> {
          Envelope envelope = envelopes.get(pair);
          double expected = distances[pair] / usual;
          double peak = envelope.peakNear(expected, GROUP_SPREAD);
          found.groupTimesS[pair] = peak;
          found.qualities[pair] =
              envelope.at(Double.isNaN(peak) ? expected : peak)
                  / Math.max(usualNoise, envelope.noise());
          found.phasesRad[pair] = arrivals.get(pair).phase(frequencyHz, expected);
        });
    return found;
  }

  /**
   * The velocity along which the envelopes add up best. Long pairs, which show it best, count most.
   */
  private static double groupVelocity(
      List<Envelope> envelopes, double[] distances, double[] velocities) {
    double[] sums = new double[velocities.length];
    for (int pair = 0; pair < distances.length; pair++) {
      Envelope envelope = envelopes.get(pair);
      double weight = distances[pair] / Math.max(Double.MIN_NORMAL, envelope.highest());
      for (int v = 0; v < sums.length; v++) {
        sums[v] += weight * envelope.at(distances[pair] / velocities[v]);
      }
    }
    return velocities[Reference.highest(sums)];
  }
}
