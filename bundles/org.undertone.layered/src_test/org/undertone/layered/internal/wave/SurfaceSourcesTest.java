package org.undertone.layered.internal.wave;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.layered.internal.elements.ThinLayers;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.layered.internal.wave.ModalPowers.Sources;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Workers;

/**
 * Modal amplitudes and transfer functions against closed forms, and against the finite elements'
 * mode shapes.
 */
class SurfaceSourcesTest {
  private static final LayerStack LAYER =
      LayerStack.ofRows(
          new double[] {20, 500, 200, 1800, 40, 10}, new double[] {0, 2000, 900, 2200, 150, 80});
  private static final Sources SOURCES = new Sources(0.6, 40);

  /**
   * One mode's horizontal and vertical power and its velocity, from energy integrals over its shape
   * and from differences.
   */
  private static double[] power(Wave wave, int number, double frequency) {
    ThinLayers.Mode mode = new ThinLayers(wave, LAYER, frequency).mode(number).orElse(null);
    if (mode == null) {
      return new double[] {0, 0, 1};
    }
    double[] z = mode.depthsM();
    IntToDoubleFunction squared =
        i -> Math.pow(mode.horizontal()[i], 2) + Math.pow(mode.vertical()[i], 2);
    double kinetic =
        IntStream.range(1, z.length)
            .mapToDouble(
                i ->
                    LAYER.density(LAYER.layerAt((z[i] + z[i - 1]) / 2))
                        * (z[i] - z[i - 1])
                        * (squared.applyAsDouble(i) + squared.applyAsDouble(i - 1))
                        / 4)
            .sum();
    LayerStack stiffer = LAYER;
    for (int i = 0; i < 2; i++) {
      stiffer =
          stiffer
              .with(LayerProperty.VP, i, LAYER.vp(i) * (1 + 1e-3 / LAYER.row(i)[4]))
              .with(LayerProperty.VS, i, LAYER.vs(i) * (1 + 1e-3 / LAYER.row(i)[5]));
    }
    ToDoubleFunction<LayerStack> phase =
        stack ->
            Dispersion.of(
                    wave,
                    stack,
                    number + 1,
                    new double[] {frequency},
                    Detail.PHASE,
                    Workers.serial())
                .phase(number, 0);
    double loss = (phase.applyAsDouble(stiffer) - phase.applyAsDouble(LAYER)) / 1e-3;
    double omega = 2 * Math.PI * frequency;
    double attenuation = omega * loss / (2 * mode.phase() * mode.phase());
    double scale =
        Math.exp(-2 * attenuation * 40)
            / attenuation
            / Math.pow(mode.phase() * mode.group() * kinetic, 2)
            / (omega / mode.phase());
    double r1 = Math.pow(mode.horizontal()[0], 2);
    double r2 = Math.pow(mode.vertical()[0], 2);
    return new double[] {
      scale * (0.8 * r1 * r2 + 0.6 * r1 * r1),
      scale * (0.8 * r2 * r2 + 0.6 * r1 * r2),
      mode.phase() + loss * Math.log(frequency) / Math.PI
    };
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 4, 7, 13})
  void dampedHvAndEffectiveVelocityFollowFromEnergyIntegrals(double frequency) {
    double horizontal = 0;
    double vertical = 0;
    double coherence = 0;
    double omegaSpacing = 2 * Math.PI * frequency * 3;
    for (int mode = 0; mode < 4; mode++) {
      double[] rayleigh = power(Wave.RAYLEIGH, mode, frequency);
      horizontal += rayleigh[0] + power(Wave.LOVE, mode, frequency)[0];
      vertical += rayleigh[1];
      coherence += rayleigh[1] * Math.cos(omegaSpacing / rayleigh[2]);
    }
    var rayleigh = new ModalPowers(Wave.RAYLEIGH, LAYER, 4, new double[] {frequency}, SOURCES);
    var love = new ModalPowers(Wave.LOVE, LAYER, 4, new double[] {frequency}, SOURCES);
    assertEquals(1, ModalPowers.hv(rayleigh, love, 0) / Math.sqrt(horizontal / vertical), 0.01);
    assertEquals(
        1,
        rayleigh.effectiveVelocity(Wave.RAYLEIGH, 0, omegaSpacing)
            * Math.acos(coherence / vertical)
            / omegaSpacing,
        0.005);
  }

  @Test
  void aHalfSpacesHvIsItsEllipticityAndItsEffectiveVelocityRayleighs() {
    LayerStack rock = LayerStack.ofRows(new double[] {0, 1000 * Math.sqrt(3), 1000, 2000});
    var rayleigh = new ModalPowers(Wave.RAYLEIGH, rock, 3, new double[] {5}, SOURCES);
    assertEquals(
        0.68125,
        ModalPowers.hv(rayleigh, new ModalPowers(Wave.LOVE, rock, 3, new double[] {5}, SOURCES), 0),
        1e-5);
    assertEquals(919.402, rayleigh.effectiveVelocity(Wave.RAYLEIGH, 0, 300), 1e-3);
    assertEquals(Double.NaN, rayleigh.effectiveVelocity(Wave.RAYLEIGH, 0, 3000));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 2.5, 5, 7.5, 60})
  void oneLayersTransferFunctionHasAClosedForm(double frequency) {
    Complex soil = new Complex(1, 0.1).sqrt().multiply(200);
    Complex contrast =
        soil.multiply(1800).divide(new Complex(1, 1.0 / 80).sqrt().multiply(900.0 * 2200));
    Complex angle = soil.reciprocal().multiply(2 * Math.PI * frequency * 20);
    assertEquals(
        1 / angle.cos().add(Complex.I.multiply(contrast).multiply(angle.sin())).abs(),
        TransferFunction.ofS(LAYER.splitAt(7), frequency),
        1e-10);
  }

  @Test
  void waterActsOnPWavesAsAnyLayerWould() {
    LayerStack rock = LayerStack.ofRows(new double[] {0, 2000, 900, 2200, 1e9, 1e9});
    double angle = 2 * Math.PI * 7 * 30 / 1500;
    assertEquals(
        Math.abs(Math.cos(angle)) / Math.hypot(Math.cos(angle), 1.5e6 / 4.4e6 * Math.sin(angle)),
        TransferFunction.ofP(rock.underWater(30), 7),
        1e-8);
  }
}
