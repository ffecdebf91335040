package org.undertone.volume.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.undertone.core.Items;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.NodeProfile;
import org.undertone.model.volume.VsVolume;
import org.undertone.ui.internal.Session;
import org.undertone.volume.internal.figures.MapFigures;
import org.undertone.volume.internal.figures.NodeMap;
import org.undertone.volume.internal.figures.SectionLine;
import org.undertone.volume.internal.scene.Scene;
import org.undertone.volume.internal.space.Block;

/**
 * What the views of grids and volumes are looking at: the node, the level, the section's line and
 * how deep to show. It is no part of the project. For the UI thread only.
 */
final class Focus {
  private static final Focus INSTANCE = new Focus();

  private final List<Runnable> listeners = new ArrayList<>();
  private Item grid;
  private NodeMap map;
  private NodeProfile node;
  private VsVolume volume;
  private Block block;
  private int level;
  private int levels;
  private SectionLine line;

  private Focus() {}

  /** It follows the items that are plotted, and keeps its choices while they stay. */
  static Focus now() {
    INSTANCE.follow(Items.withRunsOpened(Session.get().plotted()));
    return INSTANCE;
  }

  private void follow(List<Item> items) {
    Item newGrid = NodeMap.gridIn(items).orElse(null);
    if (newGrid != grid) {
      grid = newGrid;
      map = grid == null ? null : NodeMap.of(grid);
      // Runs on one site are compared at the same node.
      node =
          map == null
              ? null
              : (node == null
                      ? map.nodes().stream().findFirst()
                      : map.nearest(node.getXM(), node.getYM()))
                  .orElse(null);
    }
    VsVolume newVolume = Items.ofType(items, VsVolume.class).stream().findFirst().orElse(null);
    if (newVolume != volume) {
      Block before = block;
      volume = newVolume;
      block = volume == null ? null : Block.of(volume);
      if (block != null) {
        boolean sameSite = before != null && before.plan().equals(block.plan());
        level = sameSite ? block.levelAt(before.middle(level)) : MapFigures.telling(block);
        line = sameSite ? line : SectionLine.across(block.plan());
        levels = Scene.usualLevels(block, level);
      }
    }
  }

  /** Hears of the user's choices for as long as a widget lives. */
  static void listen(Widget owner, Runnable listener) {
    INSTANCE.listeners.add(listener);
    owner.addDisposeListener(event -> INSTANCE.listeners.remove(listener));
  }

  private void changed() {
    List.copyOf(listeners).forEach(Runnable::run);
  }

  Optional<NodeMap> map() {
    return Optional.ofNullable(map);
  }

  Optional<NodeProfile> node() {
    return Optional.ofNullable(node);
  }

  void setNode(NodeProfile chosen) {
    node = chosen;
    changed();
  }

  /** The rest has a meaning only while there is one. */
  Optional<Block> block() {
    return Optional.ofNullable(block);
  }

  /** In m/s. */
  double bedrockVs() {
    return volume.getBedrockVsMS();
  }

  int level() {
    return level;
  }

  /**
   * A pinned view's slider may be that of another volume, so the choice is kept within this one.
   */
  void setLevel(int chosen) {
    level = block == null ? level : Math.min(chosen, block.levels() - 1);
    levels = Math.max(levels, level + 1);
    changed();
  }

  /** How many from the top the section and the 3-D view show. */
  int levels() {
    return levels;
  }

  void setLevels(int count) {
    levels = block == null ? levels : Math.min(count, block.levels());
    changed();
  }

  SectionLine line() {
    return line;
  }

  void setLine(SectionLine drawn) {
    line = drawn;
    changed();
  }
}
