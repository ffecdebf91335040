package org.undertone.figures.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis labelled with round numbers (1, 2, 5, 10), as many as there is room for. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  /** The labelled tenths of a decade, from the most crowded choice to the least. */
  private static final int[][] CHOICES = {
    {10, 12, 14, 16, 18, 20, 25, 30, 35, 40, 50, 60, 70, 80, 100},
    {10, 15, 20, 30, 40, 50, 70, 100},
    {10, 20, 30, 50, 100},
    {10, 20, 50, 100},
    {10, 100}
  };

  DecadeAxis(NumberFormat format) {
    setNumberFormatOverride(format);
    setMinorTickMarksVisible(true);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double decades = Math.log10(getUpperBound() / getLowerBound());
    double decadeLength = (across ? area.getWidth() : area.getHeight()) / decades;
    int[] labelled = choose((across ? 38 : 24) / decadeLength);
    TextAnchor anchor =
        across
            ? TextAnchor.TOP_CENTER
            : edge == RectangleEdge.RIGHT ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        power <= Math.log10(getUpperBound());
        power++) {
      for (int tenths = 10; tenths < 100; tenths++) {
        int mantissa = tenths;
        double value = tenths * Math.pow(10, power - 1);
        boolean major = IntStream.of(labelled).anyMatch(choice -> choice == mantissa);
        if (getRange().contains(value) && (major || tenths % 10 == 0)) {
          String label = major ? getNumberFormatOverride().format(value) : "";
          ticks.add(
              new NumberTick(
                  major ? TickType.MAJOR : TickType.MINOR, value, label, anchor, anchor, 0));
        }
      }
    }
    return ticks;
  }

  private static int[] choose(double leastGapInDecades) {
    for (int[] choice : CHOICES) {
      if (IntStream.range(1, choice.length)
          .allMatch(i -> Math.log10(choice[i] / (double) choice[i - 1]) >= leastGapInDecades)) {
        return choice;
      }
    }
    return CHOICES[CHOICES.length - 1];
  }
}
