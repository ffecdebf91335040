package org.undertone.inversion.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.core.earth.LayerProperty;
import org.undertone.core.earth.Profiles;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Ensemble;

/** An ensemble's Vs against depth. */
public abstract class ProfileFigures extends EnsembleFigure {
  /** Some of the models, coloured by misfit. */
  public static final class ByMisfit extends ProfileFigures {
    private static final int SHOWN = 200;

    @Override
    Figure draw(
        Ensemble ensemble,
        EnsembleModels models,
        double[] depths,
        double fastest,
        Function<List<Series>, Figure> frame) {
      List<Series> series = new ArrayList<>();
      for (int i : worstFirst(ensemble.getChi2(), SHOWN)) {
        series.add(
            Profiles.steps("", Style.THIN, 0, models.stacks().get(i), depths[depths.length - 1])
                .colouredBy(ensemble.getChi2().get(i)));
      }
      return frame.apply(series).withColours(misfitScale(ensemble));
    }

    @Override
    String title() {
      return "Models by misfit";
    }
  }

  /** How many of the models have each Vs at each depth, with their mean and percentiles. */
  public static final class Density extends ProfileFigures {
    private static final int BINS = 90;

    @Override
    Figure draw(
        Ensemble ensemble,
        EnsembleModels models,
        double[] depths,
        double fastest,
        Function<List<Series>, Figure> frame) {
      List<Draws> vs = Arrays.stream(depths).mapToObj(models::vsAt).toList();
      double[][] shares = new double[BINS][depths.length];
      for (int j = 0; j < depths.length; j++) {
        int[] counts = new int[BINS];
        Arrays.stream(vs.get(j).values())
            .filter(value -> value < fastest)
            .forEach(value -> counts[(int) (BINS * value / fastest)]++);
        for (int i = 0; i < BINS; i++) {
          shares[i][j] = counts[i] == 0 ? Double.NaN : 100.0 * counts[i] / models.stacks().size();
        }
      }
      Function<ToDoubleFunction<Draws>, double[]> profile =
          statistic -> vs.stream().mapToDouble(statistic).toArray();
      return frame
          .apply(
              List.of(
                  new Series(
                      "5 and 95 %",
                      Style.DASHED, 0, profile.apply(draws -> draws.percentile(5)), depths),
                  new Series(
                      "", Style.DASHED, 0, profile.apply(draws -> draws.percentile(95)), depths),
                  new Series("Mean", Style.DASHED, 3, profile.apply(Draws::mean), depths),
                  new Series(
                      "Median",
                      Style.LINE,
                      0,
                      profile.apply(draws -> draws.percentile(50)),
                      depths)))
          .withGrid(
              new Grid(
                  IntStream.range(0, BINS).mapToDouble(i -> fastest * (i + 0.5) / BINS).toArray(),
                  depths,
                  shares),
              new ColourScale(
                  "Share of models (%)",
                  0,
                  new Draws(
                          Arrays.stream(shares)
                              .flatMapToDouble(Arrays::stream)
                              .filter(Double::isFinite)
                              .toArray())
                      .percentile(97),
                  false));
    }

    @Override
    String title() {
      return "Density of models";
    }
  }

  abstract String title();

  /** The frame puts series between the axes. */
  abstract Figure draw(
      Ensemble ensemble,
      EnsembleModels models,
      double[] depths,
      double fastest,
      Function<List<Series>, Figure> frame);

  @Override
  Optional<Figure> of(Ensemble ensemble, EnsembleModels models) {
    double[] depths = models.depths();
    double bottom = depths[depths.length - 1];
    double fastest =
        1.1
            * models
                .of(stack -> Arrays.stream(stack.values(LayerProperty.VS)).max().orElseThrow())
                .percentile(97);
    return Optional.of(
        draw(
            ensemble,
            models,
            depths,
            fastest,
            series -> {
              List<Series> all = new ArrayList<>(series);
              if (ensemble.getInvestigationDepthM() < bottom) {
                all.add(
                    Profiles.level(
                        "No information below", ensemble.getInvestigationDepthM(), fastest));
              }
              return Profiles.figure(title(), fastest, bottom, all);
            }));
  }
}
