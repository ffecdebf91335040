package org.undertone.layered.internal;

import static org.undertone.layered.internal.ForwardDeclarations.FREQUENCIES;
import static org.undertone.layered.internal.ForwardDeclarations.MODE;
import static org.undertone.layered.internal.ForwardDeclarations.MODEL;
import static org.undertone.layered.internal.ForwardDeclarations.WAVE;

import java.util.List;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.VelocityKind;

/** {@code undertone predict}: one curve of a model, by any solver that is installed. */
public final class PredictOperation implements Operation {
  private static final List<Extension<ForwardSolver>> SOLVERS =
      ExtensionPoint.FORWARD_SOLVERS.all().stream()
          .filter(
              solver ->
                  solver.get().solves(LayerStack.class, HvCurve.class)
                      || solver.get().solves(LayerStack.class, DispersionCurve.class))
          .toList();
  private static final Setting<Extension<ForwardSolver>> SOLVER =
      new Setting<>(
          "solver",
          "Solver",
          SettingTypes.choice(SOLVERS, Extension::id),
          "sh-transfer",
          "What to compute, and how.");
  private static final Setting<VelocityKind> VELOCITY =
      new Setting<>(
          "velocity",
          "Velocity",
          SettingTypes.choice(VelocityKind.class),
          "phase",
          "Which velocity a solver of dispersion gives.");

  @Override
  public List<Input<?>> inputs() {
    return List.of(MODEL);
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(
            Stream.of(SOLVER, FREQUENCIES, WAVE, MODE, VELOCITY),
            SOLVERS.stream().flatMap(solver -> solver.get().settings().stream()).distinct())
        .toList();
  }

  @Override
  public Result run(RunContext context) {
    Extension<ForwardSolver> solver = context.get(SOLVER);
    LayerStack stack = LayeredModels.toStack(context.get(MODEL));
    double[] frequencies = context.get(FREQUENCIES);
    Curve curve =
        solver.get().solves(LayerStack.class, HvCurve.class)
            ? Curves.hv(solver.label(), HvConvention.TOTAL, frequencies, new double[0])
            : Curves.dispersion(
                context.get(WAVE),
                context.get(MODE),
                context.get(VELOCITY),
                frequencies,
                new double[0]);
    curve.setValues(
        Doubles.of(
            solver.get().predictor(LayerStack.class, curve, context.settings()).predict(stack)));
    long missing = curve.getValues().stream().filter(Double::isNaN).count();
    if (missing > 0) {
      context.warn(
          "There is no value at " + missing + " of the " + frequencies.length + " frequencies.");
    }
    Result result = new Result(Tables.of(curve).orElseThrow()).addItems(List.of(curve));
    result
        .summary()
        .put("solver", solver.id())
        .put("points", frequencies.length - missing)
        .put("vs30_m_s", SiteFigures.vs30(stack));
    return result;
  }
}
