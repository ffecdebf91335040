package org.undertone.formats.internal.waveform;

import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;

/** Gathers the traces of a SEG-2, SEG-Y or SU file, which are numbered and not named. */
final class Shot {
  private record Entry(TraceHeader header, Encoding encoding, long position, ByteOrder order) {}

  private final Source source;
  private final long fileBytes;
  private final List<Entry> entries = new ArrayList<>();

  Shot(Source source, long fileBytes) {
    this.source = source;
    this.fileBytes = fileBytes;
  }

  /** Begins the header of a trace, counted from 1. */
  static TraceHeader.Builder header(
      String station, int number, Instant start, double rateHz, long count) {
    return TraceHeader.of(station, "trace " + number, start, rateHz, count)
        .component(Component.UNKNOWN);
  }

  /** Adds a trace, unless the file ends within it; of a first trace, what there is is kept. */
  boolean add(TraceHeader header, Encoding encoding, long position, ByteOrder order) {
    long present = encoding.samples(fileBytes - position);
    if (present >= header.count()) {
      entries.add(new Entry(header, encoding, position, order));
      return true;
    }
    if (entries.isEmpty() && present > 0) {
      long count = Headers.whole(source, header.count(), present);
      entries.add(
          new Entry(
              header.copy().sampling(header.start(), header.rateHz(), count).build(),
              encoding,
              position,
              order));
    }
    return false;
  }

  /**
   * The traces that were added.
   *
   * @param whole whether they are all that the file should hold
   */
  List<Trace> traces(boolean whole) {
    if (entries.isEmpty()) {
      throw source.error("it has no whole trace. Copy it again from the recorder.");
    }
    if (!whole) {
      source.warn(
          "it is truncated or damaged; the traces that could be read number "
              + entries.size()
              + ".");
    }
    boolean assumed =
        whole
            && entries.size() == 3
            && entries.stream().allMatch(entry -> entry.header.component() == Component.UNKNOWN);
    if (assumed) {
      source.warn(
          "its three traces name no directions, so they are taken as vertical, north and east.");
    }
    List<Trace> traces = new ArrayList<>();
    for (Entry entry : entries) {
      TraceHeader header =
          assumed
              ? entry.header.copy().component(Headers.USUAL_ORDER.get(traces.size())).build()
              : entry.header;
      traces.add(entry.encoding.trace(header, source.path(), entry.position, entry.order));
    }
    return traces;
  }
}
