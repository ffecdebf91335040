package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;
import org.undertone.core.signal.WaveformReader;

/** Güralp Compressed Format: blocks of 1024 bytes, each of differences within one stream. */
public final class GcfReader implements WaveformReader {
  private static final int BLOCK_BYTES = 1024;
  private static final int HEADER_BYTES = 16;
  private static final long FIRST_DAY = LocalDate.of(1989, 11, 17).toEpochDay();
  private static final int DAY_S = 86_400;

  /** A rate, and the parts of a second in which its blocks' start times are counted. */
  private record Rate(double hertz, int parts) {}

  /** The codes that stand for a rate other than themselves. */
  private static final Map<Integer, Rate> CODED_RATES =
      Map.ofEntries(
          Map.entry(157, new Rate(0.1, 1)),
          Map.entry(161, new Rate(0.125, 1)),
          Map.entry(162, new Rate(0.2, 1)),
          Map.entry(164, new Rate(0.25, 1)),
          Map.entry(167, new Rate(0.5, 1)),
          Map.entry(171, new Rate(400, 8)),
          Map.entry(174, new Rate(500, 2)),
          Map.entry(175, new Rate(800, 16)),
          Map.entry(176, new Rate(1000, 4)),
          Map.entry(179, new Rate(2000, 8)),
          Map.entry(181, new Rate(4000, 16)),
          Map.entry(182, new Rate(625, 5)),
          Map.entry(191, new Rate(1250, 5)),
          Map.entry(193, new Rate(2500, 10)),
          Map.entry(194, new Rate(5000, 20)));

  private record Block(
      int stream, int bytes, long startNs, double rateHz, int count, long position, int perWord)
      implements Packet {
    /** A stream is named in base 36: the unit, the component and the digitiser's output tap. */
    @Override
    public Packet.Name name() {
      String id = Integer.toString(stream, 36).toUpperCase(Locale.ROOT);
      int unit = id.length() - 2;
      return new Packet.Name(
          id.substring(0, unit),
          "." + id.substring(0, unit) + "." + id.charAt(unit + 1) + ".HH" + id.charAt(unit));
    }

    @Override
    public boolean decode(FileWindow file, double[] into) {
      ByteBuffer data = file.at(position + HEADER_BYTES, 8 + 4 * count / perWord);
      int sample = data.getInt();
      for (int i = 0; i < count; i++) {
        int difference = perWord == 1 ? data.getInt() : perWord == 2 ? data.getShort() : data.get();
        sample += i == 0 ? 0 : difference;
        into[i] = sample;
      }
      return sample == data.getInt();
    }
  }

  private static Optional<Packet> block(FileWindow file, long position) {
    ByteBuffer head = file.upTo(position, BLOCK_BYTES);
    if (head.limit() < HEADER_BYTES) {
      return Optional.empty();
    }
    int stream = head.getInt(4);
    int second = head.getInt(8) & 0x1FFFF;
    int rateCode = head.get(13) & 0xFF;
    int format = head.get(14) & 0xFF;
    int perWord = format & 7;
    int words = head.get(15) & 0xFF;
    if (stream < 36 * 36
        || second > DAY_S + 1
        || rateCode > 0 && (Integer.bitCount(perWord) != 1 || words > 250)) {
      return Optional.empty();
    }
    Rate rate = CODED_RATES.getOrDefault(rateCode, new Rate(rateCode, 1));
    int part = rate.parts == 1 ? 0 : format >> 4 | (format & 8) << 1;
    long startNs =
        ((FIRST_DAY + (head.getInt(8) >>> 17)) * DAY_S + second) * 1_000_000_000L
            + part * 1_000_000_000L / rate.parts;
    // A status block has no rate; the last block of a file need not be padded.
    int count = rateCode == 0 ? 0 : words * perWord;
    int bytes = Math.max(head.limit(), count == 0 ? 0 : HEADER_BYTES + 8 + 4 * words);
    return Optional.of(new Block(stream, bytes, startNs, rate.hertz, count, position, perWord));
  }

  /**
   * The format has no mark, so it is known by a block whose differences lead to its last sample.
   */
  @Override
  public double confidence(Source source) {
    if (source.isText()) {
      return 0;
    }
    double[] samples = new double[BLOCK_BYTES];
    try (var file = new FileWindow(source.path())) {
      int strangers = 0;
      for (long at = 0;
          at < Math.min(file.size(), 64 * BLOCK_BYTES) && strangers < 2;
          at += BLOCK_BYTES) {
        Packet block = block(file, at).orElse(null);
        if (block == null || at + block.bytes() > file.size()) {
          strangers++;
        } else if (block.count() > 1 && block.decode(file, samples)) {
          return strangers == 0 && samples[0] != 0 ? 0.98 : 0.55;
        }
      }
    }
    return 0;
  }

  @Override
  public List<Trace> traces(Source source) {
    List<PacketTrace> streams = PacketIndex.traces(source, () -> GcfReader::block, BLOCK_BYTES);
    Map<String, Set<String>> taps =
        streams.stream()
            .map(trace -> trace.header().channel())
            .collect(Collectors.groupingBy(GcfReader::withoutTap, Collectors.toSet()));
    List<Trace> traces = new ArrayList<>();
    for (PacketTrace stream : streams) {
      TraceHeader.Builder header = stream.header().copy();
      String plain = withoutTap(stream.header().channel());
      if (!plain.matches(".*[ZNE]")) {
        header.component(Component.UNKNOWN);
      } else if (taps.get(plain).size() == 1) {
        header.channel(plain);
      }
      traces.add(new PacketTrace(header.build(), stream.path(), stream.parsers(), stream.runs()));
    }
    return traces;
  }

  private static String withoutTap(String channel) {
    return channel.replaceFirst("\\.\\w(\\.\\w{3})$", ".$1");
  }
}
