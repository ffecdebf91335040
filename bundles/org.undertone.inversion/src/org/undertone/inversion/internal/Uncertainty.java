package org.undertone.inversion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.inversion.internal.layers.Target;
import org.undertone.inversion.internal.posterior.Convergence;
import org.undertone.inversion.internal.posterior.Investigation;
import org.undertone.inversion.internal.posterior.Layerings;
import org.undertone.inversion.internal.posterior.Layerings.Fit;
import org.undertone.inversion.internal.posterior.Sampling;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Ensemble;
import org.undertone.model.survey.EnsembleFit;
import org.undertone.model.survey.SurveyFactory;

/** Samples the models that fit an inversion's curves. */
final class Uncertainty {
  static final Setting<Boolean> WANTED =
      new Setting<>(
          "uncertainty",
          "Uncertainty",
          SettingTypes.choice(List.of(true, false), wanted -> wanted ? "posterior" : "none"),
          "posterior",
          "Whether to sample the range of models that fit, or give the best model alone.");
  static final Setting<Integer> CHAINS =
      new Setting<>(
              "chains",
              "Chains",
              SettingTypes.integer(2, 256),
              "8",
              "How many Markov chains sample the posterior distribution.")
          .advanced();
  static final Setting<Optional<Integer>> STEPS =
      new Setting<>(
              "chain-steps",
              "Steps per chain",
              SettingTypes.orElse("auto", SettingTypes.integer(50, 10_000_000)),
              "auto",
              "The length of each chain. Auto goes on until they agree, for at most about ten seconds of one core times the effort.")
          .advanced();
  static final Setting<Double> BEDROCK_VS =
      new Setting<>(
              "bedrock-vs",
              "Bedrock Vs",
              SettingTypes.number(100, 5000),
              "760",
              "The Vs from which ground counts as bedrock, for its depth and for f0.")
          .in("m/s")
          .advanced();
  static final Setting<Double> BIAS =
      new Setting<>(
              "dispersion-bias",
              "Dispersion bias",
              SettingTypes.number(0, 30),
              "1.5",
              "The standard deviation of an error that all points of a dispersion curve share, and that more points cannot average away.")
          .in("%")
          .advanced();
  static final List<Setting<?>> SETTINGS = List.of(WANTED, CHAINS, STEPS, BIAS, BEDROCK_VS);

  /** The usual work of one chain, where a dispersion point in one layer counts 1. */
  private static final double WORK_PER_CHAIN = 1.2e6;

  private static final double HV_POINT_WORK = 5.5;
  private static final Range USUAL_STEPS = new Range(100, 3500);

  /**
   * Chains of the usual length end early once they agree this well on Vs30, over at least so many
   * draws each.
   */
  private static final double AMPLE_R_HAT = 1.05;

  private static final int LEAST_DRAWS = 40;
  private static final int MODELS_WITH_CURVES = 60;

  private final RunContext context;
  private final List<Target> targets;
  private final Layerings layerings;
  private final Fit sampled;
  private final Ensemble ensemble = SurveyFactory.eINSTANCE.createEnsemble();
  private final int steps;

  /**
   * Samples one layer more than is most probable, unless the data reject that, since the simplest
   * layering looks surer than they are.
   */
  Uncertainty(Inversion inversion, LayerStack best, RunContext context) {
    this.context = context;
    context.progress(Inversion.SEARCH_SHARE, "Comparing numbers of layers");
    targets =
        inversion.thinned().stream()
            .map(
                target ->
                    target.widenedFor(best, target.isDispersion() ? context.get(BIAS) / 100 : 0))
            .toList();
    LayerStack richest = inversion.unmerged();
    layerings =
        new Layerings(
            richest,
            inversion.parameterisation().choosesLayers()
                ? Math.min(2, richest.size())
                : richest.size(),
            targets,
            inversion::problem,
            context.workers());
    sampled =
        layerings.supported().stream()
            .filter(fit -> fit.layers() == layerings.best().layers() + 1)
            .findFirst()
            .orElse(layerings.best());
    var sampling =
        new Sampling(
            sampled,
            context.get(CHAINS),
            new SplittableRandom(-context.seed() - 1),
            context.workers());
    sampling.run(
        context.get(STEPS).orElseGet(this::usualSteps),
        fraction -> {
          context.progress(
              Inversion.SEARCH_SHARE + (1 - Inversion.SEARCH_SHARE) * fraction,
              "Sampling models of " + sampled.layers() + " layers");
          return !context.isStopped()
              && (context.get(STEPS).isPresent() || !isAmple(sampling.draws()));
        });
    steps = sampling.stepsTaken();
    if (context.isStopped()) {
      context.warn("Sampling was stopped early, after " + steps + " steps of each chain.");
    }
    fill(sampling.draws());
  }

