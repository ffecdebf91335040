package org.undertone.interferometry.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.core.setting.Range;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.interferometry.internal.Matrices;
import org.undertone.interferometry.internal.Pairs;
import org.undertone.model.interferometry.Correlations;
import org.undertone.model.survey.Item;
import org.undertone.numerics.Fourier;

/** Correlations as wiggles, each at the distance between its stations. */
public final class GatherFigure implements FigureProvider {
  /** The distances are cut into so many steps, and one pair of each is drawn. */
  private static final int STEPS = 36;

  /** The lags shown, over the latest at which a drawn correlation usually peaks. */
  private static final double BEYOND_PEAK = 3;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return Items.ofType(items, Correlations.class).stream()
        .findFirst()
        .map(item -> of(item, Optional.empty(), OptionalInt.empty()));
  }

  /** The pairs that are drawn. */
  public static List<Integer> drawn(Pairs pairs) {
    double step = StatUtils.max(pairs.distances()) / STEPS;
    List<Integer> drawn = new ArrayList<>();
    for (int pair : pairs.byDistance()) {
      if (drawn.isEmpty()
          || pairs.distance(pair) >= pairs.distance(drawn.get(drawn.size() - 1)) + 0.7 * step) {
        drawn.add(pair);
      }
    }
    return drawn;
  }

  /** Filtered to a band, and with one pair in colour, where those are given. */
  public static Figure of(Correlations item, Optional<Range> bandHz, OptionalInt marked) {
    var pairs = new Pairs(item);
    List<Integer> drawn = drawn(pairs);
    int middle = item.getValues().size() / pairs.size() / 2;
    double[] lags =
        IntStream.rangeClosed(-middle, middle).mapToDouble(i -> i / item.getRateHz()).toArray();
    double height = 1.3 * StatUtils.max(pairs.distances()) / STEPS;
    IntFunction<double[]> rows =
        pair -> {
          double[] row = Matrices.row(item.getValues(), pair, pairs.size());
          return bandHz.map(band -> filtered(row, item.getRateHz(), band)).orElse(row);
        };
    IntFunction<double[]> wiggle =
        pair -> {
          double[] row = rows.apply(pair);
          double scale = height / Math.abs(row[peak(row)]);
          return Arrays.stream(row).map(value -> pairs.distance(pair) + scale * value).toArray();
        };
    List<Series> series = new ArrayList<>();
    drawn.forEach(pair -> series.add(new Series("", Style.THIN, 1, lags, wiggle.apply(pair))));
    marked.ifPresent(
        pair -> series.add(new Series(pairs.name(pair), Style.LINE, 0, lags, wiggle.apply(pair))));
    double[] peaks =
        drawn.stream().mapToDouble(pair -> Math.abs(lags[peak(rows.apply(pair))])).toArray();
    double reach =
        Math.min(-lags[0], Math.max(-lags[0] / 4, BEYOND_PEAK * StatUtils.percentile(peaks, 80)));
    return new Figure(
        drawn.size()
            + " of "
            + pairs.size()
            + " pairs"
            + bandHz
                .map(
                    band ->
                        ", "
                            + Numbers.rounded(band.min(), 2)
                            + " to "
                            + Numbers.rounded(band.max(), 2)
                            + " Hz")
                .orElse(""),
        Axis.linear("Lag (s)").between(-reach, reach),
        Axis.linear("Distance (m)"),
        series);
  }

  /** With the gain of a fourth-order Butterworth filter at each end of the band. */
  private static double[] filtered(double[] row, double rateHz, Range band) {
    Fourier fourier = Fourier.atLeast(2 * row.length);
    double[] values = Arrays.copyOf(row, fourier.length());
    fourier.forward(values);
    for (int i = 0; i < values.length; i++) {
      double frequency = Math.floorDiv(i, 2) * rateHz / values.length;
      values[i] /=
          Math.sqrt(
              (1 + Math.pow(band.min() / frequency, 8))
                  * (1 + Math.pow(frequency / band.max(), 8)));
    }
    fourier.inverse(values);
    return Arrays.copyOf(values, row.length);
  }

  private static int peak(double[] row) {
    return IntStream.range(0, row.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(row[i])))
        .orElseThrow();
  }
}
