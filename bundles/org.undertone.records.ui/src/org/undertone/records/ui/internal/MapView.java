package org.undertone.records.ui.internal;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.undertone.records.internal.figures.MapFigure;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.views.FigureView;

/** The stations coloured by f0. A click selects one. */
public final class MapView extends FigureView {
  /** How near a click must be, in points. */
  private static final double REACH = 12;

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    canvas()
        .onPress(
            click ->
                MapFigure.mapped(Stations.selected()).stream()
                    .filter(station -> click.distanceTo(station.getXM(), station.getYM()) <= REACH)
                    .min(
                        Comparator.comparingDouble(
                            station -> click.distanceTo(station.getXM(), station.getYM())))
                    .ifPresent(station -> Session.get().select(List.of(station))));
  }
}
