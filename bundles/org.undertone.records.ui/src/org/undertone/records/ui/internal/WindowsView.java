package org.undertone.records.ui.internal;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.records.internal.figures.WindowsFigure;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.ui.internal.views.FigureCanvas.Gesture;
import org.undertone.ui.internal.views.FigureView;

/**
 * The H/V curves of a station's windows. A click on one rejects its window, or accepts it again.
 */
public final class WindowsView extends FigureView {
  /** How near a click must be, in points. */
  private static final double REACH = 6;

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    canvas()
        .onPress(
            click ->
                Stations.analysis()
                    .ifPresent(
                        analysis ->
                            HvWindows.of(analysis)
                                .ifPresent(windows -> pick(analysis, windows, click))));
  }

  private static void pick(HvAnalysis analysis, HvWindows windows, Gesture click) {
    double[] across =
        Arrays.stream(windows.frequenciesHz()).map(click.picture().x().toPoints()).toArray();
    IntStream.of(WindowsFigure.drawn(windows))
        .boxed()
        .min(Comparator.comparingDouble(window -> distance(windows, window, across, click)))
        .filter(window -> distance(windows, window, across, click) <= REACH)
        .ifPresent(window -> Stations.toggle(analysis, window));
  }

  private static double distance(HvWindows windows, int window, double[] across, Gesture click) {
    var toPoints = click.picture().y().toPoints();
    return IntStream.range(1, across.length)
        .filter(i -> across[i] >= click.across() - REACH && across[i - 1] <= click.across() + REACH)
        .mapToDouble(
            i ->
                Line2D.ptSegDist(
                    across[i - 1],
                    toPoints.applyAsDouble(windows.ratio(window, i - 1)),
                    across[i],
                    toPoints.applyAsDouble(windows.ratio(window, i)),
                    click.across(),
                    click.down()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
