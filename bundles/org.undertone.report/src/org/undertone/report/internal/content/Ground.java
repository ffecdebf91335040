package org.undertone.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.Items;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.SiteFigures;
import org.undertone.model.survey.Ensemble;
import org.undertone.model.survey.LayeredModel;
import org.undertone.report.internal.document.Block;
import org.undertone.report.internal.document.Block.Table;

/** What an inversion says of the ground: Vs30, the site's class and bedrock, and how surely. */
final class Ground {
  /** A greater misfit per datum is a poor fit. */
  private static final double WORST_GOOD_CHI2 = 1.5;

  private static final double[] DEPTHS_M = {
    0, 2, 5, 10, 15, 20, 30, 50, 75, 100, 150, 200, 300, 500
  };

  private final Values summary;
  private final Optional<Ensemble> ensemble;
  private final Optional<LayerStack> best;

  Ground(Analysis analysis) {
    summary = analysis.summary();
    ensemble = Items.ofType(analysis.results(), Ensemble.class).stream().findFirst();
    best =
        Items.ofType(analysis.results(), LayeredModel.class).stream()
            .map(LayeredModels::toStack)
            .filter(stack -> Math.abs(SiteFigures.vs30(stack) - summary.number("vs30_m_s")) < 0.5)
            .findFirst();
  }

  /** The answer, then what else is known and how far to trust it. */
  List<String> paragraphs() {
    List<String> rest = new ArrayList<>(List.of(bedrock(), fit(), reach()));
    if (summary.is("converged", false)) {
      rest.add("The sampling of models had not converged, so the ranges are rough.");
    }
    rest.removeIf(String::isEmpty);
    return List.of(vs30() + " " + classes(), String.join(" ", rest));
  }

  private String vs30() {
    String opening = "Vs30, the average shear-wave velocity of the top 30 m, is ";
    return summary
        .fill(
            opening
                + "{vs30_median_m_s} m/s, and lies between {vs30_p05_m_s} and {vs30_p95_m_s} m/s with a probability of 90 %.")
        .or(
            () ->
                summary
                    .fill(
                        opening
                            + "{vs30_m_s} m/s, with a standard error of {vs_average_sigma_m_s} m/s.")
                    .filter(sentence -> averagesOver30(summary)))
        .orElse(
            opening
                + summary.text("vs30_m_s")
                + " m/s in the best model. Its uncertainty was not estimated.");
  }

  /** Whether a summary's average Vs is over the top 30 m. */
  static boolean averagesOver30(Values summary) {
    return Math.abs(summary.number("average_depth_m") - SiteFigures.VS30_DEPTH_M) < 1e-6;
  }

  private String classes() {
    if (summary.has("eurocode8_class") && summary.has("nehrp_class")) {
      return "The site" + classes(likeliest("eurocode8"), likeliest("nehrp"));
    }
    return best.map(stack -> "The site" + classesOf(stack))
        .orElseGet(() -> "By Vs30 alone, the site" + classesOf(summary.number("vs30_m_s")));
  }

  /** Ends a sentence about a site of which only Vs30 is known, in m/s. */
  static String classesOf(double vs30) {
    return classesOf(LayerStack.ofRows(new double[] {0, 2 * vs30, vs30, 2000}));
  }

  private static String classesOf(LayerStack stack) {
    return classes(SiteFigures.eurocodeClass(stack), SiteFigures.nehrpClass(stack));
  }

  private static String classes(String eurocode, String nehrp) {
    return " is of Eurocode 8 ground type " + eurocode + " and of NEHRP class " + nehrp + ".";
  }

  /** With its rivals, if any has a chance of one in a hundred. */
  private String likeliest(String code) {
    List<String> chances =
        summary.parts(code + "_classes").stream()
            .filter(part -> part.number("probability") >= 0.005)
            .map(part -> part.text("class") + " " + percent(part.number("probability")))
            .toList();
    return summary.text(code + "_class")
        + (chances.size() > 1 ? " (probabilities: " + String.join(", ", chances) + ")" : "");
  }

