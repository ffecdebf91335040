package org.undertone.layered.internal;

import static org.undertone.layered.internal.ForwardDeclarations.DERIVATIVES;
import static org.undertone.layered.internal.ForwardDeclarations.FREQUENCIES;
import static org.undertone.layered.internal.ForwardDeclarations.MODEL;
import static org.undertone.layered.internal.ForwardDeclarations.WAVE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.layered.internal.wave.Dispersion;
import org.undertone.layered.internal.wave.Dispersion.Detail;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/** {@code undertone dispersion}: a row for each mode at each frequency where it exists. */
public final class DispersionOperation implements Operation {

  private static final Setting<Integer> MODES =
      new Setting<>(
          "modes",
          "Modes",
          SettingTypes.integer(1, 1000),
          "1",
          "How many modes, counted from the fundamental, mode 0.");

  private static final Setting<Boolean> ELLIPTICITY =
      new Setting<>(
          "ellipticity",
          "Ellipticity",
          SettingTypes.flag(),
          "false",
          "Adds each Rayleigh mode's horizontal over vertical motion at the surface, positive if retrograde.");

  private record Point(int mode, int frequency) {}

  @Override
  public List<Input<?>> inputs() {
    return List.of(MODEL);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(WAVE, MODES, FREQUENCIES, ELLIPTICITY, DERIVATIVES, Surroundings.WATER_DEPTH);
  }

  @Override
  public Result run(RunContext context) {
    LayerStack stack = ForwardDeclarations.stack(context);
    double[] frequencies = context.get(FREQUENCIES);
    Wave wave = context.get(WAVE);
    int modes = context.get(MODES);
    boolean derivatives = context.get(DERIVATIVES);
    ForwardDeclarations.checkSize(
        (long) modes * frequencies.length * (5 + (derivatives ? 2 * stack.parameterCount() : 0)));
    Dispersion found =
        Dispersion.of(
            wave,
            stack,
            modes,
            frequencies,
            derivatives ? Detail.GROUP_DERIVATIVES : Detail.GROUP,
            context.workers());

    List<Point> rows = new ArrayList<>();
    List<DispersionCurve> curves = new ArrayList<>();
    int modesFound = IntStream.range(0, frequencies.length).map(found::modeCount).max().orElse(0);
    for (int mode = 0; mode < modesFound; mode++) {
      for (int i = 0; i < frequencies.length; i++) {
        if (mode < found.modeCount(i)) {
          rows.add(new Point(mode, i));
        }
      }
      for (VelocityKind kind : VelocityKind.VALUES) {
        curves.add(Curves.dispersion(wave, mode, kind, frequencies, found.velocities(kind, mode)));
      }
    }
    if (rows.isEmpty()) {
      context.warn(
          "The model has no "
              + wave
              + " mode slower than its half-space's Vs at these frequencies.");
    }
    TableBuilder table =
        new TableBuilder("dispersion", rows.size())
            .texts("wave", row -> wave.getLiteral())
            .numbers("mode", row -> rows.get(row).mode)
            .numbers("frequency_hz", row -> frequencies[rows.get(row).frequency])
            .numbers("phase_m_s", row -> found.phase(rows.get(row).mode, rows.get(row).frequency))
            .numbers("group_m_s", row -> found.group(rows.get(row).mode, rows.get(row).frequency));
    if (context.get(ELLIPTICITY)) {
      if (wave == Wave.LOVE) {
        throw new InputException(
            "--ellipticity: Love waves have none. Leave it out, or use --wave rayleigh.");
      }
      List<double[]> ratios =
          IntStream.range(0, modesFound)
              .mapToObj(
                  mode ->
                      EllipticitySolver.signed(
                          stack, frequencies, found.velocities(VelocityKind.PHASE, mode)))
              .toList();
      table.numbers("ellipticity", row -> ratios.get(rows.get(row).mode)[rows.get(row).frequency]);
    }
    for (VelocityKind kind : derivatives ? VelocityKind.VALUES : List.<VelocityKind>of()) {
      ForwardDeclarations.addDerivatives(
          table,
          kind + "_m_s",
          stack,
          row -> found.derivatives(kind, rows.get(row).mode, rows.get(row).frequency));
    }
    Result result = new Result(table.build()).addItems(curves);
    result
        .summary()
        .put("wave", wave.getLiteral())
        .put("modes", modesFound)
        .put("points", rows.size())
        .put(
            "backward_points",
            rows.stream().filter(point -> found.group(point.mode, point.frequency) < 0).count())
        .put("vs30_m_s", stack.averageVs(30));
    return result;
  }
}
