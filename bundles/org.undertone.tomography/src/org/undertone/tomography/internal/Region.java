package org.undertone.tomography.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.undertone.core.setting.Range;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.numerics.rays.CellGrid;

/** A rectangle whose velocity is known, in metres and m/s. */
record Region(Range x, Range y, double velocityMS) {
  static final SettingType<List<Region>> LIST =
      SettingTypes.of(
          "none, or rectangles XMIN:XMAX:YMIN:YMAX=VELOCITY with commas between them",
          List.of("none"),
          Region::parseAll);

  private static Optional<List<Region>> parseAll(String text) {
    if (text.equalsIgnoreCase("none")) {
      return Optional.of(List.of());
    }
    String[] parts = text.split(",", -1);
    List<Region> regions =
        Arrays.stream(parts)
            .flatMap(part -> Solvers.numbers(part.replace('=', ':'), 5).stream())
            .filter(n -> n[0] < n[1] && n[2] < n[3] && n[4] >= 1 && n[4] <= 3e8)
            .map(n -> new Region(new Range(n[0], n[1]), new Range(n[2], n[3]), n[4]))
            .toList();
    return regions.size() == parts.length ? Optional.of(regions) : Optional.empty();
  }

  /** Whether a cell's centre is in it. */
  boolean holds(CellGrid grid, int cell) {
    return x.contains(grid.centreX(cell)) && y.contains(grid.centreY(cell));
  }
}
