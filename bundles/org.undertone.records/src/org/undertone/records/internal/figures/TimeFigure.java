package org.undertone.records.internal.figures;

import java.util.Arrays;
import java.util.List;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.model.Doubles;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.records.internal.hv.HvWindows;

/**
 * H/V against time. Gaps and rejected windows are blank; of many windows, neighbours are averaged.
 */
public final class TimeFigure extends StationFigure {
  private static final int MOST_COLUMNS = 500;

  @Override
  Figure of(HvAnalysis analysis, HvWindows windows) {
    Doubles starts = analysis.getWindowStartsS();
    double step = analysis.getWindowLengthS();
    for (int i = 1; i < starts.size(); i++) {
      step = Math.min(step, starts.get(i) - starts.get(i - 1));
    }
    double last = starts.get(starts.size() - 1);
    double width = step * Math.ceil((last / step + 1) / MOST_COLUMNS);
    double[] frequencies = windows.frequenciesHz();
    double[][] values = new double[(int) ((last + step / 2) / width) + 1][frequencies.length];
    int[] counts = new int[values.length];
    for (int window : windows.accepted()) {
      int column = (int) ((starts.get(window) + step / 2) / width);
      counts[column]++;
      Arrays.setAll(
          values[column],
          i -> values[column][i] + windows.value(window, HvWindows.Row.LOG_RATIO, i));
    }
    boolean inHours = last > 3 * 3600;
    double[] times = new double[values.length];
    for (int column = 0; column < values.length; column++) {
      int count = counts[column];
      values[column] = Arrays.stream(values[column]).map(sum -> Math.exp(sum / count)).toArray();
      times[column] =
          (column * width + (width - step + analysis.getWindowLengthS()) / 2)
              / (inHours ? 3600 : 60);
    }
    String from = analysis.getStart().substring(0, "2000-01-01T00:00".length()).replace('T', ' ');
    return new Figure(
            analysis.getName(),
            Axis.linear("Time from " + from + (inHours ? " UTC (h)" : " UTC (min)")),
            FREQUENCY,
            List.of())
        .withGrid(new Grid(times, frequencies, values), ratioColours(analysis, values));
  }
}
