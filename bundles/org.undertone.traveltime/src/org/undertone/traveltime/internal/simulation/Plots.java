package org.undertone.traveltime.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Column;
import org.undertone.model.survey.DataTable;
import org.undertone.model.traveltime.Calculation;
import org.undertone.model.traveltime.TraveltimeFactory;

/** Makes the plots that the calculators hand over. */
final class Plots {
  private Plots() {}

  private static Calculation of(
      String name, String title, String xLabel, String yLabel, Doubles x) {
    Calculation plot = TraveltimeFactory.eINSTANCE.createCalculation();
    plot.setName(title);
    plot.setFigure(name);
    plot.setXLabel(xLabel);
    plot.setYLabel(yLabel);
    plot.setX(x);
    return plot;
  }

  /** Some columns of a table against its first. The name is that of the figure that shows it. */
  static Calculation lines(
      String name,
      String title,
      String xLabel,
      String yLabel,
      DataTable table,
      Predicate<String> shown) {
    Calculation plot = of(name, title, xLabel, yLabel, table.getColumns().get(0).getNumbers());
    for (Column column : table.getColumns()) {
      if (shown.test(column.getName())) {
        plot.getLabels().add(column.getName().replaceFirst("_(m_s|ms)$", "").replace('_', ' '));
        plot.getValues().add(column.getNumbers());
      }
    }
    return plot;
  }

  /** An image of {@code cells[i][j]} at x i and y j; the labels are those of x, y and the cells. */
  static Calculation image(
      String name, String title, List<String> labels, double[] x, double[] y, double[][] cells) {
    Calculation plot = of(name, title, labels.get(0), labels.get(1), Doubles.of(x));
    plot.setY(Doubles.of(y));
    plot.getLabels().add(labels.get(2));
    Arrays.stream(cells).map(Doubles::of).forEach(plot.getValues()::add);
    return plot;
  }
}
