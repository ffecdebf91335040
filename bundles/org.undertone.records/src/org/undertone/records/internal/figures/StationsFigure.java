package org.undertone.records.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.survey.Item;
import org.undertone.records.internal.hv.StationGroup;

/** Several stations' curves and their mean, with the odd ones named; or one without its windows. */
public final class StationsFigure implements FigureProvider {
  /** Up to this many stations each have a colour of their own. */
  private static final int MOST_COLOURED = 5;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    List<HvAnalysis> stations = Items.ofType(items, HvAnalysis.class);
    if (stations.isEmpty() || stations.size() == 1 && stations.get(0).getWindowSpectra() != null) {
      return Optional.empty();
    }
    boolean oneRun =
        stations.stream().allMatch(station -> station.eContainer() == stations.get(0).eContainer());
    boolean few = stations.size() <= MOST_COLOURED || !oneRun;
    List<HvAnalysis> named =
        few ? stations : stations.stream().filter(new StationGroup(stations)::isOdd).toList();
    List<Series> series = new ArrayList<>();
    stations.stream()
        .filter(station -> !named.contains(station))
        .forEach(
            station ->
                series.add(
                    line(station, series.isEmpty() ? "Stations" : "", Style.THIN, Series.NEUTRAL)));
    named.forEach(
        station ->
            series.add(
                line(
                    station,
                    station.getName() + (few ? "" : " (odd)"),
                    stations.size() == 1 ? Style.LINE : Style.DASHED,
                    named.indexOf(station) + 2)));
    Items.ofType(items, HvCurve.class).stream()
        .filter(curve -> !(curve instanceof HvAnalysis))
        .forEach(mean -> series.add(line(mean, mean.getName(), Style.LINE, 1)));
    return Optional.of(
        new Figure(
            "H/V by station",
            StationFigure.FREQUENCY,
            StationFigure.ratioAxis(
                stations.get(0),
                1.25
                    * stations.stream()
                        .mapToDouble(StationFigure::highestAboutPeak)
                        .max()
                        .orElseThrow()),
            series));
  }

  private static Series line(HvCurve curve, String label, Style style, int colour) {
    return new Series(
        label, style, colour, curve.getFrequenciesHz().toArray(), curve.getValues().toArray());
  }
}
