package org.undertone.core.internal;

import java.lang.ref.SoftReference;
import org.apache.commons.math3.complex.Complex;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.numerics.Fourier;
import org.undertone.numerics.Windows;

/**
 * A trace filtered in the frequency domain, a block at a time. Each block is read with margins in
 * which the filter's response dies away, and blocks lie on a fixed grid, so a sample's value does
 * not depend on how it is asked for. Beyond its ends the trace is mirrored in them.
 */
final class FilteredTrace implements Trace {
  private static final int LONGEST_MARGIN = 1 << 19;

  private record Block(long index, double[] samples) {}

  private final Trace source;
  private final Transfer transfer;
  private final TraceHeader header;
  private final int margin;

  /** Output samples in a block. */
  private final int blockLength;

  private final Fourier fourier;
  private SoftReference<double[]> factors = new SoftReference<>(null);
  private volatile SoftReference<Block> latest = new SoftReference<>(null);

  FilteredTrace(Trace source, Transfer transfer) {
    this.source = source;
    this.transfer = transfer;
    TraceHeader stored = source.header();
    int step = transfer.decimation;
    header =
        stored
            .copy()
            .sampling(stored.start(), stored.rateHz() / step, (stored.count() + step - 1) / step)
            .build();
    margin = (int) Math.min(Math.min(transfer.reach(), LONGEST_MARGIN), stored.count() - 1);
    blockLength = (int) Math.min(header.count(), Math.max(BLOCK, 2L * margin) / step + 1);
    fourier = Fourier.atLeast(blockLength * step + 2 * margin);
  }

  @Override
  public TraceHeader header() {
    return header;
  }

  @Override
  public void read(long first, double[] into, int offset, int count) {
    for (int done = 0; done < count; ) {
      long index = (first + done) / blockLength;
      Block block = latest.get();
      if (block == null || block.index != index) {
        block = new Block(index, compute(index));
        latest = new SoftReference<>(block);
      }
      int from = (int) (first + done - index * blockLength);
      int length = Math.min(count - done, blockLength - from);
      System.arraycopy(block.samples, from, into, offset + done, length);
      done += length;
    }
  }

  private double[] compute(long index) {
    double[] samples = withMargins(index * blockLength * transfer.decimation - margin);
    int length = samples.length;
    double[] line = samples.clone();
    Windows.detrend(samples, length);
    double[] taper = Windows.tukey(length, margin / (double) length);
    for (int i = 0; i < length; i++) {
      line[i] -= samples[i];
      samples[i] *= taper[i];
    }
    fourier.forward(samples);
    double[] factor = factors();
    samples[0] *= factor[0];
    samples[1] *= factor[1];
    for (int i = 2; i < length; i += 2) {
      double real = samples[i] * factor[i] - samples[i + 1] * factor[i + 1];
      samples[i + 1] = samples[i] * factor[i + 1] + samples[i + 1] * factor[i];
      samples[i] = real;
    }
    fourier.inverse(samples);
    double[] kept = new double[blockLength];
    for (int i = 0; i < blockLength; i++) {
      int at = margin + i * transfer.decimation;
      kept[i] = samples[at] + (transfer.dropsTrend() ? 0 : line[at]);
    }
    return kept;
  }

  /** A transform's worth of samples from one that may lie before the trace. */
  private double[] withMargins(long first) {
    double[] samples = new double[fourier.length()];
    int from = (int) Math.max(0, -first);
    int to = (int) Math.min(samples.length, source.header().count() - first);
    source.read(first + from, samples, from, to - from);
    for (int i = 0; i < from; i++) {
      samples[i] = samples[Math.min(to - 1, 2 * from - i)];
    }
    for (int i = to; i < samples.length; i++) {
      samples[i] = samples[Math.max(from, 2 * (to - 1) - i)];
    }
    return samples;
  }

  /** The transfer function, packed as a spectrum is. */
  private synchronized double[] factors() {
    double[] packed = factors.get();
    if (packed == null) {
      packed = new double[fourier.length()];
      double spacing = source.header().rateHz() / packed.length;
      for (int k = 1; 2 * k < packed.length; k++) {
        Complex factor = transfer.at(k * spacing);
        packed[2 * k] = factor.getReal();
        packed[2 * k + 1] = factor.getImaginary();
      }
      packed[0] = transfer.dropsTrend() ? 0 : 1;
      packed[1] = transfer.at(source.header().rateHz() / 2).getReal();
      factors = new SoftReference<>(packed);
    }
    return packed;
  }
}
