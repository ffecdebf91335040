package org.undertone.volume.internal.space;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.earth.Draws;
import org.undertone.model.Doubles;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.NodeStatus;
import org.undertone.numerics.Workers;

/** Puts profiles into the cells of a volume, over a deep model if there is one. */
final class Gridding {
  private static final double MOST_CELLS = 4e6;
  private static final double MOST_USUAL_CELLS = 1.5e6;
  private static final int MOST_USUAL_LEVELS = 100;
  private static final int MOST_LEVELS = 2000;

  /** Below the shallow model, each level is this much thicker than the one above. */
  private static final double DEEP_GROWTH = 1.1;

  /** The upper end of the window of misfit within which Haney and Tsai accept a model. */
  private static final double TOLERABLE_CHI2 = 5;

  /** Lengths in m. What is empty follows from the profiles. */
  record Choices(
      Optional<Double> cell,
      Optional<Double> depthStep,
      Optional<Double> depth,
      Optional<Double> covered,
      Optional<Double> greatestChi2,
      Optional<Double> spliceDepth) {
    static final Choices USUAL =
        new Choices(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
  }

  private final Choices choices;
  private final List<NodeProfile> shallow;
  private final List<NodeProfile> deep;
  private final double[] edges;
  private final Plan plan;
  private final boolean coarsened;

  /**
   * Lays out the cells.
   *
   * @param deep none, one for the whole site, or many
   * @throws InputException if no profile is usable, or the cells are too many
   */
  Gridding(List<NodeProfile> shallow, List<NodeProfile> deep, Choices choices) {
    this.choices = choices;
    this.shallow = usable(shallow);
    this.deep = deep.isEmpty() ? deep : usable(deep);
    edges = edges();
    double cell =
        choices.cell.orElseGet(
            () ->
                Double.parseDouble(
                    Numbers.rounded(NodeProfiles.index(this.shallow).spacing(1), 6)));
    coarsened = choices.cell.isEmpty() && cells(cell) > MOST_USUAL_CELLS;
    while (choices.cell.isEmpty() && cells(cell) > MOST_USUAL_CELLS) {
      cell *= 2;
    }
    if (cells(cell) > MOST_CELLS) {
      throw new InputException(
          "--cell: the volume would have "
              + Numbers.rounded(cells(cell), 2)
              + " cells, and may have "
              + Numbers.exact(MOST_CELLS)
              + ". Give a larger --cell or --depth-step.");
    }
    plan = Plan.over(this.shallow, cell);
  }

  private double cells(double size) {
    Plan trial = Plan.over(shallow, size);
    return (double) trial.columns() * trial.rows() * (edges.length - 1);
  }

  private List<NodeProfile> usable(List<NodeProfile> nodes) {
    List<NodeProfile> inverted =
        nodes.stream()
            .filter(node -> node.getStatus() != NodeStatus.FAILED && node.getResolvedDepthM() > 0)
            .toList();
    double limit =
        choices.greatestChi2.orElseGet(
            () ->
                inverted.isEmpty()
                    ? 0
                    : Math.max(
                        TOLERABLE_CHI2, 3 * NodeProfiles.median(inverted, NodeProfile::getChi2)));
    List<NodeProfile> usable = inverted.stream().filter(node -> node.getChi2() <= limit).toList();
    if (usable.isEmpty()) {
      throw new InputException(
          "No profile has a chi2 of " + Numbers.rounded(limit, 3) + " or less. Raise --max-chi2.");
    }
    // Rough profiles would show as spikes, so their neighbours stand in for them.
    List<NodeProfile> calm = usable.stream().filter(node -> !node.isRough()).toList();
    return 2 * calm.size() > usable.size() ? calm : usable;
  }

  /** A few nodes that reach very deep do not set the depth for all. */
  private static double reach(List<NodeProfile> nodes) {
    return nodes.isEmpty()
        ? 0
        : new Draws(nodes.stream().mapToDouble(NodeProfile::getResolvedDepthM).toArray())
            .percentile(95);
  }

  private double[] edges() {
    double bottom = choices.depth.orElse(Math.max(reach(shallow), reach(deep)));
    double evenTo = deep.isEmpty() ? bottom : Math.min(bottom, reach(shallow));
    double step = choices.depthStep.orElse(roundStep(evenTo / MOST_USUAL_LEVELS));
    if (evenTo / step > MOST_LEVELS) {
      throw new InputException(
          "--depth-step: there would be more than " + MOST_LEVELS + " levels. Give a larger one.");
    }
    var found = DoubleStream.builder().add(0);
    double depth = 0;
    double thickness = step;
    for (int level = 1; depth < bottom * (1 - 1e-9); level++) {
      thickness *= depth < evenTo ? 1 : DEEP_GROWTH;
      depth =
          depth < evenTo
              ? BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(level)).doubleValue()
              : depth + thickness;
      found.add(depth);
    }
    return found.build().toArray();
  }

  /** The next of 1, 2, 5, 10 and so on. */
  static double roundStep(double least) {
    int power = (int) Math.floor(Math.log10(least));
    return IntStream.of(1, 2, 5, 10)
        .mapToDouble(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue())
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }

  /** Whether the cells are larger than the spacing of the nodes, to keep their number down. */
  boolean isCoarsened() {
    return coarsened;
  }

  /** The profiles that it uses. */
  List<NodeProfile> shallow() {
    return shallow;
  }

  List<NodeProfile> deep() {
    return deep;
  }

  /** The third nearest node is as near on the edge of a regular grid as within it. */
  private static double usualCover(List<NodeProfile> nodes) {
    return 1.01 * NodeProfiles.index(nodes).spacing(3);
  }

  /** Takes the depth in m to which the nodes report their average Vs. */
  Block fill(double averageDepth, Workers workers) {
    Function<NodeProfile, Column> inLevels = node -> Column.of(node, edges, averageDepth);
    var upper =
        new Interpolation(
            shallow,
            choices.covered.orElseGet(() -> Math.max(0.71 * plan.cell(), usualCover(shallow))),
            inLevels);
    Optional<Interpolation> lower =
        deep.size() > 1
            ? Optional.of(new Interpolation(deep, usualCover(deep), inLevels))
            : Optional.empty();
    Optional<Column> everywhere =
        deep.size() == 1 ? Optional.of(inLevels.apply(deep.get(0))) : Optional.empty();
    int levels = edges.length - 1;
    double[] vs = new double[plan.size() * levels];
    Arrays.fill(vs, Double.NaN);
    workers.forEach(
        plan.size(),
        cell -> {
          double x = plan.x(cell);
          double y = plan.y(cell);
          Optional<Column> below = everywhere.or(() -> lower.flatMap(grid -> grid.at(x, y)));
          upper
              .at(x, y)
              .map(above -> below.map(under -> splice(above, under)).orElse(above))
              .ifPresent(
                  column -> {
                    for (int i = 0; i < levels && edges[i] < column.resolvedDepth(); i++) {
                      vs[cell * levels + i] = 1 / column.slownesses()[i];
                    }
                  });
        });
    return new Block(plan, edges, Doubles.of(vs));
  }

  private Column splice(Column above, Column below) {
    double depth = Math.min(above.resolvedDepth(), choices.spliceDepth.orElse(Double.MAX_VALUE));
    return above.splicedOnto(below, depth, edges);
  }
}
