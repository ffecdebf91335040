package org.undertone.layered.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.Profiles;
import org.undertone.core.earth.SiteFigures;
import org.undertone.core.setting.Range;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Ensemble;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.MisfitHistory;
import org.undertone.model.survey.ParameterSpace;
import org.undertone.model.survey.Run;

/**
 * Vs against depth for layered models, over the range of their ensembles or else of a parameter
 * space.
 */
public final class ProfileFigure implements FigureProvider {
  private static final double LEAST_DEPTH_M = 10;
  private static final int MOST_LABELS = 8;
  private static final int DEPTH_STEPS = 400;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<LayeredModel> models = Items.ofType(items, LayeredModel.class);
    List<Ensemble> ensembles = Items.ofType(items, Ensemble.class);
    // Among all the results of an inversion its bounds are left out: they are far wider than the
    // rest.
    Optional<ParameterSpace> space =
        Items.ofType(items, ParameterSpace.class).stream()
            .filter(each -> Items.ofType(items, MisfitHistory.class).isEmpty())
            .findFirst();
    if (models.isEmpty() && ensembles.isEmpty() && space.isEmpty()) {
      return Optional.empty();
    }
    List<LayerStack> stacks = models.stream().map(LayeredModels::toStack).toList();
    double bottom = bottom(stacks, ensembles, space);
    double[] depths =
        IntStream.rangeClosed(0, DEPTH_STEPS).mapToDouble(i -> bottom * i / DEPTH_STEPS).toArray();
    List<Series> series = new ArrayList<>();
    space.ifPresent(
        each ->
            series.add(
                Profiles.band("Bounds", 1, depths, i -> allowed(each.getLayers(), depths[i]))));
    for (Ensemble ensemble : ensembles) {
      var drawn = new EnsembleModels(ensemble);
      int colour =
          IntStream.range(0, models.size())
              .filter(i -> models.get(i).eContainer() == ensemble.eContainer())
              .findFirst()
              .orElse(models.size() + ensembles.indexOf(ensemble));
      series.add(
          Profiles.band(
              ensemble == ensembles.get(0) ? "90 % of models" : "",
              colour,
              depths,
              i -> {
                Draws vs = drawn.vsAt(depths[i]);
                return new Range(vs.percentile(5), vs.percentile(95));
              }));
    }
    for (int i = 0; i < models.size(); i++) {
      String name =
          ensembles.size() > 1 && models.get(i).eContainer() instanceof Run run
              ? run.getName()
              : models.get(i).getName();
      String label =
          name + ", Vs30 " + Numbers.rounded(SiteFigures.vs30(stacks.get(i)), 3) + " m/s";
      series.add(
          Profiles.steps(i < MOST_LABELS ? label : "", Style.LINE, i, stacks.get(i), bottom));
    }
    double fastest =
        1.08
            * series.stream()
                .flatMapToDouble(each -> IntStream.range(0, each.size()).mapToDouble(each::x))
                .max()
                .orElseThrow();
    Double reach = models.isEmpty() ? null : models.get(0).getResolvedDepthM();
    if (reach != null && reach < bottom) {
      series.add(Profiles.level("Reach of the dispersion data", reach, fastest));
    }
    return Optional.of(
        Profiles.figure(
            models.isEmpty() && ensembles.isEmpty() ? "Bounds on Vs" : "Vs profile",
            fastest,
            bottom,
            series));
  }

  /** How deep to draw, in m. */
  private static double bottom(
      List<LayerStack> stacks, List<Ensemble> ensembles, Optional<ParameterSpace> space) {
    if (stacks.isEmpty() && !ensembles.isEmpty()) {
      return Arrays.stream(new EnsembleModels(ensembles.get(0)).depths()).max().orElseThrow();
    }
    double deepest =
        stacks.stream()
            .mapToDouble(stack -> stack.top(stack.size() - 1))
            .max()
            .orElseGet(
                () -> {
                  List<LayerBounds> layers = space.orElseThrow().getLayers();
                  return top(layers, layers.size() - 1, LayerBounds::getMaxThicknessM);
                });
    return Math.max(LEAST_DEPTH_M, 1.25 * deepest);
  }

  /** The limits of all the layers that could lie at a depth. */
  private static Range allowed(List<LayerBounds> layers, double depth) {
    List<LayerBounds> possible =
        IntStream.range(0, layers.size())
            .filter(
                i ->
                    top(layers, i, LayerBounds::getMinThicknessM) <= depth
                        && (i == layers.size() - 1
                            || depth <= top(layers, i + 1, LayerBounds::getMaxThicknessM)))
            .mapToObj(layers::get)
            .toList();
    return new Range(
        possible.stream().mapToDouble(LayerBounds::getMinVsMS).min().orElse(0),
        possible.stream().mapToDouble(LayerBounds::getMaxVsMS).max().orElse(0));
  }

  private static double top(
      List<LayerBounds> layers, int layer, ToDoubleFunction<LayerBounds> thickness) {
    return layers.stream().limit(layer).mapToDouble(thickness).sum();
  }
}
