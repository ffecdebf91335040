package org.undertone.arrays.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.arrays.internal.picking.Ridge;
import org.undertone.core.setting.Range;
import org.undertone.core.signal.Sensor;
import org.undertone.numerics.Sampled;
import org.undertone.numerics.Spacing;
import org.undertone.numerics.Vectors;

/**
 * Frequency-wavenumber analysis: in each block of windows, the plane wave whose beam is strongest;
 * then the ridge of the histogram of their velocities.
 */
public final class Beams {
  /** How a beam is formed. */
  public enum Method {
    CAPON,
    CONVENTIONAL
  }

  /** Added to the diagonal, as a share of it, so that Capon's matrix can be inverted. */
  private static final double LOADING = 0.003;

  /** Noise has a strongest beam too. A wave must explain this much of the pairs' mean coherency. */
  private static final double LEAST_COHERENCY = 0.09;

  /** Where bins or pairs are few, it must also exceed this many deviations of chance. */
  private static final double BEYOND_CHANCE = 4.5;

  private static final int AZIMUTHS = 120;
  private static final double WAVENUMBER_STEP = 0.04;

  /**
   * In ln c: each peak's width in the histogram, and how far from the ridge peaks still belong to
   * it.
   */
  private static final double BELL = 0.06;

  private static final double CLUSTER = 0.25;
  private static final double LEAST_VALUE = 0.2;
  private static final double LEAST_ERROR = 0.03;

  /** However few the blocks, one or two that agree are no ridge. */
  private static final double LEAST_BLOCKS = 2.2;

  private final List<Sensor> sensors;
  private final Method method;
  private final double[] wavenumbers;

  /** By wavenumber and azimuth (half a turn): each pair's cosine and sine. */
  private final float[][][] steering;

  /** Searches somewhat beyond the wavelengths, so that peaks near their limits are not cut off. */
  public Beams(List<Sensor> sensors, Method method, Range wavelengths) {
    this.sensors = sensors;
    this.method = method;
    double least = 2 * Math.PI / wavelengths.max() / 2;
    double greatest = 2 * Math.PI / wavelengths.min() * 1.15;
    wavenumbers =
        Spacing.logarithmic(
            least, greatest, 3 + (int) (Math.log(greatest / least) / WAVENUMBER_STEP));
    steering = new float[wavenumbers.length][AZIMUTHS / 2][sensors.size() * (sensors.size() - 1)];
    for (int k = 0; k < wavenumbers.length; k++) {
      for (int turn = 0; turn < AZIMUTHS / 2; turn++) {
        double east = wavenumbers[k] * Math.sin(2 * Math.PI * turn / AZIMUTHS);
        double north = wavenumbers[k] * Math.cos(2 * Math.PI * turn / AZIMUTHS);
        int at = 0;
        for (int a = 0; a < sensors.size(); a++) {
          for (int b = a + 1; b < sensors.size(); b++) {
            double phase =
                east * (sensors.get(b).x() - sensors.get(a).x())
                    + north * (sensors.get(b).y() - sensors.get(a).y());
            steering[k][turn][at++] = (float) Math.cos(phase);
            steering[k][turn][at++] = (float) Math.sin(phase);
          }
        }
      }
    }
  }

  /** The strongest wave's velocity at each frequency; NaN where there is none in the range. */
  public double[] velocities(CrossSpectra block, double[] frequencies, Range range) {
    int[] good =
        IntStream.range(0, sensors.size())
            .filter(
                a ->
                    IntStream.range(0, sensors.size())
                        .anyMatch(b -> b != a && block.count(a, b) > 0))
            .toArray();
    double pairs = good.length * (good.length - 1) / 2.0;
    double[] found = new double[frequencies.length];
    Arrays.setAll(
        found,
        f ->
            good.length < Math.max(3, 0.7 * sensors.size())
                ? Double.NaN
                : strongest(
                    weights(block, f, good, method),
                    weights(block, f, good, Method.CONVENTIONAL),
                    Math.max(
                        LEAST_COHERENCY * pairs,
                        BEYOND_CHANCE * block.scatterByChance(f) * Math.sqrt(pairs)),
                    frequencies[f],
                    range));
    return found;
  }

