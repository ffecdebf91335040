package org.undertone.arrays.internal.noise;

import java.util.ArrayList;
import java.util.List;
import org.undertone.arrays.internal.noise.Pairs.Group;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.arrays.internal.picking.Ridge;
import org.undertone.core.setting.Range;
import org.undertone.numerics.Workers;

/**
 * Fits A J0(w r / c) to the coherencies of pairs or rings at each frequency. Noise that the
 * stations do not share lowers every coherency; without the factor A it would be read as a slower
 * wave.
 */
public final class BesselFit {
  private static final double LEAST_AMPLITUDE = 0.6;

  /** The misfit, in coherency, at which the image has fallen to a half. */
  private static final double HALF_MISFIT = 0.2;

  private static final double LEAST_VALUE = 0.25;

  /** The error of coherency that all pairs may share, which their scatter cannot show. */
  private static final double SHARED_ERROR = 0.025;

  /** For what no fit shows: other modes, and ground that is not flat. */
  private static final double LEAST_ERROR = 0.03;

  private static final double GREATEST_ERROR = 0.15;

  /**
   * Where the shared error alone moves the velocity by more, the waves are too long for the array.
   */
  private static final double GREATEST_SHARED_EFFECT = 0.05;

  private final List<Group> groups;
  private final int pairs;
  private final Image image;

  public BesselFit(
      List<Group> groups,
      double[] frequencies,
      Range velocities,
      Range wavelengths,
      Workers workers) {
    this.groups = groups;
    pairs = groups.stream().mapToInt(Group::pairs).sum();
    image = Image.blank(frequencies, velocities, wavelengths);
    workers.forEach(frequencies.length, this::fill);
  }

  private void fill(int f) {
    double power = 0;
    for (Group group : groups) {
      power += group.pairs() * group.values()[f] * group.values()[f] / pairs;
    }
    for (int v = 0; v < image.velocities().length; v++) {
      double misfit = misfit(f, 2 * Math.PI * image.frequencies()[f] / image.velocities()[v]);
      // A velocity must also do better than no coherency at all, which any short wave would give.
      image.values()[f][v] =
          Math.max(0, 1 - misfit / power) / (1 + misfit / (HALF_MISFIT * HALF_MISFIT));
    }
  }

  /** The factor A that fits best at a frequency and wavenumber. */
  public static double amplitude(List<Group> groups, int frequency, double wavenumber) {
    return fit(groups, frequency, wavenumber)[0];
  }

  private static double[] fit(List<Group> groups, int frequency, double wavenumber) {
    double both = 0;
    double model = 0;
    double data = 0;
    for (Group group : groups) {
      double predicted = group.predicted(wavenumber);
      double value = group.values()[frequency];
      both += group.pairs() * predicted * value;
      model += group.pairs() * predicted * predicted;
      data += group.pairs() * value * value;
    }
    // One distance cannot tell a smaller factor from a slower wave.
    double amplitude = groups.size() < 2 ? 1 : new Range(LEAST_AMPLITUDE, 1).clamp(both / model);
    return new double[] {
      amplitude, Math.max(0, data - 2 * amplitude * both + amplitude * amplitude * model)
    };
  }

  /** The mean square, per pair. */
  private double misfit(int frequency, double wavenumber) {
    return fit(groups, frequency, wavenumber)[1] / pairs;
  }

  public Image image() {
    return image;
  }

  /** Along the image's ridge, where the fit fixes the velocity. */
  public List<Pick> picks() {
    List<Pick> picks = new ArrayList<>();
    for (Ridge.Crest crest : Ridge.find(image, LEAST_VALUE)) {
      int f = crest.frequency();
      double velocity = image.velocityOfPeak(f, crest.velocity());
      double wavenumber = 2 * Math.PI * image.frequencies()[f] / velocity;
      double misfit = misfit(f, wavenumber);
      double curvature =
          (misfit(f, wavenumber * 1.02) + misfit(f, wavenumber / 1.02) - 2 * misfit)
              / (2 * 0.02 * 0.02);
      // Pairs share their stations, so only about as many are independent as there are stations.
      double independent = Math.min(groups.size(), Math.sqrt(2.0 * pairs));
      double error =
          Math.sqrt(
              (misfit / independent + SHARED_ERROR * SHARED_ERROR) / curvature
                  + LEAST_ERROR * LEAST_ERROR);
      if (error < GREATEST_ERROR && SHARED_ERROR / Math.sqrt(curvature) < GREATEST_SHARED_EFFECT) {
        picks.add(new Pick(image.frequencies()[f], velocity, error * velocity));
      }
    }
    return picks;
  }
}
