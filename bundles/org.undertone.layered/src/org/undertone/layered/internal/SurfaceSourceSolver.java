package org.undertone.layered.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.wave.ModalPowers;
import org.undertone.layered.internal.wave.ModalPowers.Sources;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Wave;

/**
 * Predicts H/V, in each curve's own convention, from the surface waves of sources spread over the
 * surface.
 */
public abstract class SurfaceSourceSolver extends StackSolver<HvCurve> {
  /** With every mode losing the same share per wavelength, whatever the layers' Q. */
  public static final class AraiTokimatsu extends SurfaceSourceSolver {
    @Override
    UnaryOperator<LayerStack> damping(Settings settings) {
      return stack ->
          LayerStack.ofColumns(
                  LayerProperty.ELASTIC.stream().map(stack::values).toArray(double[][]::new))
              .underWater(stack.waterDepth());
    }
  }

  /** With each mode damped by the layers that it travels in. */
  public static final class LunedeiAlbarello extends SurfaceSourceSolver {
    @Override
    UnaryOperator<LayerStack> damping(Settings settings) {
      return Surroundings.damping(settings);
    }
  }

  SurfaceSourceSolver() {
    super(HvCurve.class);
  }

  /** Gives a stack quality factors, or takes them away. */
  abstract UnaryOperator<LayerStack> damping(Settings settings);

  @Override
  List<Setting<?>> ownSettings() {
    return List.of(
        Surroundings.QUALITY,
        Surroundings.MODES,
        Surroundings.HORIZONTAL_SHARE,
        Surroundings.FREE_RADIUS);
  }

  @Override
  Predictor<LayerStack> predictor(HvCurve curve, Settings settings) {
    double[] frequencies = curve.getFrequenciesHz().toArray();
    double share = Curves.shareOfTotal(curve.getConvention());
    UnaryOperator<LayerStack> damping = damping(settings);
    Sources sources = Surroundings.sources(settings);
    int modes = settings.get(Surroundings.MODES);
    return model -> {
      LayerStack stack = damping.apply(model);
      var rayleigh = new ModalPowers(Wave.RAYLEIGH, stack, modes, frequencies, sources);
      var love = new ModalPowers(Wave.LOVE, stack, modes, frequencies, sources);
      return IntStream.range(0, frequencies.length)
          .mapToDouble(i -> share * ModalPowers.hv(rayleigh, love, i))
          .toArray();
    };
  }
}
