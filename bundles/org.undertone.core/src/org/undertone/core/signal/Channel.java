package org.undertone.core.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.undertone.core.InputException;
import org.undertone.core.Numbers;

/**
 * All of one channel: traces that follow on from each other are joined, overlaps are dropped, and
 * gaps stay gaps. Samples are multiplied by their trace's scale.
 */
public final class Channel {
  private final List<Trace> stretches = new ArrayList<>();

  private Channel(List<Trace> traces) {
    Joined last = null;
    for (Trace trace :
        traces.stream().sorted(Comparator.comparing(each -> each.header().start())).toList()) {
      TraceHeader header = trace.header();
      if (last != null && Math.abs(header.rateHz() / last.header.rateHz() - 1) > 1e-5) {
        throw new InputException(
            header.channel()
                + " is sampled at both "
                + Numbers.rounded(last.header.rateHz(), 6)
                + " and "
                + Numbers.rounded(header.rateHz(), 6)
                + " Hz. Give files of one rate at a time.");
      }
      long overlap =
          last == null ? -1 : last.header.count() - Math.round(last.header.indexOf(header.start()));
      if (overlap < 0) {
        last = new Joined(header);
        stretches.add(last);
      }
      last.append(trace, Math.max(0, overlap));
    }
  }

  /**
   * The channels of some traces, in the order in which they first appear.
   *
   * @throws InputException if a channel's rate changes
   */
  public static List<Channel> of(List<Trace> traces) {
    Map<String, List<Trace>> byName = new LinkedHashMap<>();
    traces.forEach(
        trace ->
            byName.computeIfAbsent(trace.header().channel(), name -> new ArrayList<>()).add(trace));
    return byName.values().stream().map(Channel::new).toList();
  }

  /** That of the first stretch. */
  public TraceHeader header() {
    return stretches.get(0).header();
  }

  /** The parts between gaps, in order of time. */
  public List<Trace> stretches() {
    return List.copyOf(stretches);
  }

  /** Traces end to end. */
  private static final class Joined implements Trace {
    /** A trace's samples from {@code skipped} on, which stand at {@code first} in the whole. */
    private record Piece(Trace trace, long skipped, long first, long end) {}

    private final List<Piece> pieces = new ArrayList<>();
    private TraceHeader header;

    Joined(TraceHeader first) {
      header = first.copy().scale(1).sampling(first.start(), first.rateHz(), 0).build();
    }

    void append(Trace trace, long skipped) {
      long end = header.count() + trace.header().count() - skipped;
      if (end > header.count()) {
        pieces.add(new Piece(trace, skipped, header.count(), end));
        header = header.copy().sampling(header.start(), header.rateHz(), end).build();
      }
    }

    @Override
    public TraceHeader header() {
      return header;
    }

    @Override
    public void read(long first, double[] into, int offset, int count) {
      for (Piece piece : pieces) {
        long from = Math.max(first, piece.first);
        int length = (int) Math.max(0, Math.min(first + count, piece.end) - from);
        if (length > 0) {
          int at = offset + (int) (from - first);
          piece.trace.read(from - piece.first + piece.skipped, into, at, length);
          double scale = piece.trace.header().scale();
          for (int i = at; scale != 1 && i < at + length; i++) {
            into[i] *= scale;
          }
        }
      }
    }
  }
}
