package org.undertone.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Statistics of arrays and values between samples, against closed forms. */
class VectorsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void quantilesPassOverNanAndBearInfinities() {
    double[] values = {4, Double.NaN, 1, 2, 8, Double.NaN};
    assertEquals(3, Vectors.median(values));
    assertEquals(1.75, Vectors.quantile(Arrays.stream(values), 0.25));
    assertEquals(8, Vectors.quantile(Arrays.stream(values), 1));
    assertEquals(5, Vectors.median(new double[] {5}));
    assertEquals(Double.NaN, Vectors.median(new double[] {Double.NaN}));
    assertEquals(2, Vectors.median(new double[] {1, 2, INFINITY}));
    assertEquals(INFINITY, Vectors.median(new double[] {1, INFINITY, INFINITY, INFINITY}));
  }

  @Test
  void anOutlierSwellsOnlyThePlainRootMeanSquare() {
    var random = new SplittableRandom(1);
    double[] noise = Vectors.of(10_000, i -> i == 0 ? 400 : 3 * random.nextGaussian());
    assertEquals(5, Vectors.rms(noise), 0.1);
    assertEquals(3, Vectors.robustRms(noise), 0.1);
  }

  @Test
  void linesAndParabolasAreReadExactly() {
    double[] line = Vectors.of(4, i -> 1 + 2 * i);
    for (double place : new double[] {-1.5, 0, 1.25, 3, 4.5}) {
      assertEquals(1 + 2 * place, Sampled.at(line, place));
    }
    assertEquals(2.3, Sampled.peakPlace(Vectors.of(5, i -> -Math.pow(i - 2.3, 2)), 2), 1e-12);
    double[] hills = {3, 1, 2, 2, 0, 1, 0, 4};
    assertArrayEquals(
        new int[] {2, 5},
        IntStream.range(0, hills.length).filter(i -> Sampled.isPeak(hills, i)).toArray());
  }
}
