package org.undertone.traveltime.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.undertone.figures.Figure;
import org.undertone.model.survey.Item;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.curves.Zone;
import org.undertone.traveltime.internal.figures.MapFigures;
import org.undertone.traveltime.internal.mtc.CurveEdits;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;

/** A quantity over the sources and receivers, beside the residuals of any fit. */
public final class MapsView extends PanelView {
  private static final String RESIDUALS = "residuals: ";

  @Override
  String hint() {
    return "Drag a box to make a zone.";
  }

  @Override
  List<String> choices(List<Item> items) {
    Stream<String> fits =
        curves(items).stream()
            .flatMap(
                curves ->
                    Stream.concat(
                        Stream.of(MapFigures.ALL_PICKS),
                        CurveItems.curves(curves).map(CurveItems::name)));
    return MapFigures.picksIn(items).isEmpty()
        ? List.of()
        : Stream.concat(MapFigures.QUANTITIES.stream(), fits.distinct().map(RESIDUALS::concat))
            .toList();
  }

  @Override
  String firstChoice() {
    return "slowness";
  }

  /** The choice replaces one of the two maps; the other is the usual one. */
  @Override
  List<Figure> figuresOf(List<Item> items, Panel panel, String chosen) {
    boolean residuals = chosen.startsWith(RESIDUALS);
    List<Zone> zones = zones(items, panel).stream().skip(1).map(CurveItems::zone).toList();
    return Stream.of(
            MapFigures.of(
                MapFigures.picksIn(items).orElseThrow(),
                List.of(panel),
                residuals ? firstChoice() : chosen),
            curves(items)
                .flatMap(
                    curves ->
                        MapFigures.residuals(
                            curves,
                            List.of(panel),
                            residuals
                                ? chosen.substring(RESIDUALS.length())
                                : MapFigures.ALL_PICKS)))
        .flatMap(Optional::stream)
        .map(map -> MapFigures.framed(map, zones))
        .toList();
  }

  @Override
  Zone zone(Panel panel, Gesture from, Gesture to) {
    return new Zone(
        between(panel, Side.SOURCE, from.x(), to.x()),
        between(panel, Side.RECEIVER, from.y(), to.y()));
  }

  /** A cell belongs to two gathers, so a click chooses neither. */
  @Override
  void click(Panel panel, CurveEdits edits, Gesture at) {}
}
