package org.undertone.records.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.Recording;
import org.undertone.records.internal.hv.HvWindows;
import org.undertone.records.internal.hv.HvWindows.Row;

/** Each component's power in decibels, averaged over the accepted windows. */
public final class SpectraFigure extends StationFigure {
  private static final List<Row> ROWS = List.of(Row.VERTICAL, Row.NORTH, Row.EAST);
  private static final List<String> LABELS = List.of("Vertical", "North", "East");

  @Override
  Figure of(HvAnalysis analysis, HvWindows windows) {
    double[] frequencies = windows.frequenciesHz();
    int[] accepted = windows.accepted();
    List<Series> series = new ArrayList<>();
    for (Row row : ROWS) {
      double[] decibels =
          IntStream.range(0, frequencies.length)
              .mapToDouble(
                  i ->
                      IntStream.of(accepted)
                          .mapToDouble(window -> 10 * Math.log10(windows.value(window, row, i)))
                          .average()
                          .orElseThrow())
              .toArray();
      series.add(
          new Series(LABELS.get(series.size()), Style.LINE, series.size(), frequencies, decibels));
    }
    Recording recording = analysis.getRecording();
    boolean velocity =
        recording != null
            && recording.getPreparations().stream()
                .anyMatch(step -> !step.getResponses().isEmpty());
    return new Figure(
        analysis.getName(),
        FREQUENCY,
        Axis.linear("Power (dB re 1 " + (velocity ? "(m/s)" : "count") + "\u00B2/Hz)"),
        series);
  }
}
