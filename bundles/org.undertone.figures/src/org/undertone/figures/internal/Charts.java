package org.undertone.figures.internal;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.undertone.figures.Figure;
import org.undertone.figures.Typeface;

/** Draws a whole figure: the title above its plot, and the legend below, where it hides no data. */
final class Charts {
  private static final double TITLE_SIZE = 13;
  private static final double LEGEND_SIZE = 11;

  /** The width of a legend's entry beyond that of its text, and the height of a row. */
  private static final double KEY_WIDTH = 36;

  private static final double ROW_HEIGHT = 16;

  /** Of the figure's height. */
  private static final double LEGEND_SHARE = 0.25;

  /** In a lower figure these would leave the data no room. */
  private static final int LOWEST_WITH_LEGEND = 160;

  private static final int LOWEST_WITH_TITLE = 110;

  private Charts() {}

  static FramedPlot draw(
      Figure figure, Graphics2D graphics, int width, int height, double scale, Theme theme) {
    var plot = new FramedPlot(figure, theme, scale);
    String title = Typeface.fitted(figure.title(), TITLE_SIZE, 1.7 * width);
    var chart = new JFreeChart(title, Typeface.of(title, TITLE_SIZE), plot, true);
    chart.getTitle().setVisible(!title.isEmpty() && height >= LOWEST_WITH_TITLE);
    chart.getTitle().setPaint(theme.ink());
    chart.setBackgroundPaint(theme.paper());
    chart.setPadding(new RectangleInsets(4, 0, 2, 0));
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    chart.setTextAntiAlias(true);
    plot.setFixedLegendItems(entries(plot.getLegendItems(), width, height));
    LegendTitle legend = chart.getLegend();
    legend.setVisible(height >= LOWEST_WITH_LEGEND);
    legend.setBackgroundPaint(null);
    legend.setItemPaint(theme.ink());
    legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    if (figure.isMap()) {
      // Brings the title and the legend up to a frame that is lower than its room.
      double spare = plot.spareHeightIn(() -> drawNowhere(chart, width, height));
      chart.setPadding(new RectangleInsets(4 + spare / 2, 0, 2 + spare / 2, 0));
    }
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    return plot;
  }

  private static void drawNowhere(JFreeChart chart, int width, int height) {
    Graphics2D nowhere = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    chart.draw(nowhere, new Rectangle2D.Double(0, 0, width, height));
    nowhere.dispose();
  }

  /** As many entries as leave the plot its room, and then how many more there are. */
  private static LegendItemCollection entries(LegendItemCollection all, int width, int height) {
    List<LegendItem> kept = new ArrayList<>();
    int rowsLeft = Math.max(2, (int) (LEGEND_SHARE * height / ROW_HEIGHT));
    double roomLeft = 0;
    for (int i = 0; i < all.getItemCount(); i++) {
      LegendItem item = all.get(i);
      String label = Typeface.fitted(item.getLabel(), LEGEND_SIZE, width - KEY_WIDTH - 8);
      double needed = KEY_WIDTH + Typeface.width(label, LEGEND_SIZE);
      if (needed > roomLeft) {
        if (rowsLeft-- == 0) {
          kept.set(i - 1, rest(all.getItemCount() - i + 1));
          break;
        }
        roomLeft = width;
      }
      roomLeft -= needed;
      kept.add(relabelled(item, label));
    }
    var entries = new LegendItemCollection();
    for (LegendItem item : kept) {
      item.setLabelFont(Typeface.of(item.getLabel(), LEGEND_SIZE));
      entries.add(item);
    }
    return entries;
  }

  private static LegendItem rest(int count) {
    var item = new LegendItem("and " + count + " more");
    item.setShapeVisible(false);
    return item;
  }

  private static LegendItem relabelled(LegendItem item, String label) {
    return new LegendItem(
        label,
        null,
        null,
        null,
        item.isShapeVisible(),
        item.getShape(),
        item.isShapeFilled(),
        item.getFillPaint(),
        item.isShapeOutlineVisible(),
        item.getOutlinePaint(),
        item.getOutlineStroke(),
        item.isLineVisible(),
        item.getLine(),
        item.getLineStroke(),
        item.getLinePaint());
  }
}
