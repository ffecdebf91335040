package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.undertone.core.io.Source;
import org.undertone.core.signal.Component;
import org.undertone.core.signal.Point;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;

/**
 * The traces of a SEG-Y or SU file, each behind a header of 240 bytes.
 *
 * @param first the position of the first header, in bytes
 * @param count the samples of a trace whose header does not say; 0 if unknown
 * @param fixed whether that count holds whatever the headers say
 * @param intervalUs likewise for a header with no sample interval
 * @param metres the length of the file's unit
 */
record SegyTraces(
    long first,
    ByteOrder order,
    Encoding encoding,
    int count,
    boolean fixed,
    int intervalUs,
    double metres) {
  static final int HEADER_BYTES = 240;
  static final int COUNT = 114;
  static final int INTERVAL = 116;

  private static final int FIELD_RECORD = 8;
  private static final int LEAST_TRACES_PER_SHOT = 3;

  List<Trace> read(Source source) {
    try (var file = new FileWindow(source.path())) {
      List<Long> positions = new ArrayList<>();
      Set<Integer> records = new HashSet<>();
      long position = first;
      while (position + HEADER_BYTES <= file.size()) {
        ByteBuffer head = file.at(position, HEADER_BYTES).order(order);
        if (count(head) == 0) {
          break;
        }
        positions.add(position);
        records.add(head.getInt(FIELD_RECORD));
        position += HEADER_BYTES + encoding.bytes(count(head));
      }
      boolean several =
          records.size() > 1 && positions.size() >= LEAST_TRACES_PER_SHOT * records.size();
      var shot = new Shot(source, file.size());
      String title = Headers.title(source);
      for (int i = 0; i < positions.size(); i++) {
        ByteBuffer head = file.at(positions.get(i), HEADER_BYTES).order(order);
        String station = several ? title + " shot " + head.getInt(FIELD_RECORD) : title;
        shot.add(
            header(source, head, station, i + 1), encoding, positions.get(i) + HEADER_BYTES, order);
      }
      return shot.traces(position == file.size());
    }
  }

  private int count(ByteBuffer head) {
    return fixed || head.getChar(COUNT) == 0 ? count : head.getChar(COUNT);
  }

  private TraceHeader header(Source source, ByteBuffer head, String station, int number) {
    int interval = head.getChar(INTERVAL) == 0 ? intervalUs : head.getChar(INTERVAL);
    if (interval == 0) {
      throw source.error("trace " + number + " has no sample interval. Export it again with one.");
    }
    Instant start =
        Times.ofDay(
            head.getShort(156),
            head.getShort(158),
            head.getShort(160),
            head.getShort(162),
            head.getShort(164));
    TraceHeader.Builder header =
        Shot.header(station, number, start, 1e6 / interval, count(head))
            .delayS(head.getShort(108) / 1e3)
            .component(
                switch (head.getShort(28)) {
                  case 12, 15 -> Component.VERTICAL;
                  case 14, 17 -> Component.FIRST;
                  case 13, 16 -> Component.SECOND;
                  default -> Component.UNKNOWN;
                });
    double sourceZ = length(head, 44, 68) - length(head, 48, 68);
    double receiverZ = length(head, 40, 68);
    boolean angles = head.getShort(88) >= 2 && head.getShort(88) <= 4;
    if (!angles && (head.getLong(72) != 0 || head.getLong(80) != 0)) {
      header.source(new Point(length(head, 72, 70), length(head, 76, 70), sourceZ));
      header.receiver(new Point(length(head, 80, 70), length(head, 84, 70), receiverZ));
    } else {
      // Only the offset is a length, so the line is laid along x from the source.
      header
          .source(new Point(0, 0, sourceZ))
          .receiver(new Point(head.getInt(36) * metres, 0, receiverZ));
    }
    return header.build();
  }

  /** A negative scalar divides, a positive one multiplies, and zero means one. */
  private double length(ByteBuffer head, int at, int scalarAt) {
    int scalar = head.getShort(scalarAt);
    return scalar < 0
        ? metres * head.getInt(at) / -scalar
        : metres * head.getInt(at) * Math.max(1, scalar);
  }
}
