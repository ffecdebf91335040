package org.undertone.layered.internal.wave;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/**
 * The power with which each mode of one wave reaches a sensor from point forces spread over the
 * surface around it. Powers share an arbitrary factor at each frequency.
 */
public final class ModalPowers {
  /**
   * The sources of the noise.
   *
   * @param horizontalShare of the variance of their forces; the rest is vertical
   * @param freeRadiusM how near the nearest are
   */
  public record Sources(double horizontalShare, double freeRadiusM) {}

  /**
   * By mode, then by frequency. The share that arrives is a logarithm, since damping can make it
   * tiny.
   */
  private final double[][] velocities;

  private final double[][] horizontal;
  private final double[][] vertical;
  private final double[][] logArriving;

  /**
   * In a stack with quality factors, modes weaken and disperse as those make them (Lunedei and
   * Albarello 2009). In an elastic one all lose the same share per wavelength, and the sources
   * begin at the same number of wavelengths, which then cancels (Arai and Tokimatsu 2004).
   */
  public ModalPowers(
      Wave wave, LayerStack stack, int modes, double[] frequenciesHz, Sources sources) {
    Dispersion found =
        Dispersion.of(
            wave,
            stack,
            modes,
            frequenciesHz,
            stack.hasQuality() ? Detail.PHASE_DERIVATIVES : Detail.PHASE,
            Workers.serial());
    velocities = new double[modes][];
    horizontal = new double[modes][frequenciesHz.length];
    vertical = new double[modes][frequenciesHz.length];
    logArriving = new double[modes][frequenciesHz.length];
    for (int mode = 0; mode < modes; mode++) {
      velocities[mode] = found.velocities(VelocityKind.PHASE, mode);
      List<Optional<SurfaceMotion>> motions =
          SurfaceMotion.of(wave, stack, frequenciesHz, velocities[mode]);
      for (int i = 0; i < frequenciesHz.length; i++) {
        SurfaceMotion motion = motions.get(i).orElse(null);
        logArriving[mode][i] = motion == null ? Double.NEGATIVE_INFINITY : 0;
        if (motion == null) {
          continue;
        }
        double excited =
            sources.horizontalShare * motion.horizontal()
                + 2 * (1 - sources.horizontalShare) * motion.vertical();
        horizontal[mode][i] = excited * motion.horizontal();
        vertical[mode][i] = excited * motion.vertical();
        if (stack.hasQuality()) {
          damp(
              mode,
              i,
              frequenciesHz[i],
              loss(stack, found.derivatives(VelocityKind.PHASE, mode, i)),
              sources);
        }
      }
    }
  }

  /** The sum over the layers of Vs dc/dVs / Qs + Vp dc/dVp / Qp, in m/s. */
  private static double loss(LayerStack stack, double[] derivatives) {
    double[] qp = stack.values(LayerProperty.QP);
    double[] qs = stack.values(LayerProperty.QS);
    return IntStream.range(0, stack.size())
        .mapToDouble(
            i ->
                stack.vs(i) * derivatives[stack.parameterIndex(LayerProperty.VS, i)] / qs[i]
                    + stack.vp(i) * derivatives[stack.parameterIndex(LayerProperty.VP, i)] / qp[i])
        .sum();
  }

  /** The stack's velocities are those at 1 Hz. */
  private void damp(int mode, int i, double frequencyHz, double loss, Sources sources) {
    double omega = 2 * Math.PI * frequencyHz;
    double elastic = velocities[mode][i];
    double attenuation = omega * Math.abs(loss) / (2 * elastic * elastic);
    velocities[mode][i] = elastic + loss * Math.log(frequencyHz) / Math.PI;
    logArriving[mode][i] =
        Math.log(omega / elastic / attenuation) - 2 * attenuation * sources.freeRadiusM;
  }

  private double logOfStrongest(int frequency) {
    return Arrays.stream(logArriving).mapToDouble(mode -> mode[frequency]).max().orElseThrow();
  }

  private double sum(
      double[][] powers, int frequency, double logScale, IntToDoubleFunction weight) {
    return IntStream.range(0, powers.length)
        .filter(mode -> powers[mode][frequency] > 0)
        .mapToDouble(
            mode ->
                powers[mode][frequency]
                    * Math.exp(logArriving[mode][frequency] - logScale)
                    * weight.applyAsDouble(mode))
        .sum();
  }

  /** H/V as a total, at the frequency with this index; NaN where there is no Rayleigh mode. */
  public static double hv(ModalPowers rayleigh, ModalPowers love, int frequency) {
    double scale = rayleigh.logOfStrongest(frequency);
    double across =
        rayleigh.sum(rayleigh.horizontal, frequency, scale, mode -> 1)
            + love.sum(love.horizontal, frequency, scale, mode -> 1);
    double ratio = across / rayleigh.sum(rayleigh.vertical, frequency, scale, mode -> 1);
    return Double.isFinite(ratio) ? Math.sqrt(ratio) : Double.NaN;
  }

  /**
   * The one velocity in m/s that two sensors see in the mixture of modes: vertical ones for
   * Rayleigh waves. NaN if there is no mode, or most of the power has less than two sensor spacings
   * to a wavelength.
   *
   * @param omegaSpacing the angular frequency times the sensors' spacing
   */
  public double effectiveVelocity(Wave wave, int frequency, double omegaSpacing) {
    double[][] powers = wave == Wave.LOVE ? horizontal : vertical;
    double scale = logOfStrongest(frequency);
    IntToDoubleFunction lag = mode -> omegaSpacing / velocities[mode][frequency];
    double total = sum(powers, frequency, scale, mode -> 1);
    if (sum(powers, frequency, scale, mode -> lag.applyAsDouble(mode) > Math.PI ? 1 : 0)
        > total / 2) {
      return Double.NaN;
    }
    // The mean cosine by way of half angles, which keeps its digits at short spacings.
    double squaredSine =
        sum(powers, frequency, scale, mode -> Math.pow(Math.sin(lag.applyAsDouble(mode) / 2), 2))
            / total;
    return omegaSpacing / (2 * Math.asin(Math.sqrt(squaredSine)));
  }
}
