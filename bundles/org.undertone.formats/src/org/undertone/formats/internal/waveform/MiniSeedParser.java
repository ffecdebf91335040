package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32C;

/** Reads the headers of miniSEED 2 and 3 records, and steps over those of a full SEED volume. */
final class MiniSeedParser implements Packet.Parser {
  static final int STEIM_1 = 10;
  static final int STEIM_2 = 11;

  private static final int FIXED_BYTES_2 = 48;
  private static final int FIXED_BYTES_3 = 40;
  private static final int LEAST_BYTES = 128;
  private static final int MOST_BYTES = 1 << 20;
  private static final int TEXT = 0;
  private static final int OPAQUE = 100;
  private static final Packet.Name NO_NAME = new Packet.Name("", "");
  private static final Map<Integer, Encoding> PLAIN =
      Map.of(
          1,
          Encoding.INT16,
          2,
          Encoding.INT24,
          3,
          Encoding.INT32,
          4,
          Encoding.FLOAT32,
          5,
          Encoding.FLOAT64);

  /** Where a record's samples are and how they are stored; the offset is from its position. */
  private record Payload(
      long position, int offset, int encoding, ByteOrder order, boolean hasCrc) {}

  private record SeedPacket(
      Packet.Name name, int bytes, long startNs, double rateHz, int count, Payload payload)
      implements Packet {
    @Override
    public boolean decode(FileWindow file, double[] into) {
      ByteBuffer all = file.at(payload.position, bytes);
      ByteBuffer data = all.slice(payload.offset, bytes - payload.offset).order(payload.order);
      if (payload.hasCrc && !crcHolds(all)) {
        return false;
      }
      if (payload.encoding == STEIM_1 || payload.encoding == STEIM_2) {
        return Steim.decode(data, payload.encoding == STEIM_1 ? 1 : 2, into, count);
      }
      Encoding plain = PLAIN.get(payload.encoding);
      if (plain == null || plain.bytes(count) > data.limit()) {
        return false;
      }
      for (int i = 0; i < count; i++) {
        into[i] = plain.get(data, i);
      }
      return true;
    }
  }

  private final Map<ByteBuffer, Packet.Name> names = new HashMap<>();
  private final Consumer<Integer> unknownEncodings;

  /** Takes who is told of each record with an encoding that cannot be read. */
  MiniSeedParser(Consumer<Integer> unknownEncodings) {
    this.unknownEncodings = unknownEncodings;
  }

  /** Whether a data record of either version begins at the start of some bytes. */
  static boolean isData(ByteBuffer head) {
    return isVersion3(head) || order(head).isPresent();
  }

  /** Whether the bytes begin a SEED volume's control record, or a blank one. */
  static boolean isControl(ByteBuffer head) {
    return isNumbered(head, "VAST ") && head.get(5) != ' ' && head.get(5) != 0;
  }

  private static boolean isNumbered(ByteBuffer head, String kinds) {
    if (head.limit() < FIXED_BYTES_2 || kinds.indexOf(head.get(6)) < 0) {
      return false;
    }
    for (int i = 0; i < 6; i++) {
      if (head.get(i) != ' ' && head.get(i) != 0 && !Character.isDigit(head.get(i))) {
        return false;
      }
    }
    return head.get(7) == ' ' || head.get(7) == 0 || head.get(7) == '*';
  }

  private static boolean isVersion3(ByteBuffer head) {
    return head.limit() >= FIXED_BYTES_3
        && head.get(0) == 'M'
        && head.get(1) == 'S'
        && head.get(2) == 3;
  }

