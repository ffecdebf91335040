package org.undertone.traveltime.ui.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Item;
import org.undertone.model.traveltime.GatherCurve;
import org.undertone.traveltime.internal.curves.Gathers;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Statistic;
import org.undertone.traveltime.internal.curves.Zone;
import org.undertone.traveltime.internal.figures.CurveFigures;
import org.undertone.traveltime.internal.mtc.CurveEdits;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;

/** The source and receiver curves of one statistic. A click leaves a gather out or puts it back. */
public final class CurvesView extends PanelView {
  /** How near to a point a click must be, in points. */
  private static final double REACH = 12;

  @Override
  String hint() {
    return "Drag a zone; click a gather to exclude it.";
  }

  @Override
  List<String> choices(List<Item> items) {
    return curves(items).stream()
        .flatMap(CurveItems::curves)
        .map(GatherCurve::getStatistic)
        .distinct()
        .toList();
  }

  @Override
  String firstChoice() {
    return (getSite().getId().equals(BoreholesPerspective.SPREAD) ? Statistic.STD : Statistic.MEAN)
        .name();
  }

  @Override
  List<Figure> figuresOf(List<Item> items, Panel panel, String chosen) {
    return Arrays.stream(Side.values())
        .flatMap(
            side ->
                CurveFigures.of(curves(items).orElseThrow(), zones(items, panel), side, chosen)
                    .stream())
        .toList();
  }

  private static Side side(Gesture gesture) {
    return Side.named(gesture.figure().x().label());
  }

  @Override
  Zone zone(Panel panel, Gesture from, Gesture to) {
    return Zone.facing(panel, between(panel, side(from), from.x(), to.x()));
  }

  @Override
  void click(Panel panel, CurveEdits edits, Gesture at) {
    double nearest = REACH;
    Optional<Gathers> hit = Optional.empty();
    for (Series series : at.figure().series()) {
      boolean observed = series.style() == Style.POINTS || series.style() == Style.MARKERS;
      for (int i = 0; observed && i < series.size(); i++) {
        if (at.distanceTo(series.x(i), series.y(i)) < nearest) {
          nearest = at.distanceTo(series.x(i), series.y(i));
          hit = Optional.of(between(panel, side(at), series.x(i), series.x(i)));
        }
      }
    }
    hit.ifPresent(
        one ->
            edits
                .isUsed(one)
                .ifPresent(
                    used ->
                        revise(
                            used ? "Exclude Gather" : "Include Gather",
                            edits,
                            edits.withGather(one, !used))));
  }
}
