package org.undertone.layered.internal.wave;

import java.util.Arrays;
import org.undertone.numerics.Workers;

/** Shares frequencies out among threads. No result depends on which others share its batch. */
final class Batches {
  /** Works on some angular frequencies, the first of which has the given index in the whole. */
  interface Task {
    void run(int first, double[] omegas);
  }

  /** Enough to fill the lanes in the late rounds of a search, when few frequencies are left. */
  private static final int FREQUENCIES_PER_BATCH = 128;

  private Batches() {}

  static void forEach(double[] frequenciesHz, Workers workers, Task task) {
    if (!Arrays.stream(frequenciesHz).allMatch(f -> f > 0 && Double.isFinite(f))) {
      throw new IllegalArgumentException("Frequencies must be positive");
    }
    int size = FREQUENCIES_PER_BATCH;
    workers.forEach(
        (frequenciesHz.length + size - 1) / size,
        batch -> {
          int first = batch * size;
          double[] omegas = new double[Math.min(size, frequenciesHz.length - first)];
          Arrays.setAll(omegas, i -> 2 * Math.PI * frequenciesHz[first + i]);
          task.run(first, omegas);
        });
  }
}
