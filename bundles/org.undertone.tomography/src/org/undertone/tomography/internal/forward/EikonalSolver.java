package org.undertone.tomography.internal.forward;

import java.util.List;
import java.util.Optional;
import org.undertone.core.rays.Medium;
import org.undertone.core.rays.TraveltimeSolver;
import org.undertone.core.setting.Setting;
import org.undertone.core.setting.SettingTypes;
import org.undertone.core.setting.Settings;
import org.undertone.numerics.rays.CellGrid;

/**
 * First arrivals by fast marching. The time field picks the right one of all possible paths, and
 * {@link Relaxation} then makes it exact. In anisotropic cells the field is that of the mean
 * slowness, and the relaxation is in the true medium.
 */
public final class EikonalSolver implements TraveltimeSolver {
  private static final Setting<Optional<Double>> NODES =
      new Setting<>(
              "eikonal-nodes",
              "Eikonal nodes per cell",
              SettingTypes.orElse("auto", SettingTypes.number(0.25, 8)),
              "auto",
              "Along a cell's side; auto takes 0.5 to 8, more where the velocity changes faster.")
          .advanced();

  /** The change of slowness from node to node that is aimed at. */
  private static final double CHANGE = 0.04;

  /** Beyond this many nodes, only the user refines a grid. */
  private static final double USUAL_NODES = 50_000;

  private static final double MOST_NODES = 4e6;

  @Override
  public List<Setting<?>> settings() {
    return List.of(NODES);
  }

  @Override
  public boolean interpolates() {
    return true;
  }

  @Override
  public boolean allowsAnisotropy() {
    return true;
  }

  @Override
  public Tracer tracer(Medium medium, Settings settings) {
    var field = new SmoothField(medium);
    CellGrid grid = medium.grid();
    double side = Math.min(grid.dx(), grid.dy());
    double squares = grid.size() * grid.dx() * grid.dy() / (side * side);
    double finest = Math.max(1, Math.min(8, Math.sqrt(USUAL_NODES / squares)));
    double perCell =
        settings
            .get(NODES)
            .orElseGet(() -> Math.max(0.5, Math.min(finest, field.steepest() * side / CHANGE)));
    var nodes = new Nodes(field, side / Math.min(perCell, Math.sqrt(MOST_NODES / squares)));
    return (source, receivers) -> {
      var descent = new Descent(new TimeField(nodes, source, receivers), field, nodes);
      var relaxation = new Relaxation(field);
      return receivers.stream()
          .map(receiver -> Optional.of(relaxation.relax(descent.from(receiver))))
          .toList();
    };
  }
}
