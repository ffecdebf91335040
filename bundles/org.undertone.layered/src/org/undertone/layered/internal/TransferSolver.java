package org.undertone.layered.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.wave.TransferFunction;
import org.undertone.model.Doubles;
import org.undertone.model.survey.HvCurve;

/**
 * Predicts ratios of vertically travelling body waves. They are of one horizontal component,
 * whatever the curve's convention.
 */
public abstract class TransferSolver extends StackSolver<HvCurve> {
  /** The amplification of SH waves over an outcrop of the half-space. */
  public static final class Sh extends TransferSolver {
    @Override
    double ratio(LayerStack stack, double frequencyHz) {
      return TransferFunction.ofS(stack, frequencyHz);
    }
  }

  /** The amplification of S waves over that of P waves (Herak 2008). */
  public static final class Herak extends TransferSolver {
    @Override
    double ratio(LayerStack stack, double frequencyHz) {
      return TransferFunction.ofS(stack, frequencyHz) / TransferFunction.ofP(stack, frequencyHz);
    }
  }

  TransferSolver() {
    super(HvCurve.class);
  }

  abstract double ratio(LayerStack stack, double frequencyHz);

  @Override
  List<Setting<?>> ownSettings() {
    return List.of(Surroundings.QUALITY);
  }

  @Override
  Predictor<LayerStack> predictor(HvCurve curve, Settings settings) {
    Doubles frequencies = curve.getFrequenciesHz();
    UnaryOperator<LayerStack> damping = Surroundings.damping(settings);
    return model -> {
      LayerStack stack = damping.apply(model);
      return frequencies.stream().map(frequency -> ratio(stack, frequency)).toArray();
    };
  }
}