  /** The beam rises with the sum over pairs of these times the steering's cosines and sines. */
  private double[] weights(CrossSpectra block, int frequency, int[] good, Method beam) {
    int count = good.length;
    // A Hermitian matrix as a real symmetric one of twice the size.
    double[][] matrix = new double[2 * count][2 * count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        matrix[a][b] = block.real(frequency, good[a], good[b]) + (a == b ? LOADING : 0);
        matrix[a + count][b + count] = matrix[a][b];
        matrix[a + count][b] = block.imaginary(frequency, good[a], good[b]);
        matrix[a][b + count] = -matrix[a + count][b];
      }
    }
    double[][] used =
        beam == Method.CONVENTIONAL
            ? matrix
            : new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getSolver()
                .getInverse()
                .scalarMultiply(-1)
                .getData();
    double[] weights = new double[sensors.size() * (sensors.size() - 1)];
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < count; b++) {
        int pair = block.pair(good[a], good[b]);
        weights[2 * pair] = used[a][b];
        weights[2 * pair + 1] = used[a + count][b];
      }
    }
    return weights;
  }

  /** The better of an azimuth and its opposite, which differs only in the sign of the sines. */
  private static double beam(double[] weights, float[] table) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i < table.length; i += 2) {
      even += weights[i] * table[i];
      odd += weights[i + 1] * table[i + 1];
    }
    return even + Math.abs(odd);
  }

  private double strongest(
      double[] weights, double[] coherencies, double leastBeam, double frequency, Range range) {
    double[] best = new double[wavenumbers.length];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    int top = 0;
    for (int k = 0; k < best.length; k++) {
      for (int turn = 0;
          range.contains(2 * Math.PI * frequency / wavenumbers[k]) && turn < AZIMUTHS / 2;
          turn++) {
        best[k] = Math.max(best[k], beam(weights, steering[k][turn]));
      }
      top = best[k] > best[top] ? k : top;
    }
    if (top == 0 || top == best.length - 1 || Double.isInfinite(best[top - 1] + best[top + 1])) {
      return Double.NaN;
    }
    if (Arrays.stream(steering[top]).noneMatch(table -> beam(coherencies, table) > leastBeam)) {
      return Double.NaN;
    }
    double step = wavenumbers[1] / wavenumbers[0];
    return 2
        * Math.PI
        * frequency
        / (wavenumbers[0] * Math.pow(step, Sampled.peakPlace(best, top)));
  }

  /**
   * Fills a blank image with the blocks' velocities, and picks the median of those about its ridge.
   */
  public static List<Pick> pick(List<double[]> blocks, Image image) {
    for (double[] velocities : blocks) {
      IntStream.range(0, velocities.length)
          .filter(f -> velocities[f] > 0)
          .forEach(f -> image.addBell(f, velocities[f], BELL, 1.0 / blocks.size()));
    }
    List<Pick> picks = new ArrayList<>();
    for (Ridge.Crest crest :
        Ridge.find(image, Math.max(LEAST_VALUE, LEAST_BLOCKS / blocks.size()))) {
      double ridge = Math.log(image.velocities()[crest.velocity()]);
      double[] near =
          blocks.stream()
              .mapToDouble(block -> Math.log(block[crest.frequency()]))
              .filter(log -> Math.abs(log - ridge) < CLUSTER)
              .toArray();
      double velocity = Math.exp(Vectors.median(near));
      picks.add(
          new Pick(
              image.frequencies()[crest.frequency()],
              velocity,
              velocity * Math.sqrt(StatUtils.variance(near) + LEAST_ERROR * LEAST_ERROR)));
    }
    return picks;
  }
}
