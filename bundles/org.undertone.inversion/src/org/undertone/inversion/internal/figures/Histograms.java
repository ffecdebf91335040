package org.undertone.inversion.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Ensemble;

/** The distribution of one figure of the site, with its median and 90 % interval. */
public abstract class Histograms extends EnsembleFigure {
  /** Of Vs30. */
  public static final class Vs30 extends Histograms {
    public Vs30() {
      super("Vs30", "m/s", EnsembleModels::vs30);
    }
  }

  /** Of the quarter-wavelength frequency. */
  public static final class Resonance extends Histograms {
    public Resonance() {
      super("f0", "Hz", EnsembleModels::resonance);
    }
  }

  /** Of the depth of bedrock. */
  public static final class Bedrock extends Histograms {
    public Bedrock() {
      super("Bedrock depth", "m", EnsembleModels::bedrockDepth);
    }
  }

  private static final int BINS = 25;

  private final String name;
  private final String unit;
  private final Function<EnsembleModels, Draws> quantity;

  Histograms(String name, String unit, Function<EnsembleModels, Draws> quantity) {
    this.name = name;
    this.unit = unit;
    this.quantity = quantity;
  }

  @Override
  Optional<Figure> of(Ensemble ensemble, EnsembleModels models) {
    Draws draws = quantity.apply(models);
    double[] finite = Arrays.stream(draws.values()).filter(Double::isFinite).sorted().toArray();
    if (finite.length == 0 || !new Draws(finite).varies()) {
      return Optional.empty();
    }
    double width = (finite[finite.length - 1] - finite[0]) / BINS;
    double[] shares = new double[BINS];
    for (double value : finite) {
      shares[Math.min(BINS - 1, (int) ((value - finite[0]) / width))] +=
          100.0 / models.stacks().size();
    }
    double top = 1.1 * Arrays.stream(shares).max().orElseThrow();
    List<Series> series = new ArrayList<>(bars(finite[0], width, shares));
    for (int percent : new int[] {5, 50, 95}) {
      double value = draws.percentile(percent);
      if (Double.isFinite(value)) {
        series.add(
            new Series(
                (percent == 50 ? "Median " : percent + " %: ")
                    + Numbers.rounded(value, 3)
                    + " "
                    + unit,
                percent == 50 ? Style.LINE : Style.DASHED,
                0,
                new double[] {value, value},
                new double[] {0, top}));
      }
    }
    long missing = Math.round(100 - Arrays.stream(shares).sum());
    return Optional.of(
        new Figure(
            name + (missing > 0 ? " (none in " + missing + " %)" : ""),
            Axis.linear(name + " (" + unit + ")"),
            Axis.linear("Share of models (%)").between(0, top),
            series));
  }

  /** Bars side by side: their area, and their outline. */
  static List<Series> bars(double left, double width, double[] heights) {
    double[] x = new double[2 * heights.length + 2];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> left + width * Math.floorDiv(i, 2));
    Arrays.setAll(y, i -> i == 0 || i == y.length - 1 ? 0 : heights[(i - 1) / 2]);
    return List.of(new Series("", Style.AREA, 1, x, y), new Series("", Style.LINE, 1, x, y));
  }
}
