package org.undertone.volume.internal.smooth;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The function F of Haney and Tsai (2015), by which a fundamental mode's squared velocity is the
 * sum over the layers of [F(k bottom) - F(k top)] Vs^2. Each is a sum of terms a exp(-b x).
 */
public final class DixKernel {
  /** The ground about which the Rayleigh kernels are taken. Love waves need a power law. */
  public enum Background {
    HOMOGENEOUS,
    /** With a Poisson's ratio of 0.25. */
    POWER_LAW_25,
    /** With a Poisson's ratio of 0.3. */
    POWER_LAW_30
  }

  /** U / c where Vs grows as depth to the power 0.3. */
  static final double POWER_LAW_GROUP = 1 - 0.3;

  // The Rayleigh coefficients are those of Godinez Zambrano (2020), appendix 2.
  private static final DixKernel RAYLEIGH_25 =
      new DixKernel(
          new double[] {
            -103.14, 6.1446, 217.12, -10.312, -160.68, 1.2856, -115, 294.66, 4.0924, -135.49
          },
          new double[] {
            1.8586, 1.7714, 1.7555, 1.7012, 1.6842, 1.6683, 1.6524, 1.614, 1.5981, 1.5438
          },
          true);
  private static final DixKernel RAYLEIGH_30 =
      new DixKernel(
          new double[] {
            -130.253, 6.88812, 271.54, -12.1077, -183.478, 1.70238, -142.361, 341.126, 4.76194,
            -159.03
          },
          new double[] {
            1.8362, 1.7556, 1.738, 1.6859, 1.675, 1.6574, 1.6398, 1.6053, 1.5877, 1.5356
          },
          true);
  private static final DixKernel LOVE =
      new DixKernel(new double[] {-(1 + 0.85 * 0.85)}, new double[] {2 * 0.85}, true);

  private final double[] amplitudes;
  private final double[] decays;
  private final boolean powerLaw;

  private DixKernel(double[] amplitudes, double[] decays, boolean powerLaw) {
    this.amplitudes = amplitudes;
    this.decays = decays;
    this.powerLaw = powerLaw;
  }

  /** Only the homogeneous kernel takes Poisson's ratio from the caller. */
  public static DixKernel of(boolean isLove, Background background, double poisson) {
    if (isLove) {
      return LOVE;
    }
    return switch (background) {
      case HOMOGENEOUS -> homogeneous(poisson);
      case POWER_LAW_25 -> RAYLEIGH_25;
      case POWER_LAW_30 -> RAYLEIGH_30;
    };
  }

  /**
   * Minus the strain energy below x of a half-space's Rayleigh wave, over its kinetic integral.
   * With k = 1 the wave has u = exp(-p x) - a exp(-s x) and w = p exp(-p x) - b exp(-s x), and the
   * energy density at unit shear modulus is L (u + w')^2 + 2 u^2 + 2 w'^2 + (u' - w)^2.
   */
  private static DixKernel homogeneous(double poisson) {
    double vsOverVpSquared = (1 - 2 * poisson) / (2 - 2 * poisson);
    double speedSquared =
        new BrentSolver(1e-14)
            .solve(
                200,
                t -> (2 - t) * (2 - t) - 4 * Math.sqrt((1 - t) * (1 - t * vsOverVpSquared)),
                0.4,
                1);
    double p = Math.sqrt(1 - speedSquared * vsOverVpSquared);
    double s = Math.sqrt(1 - speedSquared);
    double a = 1 - speedSquared / 2;
    double b = a / s;
    double lame = 1 / vsOverVpSquared - 2;
    double shear = a * s + b;
    double[] decays = {2 * p, p + s, 2 * s};
    double[] energies = {
      lame * Math.pow(1 - p * p, 2) + 2 + 2 * Math.pow(p, 4) + 4 * p * p,
      -4 * a * (1 + p * p) - 4 * p * shear,
      4 * a * a + shear * shear
    };
    double kinetic =
        (1 + p * p) / decays[0] - 2 * (a + p * b) / decays[1] + (a * a + b * b) / decays[2];
    double[] amplitudes = new double[decays.length];
    Arrays.setAll(amplitudes, i -> -energies[i] / decays[i] / kinetic);
    return new DixKernel(amplitudes, decays, false);
  }

  /** F at x = k z, for a phase or a group velocity. */
  public double at(double x, boolean isGroup) {
    double sum = 0;
    for (int i = 0; i < decays.length; i++) {
      double factor =
          !isGroup ? 1 : powerLaw ? POWER_LAW_GROUP * POWER_LAW_GROUP : 1 - decays[i] * x;
      sum += factor * amplitudes[i] * Math.exp(-decays[i] * x);
    }
    return sum;
  }

  /** The weight of each layer's Vs^2, at a wavenumber in rad/m. The last layer has no bottom. */
  public double[] weights(double wavenumber, double[] tops, boolean isGroup) {
    double[] weights = new double[tops.length];
    double below = 0;
    for (int layer = tops.length - 1; layer >= 0; layer--) {
      double above = at(wavenumber * tops[layer], isGroup);
      weights[layer] = below - above;
      below = above;
    }
    return weights;
  }
}
