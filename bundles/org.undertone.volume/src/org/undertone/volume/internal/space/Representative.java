package org.undertone.volume.internal.space;

import java.util.ArrayList;
import java.util.List;
import org.undertone.core.earth.Draws;
import org.undertone.core.earth.LayerStack;
import org.undertone.core.earth.LayeredModels;
import org.undertone.model.survey.LayeredModel;
import org.undertone.model.volume.NodeProfile;

/** The profile that stands for a volume: the median Vs of each level. */
public final class Representative {
  /** It ends where fewer than this share of the covered cells have a value. */
  private static final double LEAST_SHARE = 0.25;

  private final Block block;
  private final List<Draws> levels = new ArrayList<>();

  public Representative(Block block) {
    this.block = block;
    double fewest = Math.max(1, LEAST_SHARE * block.known(0).length);
    for (int level = 0; level < block.levels(); level++) {
      double[] known = block.known(level);
      if (known.length < fewest) {
        break;
      }
      levels.add(new Draws(known));
    }
  }

  public int size() {
    return levels.size();
  }

  /** Of Vs over the cells of a level, in m/s. */
  public double percentile(int level, double percent) {
    return levels.get(level).percentile(percent);
  }

  /** With the Vp / Vs and the density of the profiles that reach each level. */
  LayeredModel model(List<NodeProfile> shallow, List<NodeProfile> deep) {
    List<LayerStack> upper = stacks(shallow);
    List<LayerStack> lower = deep.isEmpty() ? upper : stacks(deep);
    double reach = NodeProfiles.median(shallow, NodeProfile::getResolvedDepthM);
    double[][] rows = new double[size()][];
    for (int level = 0; level < rows.length; level++) {
      double depth = block.middle(level);
      double ratio = 0;
      double density = 0;
      List<LayerStack> stacks = depth <= reach ? upper : lower;
      for (LayerStack stack : stacks) {
        int layer = stack.layerAt(depth);
        ratio += stack.vp(layer) / stack.vs(layer);
        density += stack.density(layer);
      }
      double vs = percentile(level, 50);
      rows[level] =
          new double[] {
            block.top(level + 1) - block.top(level),
            vs * ratio / stacks.size(),
            vs,
            density / stacks.size()
          };
    }
    LayeredModel model = LayeredModels.of("Representative profile", LayerStack.ofRows(rows));
    model.setResolvedDepthM(block.top(size()));
    return model;
  }

  private static List<LayerStack> stacks(List<NodeProfile> nodes) {
    return nodes.stream().map(NodeProfiles::stack).toList();
  }
}
