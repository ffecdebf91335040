package org.undertone.arrays.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.TableBuilder;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Wave;

/** What the operations that pick a dispersion curve have in common. */
public final class Picking {

  static final Setting<Range> VELOCITIES =
      new Setting<>(
              "velocities",
              "Velocities",
              SettingTypes.range(10, 10_000),
              "50:2500",
              "The phase velocities to try.")
          .in("m/s");
  static final Setting<Optional<Range>> WAVELENGTHS =
      new Setting<>(
              "wavelengths",
              "Wavelengths",
              SettingTypes.orElse("auto", SettingTypes.range(0.01, 1e6)),
              "auto",
              "The limits of the picks; auto is what the geometry resolves.")
          .in("m");
  static final Setting<Double> CYCLES =
      new Setting<>(
              "cycles",
              "Cycles",
              SettingTypes.number(5, 1000),
              "50",
              "A window holds this many cycles of the lowest frequency.")
          .advanced();

  private static final int MOST_FREQUENCIES = 2000;
  private static final int FEWEST_PICKS = 3;

  private Picking() {}

  static Setting<double[]> frequencies(String usual) {
    return new Setting<>(
            "frequencies",
            "Frequencies",
            SettingTypes.frequencies(),
            usual,
            "Where to look; only those that are resolved are given.")
        .in("Hz");
  }

  /** The rising frequencies that records of a rate hold. */
  static double[] held(double[] asked, double rateHz) {
    double[] held =
        Arrays.stream(asked)
            .filter(frequency -> frequency < 0.45 * rateHz)
            .sorted()
            .distinct()
            .toArray();
    if (held.length == 0 || held.length > MOST_FREQUENCIES) {
      throw new InputException(
          "--frequencies: give 1 to "
              + MOST_FREQUENCIES
              + " below "
              + Numbers.rounded(0.45 * rateHz, 4)
              + " Hz, which is as high as these records go.");
    }
    return held;
  }

  static Range velocities(RunContext context) {
    Range range = context.get(VELOCITIES);
    if (range.max() < 1.2 * range.min()) {
      throw new InputException("--velocities: the range is too narrow to show a peak. Widen it.");
    }
    return range;
  }

  /** The curve's table and summary, and the curve as the first item. */
  static Result result(DispersionCurve curve, int frequenciesTried) {
    List<Pick> picks = Pick.of(curve, 0);
    if (picks.size() < Math.min(FEWEST_PICKS, frequenciesTried)) {
      throw new InputException(
          "No dispersion curve stands out in these records. Check the coordinates and their unit, the clocks, and --frequencies and --velocities.");
    }
    var result = new Result(table(List.of(curve))).addItems(List.of(curve));
    describe(picks, result);
    return result;
  }

  static void describe(List<Pick> picks, Result result) {
    var frequencies = picks.stream().mapToDouble(Pick::frequency).summaryStatistics();
    var wavelengths = picks.stream().mapToDouble(Pick::wavelength).summaryStatistics();
    result
        .summary()
        .put("points", picks.size())
        .put("min_frequency_hz", frequencies.getMin())
        .put("max_frequency_hz", frequencies.getMax())
        .put("min_wavelength_m", wavelengths.getMin())
        .put("max_wavelength_m", wavelengths.getMax());
  }

  /**
   * Has {@code wave} and {@code mode} columns too if anything but the fundamental Rayleigh mode is
   * in it.
   */
  static DataTable table(List<DispersionCurve> curves) {
    List<Pick> picks = curves.stream().flatMap(curve -> Pick.of(curve, 0).stream()).toList();
    List<DispersionCurve> owners =
        curves.stream().flatMap(curve -> Pick.of(curve, 0).stream().map(pick -> curve)).toList();
    var table =
        new TableBuilder("dispersion", picks.size())
            .numbers("frequency_hz", row -> picks.get(row).frequency())
            .numbers("phase_m_s", row -> picks.get(row).velocity())
            .numbers("sigma_m_s", row -> picks.get(row).sigma());
    if (curves.stream()
        .anyMatch(curve -> curve.getMode() > 0 || curve.getWave() != Wave.RAYLEIGH)) {
      table
          .texts("wave", row -> owners.get(row).getWave().getLiteral())
          .numbers("mode", row -> owners.get(row).getMode());
    }
    return table.build();
  }
}
