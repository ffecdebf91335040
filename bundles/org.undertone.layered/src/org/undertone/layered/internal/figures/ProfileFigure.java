package org.undertone.layered.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayerBounds;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.ParameterSpace;

/** Vs against depth for layered models, or for a parameter space's limits if there are none. */
public final class ProfileFigure implements FigureProvider {
  private static final double LEAST_DEPTH_M = 10;
  private static final int MOST_LABELS = 8;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<LayeredModel> models = Items.ofType(items, LayeredModel.class);
    if (models.isEmpty()) {
      return Items.ofType(items, ParameterSpace.class).stream()
          .findFirst()
          .map(ProfileFigure::ofBounds);
    }
    List<LayerStack> stacks = models.stream().map(LayeredModels::toStack).toList();
    double bottom =
        bottom(
            stacks.stream().mapToDouble(stack -> stack.top(stack.size() - 1)).max().orElseThrow());
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < models.size(); i++) {
      LayerStack stack = stacks.get(i);
      String label =
          models.get(i).getName() + ", Vs30 " + Numbers.rounded(stack.averageVs(30), 3) + " m/s";
      series.add(
          steps(i < MOST_LABELS ? label : "", i, stack.size(), stack::vs, stack::top, bottom));
    }
    double fastest =
        1.08
            * stacks.stream()
                .flatMapToDouble(s -> IntStream.range(0, s.size()).mapToDouble(s::vs))
                .max()
                .orElseThrow();
    Double reach = models.get(0).getResolvedDepthM();
    if (reach != null && reach < bottom) {
      series.add(
          new Series(
              "Reach of the dispersion data",
              Style.DASHED,
              Series.NEUTRAL,
              new double[] {0, fastest},
              new double[] {reach, reach}));
    }
    return Optional.of(figure("Vs profile", fastest, bottom, series));
  }

  /** The slowest limits with the deepest interfaces, and the fastest with the shallowest. */
  private static Figure ofBounds(ParameterSpace space) {
    List<LayerBounds> layers = space.getLayers();
    IntToDoubleFunction deepest =
        layer -> layers.stream().limit(layer).mapToDouble(LayerBounds::getMaxThicknessM).sum();
    IntToDoubleFunction shallowest =
        layer -> layers.stream().limit(layer).mapToDouble(LayerBounds::getMinThicknessM).sum();
    double bottom = bottom(deepest.applyAsDouble(layers.size() - 1));
    return figure(
        "Bounds on Vs",
        Double.NaN,
        bottom,
        List.of(
            steps(
                "Slowest and deepest",
                1,
                layers.size(),
                i -> layers.get(i).getMinVsMS(),
                deepest,
                bottom),
            steps(
                "Fastest and shallowest",
                0,
                layers.size(),
                i -> layers.get(i).getMaxVsMS(),
                shallowest,
                bottom)));
  }

  private static double bottom(double halfSpaceTop) {
    return Math.max(LEAST_DEPTH_M, 1.25 * halfSpaceTop);
  }

  private static Figure figure(String title, double fastest, double bottom, List<Series> series) {
    return new Figure(
        title,
        Axis.linear("Vs (m/s)").between(0, fastest),
        Axis.linear("Depth (m)").downwards().between(0, bottom),
        series);
  }

  private static Series steps(
      String label,
      int colour,
      int layers,
      IntToDoubleFunction vs,
      IntToDoubleFunction top,
      double bottom) {
    double[] x = new double[2 * layers];
    double[] y = new double[2 * layers];
    Arrays.setAll(x, i -> vs.applyAsDouble(i / 2));
    Arrays.setAll(y, i -> i == y.length - 1 ? bottom : top.applyAsDouble((i + 1) / 2));
    return new Series(label, Style.LINE, colour, x, y);
  }
}
