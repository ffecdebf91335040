package org.undertone.inversion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.Extension;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.inverse.Candidate;
import org.undertone.core.inverse.InversionAlgorithm;
import org.undertone.core.inverse.Search;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Setting;
import org.undertone.inversion.internal.InvertSettings.HalfSpace;
import org.undertone.inversion.internal.InvertSettings.Order;
import org.undertone.inversion.internal.layers.Constraints;
import org.undertone.inversion.internal.layers.LayeredProblem;
import org.undertone.inversion.internal.layers.Layering;
import org.undertone.inversion.internal.layers.Merging;
import org.undertone.inversion.internal.layers.ModelSpace;
import org.undertone.inversion.internal.layers.Prior;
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
  private static final long PREVIEW_INTERVAL_NS = 150_000_000;

  /** A model that a search found. */
  private record Found(LayerStack stack, double misfit, double chi2) {}

  private final RunContext context;
  private final List<Target> targets;
  private final List<Target> thinned;
  private final ParameterSpace bounds;
  private final Optional<LayerStack> guess;
  private final OptionalDouble reach;

  private final List<double[]> history = new ArrayList<>();
  private long evaluations;
  private int unknowns;
  private Found best;
  private double lowestChi2 = Double.POSITIVE_INFINITY;
  private long lastPreview = System.nanoTime() - PREVIEW_INTERVAL_NS;

  Inversion(RunContext context, List<Curve> curves, Optional<ParameterSpace> given) {
    this.context = context;
    targets = Targets.of(curves, context);
    thinned =
        targets.stream()
            .map(target -> target.thinned(context.get(InvertSettings.MOST_POINTS)))
            .toList();
    List<Curve> points = thinned.stream().map(Target::points).toList();
    reach = Layering.reach(points);
    if (given.isPresent()) {
      bounds = EcoreUtil.copy(given.get());
      guess = Optional.empty();
    } else {
      var layering =
          new Layering(
              points,
              new Layering.Choices(
                  context.get(InvertSettings.LAYERS),
                  context.get(InvertSettings.DEPTH),
                  context.get(InvertSettings.VS),
                  context.get(InvertSettings.SURFACE_VS)));
      bounds = SurveyFactory.eINSTANCE.createParameterSpace();
      bounds.setName("Bounds");
      bounds.getLayers().addAll(layering.bounds());
      guess = Optional.of(layering.guess());
    }
  }

  /** The best model, with no more layers than it needs unless the user has set their number. */
  LayerStack run() {
    LayerStack stack = searchInTurn();
    if (guess.isEmpty() || context.get(InvertSettings.LAYERS).isPresent()) {
      return stack;
    }
    return Merging.simplify(
        stack, model -> thinned.stream().mapToDouble(target -> target.misfit(model)).sum());
  }

  /**
   * Searches without reversals first, where the user has left that open, and with them if need be.
   */
  private LayerStack searchInTurn() {
    checkGivenBounds();
    Order order = context.get(InvertSettings.VS_ORDER);
    Optional<ModelSpace> increasing = order == Order.FREE ? Optional.empty() : space(true);
    Optional<ModelSpace> free = order == Order.INCREASING ? Optional.empty() : space(false);
    if (increasing.isEmpty() && free.isEmpty()) {
      throw new InputException(
          (bounds.getSource() == null ? "" : bounds.getSource() + ": ")
              + "no model meets the bounds together with --poisson, --vs-order, --vp-order and --half-space. Widen the bounds, or relax those.");
    }
    Found first = search(increasing.or(() -> free).orElseThrow(), guess, "");
    int count = thinned.stream().mapToInt(Target::size).sum();
    // Noise alone puts chi2 this high about one time in six.
    boolean fits = first.chi2 < 1 + Math.sqrt(2.0 / count);
    if (fits || increasing.isEmpty() || free.isEmpty()) {
      return first.stack;
    }
    Found second = search(free.get(), Optional.of(first.stack), ", with reversals");
    double gain = first.misfit - second.misfit;
    if (gain > REVERSAL_GAIN && gain > REVERSAL_SHARE * first.misfit) {
      context.warn(
          "Velocity reversals were allowed, since they lower chi2 from "
              + Numbers.rounded(first.chi2, 3)
              + " to "
              + Numbers.rounded(second.chi2, 3)
              + "; --vs-order increasing forbids them.");
      return second.stack;
    }
    return first.stack;
  }

  private void checkGivenBounds() {
    if (guess.isPresent()) {
      return;
    }
    if (bounds.getLayers().size() > InvertSettings.MOST_LAYERS) {
      throw new InputException(
          bounds.getName()
              + ": it has "
              + bounds.getLayers().size()
              + " layers. Give at most "
              + InvertSettings.MOST_LAYERS
              + ".");
    }
    for (Setting<? extends Optional<?>> setting :
        List.of(InvertSettings.LAYERS, InvertSettings.DEPTH, InvertSettings.VS)) {
      if (context.get(setting).isPresent()) {
        throw new InputException(
            "--"
                + setting.name()
                + ": the bounds already settle this. Leave it at auto, or leave the bounds out.");
      }
    }
  }

  private Optional<ModelSpace> space(boolean vsIncreases) {
    Order vpOrder = context.get(InvertSettings.VP_ORDER);
    Optional<ModelSpace> ordered =
        vpOrder == Order.INCREASING || vpOrder == Order.AUTO && vsIncreases
            ? space(vsIncreases, true)
            : Optional.empty();
    return vpOrder == Order.INCREASING ? ordered : ordered.or(() -> space(vsIncreases, false));
  }

  private Optional<ModelSpace> space(boolean vsIncreases, boolean vpIncreases) {
    boolean fastest = context.get(InvertSettings.HALF_SPACE) == HalfSpace.FASTEST;
    return ModelSpace.of(
        bounds.getLayers(),
        new Constraints(vsIncreases, vpIncreases, fastest, context.get(InvertSettings.POISSON)));
  }

  private Found search(ModelSpace space, Optional<LayerStack> start, String note) {
    double[] centre = new double[space.dimension()];
    Arrays.fill(centre, 0.5);
    double priorWeight = context.get(InvertSettings.PRIOR).orElse(guess.isPresent() ? 1.0 : 0.0);
    var prior =
        new Prior(guess.orElseGet(() -> space.stack(centre)), priorWeight, isScaleAssumed());
    var problem = new LayeredProblem(space, thinned, dispersionWeight(), prior);
    List<Candidate> candidates = List.of(problem.evaluate(start.map(space::locate).orElse(centre)));
    record(problem, candidates.get(0));
    List<Extension<InversionAlgorithm>> chain = context.get(InvertSettings.ALGORITHM);
    for (int stage = 0; stage < chain.size() && space.dimension() > 0; stage++) {
      int stagesDone = stage;
      Extension<InversionAlgorithm> algorithm = chain.get(stage);
      Search.Listener listener =
          (fraction, candidate) -> {
            record(problem, candidate);
            context.progress(
                (stagesDone + fraction) / chain.size(),
                algorithm.label() + note + ": chi2 " + Numbers.rounded(best.chi2, 3));
          };
      long seed = context.seed() * 1000 + stage;
      candidates =
          algorithm
              .get()
              .search(
                  problem,
                  new Search(
                      candidates,
                      seed,
                      context.get(InvertSettings.EFFORT),
                      context.settings(),
                      context.workers(),
                      listener));
    }
    record(problem, candidates.get(0));
    evaluations += problem.evaluations();
    unknowns = space.dimension();
    return found(problem, candidates.get(0));
  }

  private double dispersionWeight() {
    double hvPoints =
        thinned.stream().filter(target -> !target.isDispersion()).mapToInt(Target::size).sum();
    double hvShare = hvPoints / thinned.stream().mapToInt(Target::size).sum();
    return hvShare > 0 && hvShare < 1 ? context.get(InvertSettings.WEIGHT).orElse(hvShare) : 0.5;
  }

  private static Found found(LayeredProblem problem, Candidate candidate) {
    return new Found(
        problem.space().stack(candidate.point()), candidate.misfit(), problem.chi2(candidate));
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

  /** Whether only {@code --surface-vs} sets the scale of velocities and depths. */
  boolean isScaleAssumed() {
    return guess.isPresent() && reach.isEmpty();
  }

  List<Target> targets() {
    return targets;
  }

  ParameterSpace bounds() {
    return bounds;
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
