package org.undertone.tomography.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.model.survey.Item;
import org.undertone.model.tomography.EquivalenceSlice;
import org.undertone.model.tomography.Tomogram;
import org.undertone.model.tomography.TracedArrivals;
import org.undertone.numerics.Vectors;
import org.undertone.tomography.internal.TimeColumn;

/** The graphs of a tomogram. */
public final class Graphs {
  private Graphs() {}

  /** Some part of the one tomogram among the items. */
  private static <T> Optional<T> part(List<Item> items, Function<Tomogram, T> part) {
    List<Tomogram> tomograms = Items.ofType(items, Tomogram.class);
    return tomograms.size() == 1
        ? Optional.ofNullable(part.apply(tomograms.get(0)))
        : Optional.empty();
  }

  /**
   * Some value of each pick against its observed time, with the picks that were set aside marked.
   */
  private abstract static class OfPicks implements FigureProvider {
    private final String title;
    private final String quantity;

    OfPicks(String title, String quantity) {
      this.title = title;
      this.quantity = quantity;
    }

    abstract double value(double observed, double predicted);

    /** A line to judge the values by, between the first and last time. */
    abstract Series guide(double first, double last, double medianError);

    @Override
    public Optional<Figure> figure(List<Item> items) {
      return part(items, Tomogram::getArrivals).map(this::of);
    }

    private Figure of(TracedArrivals arrivals) {
      TimeColumn unit = TimeColumn.of(arrivals.getTimeUnit());
      double[] observed = arrivals.getObservedMs().stream().map(unit::fromMs).toArray();
      double[] predicted = arrivals.getPredictedMs().stream().map(unit::fromMs).toArray();
      double[] errors = arrivals.getSigmasMs().stream().map(unit::fromMs).toArray();
      List<Series> series = new ArrayList<>();
      for (boolean used : new boolean[] {true, false}) {
        int[] picks =
            IntStream.range(0, errors.length)
                .filter(i -> Double.isFinite(errors[i]) == used)
                .toArray();
        if (picks.length > 0) {
          series.add(
              new Series(
                  used ? "Fitted" : "Set aside",
                  Series.Style.POINTS,
                  used ? 0 : 1,
                  Arrays.stream(picks).mapToDouble(i -> observed[i]).toArray(),
                  Arrays.stream(picks)
                      .mapToDouble(i -> value(observed[i], predicted[i]))
                      .toArray()));
        }
      }
      var times = Arrays.stream(observed).summaryStatistics();
      series.add(
          guide(
              times.getMin(),
              times.getMax(),
              Vectors.median(Arrays.stream(errors).filter(Double::isFinite))));
      String inUnit = " (" + unit.symbol() + ")";
      return new Figure(
          title, Axis.linear("Observed time" + inUnit), Axis.linear(quantity + inUnit), series);
    }
  }

  /** Residuals, with the typical error. */
  public static final class Residuals extends OfPicks {
    public Residuals() {
      super("Residuals", "Observed less predicted");
    }

    @Override
    double value(double observed, double predicted) {
      return observed - predicted;
    }

    @Override
    Series guide(double first, double last, double error) {
      return new Series(
          "Median error",
          Series.Style.DASHED,
          Series.NEUTRAL,
          new double[] {first, last, Double.NaN, first, last},
          new double[] {error, error, Double.NaN, -error, -error});
    }
  }

  /** Predicted times. */
  public static final class Times extends OfPicks {
    public Times() {
      super("Observed and predicted times", "Predicted time");
    }

    @Override
    double value(double observed, double predicted) {
      return predicted;
    }

    @Override
    Series guide(double first, double last, double error) {
      double[] ends = {first, last};
      return new Series("", Series.Style.DASHED, Series.NEUTRAL, ends, ends);
    }
  }

