package org.undertone.formats.internal.waveform;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** Small binary records, laid out byte by byte as their formats specify. */
final class RecordFiles {
  static final Instant START = Instant.parse("2021-02-01T03:04:05Z");

  private RecordFiles() {}

  static ByteOrder order(boolean little) {
    return little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  static double[] ramp(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }

  static byte[] join(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static void put(ByteBuffer out, Encoding encoding, double... samples) {
    for (double sample : samples) {
      switch (encoding) {
        case INT8 -> out.put((byte) sample);
        case INT16 -> out.putShort((short) sample);
        case INT24 -> {
          byte[] word = ByteBuffer.allocate(4).order(out.order()).putInt((int) sample).array();
          out.put(word, out.order() == ByteOrder.BIG_ENDIAN ? 1 : 0, 3);
        }
        case INT32 -> out.putInt((int) sample);
        case FLOAT32 -> out.putFloat((float) sample);
        case IBM32 -> out.putInt((sample < 0 ? 0xC6000000 : 0x46000000) | (int) Math.abs(sample));
        default -> out.putDouble(sample);
      }
    }
  }

  /** A miniSEED 2 record of XX.STA at 10 Hz, which starts so many seconds after {@link #START}. */
  static ByteBuffer seed2(
      String channel, int second, int power, int encoding, ByteOrder order, double... samples) {
    ByteBuffer out = ByteBuffer.allocate(1 << power).order(order);
    out.put(("000001D STA    " + channel + "XX").getBytes(US_ASCII))
        .putShort((short) 2021)
        .putShort((short) 32);
    out.put(new byte[] {3, (byte) (4 + (5 + second) / 60), (byte) ((5 + second) % 60), 0, 0, 0});
    out.putShort((short) samples.length)
        .putShort((short) 10)
        .putShort((short) 1)
        .put(new byte[] {0, 0, 0, 1});
    out.putInt(0).putShort((short) 64).putShort((short) 48);
    out.putShort((short) 1000).putShort((short) 0).put((byte) encoding);
    out.put((byte) (order == ByteOrder.BIG_ENDIAN ? 1 : 0)).put((byte) power).position(64);
    List<Encoding> plain =
        List.of(
            Encoding.INT8,
            Encoding.INT16,
            Encoding.INT24,
            Encoding.INT32,
            Encoding.FLOAT32,
            Encoding.FLOAT64);
    if (encoding < plain.size()) {
      put(out, plain.get(encoding), samples);
    } else {
      // One Steim frame, with four differences of a byte to the word.
      out.putInt(0x01555555)
          .putInt((int) samples[0])
          .putInt((int) samples[samples.length - 1])
          .put((byte) 0);
      IntStream.range(1, samples.length)
          .forEach(i -> out.put((byte) (samples[i] - samples[i - 1])));
    }
    return out;
  }

  /** Ten samples of a ramp that counts the samples since {@link #START}. */
  static byte[] second(String channel, int second, int power) {
    return seed2(channel, second, power, 11, ByteOrder.BIG_ENDIAN, ramp(10 * second, 10)).array();
  }

  static byte[] seed3(int second, double... samples) {
    byte[] id = "FDSN:XX_STA_00_H_H_Z".getBytes(US_ASCII);
    ByteBuffer out =
        ByteBuffer.allocate(40 + id.length + 4 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    out.put(new byte[] {'M', 'S', 3, 0}).putInt(0).putShort((short) 2021).putShort((short) 32);
    out.put(new byte[] {3, 4, (byte) (5 + second), 3})
        .putDouble(-0.1)
        .putInt(samples.length)
        .putInt(0);
    out.put((byte) 1).put((byte) id.length).putShort((short) 0).putInt(4 * samples.length).put(id);
    put(out, Encoding.INT32, samples);
    var crc = new CRC32C();
    crc.update(out.array());
    return out.putInt(28, (int) crc.getValue()).array();
  }

  /** At 100 Hz. */
  static ByteBuffer sac(ByteOrder order, String channel, double... samples) {
    ByteBuffer out = ByteBuffer.allocate(632 + 4 * samples.length).order(order);
    IntStream.range(0, 70).forEach(word -> out.putFloat(-12345));
    IntStream.range(0, 40).forEach(word -> out.putInt(-12345));
    out.put("-12345  ".repeat(24).getBytes(US_ASCII));
    put(out, Encoding.FLOAT32, samples);
    out.putFloat(0, 0.01f).putFloat(20, 0).position(280);
    IntStream.of(2021, 32, 3, 4, 5, 0, 6, 0, 0, samples.length).forEach(out::putInt);
    return out.put(440, "STA     ".getBytes(US_ASCII))
        .put(600, (channel + "     ").getBytes(US_ASCII));
  }

  static byte[] gcf(String stream, int second, int rateCode, int format, double... samples) {
    int perWord = format & 7;
    long day = LocalDate.of(2021, 2, 1).toEpochDay() - LocalDate.of(1989, 11, 17).toEpochDay();
    ByteBuffer out = ByteBuffer.allocate(1024).putInt(1).putInt(Integer.parseInt(stream, 36));
    out.putInt((int) (day << 17 | 11_045 + second));
    out.put(new byte[] {0, (byte) rateCode, (byte) format, (byte) (samples.length / perWord)})
        .putInt((int) samples[0]);
    for (int i = 0; i < samples.length; i++) {
      put(
          out,
          perWord == 1 ? Encoding.INT32 : perWord == 2 ? Encoding.INT16 : Encoding.INT8,
          samples[i] - samples[Math.max(0, i - 1)]);
    }
    return out.putInt((int) samples[samples.length - 1]).array();
  }

  /** A trace of the same samples for each string of keywords, which bars separate. */
  static byte[] seg2(
      ByteOrder order, int format, double[] samples, String common, String... traces) {
    Encoding encoding =
        List.of(
                Encoding.INT16,
                Encoding.INT32,
                Encoding.FLOAT20,
                Encoding.FLOAT32,
                Encoding.FLOAT64)
            .get(format - 1);
    int dataBytes = (int) encoding.bytes(samples.length);
    ByteBuffer out = ByteBuffer.allocate(256 + traces.length * (256 + dataBytes)).order(order);
    out.putShort((short) 0x3A55)
        .putShort((short) 1)
        .putShort((short) (4 * traces.length))
        .putShort((short) traces.length)
        .put((byte) 1);
    keywords(out.position(32 + 4 * traces.length), common);
    for (int i = 0; i < traces.length; i++) {
      int at = 256 + i * (256 + dataBytes);
      out.putInt(32 + 4 * i, at).position(at);
      out.putShort((short) 0x4422)
          .putShort((short) 256)
          .putInt(dataBytes)
          .putInt(samples.length)
          .put((byte) format);
      keywords(out.position(at + 32), traces[i]);
      out.position(at + 256);
      for (int k = 0; k < samples.length; k++) {
        if (encoding == Encoding.FLOAT20) {
          // Every exponent is 1, so the samples must be even.
          if (k % 4 == 0) {
            out.putShort((short) 0x1111);
          }
          out.putShort((short) (samples[k] / 2 - (samples[k] < 0 ? 1 : 0)));
        } else {
          put(out, encoding, samples[k]);
        }
      }
    }
    return out.array();
  }

  private static void keywords(ByteBuffer out, String text) {
    for (String keyword : text.split("\\|")) {
      out.putShort((short) (keyword.length() + 3)).put(keyword.getBytes(US_ASCII)).put((byte) 0);
    }
  }

  /**
   * Four traces at 500 Hz; the source is at x = -100 and receivers at 0, 20, 40 and 60, unscaled.
   */
  static byte[] su(ByteOrder order, Encoding encoding, int scalar, double... samples) {
    int traceBytes = 240 + (int) encoding.bytes(samples.length);
    ByteBuffer out = ByteBuffer.allocate(4 * traceBytes).order(order);
    for (int i = 0; i < 4; i++) {
      int at = i * traceBytes;
      out.putShort(at + 70, (short) scalar)
          .putInt(at + 72, -100)
          .putInt(at + 80, 20 * i)
          .putShort(at + 108, (short) -50);
      out.putShort(at + 114, (short) samples.length).putShort(at + 116, (short) 2000);
      put(out.position(at + 240), encoding, samples);
    }
    return out.array();
  }

  static byte[] segy(
      ByteOrder order, int format, Encoding encoding, int scalar, double... samples) {
    ByteBuffer head =
        ByteBuffer.allocate(3600).order(order).put("@".repeat(3200).getBytes(US_ASCII));
    head.putShort(3216, (short) 2000)
        .putShort(3220, (short) samples.length)
        .putShort(3224, (short) format);
    return join(head.array(), su(order, encoding, scalar, samples));
  }
}
