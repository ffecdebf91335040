package org.undertone.core.internal;

import org.apache.commons.math3.complex.Complex;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.signal.TraceHeader;
import org.undertone.model.Doubles;
import org.undertone.model.survey.ChannelResponse;
import org.undertone.model.survey.Preparation;
import org.undertone.numerics.Spacing;

/** What a preparation multiplies one channel's spectrum by. It keeps nothing of the survey. */
final class Transfer {
  /**
   * The anti-alias filter is flat to this share of the new Nyquist frequency, and zero from all of
   * it.
   */
  private static final double FLAT_SHARE = 0.8;

  /**
   * Undoing a response amplifies drift without bound, so it always comes with a high-pass filter.
   */
  private static final Double USUAL_HIGH_PASS_HZ = 0.02;

  final int decimation;

  private final double rateHz;
  private final Double highPass;
  private final Double lowPass;
  private final int order;
  private final Doubles zeros;
  private final Doubles poles;
  private final double gain;
  private final double waterLevel;

  /** The response may be null. */
  Transfer(TraceHeader header, Preparation preparation, ChannelResponse response) {
    rateHz = header.rateHz();
    decimation = Math.max(1, preparation.getDecimation());
    highPass =
        preparation.getHighPassHz() == null && response != null
            ? USUAL_HIGH_PASS_HZ
            : preparation.getHighPassHz();
    lowPass = preparation.getLowPassHz();
    order = Math.max(1, preparation.getFilterOrder());
    for (Double corner : new Double[] {highPass, lowPass}) {
      if (corner != null && corner >= rateHz / 2) {
        throw new InputException(
            header.channel()
                + " holds nothing above "
                + Numbers.rounded(rateHz / 2, 4)
                + " Hz. Give filter corners below that.");
      }
    }
    zeros = response == null ? null : response.getZeros();
    poles = response == null ? null : response.getPoles();
    gain = response == null ? 0 : response.getGain();
    double peak = 0;
    for (double frequency : Spacing.logarithmic(rateHz * 1e-5, rateHz / 2, 400)) {
      peak = Math.max(peak, instrument(frequency).abs());
    }
    waterLevel = peak * Math.pow(10, -preparation.getWaterLevelDb() / 20);
  }

  boolean isIdentity() {
    return highPass == null && lowPass == null && decimation == 1;
  }

  /** Whether the mean and trend should go. */
  boolean dropsTrend() {
    return highPass != null;
  }

  /** How many samples the impulse response needs on each side to die away. */
  long reach() {
    double lowest = highPass != null ? highPass : lowPass != null ? lowPass : rateHz;
    double seconds = 4.0 * order / lowest;
    return (long) Math.max(seconds * rateHz, 400.0 * decimation);
  }

  /** Filters are Butterworth's, run forwards and backwards: no phase, and a half at each corner. */
  Complex at(double frequency) {
    double factor = 1;
    double warped = Math.tan(Math.PI * frequency / rateHz);
    if (highPass != null) {
      factor /= 1 + Math.pow(Math.tan(Math.PI * highPass / rateHz) / warped, 2.0 * order);
    }
    if (lowPass != null) {
      factor /= 1 + Math.pow(warped / Math.tan(Math.PI * lowPass / rateHz), 2.0 * order);
    }
    if (decimation > 1) {
      double rolled = (2 * frequency * decimation / rateHz - FLAT_SHARE) / (1 - FLAT_SHARE);
      factor *= 0.5 * (1 + Math.cos(Math.PI * Math.max(0, Math.min(1, rolled))));
    }
    if (gain == 0) {
      return new Complex(factor);
    }
    Complex response = instrument(frequency);
    double size = response.abs();
    return size > 0 && Double.isFinite(size)
        ? response.conjugate().multiply(factor / (size * Math.max(size, waterLevel)))
        : Complex.ZERO;
  }

  private Complex instrument(double frequency) {
    var value = new Complex(gain);
    double omega = 2 * Math.PI * frequency;
    for (int i = 0; zeros != null && i + 1 < zeros.size(); i += 2) {
      value = value.multiply(new Complex(-zeros.get(i), omega - zeros.get(i + 1)));
    }
    for (int i = 0; poles != null && i + 1 < poles.size(); i += 2) {
      value = value.divide(new Complex(-poles.get(i), omega - poles.get(i + 1)));
    }
    return value;
  }
}
