package org.example.quarterwave;

import java.util.Arrays;
import java.util.List;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.LayeredModel;

/** The root of the half-space's impedance over that of the top quarter of a wavelength. */
public final class Amplification implements Operation {
  private static final Input<LayeredModel> MODEL =
      new Input<>("model", "Model", LayeredModel.class, "A layered model.");
  private static final Setting<double[]> FREQUENCIES =
      new Setting<>(
              "frequencies",
              "Frequencies",
              SettingTypes.frequencies(),
              "0.5:50:50",
              "Where to compute it.")
          .in("Hz");

  @Override
  public List<Input<?>> inputs() {
    return List.of(MODEL);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FREQUENCIES);
  }

  @Override
  public Result run(RunContext context) {
    LayerStack stack = LayeredModels.toStack(context.get(MODEL));
    double[] frequencies = context.get(FREQUENCIES);
    double[] factors = Arrays.stream(frequencies).map(f -> factor(stack, f)).toArray();
    var result =
        new Result(
            new TableBuilder("amplification", frequencies.length)
                .numbers("frequency_hz", row -> frequencies[row])
                .numbers("amplification", row -> factors[row])
                .build());
    result.summary().put("most_amplification", Arrays.stream(factors).max().orElseThrow());
    return result;
  }

  private static double factor(LayerStack stack, double frequencyHz) {
    double depth = Depths.reached(stack, 0.25 / frequencyHz);
    int rock = stack.size() - 1;
    double above = Depths.meanDensity(stack, depth) * stack.averageVs(depth);
    return Math.sqrt(stack.density(rock) * stack.vs(rock) / above);
  }
}