  private boolean isAmple(List<Candidate> draws) {
    int chains = context.get(CHAINS);
    return draws.size() >= LEAST_DRAWS * chains
        && Convergence.of(
                    draws.stream()
                        .mapToDouble(
                            draw -> SiteFigures.vs30(sampled.problem().stackAt(draw.point())))
                        .toArray(),
                    chains)
                .rHat()
            <= AMPLE_R_HAT;
  }

  /** Counted from the size of the problem and not by the clock, so that a run repeats. */
  private int usualSteps() {
    LayerStack stack = sampled.stack();
    double byDifferences = (1 + sampled.problem().dimension()) / 2.0;
    double work =
        stack.size()
            * targets.stream()
                .mapToDouble(
                    target ->
                        target.size()
                            * (target.isDispersion() ? 1 : HV_POINT_WORK)
                            * (target.hasDerivatives(stack) ? 1 : byDifferences))
                .sum();
    return (int)
        Math.max(50, context.get(InvertSettings.EFFORT) * USUAL_STEPS.clamp(WORK_PER_CHAIN / work));
  }

  private void fill(List<Candidate> draws) {
    List<LayerStack> stacks =
        draws.stream().map(draw -> sampled.problem().stackAt(draw.point())).toList();

    ensemble.setName("Ensemble");
    ensemble.setLayerCount(sampled.layers());
    ensemble.setChainCount(context.get(CHAINS));
    ensemble.setBedrockVsMS(context.get(BEDROCK_VS));
    ensemble.setParameters(
        Doubles.of(
            stacks.stream().flatMapToDouble(stack -> Arrays.stream(stack.parameters())).toArray()));
    ensemble.setChi2(
        Doubles.of(draws.stream().mapToDouble(sampled.problem()::statedChi2).toArray()));
    ensemble.setInvestigationDepthM(Investigation.depth(sampled.stack(), targets));
    ensemble.setTriedLayerCounts(
        Doubles.of(layerings.fits().stream().mapToDouble(Fit::layers).toArray()));
    ensemble.setLayerCountProbabilities(
        Doubles.of(layerings.fits().stream().mapToDouble(layerings::probability).toArray()));
    int count = Math.min(MODELS_WITH_CURVES, stacks.size());
    int[] shown = IntStream.range(0, count).map(i -> i * stacks.size() / count).toArray();
    for (Target target : targets) {
      EnsembleFit fit = SurveyFactory.eINSTANCE.createEnsembleFit();
      fit.setData(EcoreUtil.copy(target.points()));
      fit.setChi2(Doubles.of(IntStream.of(shown).mapToDouble(ensemble.getChi2()::get).toArray()));
      fit.setPredicted(
          Doubles.of(
              context.workers().map(count, i -> target.predict(stacks.get(shown[i]))).stream()
                  .flatMapToDouble(Arrays::stream)
                  .toArray()));
      ensemble.getFits().add(fit);
    }
  }

  Ensemble ensemble() {
    return ensemble;
  }

  Layerings layerings() {
    return layerings;
  }

  /** Of each chain. */
  int steps() {
    return steps;
  }
}
