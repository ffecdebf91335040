package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import org.undertone.core.InputException;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.WaveformReader;

/** miniSEED 2 and 3, and the data records of a full SEED volume. */
public final class MiniSeedReader implements WaveformReader {
  private static final Pattern VOLUME = Pattern.compile("[ \\d]{6}V 0(05|08|10|11|12)");

  @Override
  public double confidence(Source source) {
    ByteBuffer head = ByteBuffer.wrap(source.head());
    if (MiniSeedParser.isData(head)
        || MiniSeedParser.isControl(head) && VOLUME.matcher(Headers.text(head, 0, 11)).matches()) {
      return 1;
    }
    // The first record may be blank or damaged.
    for (int at = 128; at < head.limit(); at += 128) {
      if (MiniSeedParser.isData(head.slice(at, head.limit() - at))) {
        return 0.8;
      }
    }
    return 0;
  }

  @Override
  public List<Trace> traces(Source source) {
    Set<Integer> unknown = new ConcurrentSkipListSet<>();
    String mend = ", which cannot be read. Convert them to Steim, integers or floats.";
    List<PacketTrace> traces;
    try {
      traces = PacketIndex.traces(source, () -> new MiniSeedParser(unknown::add), 1);
    } catch (InputException e) {
      throw unknown.isEmpty()
          ? e
          : source.error("its records have SEED encoding " + unknown + mend);
    }
    if (!unknown.isEmpty()) {
      source.warn("records were left out that have SEED encoding " + unknown + mend);
    }
    return List.copyOf(traces);
  }
}
