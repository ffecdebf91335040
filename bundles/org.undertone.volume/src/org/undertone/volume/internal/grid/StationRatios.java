package org.undertone.volume.internal.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.undertone.core.Items;
import org.undertone.model.survey.HvAnalysis;
import org.undertone.model.survey.HvCurve;
import org.undertone.model.volume.GridNode;
import org.undertone.volume.internal.space.NodeProfiles;

/** Gives H/V curves that were measured at stations to the nodes of a grid. */
final class StationRatios {
  private StationRatios() {}

  /** A node takes one curve at most, and none from further away than the spacing of the nodes. */
  static void join(List<HvCurve> ratios, List<GridNode> nodes, Consumer<String> warnings) {
    if (ratios.isEmpty()) {
      return;
    }
    List<GridNode> placed =
        nodes.stream().filter(node -> Double.isFinite(node.getXM() + node.getYM())).toList();
    double spacing =
        NodeProfiles.index(placed.stream().map(NodeProfiles::unfitted).toList()).spacing(1);
    for (HvCurve ratio : ratios) {
      Optional<GridNode> node =
          nodes.stream()
              .filter(each -> ratio.getName().equals(each.getName()))
              .findFirst()
              .or(
                  () ->
                      placed.stream()
                          .filter(each -> distance(ratio, each) <= spacing)
                          .min(Comparator.comparingDouble(each -> distance(ratio, each))));
      if (node.isEmpty()) {
        warnings.accept(
            ratio.getName() + " was left out: it has no node's name, and no station near a node.");
      } else if (!Items.ofType(node.get().getCurves(), HvCurve.class).isEmpty()) {
        warnings.accept(
            ratio.getName()
                + " was left out: node "
                + node.get().getName()
                + " has an H/V curve already.");
      } else {
        node.get().getCurves().add(NodeProfiles.points(ratio));
      }
    }
  }

  /** In m; infinite if the curve has no place. */
  private static double distance(HvCurve ratio, GridNode node) {
    return ratio instanceof HvAnalysis measured
            && measured.getXM() != null
            && measured.getYM() != null
        ? Math.hypot(measured.getXM() - node.getXM(), measured.getYM() - node.getYM())
        : Double.POSITIVE_INFINITY;
  }
}
