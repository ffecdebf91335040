package org.undertone.formats.internal.waveform;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;

/** A trace that decodes just the packets whose samples are asked for. */
record PacketTrace(TraceHeader header, Path path, Supplier<Packet.Parser> parsers, Runs runs)
    implements Trace {
  /**
   * Where the runs of packets are.
   *
   * @param positions of each run's first packet, in bytes
   * @param members a bit for each packet from there on, set if it belongs to the run
   * @param counts of the samples in each run, including any that repeat the run before
   * @param ends the index in the trace of the sample after each run
   */
  record Runs(long[] positions, long[] members, int[] counts, long[] ends) {}

  @Override
  public void read(long first, double[] into, int offset, int count) {
    int found = Arrays.binarySearch(runs.ends, first);
    long next = first;
    long end = first + count;
    double[] samples = new double[0];
    Packet.Parser parser = parsers.get();
    try (var file = new FileWindow(path)) {
      for (int run = Math.abs(found + 1); next < end; run++) {
        long position = runs.positions[run];
        long sample = runs.ends[run] - runs.counts[run];
        for (long members = runs.members[run]; members != 0 && next < end; members >>>= 1) {
          Packet packet = parser.at(file, position).orElseThrow(file::changed);
          position += packet.bytes();
          int held = (members & 1) == 0 ? 0 : packet.count();
          if (sample + held > next) {
            samples = samples.length < held ? new double[2 * held] : samples;
            if (!packet.decode(file, samples)) {
              throw file.changed();
            }
            int length = (int) (Math.min(end, sample + held) - next);
            System.arraycopy(
                samples, (int) (next - sample), into, offset + (int) (next - first), length);
            next += length;
          }
          sample += held;
        }
        if (next < Math.min(end, runs.ends[run])) {
          throw file.changed();
        }
      }
    }
  }
}
