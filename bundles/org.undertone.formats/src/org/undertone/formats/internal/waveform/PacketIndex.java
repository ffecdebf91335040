package org.undertone.formats.internal.waveform;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.undertone.core.io.Source;
import org.undertone.core.signal.TraceHeader;

/**
 * Turns a file of packets into traces. It notes runs of packets, not single ones, so that a week of
 * interleaved channels takes a few megabytes.
 */
final class PacketIndex {
  private static final int RUN_SAMPLES = 1 << 13;
  private static final double RATE_TOLERANCE = 1e-4;

  /** Packets of a channel that follow on in time, among 64 neighbours in the file. */
  private static final class Run {
    private final long position;
    private final long firstOrdinal;
    private final long startNs;
    private final double rateHz;
    private long members;
    private long endNs;
    private int count;

    Run(long position, long ordinal, Packet first) {
      this.position = position;
      firstOrdinal = ordinal;
      startNs = first.startNs();
      rateHz = first.rateHz();
    }

    boolean hasRate(double otherHz) {
      return Math.abs(otherHz / rateHz - 1) < RATE_TOLERANCE;
    }

    /** By how many samples something that starts at a time overlaps this; negative for a gap. */
    long overlap(long timeNs) {
      return Math.round((endNs - timeNs) * 1e-9 * rateHz);
    }
  }

  private final Source source;
  private final Supplier<Packet.Parser> parsers;
  private final Map<Packet.Name, List<Run>> channels = new LinkedHashMap<>();
  private long damaged;
  private long firstDamage;
  private long repeatedSamples;

  private PacketIndex(Source source, Supplier<Packet.Parser> parsers) {
    this.source = source;
    this.parsers = parsers;
  }

  /**
   * Checks every packet, so that a damaged one is a gap now and not a failure later.
   *
   * @param stepBytes how far to move on in search of a packet where there is none
   */
  static List<PacketTrace> traces(Source source, Supplier<Packet.Parser> parsers, int stepBytes) {
    var index = new PacketIndex(source, parsers);
    try (var file = new FileWindow(source.path())) {
      index.scan(file, stepBytes);
    }
    List<PacketTrace> traces = new ArrayList<>();
    index.channels.forEach((name, runs) -> index.join(name, runs, traces));
    if (traces.isEmpty()) {
      throw source.error(
          "it has no whole, undamaged record of samples. Copy it again from the recorder.");
    }
    if (index.damaged > 0) {
      source.warn(
          "damaged or truncated records were left out ("
              + index.damaged
              + ", the first at byte "
              + index.firstDamage
              + ").");
    }
    if (index.repeatedSamples > 0) {
      source.warn(index.repeatedSamples + " samples that repeat earlier times were left out.");
    }
    return traces;
  }

  private void scan(FileWindow file, int stepBytes) {
    Packet.Parser parser = parsers.get();
    double[] samples = new double[0];
    long ordinal = 0;
    long position = 0;
    boolean lost = false;
    while (position < file.size()) {
      Packet packet = parser.at(file, position).orElse(null);
      boolean whole = packet != null && position + packet.bytes() <= file.size();
      if (whole && packet.count() > 0) {
        samples = samples.length < packet.count() ? new double[packet.count()] : samples;
        whole = packet.decode(file, samples);
        if (whole) {
          add(packet, position, ordinal);
        }
      }
      if (packet != null && whole) {
        position += packet.bytes();
        ordinal++;
        lost = false;
      } else {
        int padding = file.unsignedByte(position);
        if (packet != null || !lost && padding != 0 && padding != ' ') {
          firstDamage = damaged++ == 0 ? position : firstDamage;
          lost = true;
        }
        position += stepBytes;
        // No run may reach across bytes that are not packets.
        ordinal += Long.SIZE;
      }
    }
  }

  private void add(Packet packet, long position, long ordinal) {
    List<Run> runs = channels.computeIfAbsent(packet.name(), name -> new ArrayList<>());
    Run run = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (run == null
        || ordinal - run.firstOrdinal >= Long.SIZE
        || run.count >= RUN_SAMPLES
        || !run.hasRate(packet.rateHz())
        || run.overlap(packet.startNs()) != 0) {
      run = new Run(position, ordinal, packet);
      runs.add(run);
    }
    run.members |= 1L << ordinal - run.firstOrdinal;
    run.count += packet.count();
    run.endNs = packet.startNs() + Math.round(packet.count() * 1e9 / packet.rateHz());
  }

  private void join(Packet.Name name, List<Run> runs, List<PacketTrace> traces) {
    runs.sort(Comparator.comparingLong(run -> run.startNs));
    List<Run> stretch = new ArrayList<>();
    for (Run run : runs) {
      if (!stretch.isEmpty()) {
        Run last = stretch.get(stretch.size() - 1);
        long overlap = last.overlap(run.startNs);
        if (overlap < 0 || !last.hasRate(run.rateHz)) {
          traces.add(trace(name, stretch));
          stretch.clear();
        } else {
          repeatedSamples += Math.min(overlap, run.count);
          if (overlap >= run.count) {
            continue;
          }
        }
      }
      stretch.add(run);
    }
    traces.add(trace(name, stretch));
  }

  private PacketTrace trace(Packet.Name name, List<Run> runs) {
    long[] ends = new long[runs.size()];
    long count = 0;
    for (int i = 0; i < ends.length; i++) {
      count += runs.get(i).count - (i == 0 ? 0 : runs.get(i - 1).overlap(runs.get(i).startNs));
      ends[i] = count;
    }
    Run first = runs.get(0);
    return new PacketTrace(
        TraceHeader.of(
                name.station(),
                name.channel(),
                Instant.EPOCH.plusNanos(first.startNs),
                first.rateHz,
                count)
            .build(),
        source.path(),
        parsers,
        new PacketTrace.Runs(
            runs.stream().mapToLong(run -> run.position).toArray(),
            runs.stream().mapToLong(run -> run.members).toArray(),
            runs.stream().mapToInt(run -> run.count).toArray(),
            ends));
  }
}
