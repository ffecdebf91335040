package org.undertone.arrays.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.arrays.internal.PickEdits;
import org.undertone.arrays.internal.picking.Image;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.core.earth.LayeredModels;
import org.undertone.core.earth.ModelCurves;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.survey.VelocityImage;
import org.undertone.model.survey.VelocityKind;
import org.undertone.model.survey.Wave;

/**
 * The frequency-velocity image with its wavelength limits, its picks, and any selected model's
 * modes.
 */
public final class ImageFigure implements FigureProvider {
  private static final int MODES_DRAWN = 4;

  /** The colours that stand out against viridis. */
  private static final int[] PICK_COLOURS = {0, 3, 4};

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return PickEdits.imageIn(items)
        .map(image -> of(image, Items.ofType(items, LayeredModel.class)));
  }

  private static Figure of(VelocityImage item, List<LayeredModel> models) {
    Image image = Image.of(item);
    double[] frequencies = image.frequencies();
    List<Series> series = new ArrayList<>();
    for (double wavelength : new double[] {image.wavelengths().min(), image.wavelengths().max()}) {
      series.add(
          new Series(
              series.isEmpty() ? "Wavelength limits" : "",
              Style.DASHED,
              5,
              frequencies,
              Arrays.stream(frequencies).map(f -> f * wavelength).toArray()));
    }
    for (LayeredModel model : models.stream().limit(1).toList()) {
      for (int mode = 0; mode < MODES_DRAWN; mode++) {
        series.add(
            new Series(
                mode == 0 ? "Modes of " + model.getName() : "",
                Style.LINE,
                3,
                frequencies,
                ModelCurves.velocities(
                    LayeredModels.toStack(model),
                    Wave.RAYLEIGH,
                    mode,
                    VelocityKind.PHASE,
                    frequencies)));
      }
    }
    List<DispersionCurve> curves = PickEdits.curvesOn(item);
    for (DispersionCurve curve : curves) {
      series.add(
          new Series(
                  "Mode " + curve.getMode(),
                  Style.POINTS,
                  PICK_COLOURS[curve.getMode() % PICK_COLOURS.length],
                  curve.getFrequenciesHz().toArray(),
                  curve.getValues().toArray())
              .withErrors(curve.getSigmas().toArray()));
    }
    // Each frequency is scaled to its own highest value, so that a weak ridge can be followed too.
    double[][] shown =
        Arrays.stream(image.values())
            .map(
                row -> {
                  double highest = Math.max(1e-9, Arrays.stream(row).max().orElseThrow());
                  return Arrays.stream(row).map(value -> value / highest).toArray();
                })
            .toArray(double[][]::new);
    String title =
        item.eContainer() instanceof Item run
            ? run.getName() + item.getName().replaceFirst("^Image", "")
            : item.getName();
    return new Figure(
            title,
            Axis.logarithmic("Frequency (Hz)"),
            Axis.logarithmic("Phase velocity (m/s)"),
            series)
        .withGrid(
            new Grid(frequencies, image.velocities(), shown),
            new ColourScale("Share of the highest", 0, 1, false));
  }
}
