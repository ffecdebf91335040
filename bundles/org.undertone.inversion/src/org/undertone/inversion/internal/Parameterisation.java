package org.undertone.inversion.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.operation.RunContext;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.Setting;
import org.undertone.inversion.internal.InvertSettings.HalfSpace;
import org.undertone.inversion.internal.InvertSettings.Order;
import org.undertone.inversion.internal.layers.Constraints;
import org.undertone.inversion.internal.layers.LayeredProblem;
import org.undertone.inversion.internal.layers.Layering;
import org.undertone.inversion.internal.layers.ModelSpace;
import org.undertone.inversion.internal.layers.Prior;
import org.undertone.inversion.internal.layers.Target;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.SurveyFactory;

/**
 * The unknowns of an inversion, their bounds and their prior: the user's, or derived from the
 * curves.
 */
final class Parameterisation {
  /** In kg/m3, for densities that the prior guides. */
  private static final Range ANY_DENSITY = new Range(900, 3600);

  private final RunContext context;
  private final List<Curve> curves;
  private final ParameterSpace bounds;
  private final Optional<LayerStack> guess;

  Parameterisation(RunContext context, List<Curve> curves, Optional<ParameterSpace> given) {
    this.context = context;
    this.curves = curves;
    if (given.isPresent()) {
      bounds = EcoreUtil.copy(given.get());
      guess = Optional.empty();
      checkGivenBounds();
    } else {
      Layering layering = layering(context.get(InvertSettings.LAYERS));
      bounds = SurveyFactory.eINSTANCE.createParameterSpace();
      bounds.setName("Bounds");
      bounds.getLayers().addAll(layering.bounds());
      guess = Optional.of(layering.guess());
    }
    addQuality(bounds.getLayers());
  }

  private void checkGivenBounds() {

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

  /** The setting, or what the bounds say where that is left at auto. */
  Order vsOrder() {
    Order order = context.get(InvertSettings.VS_ORDER);
    if (order != Order.AUTO || bounds.getVsIncreases() == null) {
      return order;
    }
    return bounds.getVsIncreases() ? Order.INCREASING : Order.FREE;
  }

  /** Empty if no model meets the bounds and constraints. */
  Optional<ModelSpace> space(boolean vsIncreases) {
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

  private Layering layering(Optional<Integer> layers) {
    return new Layering(
        curves,
        new Layering.Choices(
            layers,
            context.get(InvertSettings.DEPTH),
            context.get(InvertSettings.VS),
            context.get(InvertSettings.SURFACE_VS)));
  }

  /**
   * Makes the quality factors unknowns, where the user has given their range and the bounds do not.
   */
  private void addQuality(List<LayerBounds> layers) {
    Optional<Range> qs = context.get(InvertSettings.QS);
    Optional<Range> qp = context.get(InvertSettings.QP);
    if (qs.isPresent() != qp.isPresent()) {
      throw new InputException("--qs and --qp go together. Give both, or neither.");
    }
    for (LayerBounds layer : layers) {
      if (qs.isPresent() && (layer.getMinQs() == null || layer.getMinQp() == null)) {
        layer.setMinQs(qs.get().min());
        layer.setMaxQs(qs.get().max());
        layer.setMinQp(qp.orElseThrow().min());
        layer.setMaxQp(qp.orElseThrow().max());
      }
    }
  }

  /** The problem of a search. */
  LayeredProblem problem(ModelSpace space, List<Target> targets) {
    return new LayeredProblem(space, targets, dispersionWeight(), prior(space, guess));
  }

  /**
   * The problem whose solutions are sampled, with a number of layers that only {@link
   * #choosesLayers} lets differ. Densities without bounds are unknowns here: to tie them to Vs
   * would claim too much.
   */
  Optional<LayeredProblem> posterior(int layers, Constraints constraints, List<Target> targets) {
    Optional<Layering> layering =
        choosesLayers() ? Optional.of(layering(Optional.of(layers))) : Optional.empty();
    List<LayerBounds> limits =
        layering
            .map(this::boundsAfterMerging)
            .orElseGet(() -> List.copyOf(EcoreUtil.copyAll(bounds.getLayers())));
    boolean guided = limits.stream().allMatch(layer -> layer.getMinDensityKgM3() == null);
    if (guided) {
      limits.forEach(
          layer -> {
            layer.setMinDensityKgM3(ANY_DENSITY.min());
            layer.setMaxDensityKgM3(ANY_DENSITY.max());
          });
    }
    return ModelSpace.of(limits, constraints)
        .map(
            space -> {
              Prior prior = prior(space, layering.map(Layering::guess).or(() -> guess));
              return new LayeredProblem(
                  space, targets, dispersionWeight(), prior.forSampling(guided));
            });
  }

  /** Any interface may be the one that goes, so every layer may be as thin or as thick as any. */
  private List<LayerBounds> boundsAfterMerging(Layering layering) {
    List<LayerBounds> above = bounds.getLayers().subList(0, bounds.getLayers().size() - 1);
    List<LayerBounds> limits = layering.bounds();
    for (LayerBounds layer : limits) {
      layer.setMinThicknessM(
          above.stream().mapToDouble(LayerBounds::getMinThicknessM).min().orElseThrow());
      layer.setMaxThicknessM(above.stream().mapToDouble(LayerBounds::getMaxThicknessM).sum());
    }
    addQuality(limits);
    return limits;
  }

  private Prior prior(ModelSpace space, Optional<LayerStack> expected) {
    return new Prior(
        expected.orElseGet(() -> space.stack(space.centre())),
        context.get(InvertSettings.PRIOR).orElse(guess.isPresent() ? 1.0 : 0.0),
        isScaleAssumed());
  }

  private double dispersionWeight() {
    ToDoubleFunction<Curve> points = curve -> curve.getValues().size();
    double hvShare =
        curves.stream().filter(HvCurve.class::isInstance).mapToDouble(points).sum()
            / curves.stream().mapToDouble(points).sum();
    return hvShare > 0 && hvShare < 1 ? context.get(InvertSettings.WEIGHT).orElse(hvShare) : 0.5;
  }

  /** Whether the number of layers is left to the data. */
  boolean choosesLayers() {
    return guess.isPresent() && context.get(InvertSettings.LAYERS).isEmpty();
  }

  /** Whether only {@code --surface-vs} sets the scale of velocities and depths. */
  boolean isScaleAssumed() {
    return guess.isPresent() && Layering.reach(curves).isEmpty();
  }

  ParameterSpace bounds() {
    return bounds;
  }

  /** Empty with bounds of the user's own. */
  Optional<LayerStack> guess() {
    return guess;
  }
}
