package org.undertone.inversion.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.core.earth.EnsembleModels;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Ensemble;
import org.undertone.model.survey.EnsembleFit;
import org.undertone.model.survey.HvCurve;

/** What an ensemble's models predict, coloured by misfit, over the data of one kind. */
public abstract class FitFigures extends EnsembleFigure {
  /** Of dispersion curves. */
  public static final class Velocities extends FitFigures {
    public Velocities() {
      super(DispersionCurve.class, "Dispersion of the models", "Velocity (m/s)");
    }
  }

  /** Of H/V curves and other ratios. */
  public static final class Ratios extends FitFigures {
    public Ratios() {
      super(HvCurve.class, "H/V of the models", "H/V");
    }
  }

  /** The error bars of more points would hide the models, and go beneath them. */
  private static final int MOST_POINTS_ON_TOP = 40;

  private final Class<? extends Curve> kind;
  private final String title;
  private final String axis;

  FitFigures(Class<? extends Curve> kind, String title, String axis) {
    this.kind = kind;
    this.title = title;
    this.axis = axis;
  }

  @Override
  Optional<Figure> of(Ensemble ensemble, EnsembleModels models) {
    List<Series> series = new ArrayList<>();
    List<Series> observed = new ArrayList<>();
    for (EnsembleFit fit : ensemble.getFits()) {
      Curve data = fit.getData();
      if (kind.isInstance(data)) {
        double[] frequencies = data.getFrequenciesHz().toArray();
        double[] predicted = fit.getPredicted().toArray();
        observed.add(
            new Series(
                    observed.isEmpty() ? "Observed" : "",
                    Style.POINTS,
                    0,
                    frequencies,
                    data.getValues().toArray())
                .withErrors(data.getSigmas().toArray()));
        for (int i : worstFirst(fit.getChi2(), Integer.MAX_VALUE)) {
          series.add(
              new Series(
                      "",
                      Style.THIN,
                      0,
                      frequencies,
                      Arrays.copyOfRange(
                          predicted, i * frequencies.length, (i + 1) * frequencies.length))
                  .colouredBy(fit.getChi2().get(i)));
        }
      }
    }
    for (Series data : observed) {
      series.add(data.size() > MOST_POINTS_ON_TOP ? 0 : series.size(), data);
    }
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(title, Axis.logarithmic("Frequency (Hz)"), Axis.linear(axis), series)
                .withColours(misfitScale(ensemble)));
  }
}
