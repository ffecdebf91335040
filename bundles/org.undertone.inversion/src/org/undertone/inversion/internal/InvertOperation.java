package org.undertone.inversion.internal;

import java.util.ArrayList;
import java.util.List;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.ParameterSpace;

/** {@code undertone invert}: curves in, profile out. */
public final class InvertOperation implements Operation {
  private static final Input<DispersionCurve> DISPERSION =
      new Input<>(
              "dispersion",
              "Dispersion curves",
              DispersionCurve.class,
              "Phase or group velocities of any waves and modes.")
          .optional()
          .many();
  private static final Input<HvCurve> HV =
      new Input<>("hv", "H/V curve", HvCurve.class, "The site's H/V ratio.").optional();
  private static final Input<HvCurve> RATIOS =
      new Input<>(
              "ratio",
              "Other ratios",
              HvCurve.class,
              "Ellipticities, transfer functions or further H/V curves, each fitted with its --ratio-solver.")
          .onRequest()
          .many();
  private static final Input<LayeredModel> START =
      new Input<>(
              "start",
              "Starting model",
              LayeredModel.class,
              "A model to begin the search at, such as the best of a run that was stopped.")
          .onRequest();
  private static final Input<ParameterSpace> BOUNDS =
      new Input<>(
              "bounds",
              "Bounds",
              ParameterSpace.class,
              "The limits of each layer; without them, they are derived from the curves.")
          .optional();

  @Override
  public List<Input<?>> inputs() {
    return List.of(DISPERSION, HV, BOUNDS, RATIOS, START);
  }

  @Override
  public boolean canStopEarly() {
    return true;
  }

  @Override
  public List<Setting<?>> settings() {
    return InvertSettings.all();
  }

  @Override
  public Result run(RunContext context) {
    List<Curve> curves = new ArrayList<>(context.all(DISPERSION));
    curves.addAll(context.all(HV));
    if (curves.isEmpty() && context.all(RATIOS).isEmpty()) {
      throw new InputException(
          "There is nothing to fit. Give a dispersion curve (--dispersion), an H/V curve (--hv) or both.");
    }
    var inversion =
        new Inversion(
            context,
            Targets.of(curves, context.all(RATIOS), context),
            context.all(BOUNDS).stream().findFirst());
    return InversionReport.of(
        inversion,
        inversion.run(context.all(START).stream().findFirst().map(LayeredModels::toStack)),
        context);
  }
}
