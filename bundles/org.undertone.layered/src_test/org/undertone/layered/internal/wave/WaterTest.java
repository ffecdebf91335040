package org.undertone.layered.internal.wave;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.wave.DiffuseField.Waves;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/** Water on a half-space against closed forms, and on layers against differences. */
class WaterTest {
  private static final double VP = 1800;
  private static final double VS = 400;
  private static final double DENSITY = 1900;
  private static final double DEPTH = 30;

  private static LayerStack seaBed(double vp, double vs) {
    // Three layers of one material, so that the recursion is tested too.
    return LayerStack.ofRows(
            new double[] {4, vp, vs, DENSITY},
            new double[] {9, vp, vs, DENSITY},
            new double[] {0, vp, vs, DENSITY})
        .underWater(DEPTH);
  }

  /**
   * The period equation of a liquid layer on a solid (Stoneley 1926), times the cosine that clears
   * its poles.
   */
  private static double period(double c, double frequency, double vp, double vs) {
    double p = Math.sqrt(1 - c * c / (vp * vp));
    double s = Math.sqrt(1 - c * c / (vs * vs));
    Complex w = new Complex(c * c / (1500.0 * 1500) - 1).sqrt();
    Complex angle = w.multiply(2 * Math.PI * frequency / c * DEPTH);
    return angle.sin().divide(w).getReal() * 1000 / DENSITY * Math.pow(c / vs, 4) * p
        - angle.cos().getReal() * (4 * p * s - Math.pow(2 - c * c / (vs * vs), 2));
  }

  @ParameterizedTest
  @CsvSource({"1800, 400, 1, 1", "1800, 400, 20, 1", "5000, 2900, 10, 1", "5000, 2900, 90, 4"})
  void modesAreTheRootsOfThePeriodEquation(double vp, double vs, double frequency, int count) {
    List<Double> roots = new ArrayList<>();
    double step = vs / 100_003;
    for (double c = 0.3 * vs; c + step < vs; c += step) {
      if (period(c, frequency, vp, vs) * period(c + step, frequency, vp, vs) < 0) {
        roots.add(c + step / 2);
      }
    }
    Dispersion found =
        Dispersion.of(
            Wave.RAYLEIGH,
            seaBed(vp, vs),
            20,
            new double[] {frequency},
            Detail.PHASE,
            Workers.serial());
    assertEquals(count, roots.size());
    assertEquals(count, found.modeCount(0));
    for (int mode = 0; mode < count; mode++) {
      assertEquals(roots.get(mode), found.phase(mode, 0), step);
    }
  }

  /**
   * Im G from the closed-form compliances, summed along the real axis at a slightly complex
   * frequency.
   */
  @ParameterizedTest
  @ValueSource(doubles = {2, 9, 20})
  void hvIsThatOfTheLoadedHalfSpace(double frequency) {
    Complex omega = new Complex(1, 1e-4).multiply(2 * Math.PI * frequency);
    double mu = DENSITY * VS * VS;
    double horizontal = 0;
    double vertical = 0;
    double step = omega.getReal() / VS / 60_000;
    for (double k = step / 2; k < 2 * omega.getReal() / VS; k += step) {
      Complex p = decay(k, omega, VP);
      Complex s = decay(k, omega, VS);
      Complex w = decay(k, omega, 1500);
      Complex inertia =
          omega.multiply(omega).multiply(DENSITY).divide(p.multiply(s).negate().add(k * k));
      Complex xx = inertia.multiply(p);
      Complex xz = inertia.negate().add(2 * mu).multiply(k);
      Complex zz =
          inertia
              .multiply(s)
              .subtract(
                  omega
                      .multiply(omega)
                      .multiply(1000)
                      .multiply(w.multiply(DEPTH).tanh())
                      .divide(w));
      Complex determinant = xx.multiply(zz).subtract(xz.multiply(xz));
      horizontal += k * zz.divide(determinant).add(s.multiply(mu).reciprocal()).getImaginary();
      vertical += k * xx.divide(determinant).getImaginary();
    }
    assertEquals(
        1,
        DiffuseField.of(seaBed(VP, VS), new double[] {frequency}, Workers.serial()).hv(0)
            / Math.sqrt(horizontal / vertical),
        2e-3);
  }

  private static Complex decay(double k, Complex omega, double velocity) {
    return omega.multiply(omega).divide(-velocity * velocity).add(k * k).sqrt();
  }

  @Test
  void derivativesAndGroupVelocitiesHoldUnderWater() {
    LayerStack stack = Sites.SOIL.underWater(12);
    double[] band = {3, 8, 21};
    Dispersion found =
        Dispersion.of(Wave.RAYLEIGH, stack, 1, band, Detail.GROUP_DERIVATIVES, Workers.serial());
    for (VelocityKind kind : VelocityKind.VALUES) {
      Differences.check(
          stack,
          model ->
              Dispersion.of(Wave.RAYLEIGH, model, 1, band, Detail.GROUP, Workers.serial())
                  .velocities(kind, 0),
          i -> found.derivatives(kind, 0, i),
          1e-5,
          1e-4);
    }
    Dispersion near =
        Dispersion.of(
            Wave.RAYLEIGH, stack, 1, new double[] {7.999, 8.001}, Detail.PHASE, Workers.serial());
    assertEquals(
        0.002 / (8.001 / near.phase(0, 1) - 7.999 / near.phase(0, 0)), found.group(0, 1), 0.01);
    var field =
        new DiffuseField(stack, Waves.ALL, DiffuseField.ALL_MODES, band, true, Workers.serial());
    Differences.check(
        stack,
        model -> DiffuseField.of(model, band, Workers.serial()).hv(),
        field::derivatives,
        1e-3,
        5e-3);
  }

  @Test
  void loveWavesDoNotFeelWater() {
    Function<LayerStack, double[]> group =
        stack ->
            Dispersion.of(Wave.LOVE, stack, 1, new double[] {3, 8}, Detail.GROUP, Workers.serial())
                .velocities(VelocityKind.GROUP, 0);
    assertArrayEquals(group.apply(Sites.SOIL), group.apply(Sites.SOIL.underWater(50)), 1e-6);
  }
}
