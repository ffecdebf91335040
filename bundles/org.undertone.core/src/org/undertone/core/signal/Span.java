package org.undertone.core.signal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;

/** A time during which several channels all have samples, aligned to the nearest sample. */
public final class Span {
  private final List<Trace> traces;
  private final Instant start;
  private final long[] offsets;
  private final long count;

  private Span(List<Trace> traces) {
    this.traces = traces;
    start =
        traces.stream().map(trace -> trace.header().start()).max(Instant::compareTo).orElseThrow();
    offsets =
        traces.stream().mapToLong(trace -> Math.round(trace.header().indexOf(start))).toArray();
    long shortest = Long.MAX_VALUE;
    for (int i = 0; i < offsets.length; i++) {
      shortest = Math.min(shortest, traces.get(i).header().count() - offsets[i]);
    }
    count = shortest;
  }

  /**
   * The spans that the channels share, in order of time.
   *
   * @throws InputException if their rates differ
   */
  public static List<Span> common(List<Channel> channels) {
    TraceHeader first = channels.get(0).header();
    for (Channel channel : channels) {
      if (Math.abs(channel.header().rateHz() / first.rateHz() - 1) > 1e-5) {
        throw new InputException(
            first.channel()
                + " is sampled at "
                + Numbers.rounded(first.rateHz(), 6)
                + " Hz and "
                + channel.header().channel()
                + " at "
                + Numbers.rounded(channel.header().rateHz(), 6)
                + " Hz. Give channels of one rate, or decimate the faster.");
      }
    }
    List<List<Trace>> stretches = channels.stream().map(Channel::stretches).toList();
    int[] next = new int[channels.size()];
    List<Span> spans = new ArrayList<>();
    while (true) {
      List<Trace> current = new ArrayList<>();
      int endsFirst = 0;
      for (int i = 0; i < next.length; i++) {
        current.add(stretches.get(i).get(next[i]));
        endsFirst = end(current.get(i)).isBefore(end(current.get(endsFirst))) ? i : endsFirst;
      }
      var span = new Span(current);
      if (span.count > 0) {
        spans.add(span);
      }
      if (++next[endsFirst] == stretches.get(endsFirst).size()) {
        return spans;
      }
    }
  }

  private static Instant end(Trace trace) {
    return trace.header().timeOf(trace.header().count());
  }

  public Instant start() {
    return start;
  }

  public double rateHz() {
    return traces.get(0).header().rateHz();
  }

  /** The samples of each channel. */
  public long count() {
    return count;
  }

  /** How much later than {@link #start} a channel's first sample really is: under half a sample. */
  public double lagS(int channel) {
    return Recordings.seconds(start, traces.get(channel).header().timeOf(offsets[channel]));
  }

  /** Reads one of the channels, by its place in the list that was given; see {@link Trace#read}. */
  public void read(int channel, long first, double[] into, int offset, int length) {
    traces.get(channel).read(offsets[channel] + first, into, offset, length);
  }
}
