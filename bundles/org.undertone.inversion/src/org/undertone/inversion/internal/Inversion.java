package org.undertone.inversion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.undertone.core.Extension;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Search;
import org.undertone.core.operation.RunContext;
import org.undertone.inversion.internal.InvertSettings.Order;
import org.undertone.inversion.internal.layers.Constraints;
import org.undertone.inversion.internal.layers.LayeredProblem;
import org.undertone.inversion.internal.layers.Layering;
import org.undertone.inversion.internal.layers.Merging;
import org.undertone.inversion.internal.layers.ModelSpace;
import org.undertone.inversion.internal.layers.Target;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.MisfitHistory;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.SurveyFactory;

/** One search for the layered model that best fits some curves. */
final class Inversion {
  /** Reversals are kept only if they lower the summed misfit by this much and by this share. */
  private static final double REVERSAL_GAIN = 12;

  private static final double REVERSAL_SHARE = 0.1;

  /** A fit is poor above this chi2. */
  static final double POOR_CHI2 = 2;

  /**
   * The search with reversals starts from a fair model, so it gets only this share of the effort.
   */
  private static final double REVERSAL_EFFORT = 0.6;

  /** The search's part of the progress bar, when sampling follows. */
  static final double SEARCH_SHARE = 0.5;

  private static final long PREVIEW_INTERVAL_NS = 150_000_000;

  /** A model that a search found. */
  private record Found(LayerStack stack, double misfit, double chi2, Constraints constraints) {}

  /** Ends an algorithm when the user wants the best so far. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final RunContext context;
  private final List<Target> targets;
  private final List<Target> thinned;
  private final Parameterisation parameterisation;
  private final OptionalDouble reach;

  private final List<double[]> history = new ArrayList<>();
  private long evaluations;
  private int unknowns;
  private Found best;
  private Found chosen;
  private boolean stopped;

  /** The best that the running algorithm has reported. */
  private Candidate latest;

  private double lowestChi2 = Double.POSITIVE_INFINITY;
  private long lastPreview = System.nanoTime() - PREVIEW_INTERVAL_NS;

  Inversion(RunContext context, List<Target> targets, Optional<ParameterSpace> given) {
    this.context = context;
    this.targets = targets;
    thinned =
        targets.stream()
            .map(target -> target.thinned(context.get(InvertSettings.MOST_POINTS)))
            .toList();
    List<Curve> points = thinned.stream().map(Target::points).toList();
    reach = Layering.reach(points);
    parameterisation = new Parameterisation(context, points, given);
  }

  /** The best model, with no more layers than it needs unless the user has set their number. */
  LayerStack run(Optional<LayerStack> start) {

    chosen =
        searchInTurn(
            start.map(
                stack ->
                    Merging.withLayers(
                        parameterisation.bounds().getLayers().size(),
                        stack,
                        this::misfit,
                        context.workers())));
    return parameterisation.choosesLayers()
        ? Merging.simplify(chosen.stack, this::misfit)
        : chosen.stack;
  }

  private double misfit(LayerStack model) {
    return thinned.stream().mapToDouble(target -> target.misfit(model)).sum();
  }

  /** The best model with all the layers of the bounds. */
  LayerStack unmerged() {
    return chosen.stack;
  }

  /** The problem to sample, under the constraints that the best model was found with. */
  Optional<LayeredProblem> problem(int layers, List<Target> fitted) {
    return parameterisation.posterior(layers, chosen.constraints, fitted);
  }

  /**
   * Searches without reversals first, where the user has left that open, and with them if need be.
   */
  private Found searchInTurn(Optional<LayerStack> start) {
    Order order = parameterisation.vsOrder();
    Optional<ModelSpace> increasing =
        order == Order.FREE ? Optional.empty() : parameterisation.space(true);
    Optional<ModelSpace> free =
        order == Order.INCREASING ? Optional.empty() : parameterisation.space(false);
    if (increasing.isEmpty() && free.isEmpty()) {
      ParameterSpace bounds = parameterisation.bounds();
      throw new InputException(
          (bounds.getSource() == null ? "" : bounds.getSource() + ": ")
              + "no model meets the bounds together with --poisson, --vs-order, --vp-order and --half-space. Widen the bounds, or relax those.");
    }
    ModelSpace space = increasing.or(() -> free).orElseThrow();
    List<LayerStack> starts = start.or(parameterisation::guess).stream().toList();
    boolean onlyOnce = increasing.isEmpty() || free.isEmpty();
    Found first =
        onlyOnce
            ? searchThoroughly(space, starts, 1, "")
            : search(firstChain(), space, starts, 1, "");
    int count = thinned.stream().mapToInt(Target::size).sum();
    // Noise alone puts chi2 this high about one time in six.
    boolean fits = first.chi2 < 1 + Math.sqrt(2.0 / count);
    if (fits || stopped || onlyOnce) {
      return first;
    }
    Found second =
        searchThoroughly(
            free.get(),
            Stream.concat(Stream.of(first.stack), start.stream()).toList(),
            REVERSAL_EFFORT,
            ", with reversals");
    double gain = first.misfit - second.misfit;
    if (gain > REVERSAL_GAIN && gain > REVERSAL_SHARE * first.misfit) {
      context.warn(
          "Velocity reversals were allowed, since they lower chi2 from "
              + Numbers.rounded(first.chi2, 3)
              + " to "
              + Numbers.rounded(second.chi2, 3)
              + "; --vs-order increasing forbids them.");
      return second;
    }
    return first;
  }

