package org.undertone.inversion.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.Summary;
import org.undertone.core.table.TableBuilder;
import org.undertone.core.table.Tables;
import org.undertone.inversion.internal.posterior.Convergence;
import org.undertone.inversion.internal.posterior.Layerings;
import org.undertone.inversion.internal.posterior.Layerings.Fit;
import org.undertone.model.survey.DataTable;
import org.undertone.model.survey.Ensemble;

/** Adds an ensemble's tables, figures and warnings to an inversion's result. */
final class UncertaintyReport {
  /** Chains that disagree on Vs30 by more than this have not converged. */
  private static final double GREATEST_R_HAT = 1.1;

  private static final int[] PERCENTILES = {5, 16, 50, 84, 95};

  private final Uncertainty uncertainty;
  private final RunContext context;
  private final Ensemble ensemble;
  private final EnsembleModels models;

  UncertaintyReport(Uncertainty uncertainty, RunContext context) {
    this.uncertainty = uncertainty;
    this.context = context;
    ensemble = uncertainty.ensemble();
    models = new EnsembleModels(ensemble);
  }

  void addTo(Result result) {
    double[] mean = new double[models.stacks().get(0).parameterCount()];
    for (LayerStack stack : models.stacks()) {
      double[] parameters = stack.parameters();
      Arrays.setAll(mean, q -> mean[q] + parameters[q] / models.stacks().size());
    }
    DataTable meanModel =
        Tables.of(LayeredModels.of("", LayerStack.ofParameters(ensemble.getLayerCount(), mean)))
            .orElseThrow();
    meanModel.setName("mean-model");
    result
        .addItems(List.of(ensemble))
        .addTable(percentiles())
        .addTable(statistics())
        .addTable(meanModel)
        .addTable(covariance())
        .addTable(layerCounts())
        .addTable(models.table());
    Summary summary = result.summary();
    putInterval(summary, "vs30", "m_s", models.vs30());
    putInterval(summary, "f0", "hz", models.resonance());
    putInterval(summary, "bedrock_depth", "m", models.bedrockDepth());
    summary.put(
        "bedrock_probability",
        Arrays.stream(models.bedrockDepth().values())
            .map(depth -> Double.isFinite(depth) ? 1 : 0)
            .average()
            .orElseThrow());
    putClass(summary, "eurocode8", SiteFigures::eurocodeClass);
    putClass(summary, "nehrp", SiteFigures::nehrpClass);
    List<Fit> supported = uncertainty.layerings().supported();
    Convergence vs30 = convergence(models.vs30());
    summary
        .put("investigation_depth_m", ensemble.getInvestigationDepthM())
        .put("layers_most_probable", uncertainty.layerings().best().layers())
        .put(
            "layers_supported",
            supported.stream()
                .map(fit -> String.valueOf(fit.layers()))
                .collect(Collectors.joining(", ")))
        .put("layers_sampled", ensemble.getLayerCount().longValue())
        .put("chain_steps", uncertainty.steps())
        .put("r_hat", vs30.rHat())
        .put("effective_draws", Math.round(vs30.effectiveDraws()))
        .put("converged", vs30.rHat() <= GREATEST_R_HAT);
    if (vs30.rHat() > GREATEST_R_HAT) {
      context.warn(
          "The chains have not converged on Vs30 (R-hat "
              + Numbers.rounded(vs30.rHat(), 3)
              + ", above "
              + GREATEST_R_HAT
              + "), so the intervals are rough. Try --chain-steps "
              + 4L * uncertainty.steps()
              + ".");
    }
  }

  private Convergence convergence(Draws draws) {
    return Convergence.of(draws.values(), ensemble.getChainCount());
  }

  private static void putInterval(Summary summary, String name, String unit, Draws draws) {
    summary
        .put(name + "_p05_" + unit, draws.percentile(5))
        .put(name + "_median_" + unit, draws.percentile(50))
        .put(name + "_p95_" + unit, draws.percentile(95));
  }

  private void putClass(Summary summary, String code, Function<LayerStack, String> classifier) {
    Map<String, Long> counts =
        models.stacks().stream()
            .collect(Collectors.groupingBy(classifier, TreeMap::new, Collectors.counting()));
    summary
        .put(
            code + "_class",
            Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey())
        .put(
            code + "_classes",
            counts.entrySet().stream()
                .map(
                    entry ->
                        new Summary()
                            .put("class", entry.getKey())
                            .put("probability", entry.getValue() / (double) models.stacks().size()))
                .toList());
  }

  private DataTable percentiles() {
    double[] depths = models.depths();
    var table =
        new TableBuilder("percentiles", depths.length).numbers("depth_m", row -> depths[row]);
    return withStatistics(
        table,
        context.workers().map(depths.length, row -> models.vsAt(depths[row])),
        "vs_",
        "_m_s");
  }

  private DataTable statistics() {
    Map<String, Draws> quantities = models.quantities();
    List<String> names = List.copyOf(quantities.keySet());
    return withStatistics(
        new TableBuilder("statistics", names.size()).texts("quantity", names::get),
        List.copyOf(quantities.values()),
        "",
        "");
  }

  private DataTable withStatistics(
      TableBuilder table, List<Draws> rows, String prefix, String unit) {
    table
        .numbers(prefix + "mean" + unit, row -> finite(rows.get(row).mean()))
        .numbers(prefix + "sd" + unit, row -> finite(rows.get(row).deviation()));
    for (int percent : PERCENTILES) {
      String name = percent == 50 ? "median" : String.format(Locale.ROOT, "p%02d", percent);
      table.numbers(prefix + name + unit, row -> finite(rows.get(row).percentile(percent)));
    }
    List<Convergence> mixing =
        context.workers().map(rows.size(), row -> convergence(rows.get(row)));
    return table
        .numbers("r_hat", row -> finite(mixing.get(row).rHat()))
        .numbers("effective_draws", row -> Math.rint(mixing.get(row).effectiveDraws()))
        .build();
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private DataTable covariance() {
    Map<String, Draws> unknowns = models.unknowns();
    List<String> names = List.copyOf(unknowns.keySet());
    var table = new TableBuilder("covariance", names.size()).texts("parameter", names::get);
    unknowns.forEach(
        (name, draws) ->
            table.numbers(name, row -> draws.correlation(unknowns.get(names.get(row)))));
    return table.build();
  }

  private DataTable layerCounts() {
    Layerings layerings = uncertainty.layerings();
    List<Fit> fits = layerings.fits();
    return new TableBuilder("layer-counts", fits.size())
        .numbers("layers", row -> fits.get(row).layers())
        .numbers("chi2", row -> fits.get(row).problem().statedChi2(fits.get(row).mode()))
        .numbers(
            "log_evidence",
            row -> finite(fits.get(row).logEvidence() - layerings.best().logEvidence()))
        .numbers("probability", row -> layerings.probability(fits.get(row)))
        .numbers("vs30_m_s", row -> SiteFigures.vs30(fits.get(row).stack()))
        .build();
  }
}
