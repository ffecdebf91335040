package org.undertone.volume.internal.grid;

import java.util.List;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;
import org.undertone.core.operation.Result;
import org.undertone.core.operation.RunContext;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.NodeStatus;
import org.undertone.model.volume.ProfileGrid;
import org.undertone.volume.internal.space.NodeProfiles;
import org.undertone.volume.internal.space.VolumeOperation;
import org.undertone.volume.internal.space.VolumeReport;
import org.undertone.volume.internal.space.VolumeTables;

/** The tables, summary and warnings of an inverted grid, and its volume with the usual settings. */
final class GridReport {
  private GridReport() {}

  static Result of(ProfileGrid grid, String algorithm, RunContext context) {
    List<NodeProfile> nodes = grid.getNodes();
    List<NodeProfile> inverted =
        nodes.stream().filter(node -> node.getStatus() != NodeStatus.FAILED).toList();
    List<NodeProfile> failed = withStatus(nodes, NodeStatus.FAILED);
    if (inverted.isEmpty()) {
      throw new InputException(
          "No node could be inverted. Node "
              + failed.get(0).getName()
              + ": "
              + failed.get(0).getMessage());
    }
    List<NodeProfile> poor = withStatus(nodes, NodeStatus.POOR_FIT);
    double depth = grid.getAverageDepthM();
    Result result =
        new Result(VolumeTables.nodes(grid))
            .addTable(VolumeTables.profiles(grid))
            .addItems(List.of(grid));
    result
        .summary()
        .put("nodes", nodes.size())
        .put("ok", inverted.size() - poor.size())
        .put("poor_fit", poor.size())
        .put("failed", failed.size())
        .put("chi2_median", NodeProfiles.median(inverted, NodeProfile::getChi2))
        .put("chi2_max", inverted.stream().mapToDouble(NodeProfile::getChi2).max().orElseThrow())
        .put("average_depth_m", depth)
        .put(
            "vs_average_median_m_s",
            NodeProfiles.median(inverted, node -> NodeProfiles.stack(node).averageVs(depth)))
        .put(
            "resolved_depth_median_m",
            NodeProfiles.median(inverted, NodeProfile::getResolvedDepthM))
        .put("algorithm", algorithm);
    warn(context, failed, nodes, "failed", failed.isEmpty() ? "" : failed.get(0).getMessage());
    warn(context, poor, nodes, "fitted poorly", "Check their wave, mode and errors.");
    List<NodeProfile> mended = inverted.stream().filter(node -> node.getMessage() != null).toList();
    warn(
        context,
        mended,
        nodes,
        "have a message",
        mended.isEmpty() ? "" : mended.get(0).getMessage());
    warn(
        context,
        inverted.stream().filter(node -> node.getResolvedDepthM() < depth).toList(),
        nodes,
        "had data that do not reach " + Numbers.exact(depth) + " m",
        "Their average Vs is partly extrapolated; see resolved_depth_m.");
    try {
      VolumeReport.addUsual(result, grid, context.get(VolumeOperation.BEDROCK_VS), context);
    } catch (InputException e) {
      context.warn("No volume was made. " + e.getMessage());
    }
    return result;
  }

  private static List<NodeProfile> withStatus(List<NodeProfile> nodes, NodeStatus status) {
    return nodes.stream().filter(node -> node.getStatus() == status).toList();
  }

  private static void warn(
      RunContext context,
      List<NodeProfile> some,
      List<NodeProfile> all,
      String what,
      String advice) {
    if (!some.isEmpty()) {
      context.warn(
          some.size()
              + " of "
              + all.size()
              + " nodes "
              + what
              + ", first node "
              + some.get(0).getName()
              + ". "
              + advice);
    }
  }
}
