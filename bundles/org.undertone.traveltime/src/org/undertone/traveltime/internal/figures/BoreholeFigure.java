package org.undertone.traveltime.internal.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.undertone.core.FigureProvider;
import org.undertone.core.Items;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Item;
import org.undertone.model.traveltime.Calculation;
import org.undertone.model.traveltime.MeanCurves;
import org.undertone.model.traveltime.Picks;
import org.undertone.model.traveltime.WellProfile;
import org.undertone.traveltime.internal.curves.Panel;
import org.undertone.traveltime.internal.curves.Side;
import org.undertone.traveltime.internal.mtc.CurveItems;
import org.undertone.traveltime.internal.picks.Arrivals;

/** Every figure of this plug-in. The id of its declaration says which. */
public final class BoreholeFigure implements FigureProvider, IExecutableExtension {
  private String id = "";

  @Override
  public void setInitializationData(
      IConfigurationElement declaration, String attribute, Object data) {
    id = declaration.getAttribute("id");
  }

  @Override
  public Optional<Figure> figure(List<Item> items) {
    String[] parts = id.split("-", 2);
    Optional<MeanCurves> curves = Items.ofType(items, MeanCurves.class).stream().findFirst();
    Function<Picks, List<Panel>> panels = picks -> Panel.of(Arrivals.of(picks));
    return switch (parts[0]) {
      case "source", "receiver" ->
          curves.flatMap(
              item -> CurveFigures.of(item, item.getZones(), Side.named(parts[0]), parts[1]));
      case "map" ->
          MapFigures.picksIn(items)
              .flatMap(picks -> MapFigures.of(picks, panels.apply(picks), parts[1]));
      case "residuals" ->
          curves.flatMap(
              item -> MapFigures.residuals(item, panels.apply(item.getPicks()), parts[1]));
      case "stations" -> MapFigures.picksIn(items).map(MapFigures::geometry);
      case "ellipse" ->
          curves.filter(item -> item.getSearch() != null).map(item -> ofSearch(item, parts[1]));
      case "well" -> ofWell(items, parts[1]);
      default ->
          Items.ofType(items, Calculation.class).stream()
              .filter(plot -> plot.getFigure().equals(id))
              .findFirst()
              .map(BoreholeFigure::of);
    };
  }

  private static Figure ofSearch(MeanCurves item, String which) {
    return switch (which) {
      case "errors" -> SearchFigures.errorMap(item.getSearch());
      case "progress" -> SearchFigures.progress(item.getSearch());
      default ->
          SearchFigures.histogram(
              item, CurveItems.Parameter.valueOf(which.toUpperCase(Locale.ROOT)));
    };
  }

  private static Optional<Figure> ofWell(List<Item> items, String which) {
    Optional<WellProfile> first = Items.ofType(items, WellProfile.class).stream().findFirst();
    return switch (which) {
      case "profile" -> WellFigures.profile(items);
      case "times" -> WellFigures.times(items);
      case "l-curve" -> first.map(WellFigures::lCurve);
      default ->
          first.map(
              profile ->
                  SearchFigures.counted(
                      "Singular values of the well",
                      "Number",
                      "Singular value",
                      profile.getSingularValues().toArray()));
    };
  }

  private static Figure of(Calculation plot) {
    double[] x = plot.getX().toArray();
    List<Doubles> values = plot.getValues();
    List<Series> lines =
        IntStream.range(0, plot.getY() == null ? values.size() : 0)
            .mapToObj(
                i ->
                    new Series(
                        plot.getLabels().get(i),
                        i < 4 && !plot.getLabels().get(i).startsWith("weak")
                            ? Style.LINE
                            : Style.DASHED,
                        i,
                        x,
                        values.get(i).toArray()))
            .toList();
    var figure =
        new Figure(
            plot.getName(), Axis.linear(plot.getXLabel()), Axis.linear(plot.getYLabel()), lines);
    if (plot.getY() == null) {
      return figure;
    }
    DoubleSummaryStatistics range =
        values.stream()
            .flatMapToDouble(Doubles::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    return figure.withGrid(
        new Grid(
            x,
            plot.getY().toArray(),
            values.stream().map(Doubles::toArray).toArray(double[][]::new)),
        new ColourScale(plot.getLabels().get(0), range.getMin(), range.getMax(), false));
  }
}
