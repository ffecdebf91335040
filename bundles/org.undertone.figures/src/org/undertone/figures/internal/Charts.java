package org.undertone.figures.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.RenderingHints;
import java.io.IOException;
import java.io.InputStream;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.undertone.figures.Axis;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;

/** Turns a figure's description into a chart, in the product's one style. */
final class Charts {
  private static final Color INK = new Color(0x222222);
  private static final Color GRID = new Color(0xE4E4E4);
  private static final Font FONT = loadFont();

  static {
    // Otherwise the label of the y axis is drawn as outlines, and cannot be edited in an SVG file.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Charts() {}

  /** The font that PDFBox carries, so that figures look the same on every machine. */
  private static Font loadFont() {
    String path = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    try (InputStream in = PDDocument.class.getResourceAsStream(path)) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Figures need the system's fontconfig and one font", e);
    }
  }

  static JFreeChart of(Figure figure) {
    var plot = new XYPlot();
    var xRange = new DoubleSummaryStatistics();
    var yRange = new DoubleSummaryStatistics();
    Viridis colours = figure.colours().map(Viridis::new).orElse(null);
    for (int i = 0; i < figure.series().size(); i++) {
      Series series = figure.series().get(i);
      double[][] points = points(figure, series);
      IntStream.range(0, series.size())
          .filter(k -> !Double.isNaN(points[3][k]))
          .forEach(
              k -> {
                xRange.accept(points[0][k]);
                yRange.accept(points[4][k]);
                yRange.accept(points[5][k]);
              });
      var dataset = new DefaultIntervalXYDataset();
      dataset.addSeries(printable(series.label()), points);
      plot.setDataset(i, dataset);
      plot.setRenderer(i, Renderers.of(series, colours, FONT.deriveFont(10f)));
    }
    Axis x = figure.x();
    Axis y = figure.y();
    for (Grid grid : figure.grid().stream().toList()) {
      var image = new GridImage(grid, x, y, colours);
      var holder = new XYLineAndShapeRenderer();
      holder.addAnnotation(image, Layer.BACKGROUND);
      plot.setRenderer(figure.series().size(), holder);
      plot.setDataset(figure.series().size(), new DefaultIntervalXYDataset());
      x = filledBy(x, image.xEdges);
      y = filledBy(y, image.yEdges);
    }
    plot.setDomainAxis(axis(x, xRange));
    plot.setRangeAxis(axis(y, yRange));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Renderers.NEUTRAL);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.7f));
    plot.setRangeGridlineStroke(new BasicStroke(0.7f));
    plot.setInsets(new RectangleInsets(6, 4, 2, 16));

    var chart = new JFreeChart(printable(figure.title()), FONT.deriveFont(14f), plot, true);
    chart.getTitle().setVisible(!figure.title().isEmpty());
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 0, 2, 0));
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.setTextAntiAlias(true);
    chart.getTitle().setPaint(INK);
    chart.getLegend().setItemFont(FONT.deriveFont(11f));
    chart.getLegend().setItemPaint(INK);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    if (colours != null) {
      chart.addSubtitle(colourBar(colours));
    }
    return chart;
  }

  private static Axis filledBy(Axis axis, double[] edges) {
    return axis.between(
        Double.isNaN(axis.min()) ? edges[0] : axis.min(),
        Double.isNaN(axis.max()) ? edges[edges.length - 1] : axis.max());
  }

  static String printable(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }

  /** Rows of x three times, then y with its lower and upper limit; y is NaN where it cannot be. */
  private static double[][] points(Figure figure, Series series) {
    double[][] points = new double[6][series.size()];
    for (int i = 0; i < series.size(); i++) {
      boolean shown = isOn(figure.x(), series.x(i)) && isOn(figure.y(), series.y(i));
      double y = shown ? series.y(i) : Double.NaN;
      double lower = y - series.error(i);
      points[0][i] = series.x(i);
      points[1][i] = series.x(i);
      points[2][i] = series.x(i);
      points[3][i] = y;
      points[4][i] = figure.y().isLogarithmic() ? Math.max(lower, y / 4) : lower;
      points[5][i] = y + series.error(i);
    }
    return points;
  }

  private static boolean isOn(Axis axis, double value) {
    return Double.isFinite(value) && (value > 0 || !axis.isLogarithmic());
  }

  private static PaintScaleLegend colourBar(Viridis colours) {
    ColourScale scale = colours.scale();
    Axis description =
        scale.logarithmic() ? Axis.logarithmic(scale.label()) : Axis.linear(scale.label());
    var range = DoubleStream.of(scale.min(), scale.max()).summaryStatistics();
    var bar =
        new PaintScaleLegend(
            colours,
            axis(
                scale.max() > scale.min()
                    ? description.between(scale.min(), scale.max())
                    : description,
                range));
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
    bar.setStripWidth(10);
    bar.setSubdivisionCount(256);
    bar.setMargin(10, 0, 42, 4);
    return bar;
  }

  private static ValueAxis axis(Axis description, DoubleSummaryStatistics data) {
    boolean log = description.isLogarithmic();
    double min = data.getCount() == 0 ? 1 : data.getMin();
    double max = data.getCount() == 0 ? 1 : data.getMax();
    if (log) {
      double margin = max > 1.2 * min ? Math.pow(max / min, 0.03) : 1.2;
      min /= margin;
      max *= margin;
    } else {
      double margin =
          Math.max(
              0.05 * (max - min),
              max - min > 1e-9 * Math.abs(max) ? 0 : Math.max(1e-9, 0.01 * Math.abs(max)));
      min -= margin;
      max += margin;
    }
    var format = new DecimalFormat("0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT));
    ValueAxis axis = log ? new DecadeAxis(format) : linearAxis(format);
    axis.setRange(
        Double.isNaN(description.min()) ? min : description.min(),
        Double.isNaN(description.max()) ? max : description.max());
    axis.setInverted(description.isDownwards());
    axis.setLabel(description.label());
    axis.setLabelFont(FONT.deriveFont(12f));
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(FONT.deriveFont(11f));
    axis.setTickLabelPaint(INK);
    axis.setAxisLineVisible(false);
    return axis;
  }

  private static ValueAxis linearAxis(DecimalFormat format) {
    var axis = new NumberAxis();
    axis.setNumberFormatOverride(format);
    // The axis packs in as many ticks as their labels allow, so wide margins thin them out.
    axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 5));
    return axis;
  }
}
