package org.undertone.layered.internal;

import java.util.function.IntFunction;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.Wave;

/** What the forward operations have in common. */
final class ForwardDeclarations {
  static final Input<LayeredModel> MODEL =
      new Input<>(
          "model",
          "Model",
          LayeredModel.class,
          "Layers as HV-Inv or Geopsy text, or as CSV with thickness_m,vp_m_s,vs_m_s,density_kg_m3.");

  static final Setting<double[]> FREQUENCIES =
      new Setting<>(
              "frequencies",
              "Frequencies",
              SettingTypes.frequencies(),
              "0.5:50:200",
              "Where to compute.")
          .in("Hz");

  static final Setting<Wave> WAVE =
      new Setting<>(
          "wave", "Wave", SettingTypes.choice(Wave.class), "rayleigh", "The kind of surface wave.");
  static final Setting<Integer> MODE =
      new Setting<>(
          "mode", "Mode", SettingTypes.integer(0, 999), "0", "Which mode; 0 is the fundamental.");
  static final Setting<Boolean> DERIVATIVES =
      new Setting<>(
              "derivatives",
              "Derivatives",
              SettingTypes.flag(),
              "false",
              "Adds columns with the exact derivatives with respect to each layer's thickness, Vp, Vs and density.")
          .advanced();

  private static final long MOST_CELLS = 30_000_000;

  private ForwardDeclarations() {}

  /** The model, beneath any water. */
  static LayerStack stack(RunContext context) {
    return LayeredModels.toStack(context.get(MODEL))
        .underWater(context.get(Surroundings.WATER_DEPTH));
  }

  /** Refuses, before any work, a table that would not fit in memory. */
  static void checkSize(long cells) {
    if (cells > MOST_CELLS) {
      throw new InputException(
          "The table could have "
              + cells
              + " numbers, and the limit is "
              + MOST_CELLS
              + ". Ask for fewer frequencies or modes at a time.");
    }
  }

  /** Adds columns such as {@code d_hv_d_vs_m_s_1}, with layers numbered from 1. */
  static void addDerivatives(
      TableBuilder table, String of, LayerStack stack, IntFunction<double[]> inRow) {
    for (LayerProperty property : LayerProperty.ELASTIC) {
      int layers = property == LayerProperty.THICKNESS ? stack.size() - 1 : stack.size();
      for (int layer = 0; layer < layers; layer++) {
        int index = stack.parameterIndex(property, layer);
        table.numbers(
            "d_" + of + "_d_" + property.column() + "_" + (layer + 1),
            row -> inRow.apply(row)[index]);
      }
    }
  }
}
