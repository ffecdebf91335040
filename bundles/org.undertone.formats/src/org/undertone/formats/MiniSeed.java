package org.undertone.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.undertone.core.signal.Trace;
import org.undertone.formats.internal.waveform.MiniSeedEncoder;

/** Writes traces as miniSEED 2, for plug-ins and benchmarks that make records of their own. */
public final class MiniSeed {
  private MiniSeed() {}

  /**
   * Writes each trace in the smallest encoding that keeps its values exactly, and leaves the stream
   * open. The format has no scale, so where the traces' scales differ they are applied.
   */
  public static void write(List<Trace> traces, OutputStream out) throws IOException {
    boolean scaled = traces.stream().map(trace -> trace.header().scale()).distinct().count() > 1;
    var encoder = new MiniSeedEncoder(out);
    for (Trace trace : traces) {
      encoder.write(trace, scaled ? trace.header().scale() : 1);
    }
  }
}
