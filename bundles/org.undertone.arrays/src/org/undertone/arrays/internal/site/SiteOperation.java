package org.undertone.arrays.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Steps;
import org.undertone.core.operation.Summary;
import org.undertone.core.setting.Setting;
import org.undertone.core.signal.Sensors;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;

/** {@code undertone site}: {@code hvsr}, {@code spac} and {@code invert} in turn. */
public final class SiteOperation implements Operation {
  /** The inversion's settings that its warnings advise, or that decide how long it takes. */
  private static final Set<String> PASSED_ON = Set.of("effort", "uncertainty", "chain-steps");

  private static final Input<DispersionCurve> MORE =
      new Input<>(
              "dispersion",
              "More dispersion curves",
              DispersionCurve.class,
              "Of the same site, as from shots, to be fitted too.")
          .optional()
          .many();

  /** Well below the peak, tilt and the sensors' own noise make H/V, and not the ground. */
  private static final double BELOW_PEAK = 2.2;

  private static final double ABOVE_PEAK = 4;

  @Override
  public List<Input<?>> inputs() {
    return List.of(Sensors.RECORDS, Sensors.STATIONS, MORE);
  }

  @Override
  public List<Setting<?>> settings() {
    return inversionSettings();
  }

  static List<Setting<?>> inversionSettings() {
    return ExtensionPoint.OPERATIONS.find("invert").stream()
        .flatMap(invert -> invert.get().settings().stream())
        .filter(setting -> PASSED_ON.contains(setting.name()))
        .toList();
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  @Override
  public Result run(RunContext context) {
    return chain(
        new Steps(context),
        List.copyOf(context.all(Sensors.RECORDS)),
        context.get(Sensors.STATIONS),
        context.all(MORE),
        context);
  }

  static Result chain(
      Steps steps,
      List<Item> records,
      Item stations,
      List<DispersionCurve> more,
      RunContext context) {
    Map<String, List<Item>> array = Map.of("record", records, "stations", List.of(stations));
    Map<String, List<Item>> curves = new HashMap<>();
    Map<String, String> settings = new HashMap<>();
    inversionSettings()
        .forEach(setting -> settings.put(setting.name(), context.settings().text(setting)));
    Run ratios = null;
    try {
      ratios = steps.run("hvsr", 0.1, array, Map.of());
    } catch (InputException e) {
      context.warn("There is no H/V, so the profile rests on dispersion alone. " + e.getMessage());
    }
    Curve waves = (Curve) steps.run("spac", 0.1, array, Map.of()).getResults().get(0);
    List<Item> dispersion = new ArrayList<>(List.of(waves));
    dispersion.addAll(more);
    curves.put("dispersion", dispersion);
    OptionalDouble f0 = OptionalDouble.empty();
    if (ratios != null) {
      List<HvCurve> all = Items.ofType(ratios.getResults(), HvCurve.class);
      curves.put("hv", List.of(all.get(all.size() - 1)));
      f0 = Summary.number(ratios.getSummary(), "f0_hz");
      var band = waves.getFrequenciesHz().stream().summaryStatistics();
      double low = Math.min(band.getMin(), f0.orElse(band.getMin()) / BELOW_PEAK);
      settings.put(
          "hv-band",
          Numbers.rounded(low, 3)
              + ":"
              + Numbers.rounded(Math.max(band.getMax(), ABOVE_PEAK * f0.orElse(0)), 3));
    }
    steps.run("invert", 0.75, curves, settings);
    Result result = steps.result();
    result.summary().put("hv_f0_hz", f0.orElse(Double.NaN));
    if (ratios != null) {
      result
          .summary()
          .put(
              "hv_odd_stations",
              (long) Summary.number(ratios.getSummary(), "odd_stations").orElse(0));
    }
    return result;
  }
}
