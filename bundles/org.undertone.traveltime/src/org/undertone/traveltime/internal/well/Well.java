package org.undertone.traveltime.internal.well;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.undertone.numerics.Vectors;

/** Flat layers, and the rays through them from sources at the surface to receivers in a well. */
public final class Well {
  private static final int BISECTIONS = 60;

  private final double[] depths;
  private final double[] offsets;
  private final double[] bottoms;

  /** The layers end at the receivers; where those are too many, at an even choice of them. */
  public Well(double[] depths, double[] offsets, int mostLayers) {
    this.depths = depths.clone();
    this.offsets = offsets.clone();
    double[] levels = Arrays.stream(depths).sorted().distinct().toArray();
    int count = Math.min(levels.length, mostLayers);
    bottoms =
        IntStream.rangeClosed(1, count)
            .mapToDouble(i -> levels[(int) ((long) i * levels.length / count) - 1])
            .toArray();
  }

  public int layers() {
    return bottoms.length;
  }

  public double top(int layer) {
    return layer == 0 ? 0 : bottoms[layer - 1];
  }

  public double bottom(int layer) {
    return bottoms[layer];
  }

  public double middle(int layer) {
    return (top(layer) + bottom(layer)) / 2;
  }

  public boolean isVertical() {
    return Arrays.stream(offsets).allMatch(offset -> offset == 0);
  }

  private double[] drops(double depth) {
    return IntStream.range(0, layers())
        .mapToDouble(j -> Math.max(0, Math.min(depth, bottom(j)) - top(j)))
        .toArray();
  }

  /** The time straight down to a depth within the layers. */
  public double verticalTime(double[] slowness, double depth) {
    return Vectors.dot(drops(depth), slowness);
  }

  /** The length of each straight ray in each layer. */
  public double[][] straightPaths() {
    double[][] paths = new double[depths.length][];
    for (int i = 0; i < paths.length; i++) {
      double stretch = Math.hypot(1, offsets[i] / depths[i]);
      paths[i] = Arrays.stream(drops(depths[i])).map(drop -> drop * stretch).toArray();
    }
    return paths;
  }

  /** The same for the direct rays that obey Snell's law. Every slowness must be positive. */
  public double[][] refractedPaths(double[] slowness) {
    return IntStream.range(0, depths.length)
        .mapToObj(i -> refracted(drops(depths[i]), offsets[i], slowness))
        .toArray(double[][]::new);
  }

  private static double[] refracted(double[] drops, double offset, double[] slowness) {
    int crossed = (int) Arrays.stream(drops).filter(drop -> drop > 0).count();
    double low = 0;
    double high = Arrays.stream(slowness, 0, crossed).min().orElseThrow();
    double[] lengths = drops.clone();
    for (int step = 0; offset > 0 && step < BISECTIONS && high - low > 1e-15 * high; step++) {
      double parameter = (low + high) / 2;
      double reach = 0;
      for (int j = 0; j < crossed; j++) {
        double sine = parameter / slowness[j];
        lengths[j] = drops[j] / Math.sqrt(1 - sine * sine);
        reach += lengths[j] * sine;
      }
      if (reach > offset) {
        high = parameter;
      } else {
        low = parameter;
      }
    }
    return lengths;
  }
}
