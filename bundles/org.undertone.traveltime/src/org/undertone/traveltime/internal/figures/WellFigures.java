package org.undertone.traveltime.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.undertone.core.Items;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.traveltime.WellPicks;
import org.undertone.model.traveltime.WellProfile;
import org.undertone.numerics.Vectors;

/** A well's profile, its times and the choice of its regularisation. */
final class WellFigures {
  private static final Axis DEPTH = Axis.linear("Depth (m)").downwards().between(0, Double.NaN);

  private WellFigures() {}

  /** The profiles, and any layered model's Vs or Vp to compare, whichever is nearer. */
  static Optional<Figure> profile(List<Item> items) {
    List<WellProfile> profiles = Items.ofType(items, WellProfile.class);
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < profiles.size(); i++) {
      WellProfile profile = profiles.get(i);
      int corners = 2 * profile.getBottomsM().size();
      IntToDoubleFunction depth = k -> k == 0 ? 0 : profile.getBottomsM().get((k - 1) / 2);
      if (profile.getSigmasMS().stream().allMatch(Double::isFinite)) {
        IntUnaryOperator corner = k -> k < corners ? k : 2 * corners - 1 - k;
        series.add(
            new Series(
                i == 0 ? "Two standard errors" : "",
                Style.AREA,
                1 + i,
                IntStream.range(0, 2 * corners)
                    .mapToDouble(
                        k ->
                            profile.getVelocitiesMS().get(corner.applyAsInt(k) / 2)
                                + (k < corners ? -2 : 2)
                                    * profile.getSigmasMS().get(corner.applyAsInt(k) / 2))
                    .map(velocity -> Math.max(0, velocity))
                    .toArray(),
                IntStream.range(0, 2 * corners).map(corner).mapToDouble(depth).toArray()));
      }
      series.add(
          new Series(
              profiles.size() > 1 && profile.eContainer() instanceof Item run
                  ? run.getName()
                  : "Method " + profile.getMethod(),
              Style.LINE,
              1 + i,
              IntStream.range(0, corners)
                  .mapToDouble(k -> profile.getVelocitiesMS().get(k / 2))
                  .toArray(),
              IntStream.range(0, corners).mapToDouble(depth).toArray()));
    }
    if (profiles.isEmpty()) {
      return Optional.empty();
    }
    Items.ofType(items, LayeredModel.class)
        .forEach(model -> series.add(compared(model, profiles.get(0))));
    return Optional.of(new Figure("Well profile", Axis.linear("Velocity (m/s)"), DEPTH, series));
  }

  private static Series compared(LayeredModel model, WellProfile profile) {
    LayerStack stack = LayeredModels.toStack(model);
    double bottom = profile.getBottomsM().get(profile.getBottomsM().size() - 1);
    int layers =
        (int) IntStream.range(0, stack.size()).filter(layer -> stack.top(layer) < bottom).count();
    double typical = Vectors.median(profile.getVelocitiesMS().toArray());
    LayerProperty wave =
        Collections.min(
            List.of(LayerProperty.VS, LayerProperty.VP),
            Comparator.comparingDouble(
                kind ->
                    Math.abs(
                        Math.log(
                            Vectors.median(Arrays.copyOf(stack.values(kind), layers)) / typical))));
    double[] velocities = stack.values(wave);
    return new Series(
        model.getName() + (wave == LayerProperty.VS ? ", Vs" : ", Vp"),
        Style.DASHED,
        0,
        IntStream.range(0, 2 * layers).mapToDouble(k -> velocities[k / 2]).toArray(),
        IntStream.range(0, 2 * layers)
            .mapToDouble(k -> k == 2 * layers - 1 ? bottom : stack.top((k + 1) / 2))
            .toArray());
  }

  static Optional<Figure> times(List<Item> items) {
    Optional<WellProfile> profile = Items.ofType(items, WellProfile.class).stream().findFirst();
    return profile
        .map(WellProfile::getPicks)
        .or(() -> Items.ofType(items, WellPicks.class).stream().findFirst())
        .map(
            picks -> {
              List<Integer> order =
                  IntStream.range(0, picks.getDepthsM().size())
                      .boxed()
                      .sorted(Comparator.comparingDouble(picks.getDepthsM()::get))
                      .toList();
              Function<Doubles, double[]> sorted =
                  values -> order.stream().mapToDouble(values::get).toArray();
              double[] depths = sorted.apply(picks.getDepthsM());
              List<Series> series = new ArrayList<>();
              profile.ifPresent(
                  fit ->
                      series.add(
                          new Series(
                              "Predicted",
                              Style.LINE,
                              1,
                              sorted.apply(fit.getPredictedMs()),
                              depths)));
              series.add(
                  new Series(
                      "Picked",
                      Style.POINTS,
                      Series.NEUTRAL,
                      sorted.apply(picks.getTimesMs()),
                      depths));
              return new Figure("Well times", Axis.linear("Time (ms)"), DEPTH, series);
            });
  }

  static Figure lCurve(WellProfile profile) {
    double[] x = profile.getResidualNorms().toArray();
    double[] y = profile.getModelNorms().toArray();
    // An exact fit leaves only rounding, which would stretch the axis by many decades.
    double least = 1e-5 * Arrays.stream(x).max().orElse(0);
    Arrays.setAll(x, i -> x[i] < least ? Double.NaN : x[i]);
    List<Series> series =
        new ArrayList<>(
            List.of(
                new Series(
                    profile.getChosen() < 0 ? "Tikhonov, for comparison" : "",
                    Style.LINE,
                    1,
                    x,
                    y)));
    if (profile.getChosen() >= 0) {
      series.add(
          new Series(
              "Chosen",
              Style.MARKERS,
              0,
              new double[] {x[profile.getChosen()]},
              new double[] {y[profile.getChosen()]}));
    }
    return new Figure(
        "L-curve of the well",
        Axis.logarithmic("Norm of the misfit"),
        Axis.logarithmic("Norm of the penalty"),
        series);
  }
}
