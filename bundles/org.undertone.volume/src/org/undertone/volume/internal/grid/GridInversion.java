package org.undertone.volume.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.core.InputException;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.operation.RunContext;
import org.undertone.model.volume.GridNode;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.NodeStatus;
import org.undertone.volume.internal.space.NodeIndex;
import org.undertone.volume.internal.space.NodeProfiles;

/** Inverts each node of a grid, and lets no node's trouble stop another. */
final class GridInversion {
  /** Neighbours count out to this many smoothing distances. */
  private static final double REACH = 2.5;

  /** The factor by which smoothing may worsen a fit that is poor already. */
  private static final double TOLERATED_LOSS = 1.4;

  private final RunContext context;
  private final List<GridNode> nodes;
  private final NodeMethod method;
  private final double goodChi2;

  GridInversion(RunContext context, List<GridNode> nodes, NodeMethod method) {
    this.context = context;
    this.nodes = List.copyOf(nodes);
    this.method = method;
    goodChi2 = context.get(SmoothSettings.GOOD_CHI2);
  }

  List<NodeProfile> eachAlone() {
    return context.eachPart(
        "Inverting the nodes",
        nodes.size(),
        NodeProfile.class,
        i -> invert(nodes.get(i), Optional.empty()));
  }

  /**
   * Inverts each node again, near the mean of the well-fitted profiles around it. A node keeps its
   * first profile if that would spoil its fit.
   *
   * @param distance the standard deviation of the neighbours' Gaussian weights, in m
   */
  List<NodeProfile> nearNeighbours(List<NodeProfile> first, double distance) {
    List<NodeProfile> calm =
        first.stream()
            .filter(node -> node.getStatus() != NodeStatus.FAILED && !node.isRough())
            .toList();
    // Where the errors are stated too small throughout, a usual fit is as good as there is.
    double usual = calm.isEmpty() ? 0 : 2 * NodeProfiles.median(calm, NodeProfile::getChi2);
    List<NodeProfile> good =
        calm.stream().filter(node -> node.getChi2() <= Math.max(goodChi2, usual)).toList();
    List<LayerStack> stacks = good.stream().map(NodeProfiles::stack).toList();
    NodeIndex index = NodeProfiles.index(good);
    return context.eachPart(
        "Smoothing between neighbours",
        nodes.size(),
        NodeProfile.class,
        i -> {
          NodeProfile alone = first.get(i);
          int[] near =
              alone.getStatus() == NodeStatus.FAILED
                  ? new int[0]
                  : index.within(alone.getXM(), alone.getYM(), REACH * distance);
          if (Arrays.stream(near).allMatch(k -> good.get(k) == alone)) {
            return EcoreUtil.copy(alone);
          }
          double[] weights =
              Arrays.stream(near)
                  .mapToDouble(
                      k ->
                          Math.exp(
                              -0.5
                                  * Math.pow(
                                      index.distance(k, alone.getXM(), alone.getYM()) / distance,
                                      2)))
                  .toArray();
          double total = Arrays.stream(weights).sum();
          Arrays.setAll(weights, k -> weights[k] / total);
          var around =
              new Neighbourhood(
                  NodeProfiles.stack(alone),
                  Arrays.stream(near).mapToObj(stacks::get).toList(),
                  weights);
          NodeProfile smoothed = invert(nodes.get(i), Optional.of(around));
          double enough =
              alone.getStatus() == NodeStatus.OK ? goodChi2 : TOLERATED_LOSS * alone.getChi2();
          return smoothed.getChi2() <= enough ? smoothed : EcoreUtil.copy(alone);
        });
  }

  private NodeProfile invert(GridNode node, Optional<Neighbourhood> neighbours) {
    NodeProfile profile;
    if (node.getCurves().isEmpty()) {
      profile = failed(node, node.getFault() == null ? "It has no curve." : null);
    } else {
      try {
        profile = method.invert(node.getCurves(), neighbours);
        NodeProfiles.judge(profile, goodChi2);
      } catch (CancellationException e) {
        throw e;
      } catch (InputException e) {
        profile = failed(node, e.getMessage());
      } catch (RuntimeException e) {
        // Any plug-in's solver may fail on one odd curve.
        profile = failed(node, "The solver failed: " + e);
      }
    }
    profile.setName(node.getName());
    profile.setXM(node.getXM());
    profile.setYM(node.getYM());
    if (node.getFault() != null) {
      profile.setMessage(
          node.getFault() + (profile.getMessage() == null ? "" : " " + profile.getMessage()));
    }
    return profile;
  }

  /** It keeps the curves, so that the user can see what is wrong with them. */
  private static NodeProfile failed(GridNode node, String why) {
    NodeProfile profile = NodeProfiles.unfitted(node);
    profile.setStatus(NodeStatus.FAILED);
    profile.setMessage(why);
    return profile;
  }
}
