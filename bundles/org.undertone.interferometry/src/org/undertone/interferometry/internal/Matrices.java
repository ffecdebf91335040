package org.undertone.interferometry.internal;

import java.util.stream.IntStream;
import org.undertone.model.Doubles;

/** Matrices that the survey keeps row after row. */
public final class Matrices {
  private Matrices() {}

  static Doubles join(double[][] rows) {
    int width = rows[0].length;
    return Doubles.of(rows.length * width, i -> rows[i / width][i % width]);
  }

  /** One of so many rows. */
  public static double[] row(Doubles matrix, int row, int rows) {
    int width = matrix.size() / rows;
    return IntStream.range(row * width, (row + 1) * width).mapToDouble(matrix::get).toArray();
  }

  static Doubles with(Doubles matrix, int index, double value) {
    return Doubles.of(matrix.size(), i -> i == index ? value : matrix.get(i));
  }
}
