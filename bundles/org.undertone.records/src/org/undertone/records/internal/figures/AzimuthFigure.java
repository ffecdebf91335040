package org.undertone.records.internal.figures;

import java.util.List;
import java.util.stream.IntStream;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.records.internal.hv.Horizontal;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.HvWindows.Row;

/** H/V of each horizontal direction, from the accepted windows' smoothed powers. */
public final class AzimuthFigure extends StationFigure {
  private static final int STEP_DEG = 5;

  /** Of more, an even sample gives the same picture sooner. */
  private static final int MOST_WINDOWS = 200;

  @Override
  Figure of(HvAnalysis analysis, HvWindows windows) {
    double[] frequencies = windows.frequenciesHz();
    double[] azimuths =
        IntStream.rangeClosed(0, 180 / STEP_DEG).mapToDouble(i -> i * STEP_DEG).toArray();
    int[] accepted = windows.accepted();
    int step = 1 + accepted.length / MOST_WINDOWS;
    int count = (accepted.length + step - 1) / step;
    double[][] values = new double[frequencies.length][azimuths.length];
    for (int a = 0; a < azimuths.length; a++) {
      double cos = Math.cos(Math.toRadians(azimuths[a]));
      double sin = Math.sin(Math.toRadians(azimuths[a]));
      for (int i = 0; i < frequencies.length; i++) {
        double sum = 0;
        for (int n = 0; n < accepted.length; n += step) {
          int window = accepted[n];
          double along =
              Horizontal.powerAlong(
                  cos,
                  sin,
                  windows.value(window, Row.NORTH, i),
                  windows.value(window, Row.EAST, i),
                  windows.value(window, Row.CROSS, i));
          sum += Math.log(along / windows.value(window, Row.VERTICAL, i));
        }
        values[i][a] = Math.exp(sum / (2 * count));
      }
    }
    return new Figure(
            analysis.getName(),
            FREQUENCY,
            Axis.linear("Azimuth (\u00B0 from north)").between(0, 180),
            List.of())
        .withGrid(new Grid(frequencies, azimuths, values), ratioColours(analysis, values));
  }
}
