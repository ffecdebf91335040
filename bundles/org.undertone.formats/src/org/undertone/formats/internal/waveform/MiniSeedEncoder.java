package org.undertone.formats.internal.waveform;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.undertone.core.InputException;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;

/** Packs traces into big-endian miniSEED 2 records, a block at a time. */
public final class MiniSeedEncoder {
  private static final int LENGTH_POWER = 12;
  private static final int RECORD_BYTES = 1 << LENGTH_POWER;
  private static final int MOST_SAMPLES = RECORD_BYTES / 4 * Steim.MOST_PER_WORD;
  private static final int INT32 = 3;
  private static final int FLOAT32 = 4;
  private static final int FLOAT64 = 5;

  /** By the number of differences in a Steim-2 word: its code, and its own top two bits. */
  private static final int[] CODES = {0, 2, 2, 2, 1, 3, 3, 3};

  private static final int[] TOP_BITS = {0, 1, 2, 3, 0, 0, 1, 2};

  private final OutputStream out;
  private final SeedCodes codes = new SeedCodes();
  private final ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES);
  private final double[] samples = new double[Trace.BLOCK];
  private int sequence;

  public MiniSeedEncoder(OutputStream out) {
    this.out = out;
  }

  /** Writes a trace's samples times a factor. */
  public void write(Trace trace, double factor) throws IOException {
    TraceHeader header = trace.header();
    int encoding = encoding(trace, factor);
    short[] rate = fraction(header.rateHz());
    double nominalHz = rate[1] < 0 ? (double) rate[0] / -rate[1] : (double) rate[0] * rate[1];
    boolean inexact =
        Math.abs(nominalHz - header.rateHz()) > Math.abs((float) header.rateHz() - header.rateHz());
    int dataOffset = inexact ? 128 : 64;
    long first = 0;
    while (first < header.count()) {
      int held = read(trace, first, factor);
      boolean last = first + held == header.count();
      int at = 0;
      while (at < held && (last || held - at >= MOST_SAMPLES)) {
        Arrays.fill(record.array(), (byte) 0);
        record.position(dataOffset);
        int count =
            encoding == MiniSeedParser.STEIM_2 ? steim(at, held) : plain(encoding, at, held);
        head(header, first + at, count, rate);
        record
            .put((byte) (inexact ? 3 : 2))
            .putInt(0)
            .putShort((short) dataOffset)
            .putShort((short) 48);
        record
            .putShort((short) 1000)
            .putShort((short) 56)
            .put((byte) encoding)
            .put((byte) 1)
            .put((byte) LENGTH_POWER);
        record.putShort(56, (short) 1001);
        if (inexact) {
          record
              .putShort(58, (short) 64)
              .putShort(64, (short) 100)
              .putFloat(68, (float) header.rateHz());
        }
        out.write(record.array());
        at += count;
      }
      first += at;
    }
  }

  private int read(Trace trace, long first, double factor) {
    int count = (int) Math.min(samples.length, trace.header().count() - first);
    trace.read(first, samples, 0, count);
    for (int i = 0; i < count; i++) {
      samples[i] *= factor;
    }
    return count;
  }

  private int encoding(Trace trace, double factor) {
    boolean whole = true;
    boolean single = true;
    boolean smallSteps = true;
    double previous = Double.NaN;
    for (long first = 0;
        first < trace.header().count() && (whole || single);
        first += samples.length) {
      int count = read(trace, first, factor);
      for (int i = 0; i < count; i++) {
        whole &= samples[i] - (int) samples[i] == 0;
        single &= Double.compare(samples[i], (float) samples[i]) == 0;
        smallSteps &= !(Math.abs(samples[i] - previous) >= 1 << 29);
        previous = samples[i];
      }
    }
    return whole ? smallSteps ? MiniSeedParser.STEIM_2 : INT32 : single ? FLOAT32 : FLOAT64;
  }

  /** The rate factor and multiplier that come nearest to a rate. */
  private static short[] fraction(double rateHz) {
    if (rateHz > Short.MAX_VALUE) {
      int multiplier = (int) Math.min(Short.MAX_VALUE, Math.ceil(rateHz / Short.MAX_VALUE));
      return new short[] {
        (short) Math.min(Short.MAX_VALUE, Math.round(rateHz / multiplier)), (short) multiplier
      };
    }
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int divisor = 1;
        divisor * Math.max(1, rateHz) <= Short.MAX_VALUE && least > 1e-13 * rateHz;
        divisor++) {
      double error = Math.abs(Math.rint(rateHz * divisor) / divisor - rateHz);
      if (error < least) {
        least = error;
        best = divisor;
      }
    }
    return new short[] {(short) Math.round(rateHz * best), (short) (best == 1 ? 1 : -best)};
  }

  /** The fixed header as far as its flags, and the microseconds of blockette 1001. */
  private void head(TraceHeader header, long first, int count, short[] rate) {
    LocalDateTime time =
        LocalDateTime.ofInstant(header.timeOf(first).plusNanos(500), ZoneOffset.UTC);
    if (!Times.isDay(time.getYear(), time.getDayOfYear())) {
      throw new InputException(
          header.channel()
              + " is dated "
              + time.getYear()
              + ", which miniSEED readers refuse. Correct its start time.");
    }
    sequence = sequence % 999_999 + 1;
    String text = Integer.toString(1_000_000 + sequence).substring(1) + "D " + codes.of(header);
    record.position(0).put(text.getBytes(StandardCharsets.US_ASCII));
    record.putShort((short) time.getYear()).putShort((short) time.getDayOfYear());
    record
        .put((byte) time.getHour())
        .put((byte) time.getMinute())
        .put((byte) time.getSecond())
        .put((byte) 0);
    record.putShort((short) (time.getNano() / 100_000)).putShort((short) count);
    record.putShort(rate[0]).putShort(rate[1]).put(new byte[3]);
    record.put(61, (byte) (time.getNano() / 1000 % 100));
  }

  private int plain(int encoding, int from, int end) {
    int at = from;
    for (; at < end && record.hasRemaining(); at++) {
      switch (encoding) {
        case INT32 -> record.putInt((int) samples[at]);
        case FLOAT32 -> record.putFloat((float) samples[at]);
        default -> record.putDouble(samples[at]);
      }
    }
    return at - from;
  }

  private int steim(int from, int end) {
    int start = record.position();
    int at = from;
    for (int frame = start; frame < RECORD_BYTES && at < end; frame += Steim.FRAME_BYTES) {
      int frameCodes = 0;
      for (int place = frame == start ? 3 : 1; place < Steim.FRAME_WORDS && at < end; place++) {
        int held = fitting(at, end);
        int bits = Steim.bits(held);
        int word = 0;
        for (int i = 0; i < held; i++) {
          word = word << bits | difference(at++) & (1 << bits) - 1;
        }
        record.putInt(frame + 4 * place, word | TOP_BITS[held] << 30);
        frameCodes |= CODES[held] << 30 - 2 * place;
      }
      record.putInt(frame, frameCodes);
    }
    record.putInt(start + 4, (int) samples[from]).putInt(start + 8, (int) samples[at - 1]);
    return at - from;
  }

  /** How many differences from a sample on go in one word. */
  private int fitting(int at, int end) {
    int held = 0;
    int sizes = 0;
    while (held < Steim.MOST_PER_WORD && at + held < end) {
      int difference = difference(at + held);
      sizes |= difference < 0 ? ~difference : difference;
      if (sizes >= 1 << Steim.bits(held + 1) - 1) {
        break;
      }
      held++;
    }
    return held;
  }

  private int difference(int at) {
    return at == 0 ? 0 : (int) (samples[at] - samples[at - 1]);
  }
}
