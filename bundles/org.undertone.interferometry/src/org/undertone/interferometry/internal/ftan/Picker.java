package org.undertone.interferometry.internal.ftan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.setting.Range;
import org.undertone.interferometry.internal.waves.Hankel;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Workers;

/**
 * Automatic group and phase picks. Its matrices are by pair, then frequency, with NaN for no pick.
 */
public final class Picker {
  /** What a pick needs: a quality, and a pair of so many of the array's wavelengths. */
  public record Limits(double quality, double phaseWavelengths, double groupWavelengths) {}

  /**
   * What uneven noise does to a phase, in radians, and to an envelope, in widths, however long the
   * stack.
   */
  private static final double BIAS = 0.1;

  private static final double LEAST_ERROR = 0.01;

  /** A phase this far from the expected one could belong to either of two cycles. */
  private static final double FURTHEST_RAD = 0.6 * Math.PI;

  /** Under so many radians, a phase is too rough to predict the next frequency's. */
  private static final double FOLLOWED_FROM_RAD = 3;

  private static final double VELOCITY_STEP = 0.0075;

  private final double[] distances;
  private final Limits limits;
  private final List<Measurements> all = new ArrayList<>();
  private final Reference reference;

  /** Takes rising frequencies, and for each the range of the array's phase velocity. */
  public Picker(
      List<Arrival> arrivals,
      double[] distances,
      Filters filters,
      double[] frequenciesHz,
      Range velocities,
      List<Range> allowed,
      Limits limits,
      Workers workers) {
    this.distances = distances.clone();
    this.limits = limits;
    double[] trials =
        Spacing.logarithmic(
            velocities.min(),
            velocities.max(),
            (int) (Math.log(velocities.max() / velocities.min()) / VELOCITY_STEP));
    for (double frequency : frequenciesHz) {
      all.add(Measurements.of(arrivals, distances, filters, frequency, trials, workers));
    }
    reference = new Reference(all, distances, trials, allowed, workers);
  }

  /** The relative error of a phase velocity from a phase of so many radians. */
  public static double phaseError(double quality, double radians) {
    return Math.max(LEAST_ERROR, Math.hypot(1 / quality, BIAS) / radians);
  }

  /** The relative error of a group velocity from an envelope of some width. */
  public static double groupError(double quality, double spreadS, double timeS) {
    return Math.max(LEAST_ERROR, Math.hypot(1 / quality, BIAS) * spreadS / timeS);
  }

  public boolean isAmbiguous() {
    return reference.isAmbiguous();
  }

  public double[] qualities(int pair) {
    return all.stream().mapToDouble(found -> found.qualities()[pair]).toArray();
  }

  public double[] phasesRad(int pair) {
    return all.stream().mapToDouble(found -> found.phasesRad()[pair]).toArray();
  }

  /** By the array's velocity, since a pair's own would favour those that err on the slow side. */
  private double wavelengths(int pair, int f) {
    return distances[pair] * all.get(f).frequencyHz() / reference.velocity(f);
  }

  /** Whether a pair is long and clear enough for a phase pick. */
  public boolean isFit(int pair, int f) {
    return all.get(f).qualities()[pair] >= limits.quality
        && wavelengths(pair, f) >= limits.phaseWavelengths;
  }

  public double[] groupVelocities(int pair) {
    return IntStream.range(0, all.size())
        .mapToDouble(
            f ->
                all.get(f).qualities()[pair] >= limits.quality
                        && wavelengths(pair, f) >= limits.groupWavelengths
                    ? distances[pair] / all.get(f).groupTimesS()[pair]
                    : Double.NaN)
        .toArray();
  }

  /**
   * From the lowest frequency up, each cycle is the one that keeps the pair's ratio to the array's
   * velocity.
   */
  public double[] phaseVelocities(int pair) {
    double[] velocities = new double[all.size()];
    Arrays.fill(velocities, Double.NaN);
    double ratio = 1;
    for (int f = 0; f < velocities.length; f++) {
      Measurements found = all.get(f);
      double usual = 2 * Math.PI * wavelengths(pair, f);
      if (usual > 0 && found.qualities()[pair] >= limits.quality) {
        double radians = Hankel.nearest(found.phasesRad()[pair], ratio * usual);
        if (Math.abs(radians - ratio * usual) < FURTHEST_RAD) {
          ratio = usual > FOLLOWED_FROM_RAD ? (ratio + radians / usual) / 2 : ratio;
          velocities[f] =
              isFit(pair, f)
                  ? 2 * Math.PI * found.frequencyHz() * distances[pair] / radians
                  : Double.NaN;
        }
      }
    }
    return velocities;
  }
}
