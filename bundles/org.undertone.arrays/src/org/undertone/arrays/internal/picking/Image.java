package org.undertone.arrays.internal.picking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.undertone.core.setting.Range;
import org.undertone.model.Doubles;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.model.survey.VelocityImage;
import org.undertone.numerics.Sampled;
import org.undertone.numerics.Spacing;

/**
 * How well each phase velocity explains the data at each frequency, from 0 to 1. Both axes rise,
 * and velocities are evenly spaced in their logarithm.
 *
 * @param values a row over velocity for each frequency
 * @param wavelengths in m: what the geometry can resolve
 */
public record Image(
    double[] frequencies, double[] velocities, double[][] values, Range wavelengths) {
  private static final double VELOCITY_STEP = 0.008;

  /** An image of zeros, to be filled in. */
  public static Image blank(double[] frequencies, Range velocityRange, Range wavelengths) {
    int count = 3 + (int) (Math.log(velocityRange.max() / velocityRange.min()) / VELOCITY_STEP);
    return new Image(
        frequencies,
        Spacing.logarithmic(velocityRange.min(), velocityRange.max(), count),
        new double[frequencies.length][count],
        wavelengths);
  }

  public static Image of(VelocityImage item) {
    int count = item.getVelocitiesMS().size();
    double[] all = item.getValues().toArray();
    return new Image(
        item.getFrequenciesHz().toArray(),
        item.getVelocitiesMS().toArray(),
        IntStream.range(0, all.length / count)
            .mapToObj(i -> Arrays.copyOfRange(all, i * count, (i + 1) * count))
            .toArray(double[][]::new),
        new Range(item.getMinWavelengthM(), item.getMaxWavelengthM()));
  }

  public VelocityImage toItem(String name) {
    VelocityImage item = SurveyFactory.eINSTANCE.createVelocityImage();
    item.setName(name);
    item.setFrequenciesHz(Doubles.of(frequencies));
    item.setVelocitiesMS(Doubles.of(velocities));
    item.setValues(Doubles.of(Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray()));
    item.setMinWavelengthM(wavelengths.min());
    item.setMaxWavelengthM(wavelengths.max());
    return item;
  }

  /** Adds a bell of the given height about a velocity; its width is in the logarithm. */
  public void addBell(int frequency, double velocity, double width, double height) {
    for (int j = 0; j < velocities.length; j++) {
      values[frequency][j] +=
          height * Math.exp(-0.5 * Math.pow(Math.log(velocities[j] / velocity) / width, 2));
    }
  }

  public boolean isPeak(int frequency, int velocity) {
    return Sampled.isPeak(values[frequency], velocity);
  }

  /** The top of a parabola through a peak and its neighbours. */
  public double velocityOfPeak(int frequency, int velocity) {
    return between(Sampled.peakPlace(values[frequency], velocity));
  }

  /**
   * The velocity, slower (-1) or faster (1) than a peak's, at which it has fallen to a share of its
   * height.
   */
  public double velocityAtShare(int frequency, int peak, int direction, double share) {
    double[] row = values[frequency];
    double level = share * row[peak];
    int j = peak;
    while (j + direction >= 0 && j + direction < row.length && row[j + direction] <= row[j]) {
      if (row[j + direction] < level) {
        return between(j + direction * (row[j] - level) / (row[j] - row[j + direction]));
      }
      j += direction;
    }
    return velocities[j];
  }

  /** Half the peak's width at half its height, relative to its velocity, on its slow side. */
  public double halfWidth(int frequency, int peak) {
    return velocities[peak] / velocityAtShare(frequency, peak, -1, 0.5) - 1;
  }

  private double between(double index) {
    return velocities[0] * Math.pow(velocities[1] / velocities[0], index);
  }
}
