package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.undertone.core.signal.Trace;
import org.undertone.core.signal.TraceHeader;

/** A way of storing samples at a fixed size. */
enum Encoding {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT24(3),
  INT32(4),
  UINT32(4),
  INT64(8),
  FLOAT32(4),
  FLOAT64(8),
  IBM32(4),
  /** SEG-D's groups of four: a word of four binary exponents, then one's complement mantissas. */
  FLOAT20(10, 4);

  private final int groupBytes;
  private final int groupSamples;

  Encoding(int bytes) {
    this(bytes, 1);
  }

  Encoding(int groupBytes, int groupSamples) {
    this.groupBytes = groupBytes;
    this.groupSamples = groupSamples;
  }

  /** The bytes that hold so many samples. */
  long bytes(long samples) {
    return (samples + groupSamples - 1) / groupSamples * groupBytes;
  }

  /** The whole samples in so many bytes. */
  long samples(long bytes) {
    return Math.max(0, bytes) / groupBytes * groupSamples;
  }

  /** The sample of an index, in a buffer that starts with sample 0. */
  double get(ByteBuffer data, int index) {
    return switch (this) {
      case INT8 -> data.get(index);
      case UINT8 -> data.get(index) & 0xFF;
      case INT16 -> data.getShort(2 * index);
      case UINT16 -> data.getChar(2 * index);
      case INT24 ->
          data.order() == ByteOrder.BIG_ENDIAN
              ? data.getShort(3 * index) << 8 | data.get(3 * index + 2) & 0xFF
              : data.getShort(3 * index + 1) << 8 | data.get(3 * index) & 0xFF;
      case INT32 -> data.getInt(4 * index);
      case UINT32 -> Integer.toUnsignedLong(data.getInt(4 * index));
      case INT64 -> data.getLong(8 * index);
      case FLOAT32 -> data.getFloat(4 * index);
      case FLOAT64 -> data.getDouble(8 * index);
      case IBM32 -> ibm(data.getInt(4 * index));
      case FLOAT20 -> float20(data, index / 4 * 10, index % 4);
    };
  }

  private static double ibm(int bits) {
    double size = Math.scalb((double) (bits & 0xFFFFFF), 4 * ((bits >> 24 & 0x7F) - 64) - 24);
    return bits < 0 ? -size : size;
  }

  private static double float20(ByteBuffer data, int group, int place) {
    int mantissa = data.getShort(group + 2 + 2 * place);
    int exponent = data.getChar(group) >> 4 * place & 0xF;
    return Math.scalb((double) (mantissa < 0 ? mantissa + 1 : mantissa), exponent);
  }

  /** A trace of samples that stand side by side in a file from a byte position on. */
  Trace trace(TraceHeader header, Path path, long position, ByteOrder order) {
    return new Trace() {
      @Override
      public TraceHeader header() {
        return header;
      }

      @Override
      public void read(long first, double[] into, int offset, int count) {
        try (var file = new FileWindow(path)) {
          for (int done = 0; done < count; done += BLOCK) {
            int length = Math.min(BLOCK, count - done);
            int lead = (int) ((first + done) % groupSamples);
            ByteBuffer data =
                file.at(position + bytes(first + done - lead), (int) bytes(lead + length))
                    .order(order);
            for (int i = 0; i < length; i++) {
              into[offset + done + i] = get(data, lead + i);
            }
          }
        }
      }
    };
  }
}