  private List<Extension<InversionAlgorithm>> firstChain() {
    return context
        .get(InvertSettings.ALGORITHM)
        .orElseGet(() -> InvertSettings.CHAIN.parse("gauss-newton"));
  }

  /** Descents can all end in one wrong valley, so a poor fit of the default earns a swarm too. */
  private Found searchThoroughly(
      ModelSpace space, List<LayerStack> starts, double effort, String note) {
    Found found = search(firstChain(), space, starts, effort, note);
    if (found.chi2 <= POOR_CHI2 || stopped || context.get(InvertSettings.ALGORITHM).isPresent()) {
      return found;
    }
    Found swarmed =
        search(InvertSettings.CHAIN.parse("pso,gauss-newton"), space, starts, effort, note);
    return swarmed.misfit < found.misfit ? swarmed : found;
  }

  private Found search(
      List<Extension<InversionAlgorithm>> chain,
      ModelSpace space,
      List<LayerStack> starts,
      double effort,
      String note) {
    LayeredProblem problem = parameterisation.problem(space, thinned);
    List<Candidate> candidates =
        starts.isEmpty()
            ? List.of(problem.evaluate(space.centre()))
            : starts.stream()
                .map(space::locate)
                .map(problem::evaluate)
                .sorted(Candidate.BEST_FIRST)
                .toList();
    double share = context.get(Uncertainty.WANTED) ? SEARCH_SHARE : 1;
    record(problem, candidates.get(0));
    for (int stage = 0; stage < chain.size() && space.dimension() > 0 && !stopped; stage++) {
      int stagesDone = stage;
      latest = candidates.get(0);
      Extension<InversionAlgorithm> algorithm = chain.get(stage);
      Search.Listener listener =
          (fraction, candidate) -> {
            record(problem, candidate);
            context.progress(
                share * (stagesDone + fraction) / chain.size(),
                algorithm.label() + note + ": chi2 " + Numbers.rounded(best.chi2, 3));
            latest = latest.orBetter(candidate);
            if (context.isStopped()) {
              throw new Stop();
            }
          };
      var search =
          new Search(
              candidates,
              context.seed() * 1000 + stage,
              effort * context.get(InvertSettings.EFFORT),
              context.settings(),
              context.workers(),
              listener);
      try {
        candidates = algorithm.get().search(problem, search);
      } catch (Stop e) {
        stopped = true;
        candidates = List.of(latest);
      }
    }
    record(problem, candidates.get(0));
    evaluations += problem.evaluations();
    unknowns = space.dimension();
    return found(problem, candidates.get(0));
  }

  private static Found found(LayeredProblem problem, Candidate candidate) {
    return new Found(
        problem.space().stack(candidate.point()),
        candidate.misfit(),
        problem.chi2(candidate),
        problem.space().constraints());
  }

  private void record(LayeredProblem problem, Candidate candidate) {
    if (best == null || candidate.misfit() < best.misfit) {
      best = found(problem, candidate);
    }
    double tried = evaluations + problem.evaluations();
    lowestChi2 = Math.min(lowestChi2, best.chi2);
    if (history.isEmpty() || tried > history.get(history.size() - 1)[0]) {
      history.add(new double[] {tried, lowestChi2});
    }
    if (System.nanoTime() - lastPreview >= PREVIEW_INTERVAL_NS) {
      lastPreview = System.nanoTime();
      context.preview(() -> items(best.stack, thinned));
    }
  }

  /** The profile, a fit for each target and the misfit history. */
  List<Item> items(LayerStack stack, List<Target> fitted) {
    LayeredModel profile = LayeredModels.of("Best fit", stack);
    reach.ifPresent(profile::setResolvedDepthM);
    List<Item> items = new ArrayList<>(List.of(profile));
    fitted.forEach(target -> items.add(target.fit(stack)));
    MisfitHistory misfits = SurveyFactory.eINSTANCE.createMisfitHistory();
    misfits.setName("Misfit history");
    misfits.setEvaluations(Doubles.of(history.stream().mapToDouble(entry -> entry[0]).toArray()));
    misfits.setChi2(Doubles.of(history.stream().mapToDouble(entry -> entry[1]).toArray()));
    items.add(misfits);
    return items;
  }

  List<Target> targets() {
    return targets;
  }

  /** The targets on the points that are searched with. */
  List<Target> thinned() {
    return thinned;
  }

  /** Whether the user ended the search early. */
  boolean wasStopped() {
    return stopped;
  }

  Parameterisation parameterisation() {
    return parameterisation;
  }

  OptionalDouble reach() {
    return reach;
  }

  long evaluations() {
    return evaluations;
  }

  int unknowns() {
    return unknowns;
  }
}
