package org.undertone.figures.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;

/** A figure's data as CSV: a row for each point and each cell, headed by the axes' labels. */
public final class PlottedNumbers {
  private PlottedNumbers() {}

  public static void write(Figure figure, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    String colour = figure.colours().map(ColourScale::label).orElse("value");
    row(out, List.of("series", "point", figure.x().label(), figure.y().label(), "error", colour));
    for (int s = 0; s < figure.series().size(); s++) {
      Series series = figure.series().get(s);
      String label = series.label().isEmpty() ? "series " + (s + 1) : series.label();
      for (int i = 0; i < series.size(); i++) {
        int index = series.style() == Series.Style.MARKERS ? i : 0;
        row(
            out,
            List.of(label, series.name(i)),
            series.x(i),
            series.y(i),
            series.error(i) > 0 ? series.error(i) : Double.NaN,
            series.hasValues() ? series.value(index) : Double.NaN);
      }
    }
    for (Grid grid : figure.grid().stream().toList()) {
      double[] x = grid.x();
      double[] y = grid.y();
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < y.length; j++) {
          row(out, List.of("grid", ""), x[i], y[j], Double.NaN, grid.value(i, j));
        }
      }
    }
    out.flush();
  }

  private static void row(Writer out, List<String> texts, double... numbers) throws IOException {
    out.write(String.join(",", texts.stream().map(PlottedNumbers::cell).toList()));
    for (double number : numbers) {
      out.write(Double.isNaN(number) ? "," : "," + number);
    }
    out.write('\n');
  }

  /** Text that a spreadsheet would run as a formula gets an apostrophe. */
  private static String cell(String text) {
    String safe = text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
    return safe.matches("[^\",\\r\\n]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
