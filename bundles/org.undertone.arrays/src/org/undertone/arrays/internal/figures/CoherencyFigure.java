package org.undertone.arrays.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.arrays.internal.PickEdits;
import org.undertone.arrays.internal.noise.BesselFit;
import org.undertone.arrays.internal.noise.Pairs;
import org.undertone.arrays.internal.noise.Pairs.Group;
import org.undertone.arrays.internal.picking.CurveMerger;
import org.undertone.arrays.internal.picking.Pick;
import org.undertone.core.FigureProvider;
import org.undertone.core.Numbers;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Coherency;
import org.undertone.model.survey.Item;

/** Each ring's coherency as points, and as a line the Bessel function that the picks give it. */
public final class CoherencyFigure implements FigureProvider {
  private static final int MOST_RINGS = 6;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return PickEdits.partIn(items, Coherency.class).map(CoherencyFigure::of);
  }

  private static Figure of(Coherency item) {
    var pairs = new Pairs(item);
    double[] frequencies = pairs.frequencies();
    List<Pick> picks =
        PickEdits.curvesOn(item).stream()
            .filter(curve -> curve.getMode() == 0)
            .flatMap(curve -> Pick.of(curve, 0).stream())
            .toList();
    double[] wavenumbers =
        Arrays.stream(frequencies)
            .map(
                f ->
                    CurveMerger.at(picks, f)
                        .map(pick -> 2 * Math.PI / pick.wavelength())
                        .orElse(Double.NaN))
            .toArray();
    List<Group> rings = pairs.rings();
    List<Group> all = pairs.singly();
    List<Series> series = new ArrayList<>();
    int count = Math.min(MOST_RINGS, rings.size());
    for (int i = 0; i < count; i++) {
      Group ring = rings.get(count == 1 ? 0 : i * (rings.size() - 1) / (count - 1));
      double[] fitted = new double[frequencies.length];
      Arrays.setAll(
          fitted,
          f ->
              wavenumbers[f] > 0
                  ? BesselFit.amplitude(all, f, wavenumbers[f]) * ring.predicted(wavenumbers[f])
                  : Double.NaN);
      String inner = Numbers.rounded(ring.radii().min(), 2);
      String outer = Numbers.rounded(ring.radii().max(), 2);
      String radii = inner.equals(outer) ? inner : inner + "-" + outer;
      series.add(
          new Series(
              radii + " m (" + ring.pairs() + ")", Style.POINTS, i, frequencies, ring.values()));
      series.add(new Series("", Style.LINE, i, frequencies, fitted));
    }
    return new Figure(
        "Coherency by ring, and its fit",
        Axis.logarithmic("Frequency (Hz)"),
        Axis.linear("Coherency").between(-0.55, 1.05),
        series);
  }
}
