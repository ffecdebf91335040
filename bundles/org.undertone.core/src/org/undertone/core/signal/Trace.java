package org.undertone.core.signal;

import org.undertone.core.InputException;

/**
 * Samples that are read on demand, so that a record may be far larger than memory. A trace keeps no
 * file open, and many threads may read it at once.
 */
public interface Trace {
  /** A good number of samples to read at a time. */
  int BLOCK = 1 << 16;

  /** Receives a trace block by block. The array is reused, and holds {@code count} samples. */
  interface BlockVisitor {
    void visit(long first, double[] samples, int count);
  }

  TraceHeader header();

  /**
   * Copies {@code count} samples, as stored, from sample {@code first} on; all must lie in the
   * trace.
   *
   * @throws InputException if the file is damaged there, or has gone
   */
  void read(long first, double[] into, int offset, int count);

  default void forEachBlock(BlockVisitor visitor) {
    long total = header().count();
    double[] samples = new double[(int) Math.min(BLOCK, total)];
    for (long first = 0; first < total; first += BLOCK) {
      int count = (int) Math.min(BLOCK, total - first);
      read(first, samples, 0, count);
      visitor.visit(first, samples, count);
    }
  }

  /** A trace of samples that are in memory. The array is not copied. */
  static Trace of(TraceHeader header, double[] samples) {
    return new Trace() {
      @Override
      public TraceHeader header() {
        return header;
      }

      @Override
      public void read(long first, double[] into, int offset, int count) {
        System.arraycopy(samples, (int) first, into, offset, count);
      }
    };
  }
}
