package org.undertone.inversion.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.undertone.core.Extension;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.inversion.internal.layers.Target;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvCurve;

/** Prepares the user's curves for fitting: their bands, errors, convention and solvers. */
final class Targets {
  private Targets() {}

  static List<Target> of(List<Curve> curves, List<HvCurve> ratios, RunContext context) {
    List<Target> targets = new ArrayList<>();
    for (Curve curve : curves) {
      targets.add(
          target(
              curve,
              context.get(
                  curve instanceof HvCurve
                      ? InvertSettings.HV_SOLVER
                      : InvertSettings.DISPERSION_SOLVER),
              context));
    }
    List<Extension<ForwardSolver>> solvers = context.get(InvertSettings.RATIO_SOLVERS);
    if (solvers.size() > 1 && solvers.size() != ratios.size()) {
      throw new InputException(
          "--ratio-solver: there are "
              + solvers.size()
              + " solvers for "
              + ratios.size()
              + " curves. Give one for all, or one for each --ratio.");
    }
    for (int i = 0; i < ratios.size(); i++) {
      targets.add(target(ratios.get(i), solvers.get(i % solvers.size()), context));
    }
    return targets;
  }

  private static Target target(Curve curve, Extension<ForwardSolver> solver, RunContext context) {
    boolean isHv = curve instanceof HvCurve;
    Curve points =
        inBand(curve, isHv ? InvertSettings.HV_BAND : InvertSettings.DISPERSION_BAND, context);
    if (points.getSigmas() == null) {
      Setting<Double> error = isHv ? InvertSettings.HV_ERROR : InvertSettings.DISPERSION_ERROR;
      double percent = context.get(error);
      points.setSigmas(
          Doubles.of(
              points.getValues().stream().map(value -> Math.abs(value) * percent / 100).toArray()));
      context.warn(
          curve.getName()
              + " has no errors, so "
              + Numbers.exact(percent)
              + " % was assumed; --"
              + error.name()
              + " sets it.");
    }
    if (points instanceof HvCurve hv) {
      context.get(InvertSettings.CONVENTION).ifPresent(hv::setConvention);
    }
    return new Target(
        curve, points, data -> solver.get().predictor(LayerStack.class, data, context.settings()));
  }

  private static Curve inBand(Curve curve, Setting<Optional<Range>> setting, RunContext context) {
    Optional<Range> band = context.get(setting);
    Doubles frequencies = curve.getFrequenciesHz();
    int[] kept =
        IntStream.range(0, frequencies.size())
            .filter(
                i ->
                    Math.abs(curve.getValues().get(i)) > 0
                        && band.map(range -> range.contains(frequencies.get(i))).orElse(true))
            .boxed()
            .sorted(Comparator.comparingDouble(frequencies::get))
            .mapToInt(Integer::intValue)
            .toArray();
    if (kept.length == 0) {
      throw new InputException(
          "--"
              + setting.name()
              + ": "
              + curve.getName()
              + " has no points in this band. Widen it, or leave the curve out.");
    }
    return Target.select(curve, kept);
  }
}
