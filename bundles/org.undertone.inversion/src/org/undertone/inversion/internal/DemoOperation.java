package org.undertone.inversion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.undertone.core.Extension;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.inverse.ForwardSolver;
import org.undertone.core.operation.Input;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.core.table.Tables;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;
import org.undertone.numerics.Spacing;

/** {@code undertone demo}: makes noisy curves for a known site, and inverts them as any others. */
public final class DemoOperation implements Operation {
  /** Dry silt and sand, then saturated gravel, on rock. */
  private static final LayerStack SITE =
      LayerStack.ofRows(
          new double[] {4, 340, 170, 1720},
          new double[] {11, 620, 270, 1850},
          new double[] {24, 1600, 430, 1950},
          new double[] {0, 2400, 1150, 2250});

  @Override
  public List<Input<?>> inputs() {
    return List.of();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(InvertSettings.ALGORITHM, InvertSettings.EFFORT);
  }

  @Override
  public Optional<String> defaultFolder() {
    return Optional.of("undertone-demo");
  }

  @Override
  public Result run(RunContext context) {
    var random = new SplittableRandom(context.seed());
    Curve dispersion =
        Curves.dispersion(
            Wave.RAYLEIGH, 0, VelocityKind.PHASE, Spacing.logarithmic(2.5, 40, 40), new double[0]);
    dispersion.setName("Observed dispersion");
    measure(dispersion, context.get(InvertSettings.DISPERSION_SOLVER), 0.03, random, context);
    Curve hv =
        Curves.hv(
            "Observed H/V", HvConvention.TOTAL, Spacing.logarithmic(0.7, 20, 70), new double[0]);
    measure(hv, context.get(InvertSettings.HV_SOLVER), 0.05, random, context);

    var inversion = new Inversion(context, List.of(dispersion, hv), Optional.empty());
    LayeredModel truth = LayeredModels.of("True site", SITE);
    Result result =
        InversionReport.of(inversion, inversion.run(), context)
            .addItems(List.of(truth, dispersion, hv));
    result.summary().put("true_vs30_m_s", SITE.averageVs(30));
    return result
        .addTable(table(truth, "true-profile"))
        .addTable(table(dispersion, "observed-dispersion"))
        .addTable(table(hv, "observed-hv"));
  }

  private static void measure(
      Curve curve,
      Extension<ForwardSolver> solver,
      double noise,
      SplittableRandom random,
      RunContext context) {
    double[] exact =
        solver.get().predictor(LayerStack.class, curve, context.settings()).predict(SITE);
    curve.setValues(
        Doubles.of(
            Arrays.stream(exact)
                .map(value -> value * (1 + noise * random.nextGaussian()))
                .toArray()));
    curve.setSigmas(Doubles.of(Arrays.stream(exact).map(value -> value * noise).toArray()));
  }

  private static DataTable table(Item item, String name) {
    DataTable table = Tables.of(item).orElseThrow();
    table.setName(name);
    return table;
  }
}
