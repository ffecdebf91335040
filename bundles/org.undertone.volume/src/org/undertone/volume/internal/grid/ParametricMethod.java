package org.undertone.volume.internal.grid;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.Items;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.operation.Invocation;
import org.undertone.core.operation.Operation;
import org.undertone.core.operation.RunContext;
import org.undertone.core.operation.RunMonitor;
import org.undertone.core.operation.Summary;
import org.undertone.core.setting.Settings;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.Ensemble;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.model.volume.NodeProfile;
import org.undertone.volume.internal.space.NodeProfiles;

/** A few layers at each node, by the {@code invert} operation and any of its algorithms. */
final class ParametricMethod implements NodeMethod {
  static final String OPERATION = "invert";

  /** How far, as a factor, a layer's Vs and thickness may lie from those of its neighbours. */
  private static final double NEIGHBOURLY = 1.1;

  private final RunContext context;
  private final Extension<Operation> operation;
  private final Settings settings;
  private final List<Item> bounds;

  /** Takes the settings of {@code invert}, as texts by name. */
  ParametricMethod(RunContext context, Map<String, String> texts, List<? extends Item> bounds) {
    this.context = context;
    this.bounds = List.copyOf(bounds);
    operation = ExtensionPoint.OPERATIONS.find(OPERATION).orElseThrow();
    Map<String, String> all = new HashMap<>(texts);
    all.put(Invocation.SEED.name(), String.valueOf(context.seed()));
    all.put(Invocation.THREADS.name(), "1");
    settings = new Settings(all);
    // A wrong setting is the user's to mend now, and no fault of each node's.
    operation.get().settings().forEach(settings::get);
  }

  @Override
  public NodeProfile invert(List<Curve> curves, Optional<Neighbourhood> neighbours) {
    List<Item> ratios = List.copyOf(EcoreUtil.copyAll(Items.ofType(curves, HvCurve.class)));
    boolean onlyRatios = !ratios.isEmpty() && ratios.size() == curves.size();
    List<Item> waves =
        onlyRatios ? List.of() : List.copyOf(Observations.dispersion(curves, context.settings()));
    List<Item> limits =
        bounds.isEmpty() && neighbours.isPresent() ? List.of(near(neighbours.get())) : bounds;
    var monitor =
        new RunMonitor() {
          @Override
          public boolean isCancelled() {
            context.workers().checkCancelled();
            return false;
          }
        };
    Run run =
        new Invocation(
                operation, Map.of("dispersion", waves, "hv", ratios, "bounds", limits), settings)
            .run(monitor, List.of());
    NodeProfile profile = profile(run);
    if (onlyRatios) {
      profile.setMessage(
          "It has H/V alone, so its depths and velocities rest on an assumed scale.");
    }
    return profile;
  }

  /** The node's own layers, each held near the Vs that its neighbours have at those depths. */
  private static ParameterSpace near(Neighbourhood neighbours) {
    LayerStack own = neighbours.own();
    ParameterSpace space = SurveyFactory.eINSTANCE.createParameterSpace();
    space.setName("Near the neighbours");
    for (int i = 0; i < own.size(); i++) {
      double middle = own.top(i) + (i < own.size() - 1 ? own.thickness(i) : own.top(i)) / 2;
      LayerBounds layer = SurveyFactory.eINSTANCE.createLayerBounds();
      layer.setMinThicknessM(own.thickness(i) / NEIGHBOURLY);
      layer.setMaxThicknessM(own.thickness(i) * NEIGHBOURLY);
      layer.setMinVsMS(neighbours.vsAt(middle) / NEIGHBOURLY);
      layer.setMaxVsMS(neighbours.vsAt(middle) * NEIGHBOURLY);
      space.getLayers().add(layer);
    }
    return space;
  }

  private NodeProfile profile(Run run) {
    LayerStack stack =
        LayeredModels.toStack(Items.ofType(run.getResults(), LayeredModel.class).get(0));
    NodeProfile profile = NodeProfiles.of(stack);
    String summary = run.getSummary();
    profile.setChi2(Summary.number(summary, "chi2").orElse(Double.NaN));
    profile.setIterations((int) Summary.number(summary, "evaluations").orElse(0));
    List<Curve> fits =
        Items.ofType(run.getResults(), Curve.class).stream()
            .filter(fit -> fit.getObserved() != null)
            .toList();
    // H/V senses down to the contrast that makes its peak.
    double byRatio =
        Items.ofType(fits, HvCurve.class).isEmpty() ? 0 : 1.25 * stack.top(stack.size() - 1);
    profile.setResolvedDepthM(
        Math.max(byRatio, Summary.number(summary, "resolved_depth_m").orElse(0)));
    for (Ensemble ensemble : Items.ofType(run.getResults(), Ensemble.class)) {
      var models = new EnsembleModels(ensemble);
      double depth = context.get(SmoothSettings.AVERAGE_DEPTH);
      profile.setVsAverageSigmaMS(models.of(model -> model.averageVs(depth)).deviation());
      profile.setVsSigmasMS(
          Doubles.of(
              stack.size(), i -> models.vsAt(stack.top(i) + stack.thickness(i) / 2).deviation()));
    }
    for (Curve fit : fits) {
      Curve data = fit.getObserved();
      List<Double> fitted = fit.getFrequenciesHz().stream().boxed().toList();
      Doubles frequencies = data.getFrequenciesHz();
      NodeProfiles.addFit(
          profile,
          data,
          Doubles.of(
              frequencies.size(),
              i -> {
                int point = Collections.binarySearch(fitted, frequencies.get(i));
                return point < 0 ? Double.NaN : fit.getValues().get(point);
              }));
    }
    return profile;
  }
}
