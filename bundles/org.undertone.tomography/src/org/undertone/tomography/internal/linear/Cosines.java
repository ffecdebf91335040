package org.undertone.tomography.internal.linear;

import java.util.Arrays;
import org.undertone.numerics.Vectors;

/**
 * The orthonormal cosine waves of a line of cells, applied down the columns of a table. Even waves
 * are symmetric about the middle and odd ones antisymmetric, which halves the work. Immutable.
 */
final class Cosines {
  private final int count;

  /** Wave k at each cell of the first half of the line. */
  private final double[][] waves;

  /** The factor by which odd waves change in the second half. */
  private final double oddSign;

  Cosines(int count) {
    this(new double[count][], -1);
    for (int k = 0; k < count; k++) {
      double norm = Math.sqrt((k == 0 ? 1.0 : 2.0) / count);
      double wavenumber = Math.PI * k / count;
      waves[k] = Vectors.of((count + 1) / 2, i -> norm * Math.cos(wavenumber * (i + 0.5)));
    }
  }

  private Cosines(double[][] waves, double oddSign) {
    this.waves = waves;
    this.oddSign = oddSign;
    count = waves.length;
  }

  /** The squares of the waves. */
  Cosines squared() {
    return new Cosines(
        Arrays.stream(waves).map(wave -> Vectors.product(wave, wave)).toArray(double[][]::new), 1);
  }

  /** From a row of amplitudes for each wave, a row of values for each cell. */
  double[][] sum(double[][] amplitudes) {
    int width = amplitudes[0].length;
    double[][] values = new double[count][];
    for (int i = 0; 2 * i < count; i++) {
      double[][] halves = new double[2][width];
      for (int k = 0; k < count; k++) {
        Vectors.add(halves[k % 2], waves[k][i], amplitudes[k]);
      }
      values[count - 1 - i] = Vectors.plus(halves[0], oddSign, halves[1]);
      values[i] = Vectors.plus(halves[0], 1, halves[1]);
    }
    return values;
  }

  /** The transpose of {@link #sum}, which is also its inverse. */
  double[][] analyse(double[][] values) {
    double[][] amplitudes = new double[count][values[0].length];
    for (int i = 0; 2 * i < count; i++) {
      double twin = 2 * i + 1 == count ? 0 : 1;
      double[][] halves = {
        Vectors.plus(values[i], twin, values[count - 1 - i]),
        Vectors.plus(values[i], twin * oddSign, values[count - 1 - i])
      };
      for (int k = 0; k < count; k++) {
        Vectors.add(amplitudes[k], waves[k][i], halves[k % 2]);
      }
    }
    return amplitudes;
  }
}
