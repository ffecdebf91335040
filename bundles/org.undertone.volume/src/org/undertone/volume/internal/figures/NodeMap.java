package org.undertone.volume.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.undertone.core.Items;
import org.undertone.core.Numbers;
import org.undertone.figures.ColourScale;
import org.undertone.figures.Figure;
import org.undertone.figures.Grid;
import org.undertone.figures.Series;
import org.undertone.figures.Series.Style;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.CurveGrid;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.NodeStatus;
import org.undertone.model.volume.ProfileGrid;
import org.undertone.model.volume.VsVolume;
import org.undertone.volume.internal.space.NodeIndex;
import org.undertone.volume.internal.space.NodeProfiles;
import org.undertone.volume.internal.space.Plan;

/** A map of a grid's nodes, coloured by how they came out, with the failures marked. */
public final class NodeMap {
  /** What the colours can show. */
  public enum Shown {
    CHI2("chi2"),
    AVERAGE_VS("Average Vs (m/s)"),
    ITERATIONS("Iterations"),
    POINTS("Points");

    private final String label;

    Shown(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  private static final int MOST_PIXELS = 300;

  private final List<NodeProfile> nodes;
  private final double averageDepth;
  private final NodeIndex index;
  private final double spacing;

  private NodeMap(List<NodeProfile> all, double averageDepth) {
    this.averageDepth = averageDepth;
    nodes = all.stream().filter(node -> Double.isFinite(node.getXM() + node.getYM())).toList();
    index = NodeProfiles.index(nodes);
    spacing = index.spacing(1);
  }

  /** The first grid of profiles among some items or behind their volume; else one of curves. */
  public static Optional<Item> gridIn(List<Item> items) {
    return Stream.<Stream<? extends Item>>of(
            Items.ofType(items, ProfileGrid.class).stream(),
            Items.ofType(items, VsVolume.class).stream()
                .map(VsVolume::getProfiles)
                .filter(Objects::nonNull),
            Items.ofType(items, CurveGrid.class).stream())
        .<Item>flatMap(grids -> grids)
        .findFirst();
  }

  /** Of what {@link #gridIn} found. */
  public static NodeMap of(Item grid) {
    return grid instanceof ProfileGrid profiles
        ? new NodeMap(profiles.getNodes(), profiles.getAverageDepthM())
        : new NodeMap(
            ((CurveGrid) grid).getNodes().stream().map(NodeProfiles::unfitted).toList(),
            Double.NaN);
  }

  public boolean isInverted() {
    return !Double.isNaN(averageDepth);
  }

  /** Those that have a place. */
  public List<NodeProfile> nodes() {
    return nodes;
  }

  public Optional<NodeProfile> nearest(double x, double y) {
    return nodes.stream()
        .min(Comparator.comparingDouble(node -> Math.hypot(node.getXM() - x, node.getYM() - y)));
  }

  /** A line on how a node came out. */
  public String describe(NodeProfile node) {
    String text =
        "Node "
            + node.getName()
            + " at "
            + Numbers.rounded(node.getXM(), 5)
            + ", "
            + Numbers.rounded(node.getYM(), 5)
            + " m";
    if (isInverted()) {
      text += ": " + node.getStatus();
    }
    if (node.getVsMS() != null) {
      double sigma = node.getVsAverageSigmaMS();
      text +=
          ", Vs to "
              + Numbers.exact(averageDepth)
              + " m is "
              + Numbers.rounded(NodeProfiles.averageVs(node, averageDepth), 3)
              + (sigma > 0 ? " \u00B1 " + Numbers.rounded(sigma, 2) : "")
              + " m/s";
    }
    return text + ". " + Objects.requireNonNullElse(node.getMessage(), "");
  }

  private double value(NodeProfile node, Shown shown) {
    return switch (shown) {
      case CHI2 -> node.getChi2();
      case AVERAGE_VS -> NodeProfiles.averageVs(node, averageDepth);
      case ITERATIONS -> node.getVsMS() == null ? Double.NaN : node.getIterations();
      case POINTS -> node.getFits().stream().mapToInt(fit -> fit.getPredicted().size()).sum();
    };
  }

  /** A grid that has not been inverted shows its numbers of points. */
  public Figure figure(Shown wanted, Optional<NodeProfile> chosen) {
    Shown shown = isInverted() ? wanted : Shown.POINTS;
    double[] values = nodes.stream().mapToDouble(node -> value(node, shown)).toArray();
    List<NodeProfile> poor = with(node -> node.getStatus() == NodeStatus.POOR_FIT);
    List<NodeProfile> failed = with(node -> node.getStatus() == NodeStatus.FAILED);
    List<Series> series = new ArrayList<>();
    mark(series, "Poor fit", 4, poor);
    mark(series, isInverted() ? "Failed" : "No curve", 0, failed);
    chosen.ifPresent(node -> series.add(box(node)));
    String title =
        nodes.size()
            + " nodes"
            + (isInverted() ? ": " + poor.size() + " poor, " + failed.size() + " failed" : "");
    Figure figure = MapFigures.map(title, series);
    // One wild misfit must not take the whole scale.
    double highest =
        IntStream.range(0, values.length)
            .filter(
                i ->
                    poor.size() > nodes.size() / 2
                        || shown != Shown.CHI2
                        || nodes.get(i).getStatus() == NodeStatus.OK)
            .mapToDouble(i -> values[i])
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    double lowest =
        shown == Shown.AVERAGE_VS
            ? Arrays.stream(values).filter(Double::isFinite).min().orElse(0)
            : 0;
    return nodes.isEmpty()
        ? figure
        : figure.withGrid(patches(values), new ColourScale(shown.label, lowest, highest, false));
  }

  private List<NodeProfile> with(Predicate<NodeProfile> wanted) {
    return nodes.stream().filter(wanted).toList();
  }

  private static void mark(
      List<Series> series, String label, int colour, List<NodeProfile> marked) {
    if (!marked.isEmpty()) {
      series.add(
          new Series(
              label,
              Style.MARKERS,
              colour,
              marked.stream().mapToDouble(NodeProfile::getXM).toArray(),
              marked.stream().mapToDouble(NodeProfile::getYM).toArray()));
    }
  }

  private Series box(NodeProfile node) {
    return new Series(
        "",
        Style.LINE,
        0,
        DoubleStream.of(-1, 1, 1, -1, -1)
            .map(side -> node.getXM() + side * 0.6 * spacing)
            .toArray(),
        DoubleStream.of(-1, -1, 1, 1, -1)
            .map(side -> node.getYM() + side * 0.6 * spacing)
            .toArray());
  }

  /** Each place has the value of the nearest node, if that is near. */
  private Grid patches(double[] values) {
    Plan coarse = Plan.over(nodes, spacing);
    Plan plan =
        Plan.over(
                nodes,
                spacing
                    * Math.max(
                        1.0 / 3, Math.max(coarse.columns(), coarse.rows()) / (double) MOST_PIXELS))
            .widened();
    double reach = 0.75 * Math.max(spacing, plan.cell());
    return MapFigures.cells(
        plan,
        cell ->
            Arrays.stream(index.within(plan.x(cell), plan.y(cell), reach))
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        node -> index.distance(node, plan.x(cell), plan.y(cell))))
                .map(node -> values[node])
                .orElse(Double.NaN));
  }
}
