package org.undertone.inversion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Curves;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Summary;
import org.undertone.core.table.TableBuilder;
import org.undertone.core.table.Tables;
import org.undertone.inversion.internal.layers.Target;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;

/** Turns a finished inversion into its tables, summary and warnings. */
final class InversionReport {

  /** One point of one curve. */
  private record Point(Curve data, Curve fit, int index) {}

  private InversionReport() {}

  static Result of(Inversion inversion, LayerStack stack, RunContext context) {
    List<Target> targets = inversion.targets();
    List<Item> items = inversion.items(stack, targets);
    List<Curve> fits = Items.ofType(items, Curve.class);
    Result result =
        new Result(Tables.of(items.get(0)).orElseThrow())
            .addItems(items)
            .addItems(List.of(inversion.parameterisation().bounds()));

    List<Summary> curves = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    double sum = 0;
    for (int t = 0; t < targets.size(); t++) {
      Curve data = targets.get(t).points();
      Curve fit = fits.get(t);
      int size = data.getValues().size();
      IntStream.range(0, size).forEach(i -> points.add(new Point(data, fit, i)));
      double misfit = targets.get(t).misfit(stack);
      sum += misfit;
      String kind =
          data instanceof HvCurve hv
              ? "H/V " + hv.getConvention()
              : Curves.branch((DispersionCurve) data);
      curves.add(
          new Summary()
              .put("name", data.getName())
              .put("kind", kind)
              .put("points", size)
              .put("chi2", misfit / size)
              .put("error_factor", inversion.thinned().get(t).errorFactor(stack)));
      long missing = fit.getValues().stream().filter(Double::isNaN).count();
      if (missing > 0) {
        context.warn(
            "The best model has no such mode at "
                + missing
                + " of the "
                + size
                + " points of "
                + data.getName()
                + ". Check its mode number.");
      }
    }
    addFitTables(result, points);
    result
        .addTable(Tables.of(items.get(items.size() - 1)).orElseThrow())
        .addTable(Tables.of(inversion.parameterisation().bounds()).orElseThrow());

    double chi2 = sum / points.size();
    result
        .summary()
        .put("chi2", chi2)
        .put("vs30_m_s", SiteFigures.vs30(stack))
        .put("resolved_depth_m", inversion.reach().orElse(Double.NaN))
        .put("half_space_depth_m", stack.top(stack.size() - 1))
        .put("layers", stack.size())
        .put("unknowns", inversion.unknowns())
        .put("points", points.size())
        .put("algorithm", context.settings().text(InvertSettings.ALGORITHM))
        .put("evaluations", inversion.evaluations())
        .put("curves", curves);
    warn(inversion, chi2, context);
    if (inversion.wasStopped()) {
      context.warn(
          "The search was stopped early, so this is the best model so far, without its uncertainty. To continue, give it as the starting model (--start).");
    } else if (context.get(Uncertainty.WANTED) && inversion.unknowns() > 0) {
      new UncertaintyReport(new Uncertainty(inversion, stack, context), context).addTo(result);
    }
    return result;
  }

  private static void warn(Inversion inversion, double chi2, RunContext context) {
    if (chi2 > Inversion.POOR_CHI2) {
      context.warn(
          "The fit is poor (chi2 "
              + Numbers.rounded(chi2, 3)
              + "). Check each curve's wave, mode, convention and errors, or try more --layers or --effort.");
    }
    if (inversion.reach().isEmpty()) {
      String scale =
          inversion.parameterisation().isScaleAssumed()
              ? "an assumed soil with a surface Vs of "
                  + Numbers.exact(context.get(InvertSettings.SURFACE_VS))
                  + " m/s (--surface-vs)"
              : "the bounds";
      context.warn(
          "H/V alone fixes only thickness over velocity, so depths and Vs30 rest on "
              + scale
              + ". Add a dispersion curve to measure them.");
    } else if (inversion.reach().getAsDouble() < SiteFigures.VS30_DEPTH_M) {
      boolean withHv = inversion.targets().stream().anyMatch(target -> !target.isDispersion());
      context.warn(
          "The dispersion data do not reach 30 m: half their longest wavelength is "
              + Numbers.rounded(inversion.reach().getAsDouble(), 3)
              + " m. Below that, Vs30 "
              + (withHv ? "rests on H/V alone." : "is extrapolated."));
    }
  }

  private static void addFitTables(Result result, List<Point> points) {
    List<Point> waves =
        points.stream().filter(point -> point.data instanceof DispersionCurve).toList();
    if (!waves.isEmpty()) {
      List<DispersionCurve> branches =
          waves.stream().map(point -> (DispersionCurve) point.data).toList();
      var table =
          new TableBuilder("dispersion-fit", waves.size())
              .texts("wave", row -> branches.get(row).getWave().getLiteral())
              .numbers("mode", row -> branches.get(row).getMode())
              .texts("velocity", row -> branches.get(row).getVelocity().getLiteral());
      result.addTable(withValues(table, waves, "_m_s"));
    }
    List<Point> ratios = points.stream().filter(point -> point.data instanceof HvCurve).toList();
    if (!ratios.isEmpty()) {
      result.addTable(withValues(new TableBuilder("hv-fit", ratios.size()), ratios, ""));
    }
  }

  private static DataTable withValues(TableBuilder table, List<Point> points, String unit) {
    return table
        .numbers(
            "frequency_hz",
            row -> points.get(row).data.getFrequenciesHz().get(points.get(row).index))
        .numbers(
            "observed" + unit, row -> points.get(row).data.getValues().get(points.get(row).index))
        .numbers("sigma" + unit, row -> points.get(row).data.getSigmas().get(points.get(row).index))
        .numbers(
            "predicted" + unit, row -> points.get(row).fit.getValues().get(points.get(row).index))
        .build();
  }
}
