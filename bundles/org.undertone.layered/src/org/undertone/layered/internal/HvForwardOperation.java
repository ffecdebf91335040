package org.undertone.layered.internal;

import static org.undertone.layered.internal.ForwardDeclarations.DERIVATIVES;
import static org.undertone.layered.internal.ForwardDeclarations.FREQUENCIES;
import static org.undertone.layered.internal.ForwardDeclarations.MODEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.layered.internal.wave.DiffuseField;
import org.undertone.layered.internal.wave.DiffuseField.Waves;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.HvCurve;

/** {@code undertone hv-forward}: a row for each frequency. */
public final class HvForwardOperation implements Operation {
  private static final Setting<Boolean> BY_WAVE_TYPE =
      new Setting<>(
          "by-wave-type",
          "By wave type",
          SettingTypes.flag(),
          "false",
          "Adds the parts of Rayleigh, Love, P-SV and SH waves in the full wavefield, and H/V of surface waves alone.");

  /** One kind of wave's part in a component of the Green's function. */
  private record Part(String column, String label, IntToDoubleFunction value) {}

  @Override
  public List<Input<?>> inputs() {
    return List.of(MODEL);
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> settings = new ArrayList<>(List.of(FREQUENCIES));
    settings.addAll(Wavefield.SETTINGS);
    settings.addAll(List.of(BY_WAVE_TYPE, DERIVATIVES, Surroundings.WATER_DEPTH));
    return settings;
  }

  @Override
  public Result run(RunContext context) {
    LayerStack stack = ForwardDeclarations.stack(context);
    double[] frequencies = context.get(FREQUENCIES);
    boolean derivatives = context.get(DERIVATIVES);
    ForwardDeclarations.checkSize(
        derivatives ? (long) frequencies.length * stack.parameterCount() : 0);
    DiffuseField field =
        Wavefield.of(context.settings()).solve(stack, frequencies, derivatives, context.workers());
    double[] hv = field.hv();
    if (Arrays.stream(hv).anyMatch(Double::isNaN)) {
      context.warn(
          "At some frequencies no Rayleigh mode moves the surface, so surface waves alone have no H/V there.");
    }
    var table =
        new TableBuilder("hv", hv.length)
            .numbers("frequency_hz", row -> frequencies[row])
            .numbers("hv", field::hv);
    List<HvCurve> curves =
        new ArrayList<>(List.of(Curves.hv("H/V", HvConvention.TOTAL, frequencies, hv)));
    if (context.get(BY_WAVE_TYPE)) {
      addParts(context, stack, frequencies, table, curves);
    }
    if (derivatives) {
      ForwardDeclarations.addDerivatives(table, "hv", stack, field::derivatives);
    }
    Result result = new Result(table.build()).addItems(curves);
    IntStream.range(0, hv.length)
        .filter(i -> !Double.isNaN(hv[i]))
        .boxed()
        .max(Comparator.comparingDouble(i -> hv[i]))
        .ifPresent(
            peak ->
                result
                    .summary()
                    .put("peak_frequency_hz", frequencies[peak])
                    .put("peak_hv", hv[peak]));
    result.summary().put("vs30_m_s", stack.averageVs(30));
    return result;
  }

  /**
   * Each wave's horizontal part is set over the whole vertical, so their squares add up to H/V's.
   */
  private static void addParts(
      RunContext context,
      LayerStack stack,
      double[] frequencies,
      TableBuilder table,
      List<HvCurve> curves) {
    DiffuseField surface =
        new Wavefield(Waves.SURFACE, DiffuseField.ALL_MODES)
            .solve(stack, frequencies, false, context.workers());
    DiffuseField body =
        new Wavefield(Waves.BODY, DiffuseField.ALL_MODES)
            .solve(stack, frequencies, false, context.workers());
    List<Part> horizontal =
        List.of(
            new Part("rayleigh", "Rayleigh", surface::radial),
            new Part("love", "Love", surface::transverse),
            new Part("p_sv", "P-SV", body::radial),
            new Part("sh", "SH", body::transverse));
    table.numbers("hv_surface_waves", surface::hv);
    curves.add(Curves.hv("Surface waves alone", HvConvention.TOTAL, frequencies, surface.hv()));
    for (Part part : horizontal) {
      double[] ratio = new double[frequencies.length];
      Arrays.setAll(
          ratio,
          i ->
              Math.sqrt(
                  2 * part.value.applyAsDouble(i) / (surface.vertical(i) + body.vertical(i))));
      table.numbers("hv_" + part.column, row -> ratio[row]);
      curves.add(Curves.hv(part.label + " part", HvConvention.TOTAL, frequencies, ratio));
    }
    horizontal.forEach(part -> table.numbers("im_g11_" + part.column + "_m_n", part.value));
    table
        .numbers("im_g33_rayleigh_m_n", surface::vertical)
        .numbers("im_g33_p_sv_m_n", body::vertical);
  }
}
