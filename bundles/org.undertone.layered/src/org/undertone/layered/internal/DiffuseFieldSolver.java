package org.undertone.layered.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.Linearisation;
import org.undertone.core.inverse.Predictor;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.Settings;
import org.undertone.layered.internal.wave.DiffuseField;
import org.undertone.model.survey.HvCurve;
import org.undertone.numerics.Workers;

/** Predicts H/V curves, in each curve's own convention. */
public final class DiffuseFieldSolver extends StackSolver<HvCurve> {
  public DiffuseFieldSolver() {
    super(HvCurve.class);
  }

  @Override
  List<Setting<?>> ownSettings() {
    return Wavefield.SETTINGS.stream().<Setting<?>>map(Setting::advanced).toList();
  }

  @Override
  Predictor<LayerStack> predictor(HvCurve curve, Settings settings) {
    return new Ratio(
        Wavefield.of(settings),
        Curves.shareOfTotal(curve.getConvention()),
        curve.getFrequenciesHz().toArray());
  }

  private record Ratio(Wavefield wavefield, double share, double[] frequencies)
      implements Predictor<LayerStack> {
    @Override
    public double[] predict(LayerStack stack) {
      return scaled(wavefield.solve(stack, frequencies, false, Workers.serial()).hv());
    }

    @Override
    public Optional<Linearisation> linearise(LayerStack stack) {
      DiffuseField field = wavefield.solve(stack, frequencies, true, Workers.serial());
      double[][] jacobian = new double[frequencies.length][];
      Arrays.setAll(jacobian, i -> scaled(field.derivatives(i)));
      return Optional.of(new Linearisation(scaled(field.hv()), jacobian));
    }

    private double[] scaled(double[] values) {
      Arrays.setAll(values, i -> share * values[i]);
      return values;
    }
  }
}