  private static String percent(double share) {
    return Math.round(100 * share) + " %";
  }

  private String bedrock() {
    if (ensemble.isEmpty() || !summary.has("bedrock_probability")) {
      return "";
    }
    String rock =
        "Bedrock, where Vs reaches " + Words.number(ensemble.get().getBedrockVsMS()) + " m/s, ";
    String share = percent(summary.number("bedrock_probability"));
    return summary
        .fill(
            "lies at a depth of {bedrock_depth_median_m} m ({bedrock_depth_p05_m} to {bedrock_depth_p95_m} m).")
        .or(
            () ->
                summary.fill(
                    "lies at about {bedrock_depth_median_m} m, but only "
                        + share
                        + " of the models have any."))
        .map(rock::concat)
        .orElse(rock + "was not established: " + share + " of the models have any.");
  }

  private String fit() {
    return summary
        .fill(
            summary.number("chi2") <= WORST_GOOD_CHI2
                ? "The best model fits the data about as well as their errors allow (\u03C7\u00B2 {chi2} per datum)."
                : "The best model misses the data by more than their errors (\u03C7\u00B2 {chi2} per datum), so these results are doubtful.")
        .orElse("");
  }

  private String reach() {
    List<Values> curves = summary.parts("curves");
    if (!curves.isEmpty()
        && curves.stream().allMatch(curve -> curve.text("kind").startsWith("H/V"))) {
      return "Only H/V was fitted, which does not measure velocity: Vs30 and the depths rest on an assumption.";
    }
    return summary
        .fill(
            summary.number("resolved_depth_m") < SiteFigures.VS30_DEPTH_M
                ? "The dispersion data reach only about {resolved_depth_m} m, so Vs30 is partly extrapolated."
                : "The dispersion data reach a depth of about {resolved_depth_m} m.")
        .orElse("");
  }

  /** The best model's layers, and the spread of Vs at round depths. */
  List<Block> tables() {
    List<Block> tables = new ArrayList<>();
    best.map(Ground::layers).ifPresent(tables::add);
    ensemble.map(Ground::spread).ifPresent(tables::add);
    return tables;
  }

  private static Table layers(LayerStack stack) {
    return new Table(
        "The layers of the best model. The last has no bottom. Surface waves say little about Vp and density.",
        List.of(
            "Layer", "Top (m)", "Thickness (m)", "Vs (m/s)", "Vp (m/s)", "Density (kg/m\u00B3)"),
        IntStream.range(0, stack.size())
            .mapToObj(
                i ->
                    List.of(
                        String.valueOf(i + 1),
                        Words.fixed(1).apply(stack.top(i)),
                        Words.fixed(1)
                            .apply(i < stack.size() - 1 ? stack.thickness(i) : Double.NaN),
                        Words.fixed(0).apply(stack.vs(i)),
                        Words.fixed(0).apply(stack.vp(i)),
                        Words.fixed(0).apply(stack.density(i))))
            .toList());
  }

  private static Table spread(Ensemble ensemble) {
    var models = new EnsembleModels(ensemble);
    double deepest =
        Math.min(
            ensemble.getInvestigationDepthM(),
            DoubleStream.of(models.depths()).max().orElseThrow());
    return new Table(
        "Vs against depth in the " + models.stacks().size() + " sampled models.",
        List.of("Depth (m)", "5 % (m/s)", "Median (m/s)", "95 % (m/s)"),
        DoubleStream.of(DEPTHS_M)
            .filter(depth -> depth <= deepest)
            .mapToObj(
                depth -> {
                  Draws vs = models.vsAt(depth);
                  return DoubleStream.of(
                          depth, vs.percentile(5), vs.percentile(50), vs.percentile(95))
                      .mapToObj(Words.fixed(0))
                      .toList();
                })
            .toList());
  }
}
