package org.undertone.tomography.internal.inverse;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.undertone.core.rays.Material;
import org.undertone.core.rays.Medium;
import org.undertone.numerics.Vectors;

/** Media made from others. */
public final class Media {
  private Media() {}

  /** With each cell of the ground replaced. */
  public static Medium changed(Medium medium, IntFunction<Material> materialOfCell) {
    return new Medium(
        medium.grid(),
        cell -> medium.isGround(cell) ? Optional.of(materialOfCell.apply(cell)) : Optional.empty());
  }

  /** With each cell's slowness multiplied, in every direction. */
  public static Medium slowed(Medium medium, IntToDoubleFunction factorOfCell) {
    return changed(
        medium,
        cell -> {
          Material old = medium.material(cell);
          double factor = factorOfCell.applyAsDouble(cell);
          return new Material(
              old.velocityMS() / factor,
              old.ratio(),
              old.directionDeg(),
              old.backgroundMS() / factor);
        });
  }

  /** Some property of each cell; NaN above the ground. */
  public static double[] values(Medium medium, ToDoubleFunction<Material> property) {
    return Vectors.of(
        medium.grid().size(),
        cell -> medium.isGround(cell) ? property.applyAsDouble(medium.material(cell)) : Double.NaN);
  }
}