  /** The size of the model against the misfit, as the damping varies. */
  public static final class LCurve implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return part(items, Tomogram::getTradeoff)
          .map(
              curve -> {
                int chosen = curve.getChosen();
                return new Figure(
                    "L-curve",
                    Axis.logarithmic("chi²"),
                    Axis.logarithmic("Model norm"),
                    List.of(
                        new Series(
                            "",
                            Series.Style.LINE,
                            0,
                            curve.getChi2().toArray(),
                            curve.getModelNorms().toArray()),
                        new Series(
                            "Damping " + Numbers.rounded(curve.getDampings().get(chosen), 3),
                            Series.Style.MARKERS,
                            1,
                            new double[] {curve.getChi2().get(chosen)},
                            new double[] {curve.getModelNorms().get(chosen)})));
              });
    }
  }

  /** The singular values, with the Picard coefficients. */
  public static final class SingularValues implements FigureProvider {
    @Override
    public Optional<Figure> figure(List<Item> items) {
      return part(items, Tomogram::getSpectrum)
          .filter(spectrum -> spectrum.getValues().size() > 0)
          .map(
              spectrum -> {
                double[] modes = Vectors.of(spectrum.getValues().size(), k -> k + 1);
                List<Series> series = new ArrayList<>();
                series.add(
                    new Series(
                        "Picard coefficients",
                        Series.Style.POINTS,
                        Series.NEUTRAL,
                        modes,
                        spectrum.getCoefficients().toArray()));
                series.add(
                    new Series(
                        "Singular values",
                        Series.Style.LINE,
                        0,
                        modes,
                        spectrum.getValues().toArray()));
                if (spectrum.getCutOff() > 0) {
                  series.add(
                      new Series(
                          "Cut-off",
                          Series.Style.DASHED,
                          1,
                          new double[] {1, modes.length},
                          new double[] {spectrum.getCutOff(), spectrum.getCutOff()}));
                }
                return new Figure(
                    "Singular values", Axis.counting("Mode"), Axis.logarithmic("Size"), series);
              });
    }
  }

  /** The region of equivalence on the plane of two modes, by linear theory and with traced rays. */
  public static final class Slice implements FigureProvider {
    private static final int POINTS = 72;

    @Override
    public Optional<Figure> figure(List<Item> items) {
      return part(items, Tomogram::getSlice).map(Slice::of);
    }

    private static Figure of(EquivalenceSlice slice) {
      double[] x = slice.getFirstSteps().toArray();
      double[] y = slice.getSecondSteps().toArray();
      double[][] excess = new double[x.length][];
      Arrays.setAll(
          excess, i -> Vectors.of(y.length, j -> slice.getExcess().get(j * x.length + i)));
      int[] inside =
          IntStream.range(0, slice.getExcess().size())
              .filter(k -> slice.getExcess().get(k) <= 1)
              .toArray();
      return new Figure(
              "Region of equivalence",
              axis(slice.getFirstMode()),
              axis(slice.getSecondMode()),
              List.of(
                  new Series(
                      "Limit by linear theory",
                      Series.Style.LINE,
                      0,
                      Vectors.of(
                          POINTS + 1,
                          k -> slice.getFirstHalfLength() * Math.cos(2 * Math.PI * k / POINTS)),
                      Vectors.of(
                          POINTS + 1,
                          k -> slice.getSecondHalfLength() * Math.sin(2 * Math.PI * k / POINTS))),
                  new Series(
                      "Fits with its own rays",
                      Series.Style.POINTS,
                      3,
                      Arrays.stream(inside).mapToDouble(k -> x[k % x.length]).toArray(),
                      Arrays.stream(inside).mapToDouble(k -> y[k / x.length]).toArray())))
          .withGrid(
              new Grid(x, y, excess),
              new ColourScale("Rise of the objective over the tolerated rise", 0, 3, false));
    }

    private static Axis axis(int mode) {
      return Axis.linear("Change of slowness along mode " + mode + " (% rms)");
    }
  }
}
