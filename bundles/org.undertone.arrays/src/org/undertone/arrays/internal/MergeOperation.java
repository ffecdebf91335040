package org.undertone.arrays.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.arrays.internal.picking.CurveMerger;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Curves;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;
import org.undertone.numerics.Spacing;

/** {@code undertone merge}. */
public final class MergeOperation implements Operation {
  private static final Input<DispersionCurve> CURVES =
      new Input<>("curve", "Curves", DispersionCurve.class, "Phase velocities of one site.").many();
  private static final Setting<Optional<double[]>> FREQUENCIES =
      new Setting<>(
              "frequencies",
              "Frequencies",
              SettingTypes.frequenciesOrAuto(),
              "auto",
              "Where to give the merged curve; auto is twelve to the octave.")
          .in("Hz");

  private static final double USUAL_ERROR = 0.05;

  /** A curve is named if it lies this many of its own deviations from the merged one. */
  private static final double DISAGREEMENT = 2;

  @Override
  public List<Input<?>> inputs() {
    return List.of(CURVES);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FREQUENCIES);
  }

  @Override
  public Result run(RunContext context) {
    for (DispersionCurve curve : context.all(CURVES)) {
      if (curve.getVelocity() != VelocityKind.PHASE || Pick.of(curve, USUAL_ERROR).isEmpty()) {
        throw new InputException(
            curve.getName()
                + " has no phase velocities. Leave it out; invert takes group velocities beside the merged curve.");
      }
      if (curve.getSigmas() == null) {
        context.warn(curve.getName() + " has no errors, so 5 % was assumed.");
      }
    }
    Map<String, List<DispersionCurve>> branches =
        context.all(CURVES).stream()
            .collect(
                Collectors.groupingBy(Curves::branch, LinkedHashMap::new, Collectors.toList()));
    List<DispersionCurve> merged = new ArrayList<>();
    branches.forEach((branch, curves) -> merged.add(merge(branch, curves, context)));
    Result result = new Result(Picking.table(merged)).addItems(merged);
    result.summary().put("curves", context.all(CURVES).size());
    Picking.describe(merged.stream().flatMap(curve -> Pick.of(curve, 0).stream()).toList(), result);
    return result;
  }

  private static DispersionCurve merge(
      String branch, List<DispersionCurve> curves, RunContext context) {
    List<List<Pick>> all = curves.stream().map(curve -> Pick.of(curve, USUAL_ERROR)).toList();
    var band = all.stream().flatMap(List::stream).mapToDouble(Pick::frequency).summaryStatistics();
    int count = 1 + (int) Math.ceil(12 * Math.log(band.getMax() / band.getMin()) / Math.log(2));
    double[] frequencies =
        context
            .get(FREQUENCIES)
            .orElseGet(() -> Spacing.logarithmic(band.getMin(), band.getMax(), count));
    DispersionCurve merged = Pick.toCurve("Merged " + branch, CurveMerger.merge(all, frequencies));
    merged.setWave(curves.get(0).getWave());
    merged.setMode(curves.get(0).getMode());
    List<Pick> mean = Pick.of(merged, 0);
    if (mean.isEmpty()) {
      throw new InputException(
          "--frequencies: no curve of " + branch + " covers any of them. Leave it at auto.");
    }
    for (int i = 0; i < curves.size(); i++) {
      var off =
          all.get(i).stream()
              .filter(
                  pick ->
                      CurveMerger.at(mean, pick.frequency())
                          .filter(
                              at ->
                                  Math.abs(at.velocity() - pick.velocity())
                                      > DISAGREEMENT * pick.sigma())
                          .isPresent())
              .mapToDouble(Pick::frequency)
              .summaryStatistics();
      if (off.getCount() > 0) {
        context.warn(
            curves.get(i).getName()
                + " disagrees with the others between "
                + Numbers.rounded(off.getMin(), 3)
                + " and "
                + Numbers.rounded(off.getMax(), 3)
                + " Hz, which widens the errors there. Check that it is the same mode.");
      }
    }
    return merged;
  }
}
