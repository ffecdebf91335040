package org.undertone.arrays.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.arrays.internal.PickEdits;
import org.undertone.arrays.internal.noise.Pairs;
import org.undertone.core.FigureProvider;
import org.undertone.core.setting.Range;
import org.undertone.figures.Axis;
import org.undertone.figures.Figure;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Coherency;
import org.undertone.model.survey.Item;

/** The separation of every pair, both ways round, among the rings that group them. */
public final class RingsFigure implements FigureProvider {
  private static final int CORNERS = 90;

  @Override
  public Optional<Figure> figure(List<Item> items) {
    return PickEdits.partIn(items, Coherency.class).map(RingsFigure::of);
  }

  /** One coordinate of a circle's points. */
  static double[] circle(double radius, DoubleUnaryOperator sineOrCosine) {
    return IntStream.rangeClosed(0, CORNERS)
        .mapToDouble(i -> radius * sineOrCosine.applyAsDouble(2 * Math.PI * i / CORNERS))
        .toArray();
  }

  private static Figure of(Coherency item) {
    List<Series> series = new ArrayList<>();
    List<Range> rings = new Pairs(item).ringRadii();
    for (int i = 0; i < rings.size(); i++) {
      Range ring = rings.get(i);
      series.add(new Series("", Style.AREA, i, annulus(ring, Math::sin), annulus(ring, Math::cos)));
      for (double radius : new double[] {ring.min(), ring.max()}) {
        series.add(
            new Series("", Style.THIN, i, circle(radius, Math::sin), circle(radius, Math::cos)));
      }
    }
    series.add(
        new Series(
            "",
            Style.POINTS,
            Series.NEUTRAL,
            bothWays(item.getPairEastM()),
            bothWays(item.getPairNorthM())));
    return new Figure("Pairs and rings", Axis.linear("East (m)"), Axis.linear("North (m)"), series)
        .asMap();
  }

  /** Round the outer circle one way, and the inner the other. */
  private static double[] annulus(Range ring, DoubleUnaryOperator sineOrCosine) {
    return DoubleStream.concat(
            DoubleStream.of(circle(ring.max(), sineOrCosine)),
            DoubleStream.of(circle(ring.min(), angle -> sineOrCosine.applyAsDouble(-angle))))
        .toArray();
  }

  private static double[] bothWays(Doubles values) {
    return DoubleStream.concat(values.stream(), values.stream().map(value -> -value)).toArray();
  }
}