  /** The byte order of a version 2 data header, told by its date and its first blockette. */
  private static Optional<ByteOrder> order(ByteBuffer head) {
    if (isNumbered(head, "DRQM") && Times.isClock(head.get(24), head.get(25), head.get(26))) {
      for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
        head.order(order);
        if (Times.isDay(head.getChar(20), head.getChar(22)) && head.getChar(46) < 4096) {
          return Optional.of(order);
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Packet> at(FileWindow file, long position) {
    ByteBuffer head = file.upTo(position, 4096);
    if (isVersion3(head)) {
      return version3(head.order(ByteOrder.LITTLE_ENDIAN), position);
    }
    if (order(head).isPresent()) {
      return version2(file, head, position);
    }
    return isControl(head) ? Optional.of(empty(distanceToNext(file, position))) : Optional.empty();
  }

  private static Packet empty(int bytes) {
    return new SeedPacket(
        NO_NAME, bytes, 0, 0, 0, new Payload(0, 0, TEXT, ByteOrder.BIG_ENDIAN, false));
  }

  /** The length of a record that does not state it. */
  private static int distanceToNext(FileWindow file, long position) {
    int bytes = LEAST_BYTES;
    while (bytes < 1 << 16 && position + bytes < file.size()) {
      ByteBuffer next = file.upTo(position + bytes, FIXED_BYTES_2);
      if (isData(next) || isControl(next)) {
        break;
      }
      bytes *= 2;
    }
    return bytes;
  }

  private Optional<Packet> version2(FileWindow file, ByteBuffer head, long position) {
    long startNs =
        Times.seconds(head.getChar(20), head.getChar(22), head.get(24), head.get(25), head.get(26))
                * 1_000_000_000L
            + head.getChar(28) * 100_000L;
    boolean corrected = (head.get(36) & 2) != 0;
    startNs += corrected ? 0 : head.getInt(40) * 100_000L;
    double rateHz =
        rateFactor(head.getShort(32))
            * (head.getShort(34) == 0 ? 1 : rateFactor(head.getShort(34)));
    int bytes = 0;
    int encoding = STEIM_1;
    ByteOrder order = head.order();
    int at = head.getChar(46);
    while (at >= FIXED_BYTES_2 && at + 8 <= head.limit()) {
      int type = head.getChar(at);
      if (type == 1000) {
        encoding = head.get(at + 4);
        order = head.get(at + 5) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int power = head.get(at + 6);
        bytes = power >= 6 && power <= 20 ? 1 << power : -1;
      } else if (type == 1001) {
        startNs += head.get(at + 5) * 1000L;
      } else if (type == 100
          && head.getFloat(at + 4) > 0
          && Float.compare(head.getFloat(at + 4), (float) rateHz) != 0) {
        rateHz = head.getFloat(at + 4);
      }
      at = head.getChar(at + 2) > at ? head.getChar(at + 2) : 0;
    }
    Packet.Name name =
        named(
            head.slice(8, 12),
            id ->
                Headers.name(
                    Headers.text(id, 10, 2),
                    Headers.text(id, 0, 5),
                    Headers.text(id, 5, 2),
                    Headers.text(id, 7, 3)));
    int count = head.getChar(30);
    var payload = new Payload(position, head.getChar(44), encoding, order, false);
    if (bytes == 0) {
      // With no blockette 1000 the encoding is stated outside the record; one that checks is right.
      bytes = distanceToNext(file, position);
      Optional<Packet> guess = packet(name, bytes, startNs, rateHz, count, payload);
      if (position + bytes <= file.size()
          && guess.filter(each -> each.decode(file, new double[count])).isEmpty()) {
        payload = new Payload(position, payload.offset, STEIM_2, order, false);
      }
    }
    return bytes < 0 ? Optional.empty() : packet(name, bytes, startNs, rateHz, count, payload);
  }

  private static double rateFactor(int code) {
    return code < 0 ? -1.0 / code : code;
  }

  private Optional<Packet> version3(ByteBuffer head, long position) {
    int idBytes = head.get(33) & 0xFF;
    int offset = FIXED_BYTES_3 + idBytes + head.getChar(34);
    long bytes = offset + Integer.toUnsignedLong(head.getInt(36));
    if (bytes > 16L * MOST_BYTES
        || FIXED_BYTES_3 + idBytes > head.limit()
        || !Times.isDay(head.getChar(8), head.getChar(10))) {
      return Optional.empty();
    }
    long startNs =
        Times.seconds(head.getChar(8), head.getChar(10), head.get(12), head.get(13), head.get(14))
                * 1_000_000_000L
            + head.getInt(4);
    double rate = head.getDouble(16);
    int encoding = head.get(15);
    ByteOrder order = encoding >= STEIM_1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return packet(
        named(head.slice(FIXED_BYTES_3, idBytes), id -> ofIdentifier(Headers.text(id, 0, idBytes))),
        (int) bytes,
        startNs,
        rate < 0 ? -1 / rate : rate,
        head.getInt(24),
        new Payload(position, offset, encoding, order, true));
  }

  private static Packet.Name ofIdentifier(String identifier) {
    String[] codes = identifier.replaceFirst("^X?FDSN:", "").split("_", 4);
    return codes.length == 4
        ? Headers.name(codes[0], codes[1], codes[2], codes[3].replace("_", ""))
        : new Packet.Name(identifier, identifier);
  }

  private Optional<Packet> packet(
      Packet.Name name, int bytes, long startNs, double rateHz, int count, Payload payload) {
    if (count == 0 || rateHz == 0 || payload.encoding == TEXT || payload.encoding == OPAQUE) {
      return Optional.of(empty(bytes));
    }
    if (count < 0 || count > 2 * bytes || payload.offset >= bytes || !Headers.isRate(rateHz)) {
      return Optional.empty();
    }
    if (payload.encoding != STEIM_1
        && payload.encoding != STEIM_2
        && !PLAIN.containsKey(payload.encoding)) {
      unknownEncodings.accept(payload.encoding);
      return Optional.of(empty(bytes));
    }
    return Optional.of(new SeedPacket(name, bytes, startNs, rateHz, count, payload));
  }

  private Packet.Name named(ByteBuffer id, Function<ByteBuffer, Packet.Name> naming) {
    Packet.Name name = names.get(id);
    if (name == null) {
      name = naming.apply(id);
      names.put(ByteBuffer.allocate(id.limit()).put(id).flip(), name);
    }
    return name;
  }

  private static boolean crcHolds(ByteBuffer all) {
    var crc = new CRC32C();
    crc.update(all.slice(0, 28));
    crc.update(new byte[4]);
    crc.update(all.slice(32, all.limit() - 32));
    int stated = Integer.reverseBytes(all.getInt(28));
    return stated == 0 || stated == (int) crc.getValue();
  }
}
