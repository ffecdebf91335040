package org.undertone.inversion.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A convex region whose faces each limit one coordinate, or the difference of two. Immutable. */
public final class Region {
  /** As a coordinate: the constant 0. */
  public static final int ZERO = -1;

  /** Says that x[upper] - x[lower] is less than the limit. */
  public record Face(int lower, int upper, double limit) {
    double along(double[] x) {
      return (upper == ZERO ? 0 : x[upper]) - (lower == ZERO ? 0 : x[lower]);
    }

    double slack(double[] x) {
      return limit - along(x);
    }

    /** Adds a multiple of the outward normal to a vector. */
    void addNormal(double times, double[] vector) {
      if (upper != ZERO) {
        vector[upper] += times;
      }
      if (lower != ZERO) {
        vector[lower] -= times;
      }
    }

    /** Adds a multiple of the normal's outer product with itself to a matrix. */
    void addSquare(double times, double[][] matrix) {
      if (upper != ZERO) {
        addNormal(times, matrix[upper]);
      }
      if (lower != ZERO) {
        addNormal(-times, matrix[lower]);
      }
    }
  }

  private final List<Face> faces;

  public Region(List<Face> faces) {
    this.faces = List.copyOf(faces);
  }

  static Region unitCube(int dimension) {
    return new Region(
        IntStream.range(0, dimension)
            .boxed()
            .flatMap(j -> Stream.of(new Face(ZERO, j, 1), new Face(j, ZERO, 0)))
            .toList());
  }

  List<Face> faces() {
    return faces;
  }

  /** Whether a point is strictly inside. */
  public boolean contains(double[] x) {
    return faces.stream().allMatch(face -> face.slack(x) > 0);
  }

  /** The multiple of a step that reaches the boundary. */
  double reach(double[] x, double[] step) {
    return faces.stream()
        .filter(face -> face.along(step) > 0)
        .mapToDouble(face -> face.slack(x) / face.along(step))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
