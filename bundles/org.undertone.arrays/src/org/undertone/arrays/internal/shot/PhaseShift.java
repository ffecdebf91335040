package org.undertone.arrays.internal.shot;

import java.util.List;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.arrays.internal.picking.Ridge;
import org.undertone.numerics.Workers;

/**
 * MASW by the phase-shift method of Park et al. (1999), with the images of several shots stacked.
 */
public final class PhaseShift {
  /** The error at a wavelength equal to the distance to the middle of the spread. */
  private static final double NEAR_FIELD = 0.06;

  /** For ground that is not flat, which no peak's width shows. */
  private static final double LEAST_ERROR = 0.025;

  private PhaseShift() {}

  /** Fills a blank image, and picks its ridge. */
  public static List<Pick> pick(List<Gather> shots, Image image, Workers workers) {
    workers.forEach(
        image.frequencies().length,
        f -> shots.forEach(shot -> stack(shot, image, f, 1.0 / shots.size())));
    double traces = shots.stream().mapToInt(Gather::size).average().orElseThrow();
    double middle =
        shots.stream()
            .mapToDouble(shot -> shot.offset(0) + shot.length() / 2)
            .average()
            .orElseThrow();
    // Random phases reach about 1 / sqrt(traces).
    return Ridge.find(image, Math.min(0.9, 2.2 / Math.sqrt(traces))).stream()
        .map(
            crest -> {
              double velocity = image.velocityOfPeak(crest.frequency(), crest.velocity());
              // The peak wanders by a share of its width that grows as the traces agree less.
              double unexplained =
                  Math.sqrt(
                      Math.max(
                          0, 1 - Math.pow(image.values()[crest.frequency()][crest.velocity()], 2)));
              double error =
                  Math.hypot(
                      LEAST_ERROR
                          + NEAR_FIELD
                              * Math.pow(
                                  velocity / image.frequencies()[crest.frequency()] / middle, 2),
                      (0.05 + 0.25 * unexplained)
                          * image.halfWidth(crest.frequency(), crest.velocity()));
              return new Pick(image.frequencies()[crest.frequency()], velocity, error * velocity);
            })
        .toList();
  }

  private static void stack(Gather shot, Image image, int frequency, double share) {
    double[] phases = shot.phases(image.frequencies()[frequency]);
    for (int v = 0; v < image.velocities().length; v++) {
      double wavenumber = 2 * Math.PI * image.frequencies()[frequency] / image.velocities()[v];
      double real = 0;
      double imaginary = 0;
      for (int trace = 0; trace < phases.length; trace++) {
        real += Math.cos(phases[trace] + wavenumber * shot.offset(trace));
        imaginary += Math.sin(phases[trace] + wavenumber * shot.offset(trace));
      }
      image.values()[frequency][v] += share * Math.hypot(real, imaginary) / phases.length;
    }
  }
}
